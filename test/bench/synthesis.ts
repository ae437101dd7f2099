// Sweeps, the bound, the optimiser over cells, and what a second core buys.
import {withProbeHeight} from "../../lib/antenna/edits.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {gainBound} from "../../lib/synthesis/gain-bound.js";
import {optimizeWork} from "../../lib/synthesis/optimize.js";
import {frequencySweep} from "../../lib/synthesis/sweep.js";
import {toleranceWork} from "../../lib/synthesis/tolerance.js";
import {runOnThreads} from "../../tools/cli/threads.js";
import {readPreset} from "../../tools/site/loader-io.js";
import {report, timeTogether} from "./report.js";

const PLA = {permittivity: 2.7, lossTangent: 0.01};
const GAINS = ["horizonDirectivityDbi", "horizonRealizedGainDbi", "peakDirectivityDbi", "realizedGainDbi"];

function benchSweep(name) {
  const design = readPreset(name);
  const sweep = () => frequencySweep(design, {spanPercent: 20, points: 201});
  const {points, solves} = sweep();
  const singles = points.map(({frequencyGHz}) => solveFullWave({...design, frequencyGHz}));
  const spread = points.filter((_, i) => i % 20 === 0);
  const [sweepMs, spreadMs] = timeTogether(
    [sweep, () => spread.map(({frequencyGHz}) => solveFullWave({...design, frequencyGHz}))],
    7
  );
  const worst = (error) => Math.max(...points.map((point, i) => error(point, singles[i])));
  report(
    `201 points across 20 % of ${name}, from ${solves} solves, over a solve`,
    sweepMs / (spreadMs / spread.length),
    "×",
    "≤ 30"
  );
  report(
    "  its worst error in S11",
    worst((a, b) => Math.hypot(a.s11.re - b.s11.re, a.s11.im - b.s11.im)),
    "",
    "≤ 0.005"
  );
  report(
    "  its worst error in gain or directivity",
    worst((a, b) => Math.max(...GAINS.map((key) => Math.abs(a[key] - b[key])))),
    "dB",
    "≤ 0.05"
  );
}

/** The time on two cores includes starting the second thread and warming it up. */
async function benchCores(what, work) {
  const runs = [];
  for (const threads of [1, 2]) {
    const start = performance.now();
    const result = await runOnThreads(work(), {threads});
    runs.push({result, seconds: (performance.now() - start) / 1000});
  }
  const [one, two] = runs;
  if (JSON.stringify(one.result) !== JSON.stringify(two.result)) throw new Error(`${what} depends on the threads`);
  report(`${what}, two cores over one`, one.seconds / two.seconds, "×", "≥ 1.6");
  return two;
}

export async function benchSynthesis() {
  for (const name of ["thesis-best", "walls", "matched"]) benchSweep(name);
  const bound = () => gainBound({frequencyGHz: 2, radiusMm: 490.16, heightMm: 121, ...PLA});
  report("The bound for the thesis's cylinder", timeTogether([bound], 51)[0], "ms", "≤ 10");

  const best = readPreset("thesis-best");
  await benchCores("A tolerance study of 100 layered copies", () => toleranceWork(readPreset("free-section")));
  await benchCores("A tolerance study of 2000 plain copies", () => toleranceWork(best, {trials: 2000}));
  const options = {objective: "realized-gain", bandPercent: 5, ringCount: 44, layerCount: 8, host: PLA, solid: true};
  const {result, seconds} = await benchCores("Optimising 44 × 8 solid cells", () =>
    optimizeWork(withProbeHeight(best, 30), options)
  );
  report("  its time on two cores, with its check", seconds, "s", "≤ 120");
  report("  its worst realised gain in the band", result.check.worstDbi, "dBi", "≥ 11");
}
