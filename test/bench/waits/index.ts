// Whatever a user waits for, in solves of the thesis's best. The tables are those of docs/validation.md.
import {inTwoFigures, printTable} from "../report.js";
import {timeActions} from "./actions.js";
import {timeCommands} from "./commands.js";
import {timeFunctions} from "./functions.js";
import {libraryAt, unitOf} from "./library.js";

/** What takes under this many solves on both inputs is named, and has no row. */
const NEGLIGIBLE = 2;

export async function benchWaits(kind, pattern = "") {
  const {dswa} = await libraryAt();
  const unit = unitOf(dswa);
  const timers = {Function: (isWanted) => timeFunctions(dswa, isWanted), Command: timeCommands, Action: timeActions};
  const timed = await timers[kind]((name) => new RegExp(pattern).test(name));
  const rows = timed.map(([name, ...times]) => [name, ...times.map((time) => time / unit)]);
  const isQuick = ([, ...solves]) => Math.max(...solves) < NEGLIGIBLE;
  console.log(`In solves of the thesis's best, which took ${inTwoFigures(unit)} ms.\n`);
  printTable(
    [kind, "Small", "Large"],
    rows.filter((row) => !isQuick(row)).sort((a, b) => b.at(-1) - a.at(-1))
  );
  if (rows.some(isQuick))
    console.log(
      `Under ${NEGLIGIBLE}: ${rows
        .filter(isQuick)
        .map(([name]) => name)
        .join(", ")}.\n`
    );
}
