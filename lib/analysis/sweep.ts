// An antenna across frequency, with its materials taken as constant.
import {checkNumber, shortNumber, checkOptions} from "../antenna/checks.js";
import type {AnyDesign, Design, DesignInput} from "../antenna/design.js";
import {checkFrequency, parseAnyDesign, parseDesign} from "../antenna/parse-design.js";
import {resolutionFor} from "../fullwave/mesh/resolution.js";
import {doubtAbout} from "../fullwave/solve.js";
import {linspace, maxIndex} from "../numerics/sequences.js";
import {runHere, type Work} from "../numerics/work.js";
import {FIRST_SOLVES, firstShares, ResponseFit, type SweepError, type SweepPoint} from "./response.js";

export type {SweepPoint};

export interface SweepOptions {
  /** 20 runs from −10 % to +10 % of the design's frequency, as it does unless given. */
  spanPercent?: number;
  /** The first and last frequency, where no `spanPercent` is given. */
  fromGHz?: number;
  toGHz?: number;
  /** 41 unless given. Over a span an even count gains one, so that the design's own frequency is among them. */
  points?: number;
}

export interface Band {
  fromGHz: number;
  toGHz: number;
  percent: number;
  /** Whether it runs into an end of the sweep, and so is at least this wide. */
  isOpen: boolean;
}

export interface FittedSweep<Point = SweepPoint, Estimate = SweepError> {
  points: Point[];
  /** How many of the points were solved outright. */
  solves: number;
  /** How far the last solves moved the fit, at worst; 0 if every point was solved. */
  estimatedError: Estimate;
}

/** The bands lie round the point nearest the design's frequency. */
export interface Sweep<Point = SweepPoint> extends FittedSweep<Point> {
  /** Where S11 ≤ −10 dB; null if it is not matched there. */
  matchedBand: Band | null;
  /** Where the realised gain at the horizon, or on a waveguide at the peak, stays within 1 dB below its value there. */
  gainBand: Band;
}

export const MATCHED_S11_DB = -10;

/** 1.95, not 1.9499999999999997. */
const tidy = (frequencyGHz: number): number => Number(frequencyGHz.toPrecision(15));

/** `count` frequencies across a band centred on the design's, or only that one if the band has no width. */
export function bandFrequencies(design: AnyDesign, percent: number, count: number): number[] {
  const {frequencyGHz} = design;
  if (percent === 0) return [frequencyGHz];
  return checkEnds(
    design,
    linspace(-1, 1, count).map((side) => tidy(frequencyGHz * (1 + (side * percent) / 200)))
  );
}

/** The limits are in wavelengths, and a waveguide has a cut-off: refuse before solving. */
function checkEnds(design: AnyDesign, frequenciesGHz: number[]): number[] {
  parseAnyDesign({...design, frequencyGHz: frequenciesGHz.at(-1)});
  if (design.waveguide) parseAnyDesign({...design, frequencyGHz: frequenciesGHz[0]});
  return frequenciesGHz;
}

/** Exactly `points` frequencies between two others, whatever the design's own. */
export function rangeFrequencies(design: AnyDesign, range: Omit<SweepOptions, "spanPercent">): number[] {
  const fromGHz = checkFrequency("fromGHz", range.fromGHz);
  const toGHz = checkNumber("toGHz", checkFrequency("toGHz", range.toGHz), {above: fromGHz, unit: "GHz"});
  const points = checkNumber("points", range.points, {min: 2, max: 2001, integer: true});
  return checkEnds(design, linspace(fromGHz, toGHz, points).map(tidy));
}

export const rangeSweepWork = (design: Design, range: Omit<SweepOptions, "spanPercent">): Work<FittedSweep> =>
  fittedSweep(design, rangeFrequencies(design, range));

export function sweepFrequencies(design: AnyDesign, options: SweepOptions): number[] {
  checkOptions(options, ["spanPercent", "fromGHz", "toGHz", "points"]);
  const {spanPercent, fromGHz, toGHz, points = 41} = options;
  if (spanPercent === undefined && (fromGHz ?? toGHz) !== undefined)
    return rangeFrequencies(design, {fromGHz, toGHz, points});
  const percent = checkNumber("spanPercent", spanPercent ?? 20, {min: 0.01, below: 200, unit: "%"});
  return bandFrequencies(design, percent, checkNumber("points", points, {min: 3, max: 1001, integer: true}) | 1);
}

