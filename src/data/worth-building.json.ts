// The map as it was searched, with the designs and the sweeps of its featured cylinder.
import fs from "node:fs";
import {frequencySweep} from "../../lib/analysis/sweep.js";
import {familyNamed} from "../../lib/catalogue/families.js";
import type {Rivalry} from "../figures/worth-building/rivals.js";
import {designOf} from "../studies/contest-search.js";
import {BANDS, bestOf, DRAWN_KINDS, entrantsIn, FEATURED, type Found} from "../studies/contests.js";
import {emit, mapValues} from "./loader-io.js";

const found: Found[] = JSON.parse(fs.readFileSync("data/worth-building.json", "utf8"));

/** A search may take from a family what gave it its name. One gap makes no stack, unless it is high enough for its image to be another. */
function labelOf({family, mounting, height, dimensions}: Found): string {
  if (family === "top-hat" && dimensions.radius < 1) return "Top hat, tuned until it had no hat";
  if (family === "collinear" && dimensions.gaps === 1 && mounting === "mast") return "Fat dipole";
  if (family === "collinear" && dimensions.gaps === 1 && height < 0.5) return "Fat monopole";
  return familyNamed(family).label;
}

const sweepOf = (row: Found): [number, number][] =>
  frequencySweep(designOf(row), {fromGHz: 4.9, toGHz: 7.3, points: 121}).points.map((point) => [
    point.frequencyGHz,
    point.horizonRealizedGainDbi
  ]);

export default emit({
  entrants: found.map((row) => ({...row, dimensions: undefined, label: labelOf(row)})),
  designs: Object.fromEntries(entrantsIn(found, FEATURED).map((row) => [row.family, designOf(row)])),
  sweeps: mapValues(BANDS, (_, band) => DRAWN_KINDS.map((kind) => sweepOf(bestOf(found, {...FEATURED, band}, kind))))
} satisfies Rivalry);
