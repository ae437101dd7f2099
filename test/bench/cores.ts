// What a second core buys. Each run is a new process, as a command is, or a new browser.
import {execFileSync, spawnSync} from "node:child_process";
import {fileURLToPath} from "node:url";
import {extent, mean} from "d3-array";
import {buildSite, isSiteCurrent} from "../../tools/site/site.js";
import {JOBS} from "./long-jobs.js";
import {report} from "./report.js";

/** Even, because the two cores take turns at being the one: on a shared machine their speeds differ. */
const ROUNDS = 6;
const JOB = ["--import", "tsx", fileURLToPath(new URL("./time-job.ts", import.meta.url))];

/** A job's seconds by round for each setting: [where, cores]. The settings take turns, and must agree on the result. */
function timeInTurn(name, settings) {
  const run = (where, cores) =>
    JSON.parse(execFileSync("taskset", ["-c", cores, process.execPath, ...JOB, name, where], {encoding: "utf8"}));
  const rounds = Array.from({length: ROUNDS}, (_, round) =>
    settings.map(([where, cores]) => run(where, cores === 2 ? "0,1" : `${round % 2}`))
  );
  if (new Set(rounds.flat().map(({hash}) => hash)).size > 1) throw new Error(`${name} depends on the threads`);
  return rounds[0].map((_, i) => rounds.map((round) => round[i].seconds));
}

function reportGain(what, slow, fast, target) {
  const [least, most] = extent(slow, (seconds, round) => seconds / fast[round]).map((ratio) => ratio.toFixed(2));
  report(`  ${what} (rounds: ${least} to ${most})`, mean(slow) / mean(fast), "×", target);
}

export function benchCores() {
  const canPin = spawnSync("taskset", ["-c", "1", "true"]).status === 0;
  if (!canPin) return console.log("Cores are not compared: that needs two of them, and Linux's taskset.");
  if (!isSiteCurrent()) buildSite();
  for (const name of Object.keys(JOBS)) {
    // One thread is not one core: left free, the engine compiles and collects garbage on the other.
    const [oneCore, two, oneThread] = timeInTurn(name, [
      ["1", 1],
      ["2", 2],
      ["1", 2]
    ]);
    report(`${name}, on two cores`, mean(two), "s");
    reportGain("against one core", oneCore, two, "≥ 1.6");
    reportGain("against one thread on two cores", oneThread, two);
    // New workers show what a reader gets who starts a job before the studio has warmed its own.
    for (const [where, target] of [["studio", "≥ 1.6"], ["workers"]]) {
      const [onOne, onTwo] = timeInTurn(name, [
        [where, 1],
        [where, 2]
      ]);
      report(`  in the ${where}, on two cores`, mean(onTwo), "s");
      reportGain(`in the ${where}, against one core`, onOne, onTwo, target);
    }
  }
}
