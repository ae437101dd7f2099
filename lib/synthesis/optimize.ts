import {randomLcg} from "d3-random";
import {type Design, type DesignInput, withPermittivities} from "../antenna/design.js";
import {withProbeHeight} from "../antenna/edits.js";
import {parseDesign} from "../antenna/parse-design.js";
import {withRingCount} from "../antenna/tapers.js";
import {type FullWaveResult, solveFullWave} from "../fullwave/solve.js";
import {maxIndex} from "../numerics/sequences.js";
import {each, runHere, together, type Work} from "../numerics/work.js";
import {climbWork, type Freedom, type Summit} from "./climb.js";
import {type OptimizeOptions, planOf} from "./optimize-options.js";
import {excessOf, type Goal, objectiveOf, type Score, scoreWork} from "./score.js";
import {bandFrequencies} from "./sweep.js";

export interface OptimizeProgress {
  evaluation: number;
  /** The objective in the worst case, less the penalty for any ceiling that is crossed. */
  scoreDb: number;
  best: Design;
  bestScoreDb: number;
}

/** A design solved at the fine accuracy across a band. */
export interface BandCheck {
  worstDbi: number;
  constraintsMet: boolean;
  frequencies: {frequencyGHz: number; result: FullWaveResult}[];
}

export interface Optimized {
  design: Design;
  evaluations: number;
  check: BandCheck;
}

/** A climb ends when it gains less than this divided by its budget, so that a larger budget buys a closer summit. */
const TOLERANCE_DB_EVALUATIONS = 0.3;

/** The search watches the ends of a narrow band, and two more frequencies in a wider one: pairs share well among cores. */
const NARROW_BAND_PERCENT = 6;

/** A dip this deep at any other frequency joins them. */
const DIP_DB = 0.03;
const CHECKED_FREQUENCIES = 11;

/** A design this far under a ceiling stays under it at the fine accuracy. */
const CLEARANCE_DB = 0.015;
const FIRST_MARGIN_DB = 0.1;
const WIDEST_MARGIN_DB = 4;

const isClear = ({excessDb}: Score): boolean => excessDb < -CLEARANCE_DB;

/** Climbs from the design, and from seeded variations of it, to the best that it can find. Same input, same result. */
export function optimize(
  input: DesignInput,
  options: OptimizeOptions = {},
  onProgress?: (progress: OptimizeProgress) => void
): Optimized {
  return runHere(optimizeWork(input, options, onProgress));
}

