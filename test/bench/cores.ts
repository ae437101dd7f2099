// What a second core buys. Each run is a new process, as a command is, so every thread pays for its own warming up.
import {execFileSync, spawnSync} from "node:child_process";
import {fileURLToPath} from "node:url";
import {JOBS} from "./long-jobs.js";
import {median, report} from "./report.js";

const ROUNDS = 3;
const JOB = ["--import", "tsx", fileURLToPath(new URL("./time-job.ts", import.meta.url))];

function timed(name, threads, cores) {
  const args = ["-c", cores, process.execPath, ...JOB, name, String(threads)];
  return JSON.parse(execFileSync("taskset", args, {encoding: "utf8"}));
}

export function benchCores() {
  // One thread is not one core: left free, Node compiles and collects garbage on the other.
  const canPin = spawnSync("taskset", ["-c", "0,1", "true"]).status === 0;
  if (!canPin) return console.log("Cores are not compared: that needs two of them, and Linux's taskset.");
  for (const name of Object.keys(JOBS)) {
    const rounds = Array.from({length: ROUNDS}, () => ({
      oneCore: timed(name, 1, "0"),
      oneThread: timed(name, 1, "0,1"),
      two: timed(name, 2, "0,1")
    }));
    const results = new Set(rounds.flatMap(Object.values).map(({hash}) => hash));
    if (results.size > 1) throw new Error(`${name} depends on the threads`);
    const over = (key) => median(rounds.map((round) => round[key].seconds / round.two.seconds));
    report(`${name}, on two cores`, median(rounds.map(({two}) => two.seconds)), "s");
    report("  times faster than on one core", over("oneCore"), "×", "≥ 1.6");
    report("  times faster than one thread with both cores free", over("oneThread"), "×");
  }
}
