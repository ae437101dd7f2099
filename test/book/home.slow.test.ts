import {greatest} from "d3-array";
import {test} from "vitest";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {percentDesign} from "../../src/studies/antennas.js";
import {expectWithin} from "../support.js";
import {_, page} from "./page.js";

const horizonOf = (design) => solveFullWave(design).horizonDirectivityDbi;

test("the home page's beam is strongest where the caption says", () => {
  const dbiAt = (innerPermittivity) => horizonOf(percentDesign({innerPermittivity, percent: 0.1, heightMm: 121}));
  const [from, to] = page("index").numbers`is strongest between ${_} and ${_}, and`;
  expectWithin(greatest(linspace(1, 2, 51), dbiAt), (from + to) / 2, (to - from) / 2);
});
