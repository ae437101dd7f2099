import {ringBetas} from "../analytical/beta-profile.js";
import type {Design} from "../antenna/design.js";
import {solveFullWave} from "../fullwave/solve.js";
import {bestLinearTaper} from "./linear-taper.js";

/** What the thesis's design curves plot against the radius. */
export interface CurveValues {
  radiusWavelengths: number;
  /** β/k₀ of TM₀ in the first ring. */
  innerBeta: number;
  heightMm: number;
  directivityDb: number;
  beamwidthDeg: number;
}

/** The best linear taper of one radius, checked at the fine accuracy. */
export function designCurvePoint(frequencyGHz: number, radiusWavelengths: number): CurveValues & {design: Design} {
  const design = bestLinearTaper(frequencyGHz, radiusWavelengths);
  const {horizonDirectivityDbi: directivityDb, beamwidthDeg} = solveFullWave(design, {accuracy: "fine"});
  const {heightMm} = design.rings[0];
  return {design, radiusWavelengths, innerBeta: ringBetas(design)[0], heightMm, directivityDb, beamwidthDeg};
}
