import {shortNumber, checkNumber, checkObject, describeValue, InputError, type Range, says} from "./checks.js";
import {
  type AnyDesign,
  type Design,
  type DesignInput,
  type GuideDesign,
  type GuideDesignInput,
  mouthOf,
  type OffsetDesign,
  type OffsetDesignInput,
  fullHeightMm,
  GROUND_THICKNESS_MM,
  type Layer,
  type Mast,
  radiusMm,
  type Ring,
  type Structure,
  withParts
} from "./design.js";
import {evaluated, parseDimensions} from "./dimensions.js";
import {checkCentred, withoutFeed} from "./feed.js";
import {LIMITS, RANGES} from "./limits.js";
import {parseFeed} from "./parse-feed.js";
import {checkComputed, checkFeedIsOpen, parseParts} from "./parse-parts.js";
import {stackedRing} from "./stack.js";
import {wavelengthMm} from "./units.js";

/** Lets a size that is at a limit pass despite rounding. */
const ROUNDING = 1 + 1e-9;

const KEYS = [
  ...["version", "frequencyGHz", "rings", "probe", "coax", "waveguide", "groundRadiusMm", "parts"],
  ...["mast", "conductivitySPerM", "dimensions", "formulas", "requirement"]
];

/**
 * Checks a design, from a file or from code, and returns a copy with its defaults and its version filled in.
 *
 * @example
 * const monopole = parseDesign({frequencyGHz: 2, rings: [], probe: {heightMm: 36}});
 */
export function parseAnyDesign(input: DesignInput): Design;
export function parseAnyDesign(input: OffsetDesignInput): OffsetDesign;
export function parseAnyDesign(input: GuideDesignInput): GuideDesign;
export function parseAnyDesign(input: unknown): AnyDesign;
export function parseAnyDesign(input: unknown): AnyDesign {
  const design = parseStructure(input, true) as AnyDesign;
  checkFeedIsOpen(design);
  return design;
}

/** Refuses a waveguide and a probe off the axis. `reason` is as for `checkCentred`. */
export const parseCentred = (input: unknown, reason: string): Design => checkCentred(parseAnyDesign(input), reason);

export const parseDesign = (input: unknown): Design =>
  parseCentred(input, "this needs a field that is the same at every azimuth, as only a probe on the axis gives");

/** A design with its feed closed, so it need give neither a feed nor a frequency. Its sizes are checked at `frequencyGHz`. */
export function parseUnfed(input: unknown, frequencyGHz: number): Structure {
  checkVersion(input);
  const file = withoutFeed(checkObject("", input, KEYS) as unknown as Structure);
  return parseStructure({...file, frequencyGHz}, false);
}

function parseStructure(input: unknown, isFed: boolean): Structure {
  checkVersion(input);
  const file = checkObject("", input, KEYS);
  const dimensions = file.dimensions == null ? undefined : parseDimensions(file.dimensions);
  const {formulas, ...plain} = dimensions ? evaluated(file, dimensions) : file;
  const design = parseGeometry(plain, isFed);
  if (dimensions) Object.assign(design, {version: 4, dimensions, formulas});
  if (file.requirement == null) return design;
  return {
    ...design,
    version: 4,
    requirement: checkObject("requirement", file.requirement, Object.keys(file.requirement))
  };
}

function parseGeometry(file: Record<string, unknown>, isFed: boolean): Structure {
  const frequencyGHz = checkFrequency("frequencyGHz", file.frequencyGHz);
  const height = lengthUpTo(LIMITS.heightWavelengths, "height", frequencyGHz);
  const radius = lengthUpTo(LIMITS.radiusWavelengths, "radius", frequencyGHz);

  const rings = parseRings(file.rings, height);
  if (rings.length > 0) checkNumber("rings (total widthMm)", radiusMm({rings}), radius);
  const feed = isFed && parseFeed(file, frequencyGHz, {height, radius});
  const groundRadiusMm =
    file.groundRadiusMm == null ? null : checkNumber("groundRadiusMm", file.groundRadiusMm, radius);

  const design: Structure = {version: 1, frequencyGHz, rings, ...feed, groundRadiusMm};
  checkGroundCoversAntenna(design);
  if (file.mast != null) design.mast = parseMast(file.mast, design, radius, height);
  if (file.conductivitySPerM != null)
    design.conductivitySPerM = checkNumber("conductivitySPerM", file.conductivitySPerM, RANGES.conductivitySPerM);
  const parts = parseParts(file.parts ?? [], {radius, height, isGroundInfinite: groundRadiusMm === null});
  return withParts(design, parts);
}

