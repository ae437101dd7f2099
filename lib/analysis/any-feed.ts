// The ways in that take any feed, and choose the solver by it. A page that needs only one solver imports that one.
import type {AnyDesign, AnyDesignInput, DesignInput, GuideDesignInput, OffsetDesignInput} from "../antenna/design.js";
import {cutoffGHz, hasCuts} from "../antenna/feed.js";
import {parseAnyDesign} from "../antenna/parse-design.js";
import {type Grid, type NearField, solveNearField} from "../fullwave/near-field.js";
import {type FullWaveOptions, type FullWaveResult, solveFullWave} from "../fullwave/solve.js";
import type {GuideResult, OffsetResult} from "../harmonics/results.js";
import {type CutsOptions, solveCuts} from "../harmonics/solve.js";
import {solveCutsNearField, type CutField, type CutGrid} from "../harmonics/views.js";
import {finished, runHere, type Work} from "../numerics/work.js";
import {
  alongDimension,
  type DimensionSweep,
  type DimensionSweepOptions,
  dimensionSweepWork
} from "./dimension-sweep.js";
import {GuideFit} from "./guide-response.js";
import {
  type FittedSweep,
  fittedSweep,
  frequencySweep,
  type Sweep,
  sweepFrequencies,
  sweepOn,
  type SweepOptions,
  type SweepPoint,
  withBands
} from "./sweep.js";

export type AnyResult = FullWaveResult | GuideResult | OffsetResult;

/** A sweep's points leave out the patterns. */
export type GuidePoint = Omit<GuideResult, "cuts" | "crossPolar"> & {frequencyGHz: number};
export type OffsetPoint = Omit<OffsetResult, "cuts"> & {frequencyGHz: number};
export type AnyPoint = SweepPoint | GuidePoint | OffsetPoint;

/** An offset has no S11 to be in error. */
export type AnySweep<Point = AnyPoint> = FittedSweep<Point, {s11?: number; gainDb: number}>;

/**
 * Solves Maxwell's equations for the whole antenna. With a waveguide or a probe's offset, the result has `cuts` in place of a `pattern`.
 *
 * @example
 * const {horizonRealizedGainDbi, s11Db} = solveFullWave(design, {accuracy: "fine"});
 * const {cuts, realizedGainDbi} = solveFullWave({frequencyGHz: 10, rings: [], waveguide: {radiusMm: 11}});
 */
export function solveAnyFeed(design: DesignInput, options?: FullWaveOptions): FullWaveResult;
export function solveAnyFeed(design: GuideDesignInput, options?: CutsOptions): GuideResult;
export function solveAnyFeed(design: OffsetDesignInput, options?: CutsOptions): OffsetResult;
export function solveAnyFeed(design: AnyDesignInput, options?: CutsOptions): AnyResult;
export function solveAnyFeed(input: AnyDesignInput, options: CutsOptions = {}): AnyResult {
  const design = parseAnyDesign(input);
  return hasCuts(design) ? solveCuts(design, options) : solveFullWave(design, options);
}

/**
 * The full-wave result with the field on a grid. The mesh grows to cover the grid. With a waveguide or a probe's offset,
 * the grid lies at the azimuth `phiDeg`, which is 0 unless given, and the field has all six components.
 *
 * @example
 * const {hPhi} = solveNearField(design, {rhoMm: [50, 100, 150], zMm: [0, 60]}).nearField;
 */
export function solveAnyNearField(
  design: DesignInput,
  grid: Grid,
  options?: FullWaveOptions
): FullWaveResult & {nearField: NearField};
export function solveAnyNearField(
  design: GuideDesignInput,
  grid: CutGrid,
  options?: FullWaveOptions
): GuideResult & {nearField: CutField};
export function solveAnyNearField(
  design: OffsetDesignInput,
  grid: CutGrid,
  options?: FullWaveOptions
): OffsetResult & {nearField: CutField};
export function solveAnyNearField(
  design: AnyDesignInput,
  grid: CutGrid,
  options?: FullWaveOptions
): AnyResult & {nearField: NearField};
export function solveAnyNearField(
  input: AnyDesignInput,
  grid: Grid,
  options?: FullWaveOptions
): AnyResult & {nearField: NearField} {
  const design = parseAnyDesign(input);
  return hasCuts(design) ? solveCutsNearField(design, grid, options) : solveNearField(design, grid, options);
}

