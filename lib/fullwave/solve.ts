import {checkOptions} from "../antenna/checks.js";
import type {DesignInput} from "../antenna/design.js";
import {reflectionOf} from "../antenna/match.js";
import {patternMetrics, type PatternMetrics} from "../antenna/metrics.js";
import {parseDesign} from "../antenna/parse-design.js";
import {type Pattern, samplePattern} from "../antenna/pattern.js";
import {simplified} from "../antenna/stack.js";
import {toDecibels} from "../antenna/units.js";
import {absSquared, type Complex} from "../numerics/complex.js";
import {type Accuracy, resolutionFor} from "./mesh/resolution.js";
import {dissipatedPower, efficiencyOf, readOnce, type Solution, solveField} from "./solution.js";
import {unknownsOf} from "./system/system.js";

export interface FullWaveOptions {
  /** "fine" is several times slower and tens of times closer; use it to check a result. */
  accuracy?: Accuracy;
}

export interface FullWaveResult extends PatternMetrics {
  /** The TEM impedance, referred to the ground plane. */
  impedanceOhm: Complex;
  /** Against 50 Ω. */
  s11: Complex;
  s11Db: number;
  /** Radiated over accepted power. */
  efficiency: number;
  /** Peak directivity times efficiency. */
  gainDbi: number;
  /** Peak gain times 1 − |S11|². */
  realizedGainDbi: number;
  horizonGainDbi: number;
  horizonRealizedGainDbi: number;
  /** Radiated plus dissipated over accepted power, each found on its own: 1 for an exact solution. */
  powerBalance: number;
  unknowns: number;
  pattern: Pattern;
}

/** Solves Maxwell's equations for the whole antenna, which has its probe on the axis. */
export function solveFullWave(design: DesignInput, options: FullWaveOptions = {}): FullWaveResult {
  checkOptions(options, ["accuracy"]);
  const {accuracy} = options;
  return readOnce(solveField(simplified(parseDesign(design)), resolutionFor(accuracy)), resultOf);
}

export function resultOf(solution: Solution): FullWaveResult {
  const {impedanceOhm, farField, radiatedPower, acceptedPower} = solution;
  const pattern = samplePattern(farField, radiatedPower / Math.PI);
  return {
    ...figuresOf(pattern, impedanceOhm, efficiencyOf(solution)),
    powerBalance: (radiatedPower + dissipatedPower(solution)) / acceptedPower,
    unknowns: unknownsOf(solution.system.mesh),
    pattern
  };
}

export {doubtAbout} from "./doubt.js";

/** Everything that follows from the pattern, the impedance and the efficiency. */
export function figuresOf(
  pattern: Pattern,
  impedanceOhm: Complex,
  efficiency: number
): Omit<FullWaveResult, "powerBalance" | "unknowns" | "pattern"> {
  const metrics = patternMetrics(pattern);
  const s11 = reflectionOf(impedanceOhm);
  const lossDb = toDecibels(efficiency);
  const totalLossDb = lossDb + toDecibels(Math.max(0, 1 - absSquared(s11)));
  return {
    ...metrics,
    impedanceOhm,
    s11,
    s11Db: toDecibels(absSquared(s11)),
    efficiency,
    gainDbi: metrics.peakDirectivityDbi + lossDb,
    realizedGainDbi: metrics.peakDirectivityDbi + totalLossDb,
    horizonGainDbi: metrics.horizonDirectivityDbi + lossDb,
    horizonRealizedGainDbi: metrics.horizonDirectivityDbi + totalLossDb
  };
}
