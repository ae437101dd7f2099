// The thesis's antennas as designs, with what it leaves unstated filled in.
import {checkChoice} from "../lib/antenna/checks.js";
import type {Design} from "../lib/antenna/design.js";
import {TAPER_LAW_NAMES, TAPER_LAWS} from "../lib/antenna/taper-laws.js";
import {lawTaper, percentTaper, ringedDesign} from "../lib/antenna/tapers.js";
import {wavelengthMm} from "../lib/antenna/units.js";
import {linspace} from "../lib/numerics/sequences.js";

/** What most of the thesis's antennas have in common. */
export const THESIS = {frequencyGHz: 2, radiusWavelengths: 3.27, ringCount: 22, probeHeightMm: 71} as const;

/** The ten-ring antenna of chapters 1 and 2. Its heights are assumed from chapter 3. */
export const TEN_RINGS = {innerPermittivity: 10, ringWidthMm: 48.6, heightMm: 14.8, probeHeightMm: 11.82} as const;

/** Table 11's radii are 25/22 of Appendix D's, which points to 25 rings. */
export const LINEAR_RING_COUNT = 25;

export interface ThesisDesignOptions {
  permittivities: readonly number[];
  heightMm: number;
  radiusWavelengths?: number;
  /** Unless given: the thesis's probe, or 80 % of a slab that is too low for it. */
  probeHeightMm?: number;
}

/** Equal rings at the thesis's frequency and, unless given, its radius. */
export function thesisDesign(options: ThesisDesignOptions): Design {
  const {permittivities, heightMm, radiusWavelengths = THESIS.radiusWavelengths} = options;
  const {frequencyGHz} = THESIS;
  const probeHeightMm = options.probeHeightMm ?? Math.min(THESIS.probeHeightMm, 0.8 * heightMm);
  const radiusMm = radiusWavelengths * wavelengthMm(frequencyGHz);
  return ringedDesign({frequencyGHz, permittivities, radiusMm, heightMm, probeHeightMm});
}

export interface PercentDesignOptions extends Omit<ThesisDesignOptions, "permittivities"> {
  innerPermittivity: number;
  percent: number;
  ringCount?: number;
}

export function percentDesign({ringCount = THESIS.ringCount, ...options}: PercentDesignOptions): Design {
  return thesisDesign({...options, permittivities: percentTaper({...options, ringCount})});
}

/** Any rings with the ten-ring antenna's heights and, unless given, its radius. */
export function lowDesign(permittivities = linspace(10, 1, 10), radiusMm = 10 * TEN_RINGS.ringWidthMm): Design {
  const {heightMm, probeHeightMm} = TEN_RINGS;
  return ringedDesign({frequencyGHz: THESIS.frequencyGHz, permittivities, radiusMm, heightMm, probeHeightMm});
}

export const quarterWaveMonopole = (): Design =>
  thesisDesign({permittivities: [], heightMm: 1, probeHeightMm: wavelengthMm(THESIS.frequencyGHz) / 4});

/** The length at which a bare wire has the most directivity at the horizon. */
export const BEST_WIRE_WAVELENGTHS = 0.6;

type Printed<Key extends string> = Partial<Record<Key, string>>;

/** A row of one of the thesis's tables of antennas. Every cell is text, as printed; what is not printed is blank. */
export type PrintedAntenna = Record<"name" | "taper" | "innerPermittivity" | "heightMm" | "source", string> &
  Printed<"percent" | "alpha" | "power" | "ringCount" | "radiusWavelengths" | "probeHeightMm"> &
  Printed<"beamwidthDeg" | "sideLobeDb" | "directivityDb"> &
  Printed<"averageBeta" | "hansenWoodyardBeta" | "normalizedDirectivity">;

const numberIn = (cell: string | undefined): number | undefined => (cell ? Number(cell) : undefined);

/** A row's inputs as numbers. Table 8 prints no probes; Table 10 gives its low slabs 14 and 15 mm, just under each. */
export function inputsOfRow(row: PrintedAntenna): Required<PercentDesignOptions> {
  const heightMm = Number(row.heightMm);
  const isSized = row.taper === "linear" && row.radiusWavelengths !== undefined;
  return {
    innerPermittivity: Number(row.innerPermittivity),
    percent: Number(row.percent ?? 0),
    ringCount: numberIn(row.ringCount) ?? (isSized ? LINEAR_RING_COUNT : THESIS.ringCount),
    radiusWavelengths: numberIn(row.radiusWavelengths) ?? THESIS.radiusWavelengths,
    heightMm,
    probeHeightMm: numberIn(row.probeHeightMm) ?? Math.floor(heightMm)
  };
}

export function designOfRow(row: PrintedAntenna): Design {
  const inputs = inputsOfRow(row);
  if (row.taper === "percent") return percentDesign(inputs);
  const law = checkChoice("taper", row.taper, TAPER_LAW_NAMES);
  const permittivities = lawTaper({...inputs, law, alpha: numberIn(row.alpha), power: numberIn(row.power)});
  return thesisDesign({...inputs, permittivities});
}

/** What `designOfRow` had to assume, in words. */
export function assumptionsOfRow(row: PrintedAntenna): string[] {
  const {ringCount, radiusWavelengths, probeHeightMm} = inputsOfRow(row);
  const defaults = row.taper === "percent" ? {} : TAPER_LAWS[checkChoice("taper", row.taper, TAPER_LAW_NAMES)].defaults;
  return [
    !row.ringCount && `${ringCount} equal rings`,
    !row.radiusWavelengths && `a radius of ${radiusWavelengths} λ₀`,
    !row.probeHeightMm && `a ${probeHeightMm} mm probe`,
    defaults.alpha && !row.alpha && `α = ${defaults.alpha}`,
    defaults.breakpoint && `b = ${defaults.breakpoint} R`,
    "an SMA feed"
  ].filter((words) => typeof words === "string");
}
