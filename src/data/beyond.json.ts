import {solveFullWave} from "../../lib/fullwave/solve.js";
import {frequencySweep} from "../../lib/synthesis/sweep.js";
import {toleranceStudy} from "../../lib/synthesis/tolerance.js";
import {emit, readPreset} from "../../tools/site/loader-io.js";

const studies = ["thesis-best", "walls", "best-found", "matched"].map((name) => {
  const design = readPreset(name);
  const result = solveFullWave(design, {accuracy: "fine"});
  const spread = toleranceStudy(design, {trials: 40}).horizonDirectivityDbi;
  return [name, {design, result, spread, sweep: frequencySweep(design, {spanPercent: 30, points: 61})}];
});

emit(Object.fromEntries(studies));