function parseMast(input: unknown, {groundRadiusMm}: Structure, radius: Range, height: Range): Mast {
  const mast = checkObject("mast", input, ["radiusMm", "topMm"]);
  if (groundRadiusMm === null)
    throw new InputError("mast", says`cannot pass through an infinite ground; give ${"groundRadiusMm"}`);
  const below = {min: -(height.max as number), max: 0, unit: "mm"};
  return {
    radiusMm: checkNumber("mast.radiusMm", mast.radiusMm, radius),
    topMm: checkComputed("mast.topMm", mast.topMm ?? -GROUND_THICKNESS_MM, below)
  };
}

/** Before anything else, since a later version's keys would only be called unknown. */
function checkVersion(input: unknown): void {
  const version = (input as {version?: unknown} | null | undefined)?.version;
  if (version === undefined || [1, 2, 3, 4].includes(version as number)) return;
  throw new InputError(
    "version",
    `must be 1, 2, 3 or 4, the versions this release reads, but is ${describeValue(version)}`
  );
}

/** Checks a frequency in GHz, and points out one that looks as if it were typed in another unit. */
export function checkFrequency(field: string, value: unknown): number {
  if (typeof value !== "number" || !Number.isFinite(value) || value <= RANGES.frequencyGHz.max) {
    return checkNumber(field, value, RANGES.frequencyGHz);
  }
  const [unit, perGHz] = value >= 1e6 ? ["Hz", 1e9] : ["MHz", 1e3];
  return checkNumber(field, value, {
    ...RANGES.frequencyGHz,
    reason: `if that is in ${unit}, write ${shortNumber(value / perGHz)}`
  });
}

function lengthUpTo(wavelengths: number, limit: string, frequencyGHz: number): Range {
  const max = wavelengths * wavelengthMm(frequencyGHz) * ROUNDING;
  return {
    ...RANGES.lengthMm,
    max,
    reason: `the ${limit} limit is ${wavelengths} λ₀ at ${shortNumber(frequencyGHz)} GHz`
  };
}

function parseRings(input: unknown, height: Range): Ring[] {
  if (!Array.isArray(input)) throw new InputError("rings", `must be a list of rings, but is ${describeValue(input)}`);
  if (input.length > LIMITS.rings) {
    throw new InputError("rings", `has ${input.length} entries; the limit is ${LIMITS.rings} rings`);
  }
  const rings = Array.from(input, (entry: unknown, i) => parseRing(`rings[${i}]`, entry, height));
  const layers = rings.reduce((total, ring) => total + 1 + (ring.layers?.length ?? 0), 0);
  if (layers > LIMITS.totalLayers)
    throw new InputError("rings", `has ${layers} layers in all; the limit is ${LIMITS.totalLayers}`);
  return rings;
}

function parseRing(path: string, input: unknown, height: Range): Ring {
  const ring = checkObject(path, input, ["permittivity", "widthMm", "heightMm", "lossTangent", "layers"]);
  const own = parseLayer(path, ring, height);
  const widthMm = checkNumber(`${path}.widthMm`, ring.widthMm, RANGES.lengthMm);
  const stacked = stackedRing(widthMm, [own, ...parseLayers(`${path}.layers`, ring.layers ?? [], height)]);
  if (stacked.layers) checkNumber(`${path} (total heightMm)`, fullHeightMm(stacked), height);
  return stacked;
}

function parseLayers(path: string, input: unknown, height: Range): Layer[] {
  if (!Array.isArray(input)) throw new InputError(path, `must be a list of layers, but is ${describeValue(input)}`);
  if (input.length >= LIMITS.layers) {
    const limit = `the limit is ${LIMITS.layers} layers in a ring, counting the ring's own`;
    throw new InputError(path, `has ${input.length} entries; ${limit}`);
  }
  return Array.from(input, (entry: unknown, j) => {
    const place = `${path}[${j}]`;
    return parseLayer(place, checkObject(place, entry, ["permittivity", "heightMm", "lossTangent"]), height);
  });
}

const parseLayer = (path: string, layer: Record<string, unknown>, height: Range): Layer => ({
  permittivity: checkComputed(`${path}.permittivity`, layer.permittivity, RANGES.permittivity),
  heightMm: checkNumber(`${path}.heightMm`, layer.heightMm, height),
  lossTangent: checkComputed(`${path}.lossTangent`, layer.lossTangent ?? 0, RANGES.lossTangent)
});

function checkGroundCoversAntenna(design: Structure): void {
  if (design.groundRadiusMm === null) return;
  const underRings = {
    min: radiusMm(design) / ROUNDING,
    unit: "mm",
    reason: "the plate must reach the last ring's edge"
  };
  const pastFeed = {
    above: mouthOf(design).outerMm,
    unit: "mm",
    reason: design.probe?.offsetMm
      ? "the plate must reach past the probe's coax"
      : `the plate must be wider than the ${design.waveguide ? "waveguide" : "coax"}`
  };
  for (const range of [underRings, pastFeed]) checkNumber("groundRadiusMm", design.groundRadiusMm, range);
}
