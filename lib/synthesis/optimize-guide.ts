// A rod, a horn or a lens on a waveguide, shaped by its named dimensions for the most realised gain along its axis.
import {max, min} from "d3-array";
import {checkNumber, InputError} from "../antenna/checks.js";
import type {DesignInput, GuideDesign, GuideDesignInput} from "../antenna/design.js";
import {withDimensions} from "../antenna/dimensions.js";
import {parseAnyDesign} from "../antenna/parse-design.js";
import {realizedFrom} from "../antenna/pattern.js";
import type {FullWaveOptions} from "../fullwave/solve.js";
import {solveCuts} from "../harmonics/solve.js";
import {type Evaluation, minimize} from "../numerics/minimize.js";
import {clamp, linspace} from "../numerics/sequences.js";
import {finished, runHere} from "../numerics/work.js";
import {
  type Amendments,
  bandsOf,
  matchCeilingDb,
  type Requirement,
  requirementFor
} from "../requirement/requirement.js";
import {optimize, type Optimized, type OptimizeOptions, type OptimizeProgress} from "./optimize.js";

const GUIDE_LINES = ["fromGHz", "toGHz", "otherBands", "bandPercent", "maxS11Db", "maxVswr"] as const;

export type GuideOptions = Pick<Amendments, (typeof GUIDE_LINES)[number]> & Pick<OptimizeOptions, "maxEvaluations">;

export type GuideProgress = Pick<OptimizeProgress, "evaluation" | "bestScoreDb">;

/** The worst at even steps across the bands. */
export interface GuideJudgement {
  /** Realised, along the axis. */
  worstGainDbi: number;
  worstS11Db: number;
  /** Whether S11 is under its ceiling. */
  met: boolean;
}

export interface OptimizedGuide extends Pick<Optimized, "isImproved" | "evaluations"> {
  /** As it was given, if nothing better was found. */
  design: GuideDesign;
  before: GuideJudgement;
  after: GuideJudgement;
}

/** In each band: for the search, and for the check of its result. */
const FREQUENCIES = {search: 5, check: 21};

/** The step of a finite difference, as a share of a dimension's range. It is far above the mesh's noise. */
const DIFFERENCE = 0.005;

/** The search pays this many dB for each dB of S11 above a level that is a margin under the ceiling. */
const [PENALTY, MARGIN_DB] = [2, 0.3];

function judge(design: GuideDesign, wanted: Requirement, count: number, options?: FullWaveOptions): GuideJudgement {
  const results = bandsOf(wanted)
    .flatMap(({fromGHz, toGHz}) => (fromGHz === toGHz ? fromGHz : linspace(fromGHz, toGHz, count)))
    .map((frequencyGHz) => solveCuts({...design, frequencyGHz}, options));
  const worstS11Db = max(results, ({s11Db}) => s11Db) as number;
  return {
    worstGainDbi: min(results, (result) => realizedFrom(result.zenithDirectivityDbi, result)) as number,
    worstS11Db,
    met: worstS11Db <= (matchCeilingDb(wanted) ?? Infinity)
  };
}

function refuseOtherLines(lines: object): void {
  const [other] =
    Object.entries(lines).find(([key, value]) => value !== undefined && !GUIDE_LINES.some((name) => name === key)) ??
    [];
  if (other)
    throw new InputError(
      other,
      "does not apply to a design that a waveguide feeds, which takes only bands and a ceiling on the match"
    );
}

export function optimizeGuide(
  given: GuideDesign,
  {maxEvaluations = 150, ...lines}: GuideOptions = {},
  onProgress?: (progress: GuideProgress) => void
): OptimizedGuide {
  checkNumber("maxEvaluations", maxEvaluations, {min: 1, max: 1e5, integer: true});
  refuseOtherLines({...given.requirement, ...lines});
  const wanted = requirementFor(given, lines, {maxS11Db: 0});
  const free = Object.entries(given.dimensions ?? {}).filter(([, {min, max}]) => max > min);
  if (free.length === 0)
    throw new InputError(
      "the design",
      "is fed by a waveguide, so only its named dimensions can vary, and it has none with a range"
    );
  const before = judge(given, wanted, FREQUENCIES.check, {accuracy: "fine"});

  const designAt = (shares: number[]): GuideDesign => {
    const values = free.map(([name, {min, max}], i) => [
      name,
      clamp(Number((min + shares[i] * (max - min)).toPrecision(5)), min, max)
    ]);
    return parseAnyDesign(withDimensions(given, Object.fromEntries(values)));
  };
  const start = free.map(([, {value, min, max}]) => (value - min) / (max - min));
  let [evaluations, best] = [0, {cost: Infinity, shares: start}];

  /** A shape that is not legal, or one past the budget, costs without limit. */
  function costAt(shares: number[]): number {
    if (evaluations === maxEvaluations) return Infinity;
    evaluations++;
    try {
      const {worstGainDbi, worstS11Db} = judge(designAt(shares), wanted, FREQUENCIES.search);
      const cost = PENALTY * Math.max(0, worstS11Db + MARGIN_DB - (matchCeilingDb(wanted) ?? Infinity)) - worstGainDbi;
      if (cost < best.cost) best = {cost, shares};
      onProgress?.({evaluation: evaluations, bestScoreDb: -best.cost});
      return cost;
    } catch (error) {
      if (error instanceof InputError) return Infinity;
      throw error;
    }
  }

  function evaluate(shares: number[]): Evaluation {
    const value = costAt(shares);
    const derivative = (share: number, i: number): number => {
      const step = share < 0.5 ? DIFFERENCE : -DIFFERENCE;
      const change = costAt(shares.with(i, share + step)) - value;
      return Number.isFinite(change) ? change / step : 0;
    };
    return {value, gradient: () => finished(shares.map(derivative))};
  }

  const [lower, upper] = [0, 1].map((bound) => start.map(() => bound));
  runHere(
    minimize((shares) => finished(evaluate(shares)), start, {
      lower,
      upper,
      maxEvaluations,
      maxStep: 0.3,
      tolerance: 0.01
    })
  );
  const found = designAt(best.shares);
  const after = judge(found, wanted, FREQUENCIES.check, {accuracy: "fine"});
  const isImproved = after.met === before.met ? after.worstGainDbi > before.worstGainDbi : after.met;
  return {design: isImproved ? found : given, isImproved, before, after: isImproved ? after : before, evaluations};
}

/**
 * Searches from the design, and from seeded variations of it, for the most realised gain. No line that passed may fail, and
 * gain is given up only to pass another. Same input, same result. On a waveguide it varies the named dimensions, for the gain along the axis.
 *
 * @example
 * const {design: better, before, after} = optimize(design, {bandPercent: 5, maxEvaluations: 20});
 */
export function optimizeAnyFeed(
  design: DesignInput,
  options?: OptimizeOptions,
  onProgress?: (progress: OptimizeProgress) => void
): Optimized;
export function optimizeAnyFeed(
  design: GuideDesignInput,
  options?: GuideOptions,
  onProgress?: (progress: GuideProgress) => void
): OptimizedGuide;
export function optimizeAnyFeed(
  input: DesignInput | GuideDesignInput,
  options?: OptimizeOptions,
  onProgress?: (progress: never) => void
): Optimized | OptimizedGuide {
  const report = onProgress as ((progress: GuideProgress) => void) | undefined;
  const design = parseAnyDesign(input);
  return design.waveguide ? optimizeGuide(design, options, report) : optimize(input as DesignInput, options, report);
}
