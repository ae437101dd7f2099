// The one number that the optimiser climbs: the worst case over some frequencies, less a penalty for each ceiling.
import type {Design} from "../antenna/design.js";
import {type Lobe, patternLobes} from "../antenna/metrics.js";
import {type Blend, blendGradient} from "../fullwave/gradient.js";
import {resolutionFor} from "../fullwave/resolution.js";
import {solveField} from "../fullwave/solution.js";
import {type FullWaveResult, resultOf} from "../fullwave/solve.js";
import {sum} from "../numerics/sequences.js";

export const OBJECTIVES = ["directivity", "realized-gain"] as const;

export interface Goal {
  /** What to maximise at the horizon. */
  objective: (typeof OBJECTIVES)[number];
  /** Relative to the main lobe. */
  maxSideLobeDb?: number;
  maxS11Db?: number;
}

export interface Score {
  scoreDb: number;
  /** By how much the worst ceiling is crossed; negative if none is. */
  excessDb: number;
  /** ∂score/∂ε for each ring. */
  gradient: () => number[];
}

/** The worst case is rounded off over this many decibels, so that it has a gradient where two frequencies tie. */
const SOFTNESS_DB = 0.03;

const PENALTY_PER_DB_SQUARED = 0.4;

export const objectiveOf = (result: FullWaveResult, {objective}: Goal): number =>
  objective === "directivity" ? result.horizonDirectivityDbi : result.horizonRealizedGainDbi;

export const excessOf = (result: FullWaveResult, {maxSideLobeDb = Infinity, maxS11Db = Infinity}: Goal): number =>
  Math.max((result.sideLobeDb ?? -Infinity) - maxSideLobeDb, result.s11Db - maxS11Db);

/** A quadratic penalty settles a little past its threshold, so the threshold lies `marginDb` inside each ceiling. */
export function scoreDesign(design: Design, frequenciesGHz: number[], goal: Goal, marginDb = 0.3): Score {
  const cases = frequenciesGHz.map((frequencyGHz) => {
    const solution = solveField({...design, frequencyGHz}, resolutionFor());
    const result = resultOf(solution);
    return {solution, result, value: objectiveOf(result, goal), ...penaltyOf(result, goal, marginDb)};
  });
  // The soft minimum −T ln Σ e^{−v/T}, whose derivative weights each case by its share of the sum.
  const worst = Math.min(...cases.map(({value}) => value));
  const shares = cases.map(({value}) => Math.exp((worst - value) / SOFTNESS_DB));
  const total = sum(shares);
  return {
    scoreDb: worst - SOFTNESS_DB * Math.log(total) - sum(cases.map(({penaltyDb}) => penaltyDb)),
    excessDb: Math.max(...cases.map(({result}) => excessOf(result, goal))),
    gradient() {
      const parts = cases.map(({solution, blend}, i) => {
        const weight = shares[i] / total;
        const losses = goal.objective === "directivity" ? 0 : weight;
        const directivity = [{thetaDeg: 90, weight}, ...blend.directivity];
        return blendGradient(solution, {directivity, efficiency: losses, mismatch: losses, s11: blend.s11});
      });
      return design.rings.map((_, ring) => sum(parts.map((part) => part[ring])));
    }
  };
}

/** The penalty, and the blend whose gradient is that of its negative. */
function penaltyOf(
  {pattern, s11Db}: FullWaveResult,
  {maxSideLobeDb, maxS11Db}: Goal,
  marginDb: number
): {penaltyDb: number; blend: Required<Pick<Blend, "directivity" | "s11">>} {
  let penaltyDb = 0;
  const slopeAt = (levelDb: number, ceilingDb = Infinity): number => {
    const excess = Math.max(0, levelDb - ceilingDb + marginDb);
    penaltyDb += PENALTY_PER_DB_SQUARED * excess ** 2;
    return -2 * PENALTY_PER_DB_SQUARED * excess;
  };
  const [main, ...others] = maxSideLobeDb === undefined ? [] : beamFirst(patternLobes(pattern));
  const directivity = others.flatMap(({angleDeg, directivityDbi}) => {
    const weight = slopeAt(directivityDbi - main.directivityDbi, maxSideLobeDb);
    const pair = [
      {thetaDeg: angleDeg, weight},
      {thetaDeg: main.angleDeg, weight: -weight}
    ];
    return weight < 0 ? pair : [];
  });
  const s11 = slopeAt(s11Db, maxS11Db);
  return {penaltyDb, blend: {directivity, s11}};
}

/** The wanted beam is the last lobe above the horizon, even while another is higher. */
function beamFirst(lobes: Lobe[]): Lobe[] {
  const distance = ({angleDeg}: Lobe): number => (angleDeg > 90 ? angleDeg : 90 - angleDeg);
  return lobes.toSorted((a, b) => distance(a) - distance(b));
}