/** For a probe on the axis. The library's `frequencySweep` is `sweepAnyFeed`. */
export function frequencySweep(input: DesignInput, options: SweepOptions = {}): Sweep {
  return runHere(sweepWork(input, options));
}

export function* sweepWork(input: DesignInput, options: SweepOptions = {}): Work<Sweep> {
  const design = parseDesign(input);
  const fitted = yield* fittedSweep(design, sweepFrequencies(design, options));
  return withBands(fitted, design.frequencyGHz, (point) => point.horizonRealizedGainDbi);
}

export function withBands<Point extends {frequencyGHz: number; s11Db: number}>(
  fitted: FittedSweep<Point>,
  designGHz: number,
  gainOf: (point: Point) => number
): Sweep<Point> {
  const {points} = fitted;
  const middle = maxIndex(points.map(({frequencyGHz}) => -Math.abs(frequencyGHz - designGHz)));
  return {
    ...fitted,
    matchedBand:
      points[middle].s11Db <= MATCHED_S11_DB
        ? bandWhere(points, middle, (point) => MATCHED_S11_DB - point.s11Db)
        : null,
    gainBand: bandWhere(points, middle, (point) => gainOf(point) - gainOf(points[middle]) + 1)
  };
}

export function fittedSweep(design: Design, frequenciesGHz: number[]): Work<FittedSweep> {
  const fit = new ResponseFit(design, resolutionFor());
  return sweepOn(fit, frequenciesGHz, (frequencyGHz) => {
    const point: SweepPoint & {pattern?: unknown} = {...fit.resultAt(frequencyGHz)};
    delete point.pattern;
    return point;
  });
}

/** Solves are added where the fit last moved most, until it has stopped moving. `frequenciesGHz` ascend. */
export function* sweepOn<Point>(
  fit: Pick<ResponseFit, "solve" | "solves" | "mostDoubtful" | "errorAt">,
  frequenciesGHz: number[],
  pointAt: (frequencyGHz: number) => Point
): Work<FittedSweep<Point>> {
  const last = frequenciesGHz.length - 1;
  let wanted = firstShares(frequenciesGHz[0], frequenciesGHz[last]).map(
    (share) => frequenciesGHz[Math.round(share * last)]
  );
  while (wanted.length > 0) {
    yield* fit.solve(wanted);
    wanted = fit.mostDoubtful(frequenciesGHz);
    // By now fitting would cost more than solving.
    if (wanted.length > 0 && fit.solves > Math.max(last / 2, 4 * FIRST_SOLVES)) wanted = frequenciesGHz;
  }
  const errors = frequenciesGHz.map((frequencyGHz) => fit.errorAt(frequencyGHz));
  const [s11, gainDb] = (["s11", "gainDb"] as const).map((key) => Math.max(...errors.map((error) => error[key])));
  return {points: frequenciesGHz.map(pointAt), solves: fit.solves, estimatedError: {s11, gainDb}};
}

/** The stretch around point `middle` where `margin` stays positive, with its ends interpolated. */
function bandWhere<Point extends {frequencyGHz: number}>(
  points: Point[],
  middle: number,
  margin: (point: Point) => number
): Band {
  let isOpen = false;
  const [fromGHz, toGHz] = [-1, 1].map((direction) => {
    let i = middle;
    while (points[i + direction] && margin(points[i + direction]) >= 0) i += direction;
    const [inside, outside] = [points[i], points[i + direction]];
    isOpen ||= !outside;
    if (!outside) return inside.frequencyGHz;
    const fraction = margin(inside) / (margin(inside) - margin(outside));
    return inside.frequencyGHz + fraction * (outside.frequencyGHz - inside.frequencyGHz);
  });
  return {fromGHz, toGHz, percent: (100 * (toGHz - fromGHz)) / points[middle].frequencyGHz, isOpen};
}

/** Why some points of a sweep are not to be trusted, or null. */
export function doubtAboutSweep(points: Pick<SweepPoint, "frequencyGHz" | "powerBalance">[]): string | null {
  const doubted = points.filter(doubtAbout);
  if (doubted.length === 0) return null;
  const ends = new Set([doubted[0], doubted[doubted.length - 1]].map(({frequencyGHz}) => shortNumber(frequencyGHz)));
  return `At ${doubted.length} of the sweep's ${points.length} points (${[...ends].join(" to ")} GHz) the solver is in doubt. ${doubtAbout(doubted[0])}`;
}
