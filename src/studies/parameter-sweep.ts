// Solves a sweep. It stands apart from sweeps.ts so that a page that only draws one does not load the solver.
import {solveAnalytical} from "../lib/analytical/solve.js";
import type {Design} from "../lib/antenna/design.js";
import {solveFullWave} from "../lib/fullwave/solve.js";
import {lagOf} from "../lib/tapers/lagged-taper.js";
import {type Dimension, type ParameterSweep, varied} from "./sweeps.js";

export function parameterSweep(design: Design, dimension: Dimension, values: number[]): ParameterSweep {
  const samples = values.map((value) => {
    const antenna = varied(design, dimension, value);
    const {horizonDirectivityDbi, horizonRealizedGainDbi, beamwidthDeg, sideLobeDb} = solveFullWave(antenna);
    const analyticalDbi = solveAnalytical(antenna)?.horizonDirectivityDbi ?? null;
    const lag = lagOf(antenna);
    return {value, horizonDirectivityDbi, horizonRealizedGainDbi, beamwidthDeg, sideLobeDb, analyticalDbi, lag};
  });
  return {design, dimension, samples};
}
