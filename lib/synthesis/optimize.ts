import {randomLcg} from "d3-random";
import {type Design, type DesignInput, withPermittivities} from "../antenna/design.js";
import {withProbeHeight} from "../antenna/edits.js";
import {parseDesign} from "../antenna/parse-design.js";
import {withRingCount} from "../antenna/tapers.js";
import {type FullWaveResult, solveFullWave} from "../fullwave/solve.js";
import {maxIndex} from "../numerics/sequences.js";
import {climb, type Freedom} from "./climb.js";
import {type OptimizeOptions, planOf} from "./optimize-options.js";
import {type Goal, meetsCeilings, objectiveOf, type Score, scoreDesign} from "./score.js";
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

const TOLERANCE_DB = 0.0003;

/** The search watches a few frequencies. A dip this deep at any of the others joins them. */
const DIP_DB = 0.03;
const CHECKED_FREQUENCIES = 11;

/** Climbs from the design, and from seeded variations of it, to the best that it can find. Same input, same result. */
export function optimize(
  input: DesignInput,
  options: OptimizeOptions = {},
  onProgress?: (progress: OptimizeProgress) => void
): Optimized {
  const given = parseDesign(input);
  const design = options.ringCount === undefined ? given : withRingCount(given, options.ringCount);
  const {goal, bandPercent, freedom, starts, maxEvaluations} = planOf(design, options);
  const wholeBand = bandFrequencies(design, bandPercent, CHECKED_FREQUENCIES);
  const watched = bandFrequencies(design, bandPercent, 3);
  const score = (candidate: Design): Score => scoreDesign(candidate, watched, goal);
  let best = {design, scoreDb: -Infinity, meetsCeilings: false};
  let evaluations = 0;

  function visit(candidate: Design, {scoreDb, meetsCeilings}: Score): void {
    const isBetter = meetsCeilings === best.meetsCeilings ? scoreDb > best.scoreDb : meetsCeilings;
    if (isBetter) best = {design: candidate, scoreDb, meetsCeilings};
    evaluations++;
    onProgress?.({evaluation: evaluations, scoreDb, best: best.design, bestScoreDb: best.scoreDb});
  }
  const climbFrom = (start: Design, budget: number): unknown =>
    climb(start, {freedom, score, visit, maxEvaluations: budget, toleranceDb: TOLERANCE_DB});

  // One share of the budget is kept for mending dips between the watched frequencies.
  const reserve = bandPercent > 0 ? Math.floor(maxEvaluations / (4 * starts)) : 0;
  const random = randomLcg(0.2014);
  for (let i = 0; i < starts && evaluations < maxEvaluations - reserve; i++) {
    const start = i === 0 ? design : variation(design, freedom, (i - 0.5) / (starts - 1), random);
    climbFrom(start, Math.ceil((maxEvaluations - reserve - evaluations) / (starts - i)));
  }
  while (evaluations < maxEvaluations) {
    const dip = deepestDip(best.design, wholeBand, watched, goal);
    if (dip === undefined) break;
    watched.push(dip);
    const start = best.design;
    best = {design: start, scoreDb: -Infinity, meetsCeilings: false};
    climbFrom(start, Math.ceil((maxEvaluations - evaluations) / 2));
  }
  return {design: best.design, evaluations, check: checkBand(best.design, {...goal, bandPercent})};
}

export function checkBand(design: Design, {bandPercent = 0, ...goal}: Goal & {bandPercent?: number}): BandCheck {
  const frequencies = bandFrequencies(design, bandPercent, CHECKED_FREQUENCIES).map((frequencyGHz) => ({
    frequencyGHz,
    result: solveFullWave({...design, frequencyGHz}, {accuracy: "fine"})
  }));
  return {
    worstDbi: Math.min(...frequencies.map(({result}) => objectiveOf(result, goal))),
    constraintsMet: frequencies.every(({result}) => meetsCeilings(result, goal)),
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

/** The unwatched frequency at which the design does worst, if that is clearly worse than at the watched ones. */
function deepestDip(design: Design, band: number[], watched: number[], goal: Goal): number | undefined {
  const unwatched = band.filter((frequency) => !watched.includes(frequency));
  if (unwatched.length === 0) return undefined;
  const alone = (frequency: number): Score => scoreDesign(design, [frequency], goal);
  const known = watched.map(alone);
  const floorDb = Math.min(...known.map(({scoreDb}) => scoreDb)) - DIP_DB;
  const holdsCeilings = known.every((score) => score.meetsCeilings);
  const depths = unwatched.map(alone).map(({scoreDb, meetsCeilings}) => {
    return holdsCeilings && !meetsCeilings ? Math.max(DIP_DB, floorDb - scoreDb) : floorDb - scoreDb;
  });
  return depths[maxIndex(depths)] > 0 ? unwatched[maxIndex(depths)] : undefined;
}
