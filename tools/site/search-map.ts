// Searches the contests of chapter 7 again, or only those that are named. Each is saved in data/worth-building.json as it
// ends, and a run that was stopped goes on with `--from NAME`. No saved design is replaced by a worse one.
import fs from "node:fs";
import {Argument, Option, program} from "commander";
import {contestWork} from "../../src/studies/contest-search.js";
import {CONTESTS, type Found, massAt, nameOf} from "../../src/studies/contests.js";
import {runOnThreads, threadsOption} from "../cli/threads.js";

const FILE = "data/worth-building.json";
const NAMES = CONTESTS.map(nameOf);

program
  .addArgument(new Argument("[contests...]").choices(NAMES))
  .addOption(new Option("--from <NAME>", "the first contest to search").choices(NAMES).default(NAMES[0]))
  .addOption(threadsOption())
  .parse();
const {from, threads} = program.opts<{from: string; threads?: number}>();
const names = program.args.length > 0 ? program.args : NAMES.slice(NAMES.indexOf(from));

const saved = (): Found[] => (fs.existsSync(FILE) ? JSON.parse(fs.readFileSync(FILE, "utf8")) : []);

console.log("contest,family,worstGainDbi,worstS11Db,massGrams,bandwidthPercent,met");
for (const name of names) {
  const contest = CONTESTS[NAMES.indexOf(name)];
  const found = await runOnThreads(contestWork(contest, saved()), {threads});
  const others = saved();
  const rows = NAMES.flatMap((each) => (each === name ? found : others.filter((row) => nameOf(row) === each)));
  fs.writeFileSync(FILE, `[\n${rows.map((row) => JSON.stringify(row)).join(",\n")}\n]\n`);
  for (const row of found) {
    const figures = [row.worstGainDbi, row.worstS11Db, massAt(row).toFixed(2), row.bandwidth?.percent];
    console.log([name, row.family, ...figures, row.met].join());
  }
}
