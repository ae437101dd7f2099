// What a second core buys. Each run is a new process, as a command is, so every thread pays for its own warming up.
import {execFileSync, spawnSync} from "node:child_process";
import {fileURLToPath} from "node:url";
import {buildSite, isSiteCurrent} from "../../tools/site/site.js";
import {JOBS} from "./long-jobs.js";
import {median, report} from "./report.js";

const ROUNDS = 3;
const JOB = ["--import", "tsx", fileURLToPath(new URL("./time-job.ts", import.meta.url))];

/** Median seconds of a job in each setting, [threads or "page", cores]. They take turns, and must agree on the result. */
function timeInTurn(name, settings) {
  const run = ([where, cores]) =>
    JSON.parse(execFileSync("taskset", ["-c", cores, process.execPath, ...JOB, name, where], {encoding: "utf8"}));
  const rounds = Array.from({length: ROUNDS}, () => settings.map(run));
  if (new Set(rounds.flat().map(({hash}) => hash)).size > 1) throw new Error(`${name} depends on the threads`);
  return settings.map((_, i) => median(rounds.map((round) => round[i].seconds)));
}

export function benchCores() {
  const canPin = spawnSync("taskset", ["-c", "1", "true"]).status === 0;
  if (!canPin) return console.log("Cores are not compared: that needs two of them, and Linux's taskset.");
  if (!isSiteCurrent()) buildSite();
  for (const name of Object.keys(JOBS)) {
    // One thread is not one core: left free, the engine compiles and collects garbage on the other.
    const [two, oneCore, oneThread] = timeInTurn(name, [
      ["2", "0,1"],
      ["1", "0"],
      ["1", "0,1"]
    ]);
    report(`${name}, on two cores`, two, "s");
    report("  times faster than on one core", oneCore / two, "×", "≥ 1.6");
    report("  times faster than one thread with both cores free", oneThread / two, "×");
    const [pageOnTwo, pageOnOne] = timeInTurn(name, [
      ["page", "0,1"],
      ["page", "0"]
    ]);
    report("  in the page, on two cores", pageOnTwo, "s");
    report("  in the page, times faster than on one core", pageOnOne / pageOnTwo, "×", "≥ 1.6");
  }
}