export function* optimizeWork(
  input: DesignInput,
  options: OptimizeOptions = {},
  onProgress?: (progress: OptimizeProgress) => void
): Work<Optimized> {
  const given = parseDesign(input);
  const design = options.ringCount === undefined ? given : withRingCount(given, options.ringCount);
  const {goal, bandPercent, freedom, starts, maxEvaluations} = planOf(design, options);
  const band = bandFrequencies(design, bandPercent, CHECKED_FREQUENCIES);
  const watched = bandFrequencies(design, bandPercent, bandPercent > NARROW_BAND_PERCENT ? 4 : 2);
  let marginDb = FIRST_MARGIN_DB;
  const score = (candidate: Design, withGradient = false, at = watched): Work<Score> =>
    scoreWork(candidate, at, {goal, marginDb}, withGradient);
  let best = {design, scoreDb: -Infinity, clear: false};
  let evaluations = 0;

  function visit(candidate: Design, result: Score): void {
    const {scoreDb} = result;
    const clear = isClear(result);
    if (clear === best.clear ? scoreDb > best.scoreDb : clear) best = {design: candidate, scoreDb, clear};
    evaluations++;
    onProgress?.({evaluation: evaluations, scoreDb, best: best.design, bestScoreDb: best.scoreDb});
  }
  const toleranceDb = (TOLERANCE_DB_EVALUATIONS * starts) / maxEvaluations;
  const climbFrom = (start: Design, budget: number): Work<Summit> =>
    climbWork(start, {freedom, score, visit, maxEvaluations: Math.ceil(budget), toleranceDb});

  // Part of the budget is kept for mending the summit.
  const hasCeiling = (goal.maxSideLobeDb ?? goal.maxS11Db) !== undefined;
  const searching = Math.ceil(maxEvaluations * (bandPercent > 0 || hasCeiling ? 0.65 : 1));
  const random = randomLcg(0.2014);
  const summits = [];
  for (let i = 0; i < starts && evaluations < searching; i++) {
    const start = i === 0 ? design : variation(design, freedom, (i - 0.5) / (starts - 1), random);
    summits.push(yield* climbFrom(start, (searching - evaluations) / (starts - i)));
  }

  let summit = summits[maxIndex(summits.map(({scoreDb}) => scoreDb))].design;
  while (evaluations < maxEvaluations) {
    const here = yield* score(summit);
    const dip = yield* deepestDip(band, watched, (frequency) => score(summit, false, [frequency]));
    if (dip !== undefined) watched.push(dip);
    else if (isClear(here) || marginDb >= WIDEST_MARGIN_DB) break;
    else marginDb = Math.min(WIDEST_MARGIN_DB, marginDb + here.excessDb + 3 * CLEARANCE_DB);
    const rescored = yield* score(best.design);
    best = {design: best.design, scoreDb: rescored.scoreDb, clear: isClear(rescored)};
    summit = (yield* climbFrom(summit, (maxEvaluations - evaluations) / 2)).design;
  }
  return {design: best.design, evaluations, check: yield* checkBandWork(best.design, {...goal, bandPercent})};
}

type BandGoal = Goal & {bandPercent?: number};

export const checkBand = (design: Design, goal: BandGoal): BandCheck => runHere(checkBandWork(design, goal));

export function* checkBandWork(design: Design, {bandPercent = 0, ...goal}: BandGoal): Work<BandCheck> {
  const band = bandFrequencies(design, bandPercent, CHECKED_FREQUENCIES);
  const results = yield* each(
    solveFullWave,
    band.map((frequencyGHz) => [{...design, frequencyGHz}, {accuracy: "fine"}])
  );
  const frequencies = band.map((frequencyGHz, i) => ({frequencyGHz, result: results[i]}));
  return {
    worstDbi: Math.min(...frequencies.map(({result}) => objectiveOf(result, goal))),
    constraintsMet: frequencies.every(({result}) => excessOf(result, goal) <= 0),
    frequencies
  };
}

/** Another place to start: the permittivities shaken, and the probe at `fraction` of its range. */
function variation(design: Design, {knots, probeHeightMm}: Freedom, fraction: number, random: () => number): Design {
  const shaken = design.rings.map(({permittivity}) => permittivity ** (knots ? 0.5 + random() : 1));
  const varied = withPermittivities(design, shaken);
  if (!probeHeightMm) return varied;
  return withProbeHeight(varied, probeHeightMm[0] + fraction * (probeHeightMm[1] - probeHeightMm[0]));
}

/** The unwatched frequency at which a design does worst, if that is clearly worse than at the watched ones. */
function* deepestDip(
  band: number[],
  watched: number[],
  scoreAt: (frequency: number) => Work<Score>
): Work<number | undefined> {
  const unwatched = band.filter((frequency) => !watched.includes(frequency));
  if (unwatched.length === 0) return undefined;
  const scores = yield* together([...watched, ...unwatched].map(scoreAt));
  const known = scores.slice(0, watched.length);
  const floorDb = Math.min(...known.map(({scoreDb}) => scoreDb)) - DIP_DB;
  const roofDb = Math.max(-CLEARANCE_DB, ...known.map(({excessDb}) => excessDb));
  const depths = scores
    .slice(watched.length)
    .map(({scoreDb, excessDb}) => Math.max(floorDb - scoreDb, excessDb - roofDb));
  return depths[maxIndex(depths)] > 0 ? unwatched[maxIndex(depths)] : undefined;
}