function pointOf(result: (GuideResult | OffsetResult) & {frequencyGHz: number}): GuidePoint | OffsetPoint {
  const point: (GuidePoint | OffsetPoint) & {cuts?: unknown; crossPolar?: unknown} = {...result};
  delete point.cuts;
  delete point.crossPolar;
  return point;
}

/** The first zero of J₁, which is k·radius where a guide begins to carry a second mode of order 1. */
const TM11_ROOT = 3.8317059702;

/** With cuts the work stays on one thread, since the helpers' list of tasks is loaded by every page that sweeps. */
export function fittedAnyFeed(design: AnyDesign, frequenciesGHz: number[]): Work<AnySweep> {
  if (!hasCuts(design)) return fittedSweep(design, frequenciesGHz);
  if (design.waveguide && !design.mast && frequenciesGHz.every((f) => f < cutoffGHz(design.waveguide, TM11_ROOT))) {
    const fit = new GuideFit(design);
    return sweepOn(fit, frequenciesGHz, (frequencyGHz) => pointOf({frequencyGHz, ...fit.resultAt(frequencyGHz)}));
  }
  const points = frequenciesGHz.map((frequencyGHz) => pointOf({frequencyGHz, ...solveCuts({...design, frequencyGHz})}));
  return finished({points, solves: points.length, estimatedError: {...(design.waveguide && {s11: 0}), gainDb: 0}});
}

/**
 * A rational fit to as few solves as keep every point close to a solve of its own. A probe's offset gives no S11, and so no bands.
 *
 * @example
 * const {points, matchedBand} = frequencySweep(design, {fromGHz: 1.8, toGHz: 2.2, points: 81});
 */
export function sweepAnyFeed(design: DesignInput, options?: SweepOptions): Sweep;
export function sweepAnyFeed(design: GuideDesignInput, options?: SweepOptions): Sweep<GuidePoint>;
export function sweepAnyFeed(design: OffsetDesignInput, options?: SweepOptions): AnySweep<OffsetPoint>;
export function sweepAnyFeed(design: AnyDesignInput, options?: SweepOptions): AnySweep;
export function sweepAnyFeed(input: AnyDesignInput, options: SweepOptions = {}): AnySweep {
  const design = parseAnyDesign(input);
  if (!hasCuts(design)) return frequencySweep(design, options);
  const fitted = runHere(fittedAnyFeed(design, sweepFrequencies(design, options)));
  if (!design.waveguide) return fitted;
  return withBands(fitted as FittedSweep<GuidePoint>, design.frequencyGHz, (point) => point.realizedGainDbi);
}

export function alongAnyFeed(design: AnyDesign, options: DimensionSweepOptions): Work<DimensionSweep<AnyPoint>> {
  if (!hasCuts(design)) return dimensionSweepWork(design, options);
  const {frequencyGHz} = design;
  return finished(
    alongDimension(design, options, (shape) => pointOf({frequencyGHz, ...solveCuts(shape as typeof design)}))
  );
}

/**
 * One solve at each of some evenly spaced values.
 *
 * @example
 * const whip = {frequencyGHz: 2, dimensions: {length: {value: 36, min: 20, max: 90}}, rings: [], probe: {heightMm: "length"}};
 * const {points} = dimensionSweep(parseDesign(whip), {dimension: "length", points: 8});
 */
export function dimensionSweep(design: DesignInput, options: DimensionSweepOptions): DimensionSweep;
export function dimensionSweep(design: GuideDesignInput, options: DimensionSweepOptions): DimensionSweep<GuidePoint>;
export function dimensionSweep(design: OffsetDesignInput, options: DimensionSweepOptions): DimensionSweep<OffsetPoint>;
export function dimensionSweep(design: AnyDesignInput, options: DimensionSweepOptions): DimensionSweep<AnyPoint>;
export function dimensionSweep(design: AnyDesignInput, options: DimensionSweepOptions): DimensionSweep<AnyPoint> {
  return runHere(alongAnyFeed(parseAnyDesign(design), options));
}
