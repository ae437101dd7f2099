// The antennas of this page, and how they are scored.
import {filledWith} from "../../lib/antenna/cell-grid.js";
import type {Design} from "../../lib/antenna/design.js";
import {withEachLayer} from "../../lib/antenna/stack.js";
import type {SweepPoint} from "../../lib/analysis/response.js";
import type {PlottedPoint} from "../../components/antenna/sweep-view.js";
import type {Sweep} from "../../lib/analysis/sweep.js";
import type {Lens, RimPoint} from "../../lib/tapers/lens.js";

export const PLA = {permittivity: 2.7, lossTangent: 0.01};
export const BAND = {fromGHz: 1.95, toGHz: 2.05};
export const TUNED_PROBE_MM = 30;

/** The same permittivities, as mixtures of PLA and air. */
export const inPla = (design: Design): Design =>
  withEachLayer(design, ({permittivity}) => filledWith(PLA, (permittivity - 1) / (PLA.permittivity - 1)));

/** In PLA, each with more freedom than the last, and then in aluminium. */
export const STEPS = {
  thesis: "The thesis",
  tuned: "A shorter probe",
  "free-rings": "Free rings",
  "free-section": "A free cross-section",
  "metal-rings": "Metal rings"
};

/** Without loss, each asked for one thing. */
export const LOSSLESS = {
  "thesis-best": "The thesis's best",
  walls: "Walls",
  "best-found": "Finer walls",
  matched: "Matched"
};

export interface Study {
  design: Design;
  sweep: Pick<Sweep, "matchedBand"> & {points: PlottedPoint[]};
  /** At the design's frequency. */
  result: SweepPoint;
}

/** The output of src/data/beyond.json.ts. */
export interface Studies extends Record<keyof typeof STEPS | keyof typeof LOSSLESS, Study> {
  limit: Pick<SweepPoint, "frequencyGHz" | "horizonRealizedGainDbi">[];
}

const inBand = ({sweep}: Study): PlottedPoint[] =>
  sweep.points.filter(({frequencyGHz}) => BAND.fromGHz <= frequencyGHz && frequencyGHz <= BAND.toGHz);

/** The least realised gain at the horizon across the band. */
export const scoreOf = (study: Study): number =>
  Math.min(...inBand(study).map((point) => point.horizonRealizedGainDbi));

/** At the middle of the band. */
export const limitOf = ({limit}: Studies): number => limit[limit.length >> 1].horizonRealizedGainDbi;

export const halfAsHigh = (radiusWavelengths: number): Lens => ({
  frequencyGHz: 2,
  radiusWavelengths,
  heightWavelengths: radiusWavelengths / 2
});

/** All of the thesis's radius. */
export const RIMS = {
  bare: "Bare probe",
  rules: "Four rules",
  lens: "Lens",
  optimised: "Optimised",
  "free-section": "Optimised, low"
};

/** The output of src/data/lens.json.ts. Its levels are realised gains at the horizon, in PLA, and but for the scores at 2 GHz. */
export interface LensStudy {
  growth: {radiusWavelengths: number; lensDbi: number; losslessDbi: number; rulesDbi: number}[];
  /** The best lens of the thesis's radius, only as high as the rules' cylinder. */
  lowLensDbi: number;
  rims: Record<keyof typeof RIMS, {design: Design; scoreDbi: number; rim: RimPoint[]}>;
}
