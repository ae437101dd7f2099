// The feed-and-wave model: the probe's own radiation plus that of the waves it launches, with nothing fitted.
import {InputError, checkOptions} from "../antenna/checks.js";
import {type AnyDesign, type Design, type AnyDesignInput, hasLayers} from "../antenna/design.js";
import {patternMetrics, type PatternMetrics} from "../antenna/metrics.js";
import {isCentred, NEEDS_CENTRED} from "../antenna/feed.js";
import {parseCentred} from "../antenna/parse-design.js";
import {type Pattern, powerIntegral, samplePattern} from "../antenna/pattern.js";
import {beyondRings} from "../antenna/stack.js";
import {withRingCount} from "../antenna/tapers.js";
import {wavelengthMm, wavenumberPerMm} from "../antenna/units.js";
import {abs, add, type Complex, complex, divide, multiply, phasor, scale} from "../numerics/complex.js";
import {sum} from "../numerics/sequences.js";
import {ringBetas} from "./beta-profile.js";
import {fieldParts, sumOfParts} from "./feed-and-wave-parts.js";
import {normalizedThickness} from "./slab.js";

export interface FeedAndWaveOptions {
  /**
   * The parts to add, by name; all unless given. A wave that the slab does not guide adds nothing.
   * Levels stay relative to the whole antenna's power, so a part can be compared with the whole.
   */
  parts?: string[];
}

export interface FeedAndWavePart {
  /** "feed", or "TM0", "TM1"… for all that comes of the power launched into that surface wave. */
  name: string;
  /** Its field at the horizon over the whole antenna's, so the shares add up to 1. */
  horizonShare: Complex;
  /** The share of the probe's power that is launched into it; the feed's is the space wave. These add up to 1 too. */
  powerShare: number;
}

export interface FeedAndWaveResult extends PatternMetrics {
  parts: FeedAndWavePart[];
  pattern: Pattern;
}

const partName = (index: number): string => (index === 0 ? "feed" : `TM${index - 1}`);

/**
 * The directivity of lossless rings of one height on an infinite plane. It says nothing of the match.
 * A design outside its assumptions gets an `InputError` with the reason.
 *
 * @example
 * solveFeedAndWave(design, {parts: ["feed", "TM0"]}).horizonDirectivityDbi;
 */
export function solveFeedAndWave(input: AnyDesignInput, options: FeedAndWaveOptions = {}): FeedAndWaveResult {
  checkOptions(options, ["parts"]);
  const {parts: wanted} = options;
  const design = parseCentred(input, NEEDS_CENTRED.closedForm);
  checkFeedAndWaveScope(design);
  if (wanted !== undefined) checkPartNames(wanted);
  const parts = fieldParts(design);
  const whole = sumOfParts(parts, () => true);
  const chosen = wanted ? sumOfParts(parts, (part) => wanted.includes(partName(part))) : whole;
  const pattern = samplePattern(chosen, powerIntegral(whole));
  const horizon = whole.at(Math.PI / 2);
  return {
    ...patternMetrics(pattern),
    parts: parts.horizonSums.map((sums, index) => ({
      name: partName(index),
      horizonShare: divide(sums[sums.length - 1], horizon),
      powerShare: parts.powerShares[index]
    })),
    pattern
  };
}

function checkPartNames(names: unknown): void {
  if (Array.isArray(names) && names.every((name) => /^(feed|TM\d+)$/.test(String(name)))) return;
  throw new InputError("parts", 'must be a list of names such as ["feed", "TM0", "TM1"]');
}

// Which designs the feed-and-wave model can describe, and why not the others.

/** Beyond these, errors of more than a decibel are common. */
const MAX_REFLECTION = 0.2;
const MAX_RISE = 0.05;
const WIDEST_COAX_WAVELENGTHS = 0.1;
const MAX_SURFACE_WAVES = 8;

const ROUNDING = 1e-6;

/**
 * The largest share of TM₀'s amplitude that is on its way back to the axis, anywhere in the antenna. It is an
 * estimate: each step and the rim reflect (β − β′)/(β + β′), and the reflections add with their phases.
 */
export function strongestReflection(design: Design, betas = ringBetas(design)): number {
  const k0 = wavenumberPerMm(design.frequencyGHz);
  let [reflection, strongest] = [complex(0), 0];
  for (let i = betas.length - 1; i >= 0; i--) {
    const next = betas[i + 1] ?? 1;
    reflection = add(reflection, complex((betas[i] - next) / (betas[i] + next)));
    strongest = Math.max(strongest, abs(reflection));
    reflection = multiply(reflection, phasor(-2 * k0 * betas[i] * design.rings[i].widthMm));
  }
  return strongest;
}

/** How much β/k₀ rises on the way out, in all. It is zero for a taper. */
const totalRise = (betas: number[]): number => sum(betas.slice(1).map((beta, i) => Math.max(0, beta - betas[i])));

