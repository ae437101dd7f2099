// Single solves, in milliseconds. Given another checkout, it is timed in turn with this one.
import {readPreset} from "../../src/data/loader-io.js";
import installed from "../reference/installed.json";
import shapes from "../reference/shapes.json";
import {printTable, timeTogether} from "./report.js";
import {dome} from "./waits/inputs.js";
import {libraryAt} from "./waits/library.js";

const reference = (name) => [...shapes, ...installed].find((entry) => entry.name === name).design;

const BEST = readPreset("thesis-best");

const HEMISPHERE = {
  frequencyGHz: 2.4,
  rings: [],
  probe: {heightMm: 20},
  groundRadiusMm: 100,
  parts: [{permittivity: 2.7, lossTangent: 0.01, outlineMm: dome(60, 200)}]
};

const solving = (design) => (library) => library.dswa.solveFullWave(design);

/** With the rounds that each is given. */
const WORKS = [
  ["The thesis's best", solving(BEST), 500],
  ["The same with its wave's picture, as in a drag", ({solveWave}) => solveWave(BEST), 150],
  ["Eighteen metal rings", solving(readPreset("metal-rings")), 15],
  ["Metal rings on a mast", solving(reference("rings on a mast")), 25],
  ["A radome on a plate", solving(reference("radome on a plate")), 15],
  ["A hemisphere of 200 points", solving(HEMISPHERE), 25],
  ["A kit for that hemisphere", ({dswa}) => dswa.makeKit(HEMISPHERE), 3]
];

export async function benchSolves(checkout) {
  const libraries = await Promise.all([".", checkout].filter(Boolean).map((root) => libraryAt(root)));
  const times = WORKS.map(([, work, rounds]) =>
    timeTogether(
      libraries.map((library) => () => work(library)),
      rounds
    )
  );
  printTable(
    ["Work", "ms", "Solves", ...(checkout ? ["Times faster"] : [])],
    times.map(([own, other], i) => [WORKS[i][0], own, own / times[0][0], other / own])
  );
}
