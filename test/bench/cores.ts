// What a second core buys. Each run is a new process, as a command is, or a new browser.
import {execFile, spawnSync} from "node:child_process";
import {rmSync} from "node:fs";
import {promisify} from "node:util";
import {extent, mean} from "d3-array";
import {build} from "esbuild";
import {COMMAND_BUNDLE} from "../../tools/package/command-bundle.js";
import {buildSite, isSiteCurrent} from "../../tools/site/site.js";
import {JOBS} from "./long-jobs.js";
import {report} from "./report.js";

/** Even, because the two cores take turns at being the one: on a shared machine their speeds differ. */
const ROUNDS = {command: 12, page: 6};

/** The folder lies as deep as the sources, which find files from there. */
const BUNDLE = {
  entryPoints: {job: "test/bench/time-command-job.ts", "helper-thread": "tools/cli/helper-thread.ts"},
  outdir: "build/bench",
  bundle: true,
  format: "esm",
  ...COMMAND_BUNDLE
};

async function runOn(cores, nodeArguments) {
  return JSON.parse((await promisify(execFile)("taskset", ["-c", cores, process.execPath, ...nodeArguments])).stdout);
}

const inCommand = (name, cores) => runOn(cores, [`${BUNDLE.outdir}/job.js`, name, `${cores.split(",").length}`]);
const inPage = (name, where, cores) => runOn(cores, ["--import=tsx", "test/bench/time-page-job.ts", name, where]);

/** The machine's own limit: two whole jobs at once, one on each core, which share nothing and never wait. */
async function runSideBySide(name) {
  const [first, second] = await Promise.all(["0", "1"].map((core) => inCommand(name, core)));
  return {hash: first.hash, seconds: 1 / (1 / first.seconds + 1 / second.seconds)};
}

/** Seconds by round for each way of running a job. The ways take turns, and must agree on the result. */
async function timeInTurn(name, rounds, ways) {
  const runs = ways.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, way] of ways.entries()) runs[i].push(await way(`${round % 2}`));
  }
  if (new Set(runs.flat().map(({hash}) => hash)).size > 1) throw new Error(`${name} depends on the threads`);
  return runs.map((way) => way.map(({seconds}) => seconds));
}

function reportGain(what, slow, fast, target) {
  const [least, most] = extent(slow, (seconds, round) => seconds / fast[round]).map((ratio) => ratio.toFixed(2));
  report(`  ${what} (rounds: ${least} to ${most})`, mean(slow) / mean(fast), "×", target);
}

async function benchJob(name) {
  const [oneCore, two, sideBySide] = await timeInTurn(name, ROUNDS.command, [
    (core) => inCommand(name, core),
    () => inCommand(name, "0,1"),
    () => runSideBySide(name)
  ]);
  report(`${name}, on two cores`, mean(two), "s");
  reportGain("against one core", oneCore, two, "≥ 1.6");
  reportGain("the machine's limit", oneCore, sideBySide);
  // New workers show what a reader gets who starts a job before the studio has warmed its own.
  for (const [where, target] of [["studio", "≥ 1.6"], ["workers"]]) {
    const [onOne, onTwo] = await timeInTurn(name, ROUNDS.page, [
      (core) => inPage(name, where, core),
      () => inPage(name, where, "0,1")
    ]);
    report(`  in the ${where}, on two cores`, mean(onTwo), "s");
    reportGain(`in the ${where}, against one core`, onOne, onTwo, target);
  }
}

export async function benchCores() {
  const canPin = spawnSync("taskset", ["-c", "1", "true"]).status === 0;
  if (!canPin) return console.log("Cores are not compared: that needs two of them, and Linux's taskset.");
  if (!isSiteCurrent()) buildSite();
  await build(BUNDLE);
  try {
    for (const name of Object.keys(JOBS)) await benchJob(name);
  } finally {
    rmSync(BUNDLE.outdir, {recursive: true});
  }
}