/** The end of a sentence that begins with the model's name. */
function unmetAssumption(design: AnyDesign): string | null {
  if (!isCentred(design)) return "takes only a probe on the axis, whose wave is the same at every azimuth";
  const {rings, probe, coax, frequencyGHz} = design;
  const extra = beyondRings(design);
  if (extra) return `takes only rings, and this design has ${extra}`;
  if (rings.length === 0) return "needs at least one ring";
  const [{heightMm, permittivity}] = rings;
  if (hasLayers(design)) return "takes rings of one material from the ground up, and this design has layers";
  if (design.groundRadiusMm !== null) return "assumes an infinite ground plane, and this design stands on a plate";
  if (rings.some((ring) => Math.abs(ring.heightMm / heightMm - 1) > ROUNDING)) {
    return "takes rings of one height, and these differ";
  }
  if (probe.heightMm > heightMm * (1 + ROUNDING))
    return "needs the probe inside the first ring, and this one stands above it";
  if (rings.some((ring) => ring.lossTangent > 0)) return "leaves out loss, and these rings have a loss tangent";
  if (coax.outerRadiusMm > WIDEST_COAX_WAVELENGTHS * wavelengthMm(frequencyGHz)) {
    return `assumes a thin feed, and this coax's radius is over ${WIDEST_COAX_WAVELENGTHS} λ₀`;
  }
  if (normalizedThickness({permittivity, heightMm, frequencyGHz}) > MAX_SURFACE_WAVES * Math.PI) {
    return `follows up to ${MAX_SURFACE_WAVES} surface waves, and the first ring guides more`;
  }
  const betas = ringBetas(design);
  if (totalRise(betas) > MAX_RISE)
    return "leaves out reflections, so it cannot describe walls, or a permittivity that rises outward";
  const reflection = strongestReflection(design, betas);
  if (reflection > MAX_REFLECTION) {
    return `leaves out reflections, and a steep step or a rim of high permittivity here sends back about ${Math.round(100 * reflection)} % of the wave's amplitude`;
  }
  return null;
}

const MODEL = "The feed-and-wave model";

/**
 * Why the model cannot describe a design, as a sentence, or null if it can.
 *
 * @example
 * feedAndWaveObjection({...design, groundRadiusMm: 600});
 */
export function feedAndWaveObjection(design: AnyDesign): string | null {
  const reason = unmetAssumption(design);
  return reason && `${MODEL} ${reason}.`;
}

function checkFeedAndWaveScope(design: Design): void {
  const reason = unmetAssumption(design);
  if (reason) throw new InputError(MODEL, reason);
}

// The feed-and-wave model taken apart for drawing: each part's pattern, and its sum at the horizon ring by ring.

/** `higher` is TM₁ together with any waves above it. */
export const SOURCES = ["feed", "tm0", "higher"] as const;

export type SourceName = (typeof SOURCES)[number];

export interface Anatomy {
  /**
   * Each source's field at the horizon, from 0 and then summed as far as each ring's outer edge. The whole antenna's
   * has the directivity as its squared length, and the probe's own current would give a positive real one.
   */
  paths: Record<SourceName, Complex[]>;
  powerShares: Record<SourceName, number>;
  /** Relative to the whole antenna's power. */
  patternOf: (sources: readonly SourceName[]) => Pattern;
  /** The same field, shared between the antenna's two ends. What a taper radiates on the way counts as terminal. */
  radiationFrom: (end: "feed" | "terminal") => {horizon: Complex; pattern: Pattern};
}

/** A cylinder is cut into this many rings, to trace its arcs. */
const CYLINDER_RINGS = 24;

const sourceOf = (part: number): SourceName => SOURCES[Math.min(part, SOURCES.length - 1)];

export function anatomyOf(design: Design): Anatomy {
  checkFeedAndWaveScope(design);
  const parts = fieldParts(design.rings.length === 1 ? withRingCount(design, CYLINDER_RINGS) : design);
  const power = powerIntegral(sumOfParts(parts, () => true));
  const unit = scale(parts.bareProbe, Math.sqrt(power / 2) / abs(parts.bareProbe));
  const bySource = <Part, Joined>(values: Part[], join: (own: Part[]) => Joined): Record<SourceName, Joined> => {
    const [feed, tm0, higher] = SOURCES.map((source) => join(values.filter((_, part) => sourceOf(part) === source)));
    return {feed, tm0, higher};
  };
  const pathOf = (sums: Complex[][]): Complex[] => [
    complex(0),
    ...parts.horizonSums[0].map((_, ring) => divide(sums.map((part) => part[ring]).reduce(add, complex(0)), unit))
  ];
  return {
    paths: bySource(parts.horizonSums, pathOf),
    powerShares: bySource(parts.powerShares, sum),
    patternOf: (sources) =>
      samplePattern(
        sumOfParts(parts, (part) => sources.includes(sourceOf(part))),
        power
      ),
    radiationFrom(end) {
      const [probe, ...waves] = parts.samples;
      const {series, waveStarts} = parts;
      const samples = end === "feed" ? [probe, waveStarts] : [...waves, waveStarts.map((start) => scale(start, -1))];
      const field = sumOfParts({series, samples}, () => true);
      return {horizon: divide(field.at(Math.PI / 2), unit), pattern: samplePattern(field, power)};
    }
  };
}
