import {greatest} from "d3-array";
import {test} from "vitest";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {fromDecibels, wavelengthMm} from "../../lib/antenna/units.js";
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

test("the home page's gain is given against three bare wires", () => {
  const design = percentDesign({innerPermittivity: 1.402, percent: 0.1, heightMm: 121, probeHeightMm: 71});
  const bare = (heightMm) => horizonOf({...design, rings: [], probe: {...design.probe, heightMm}});
  const times = (dbi) => fromDecibels(horizonOf(design) - dbi);
  const wavelength = wavelengthMm(design.frequencyGHz);
  const best = Math.max(...linspace(0.1 * wavelength, 2 * wavelength, 191).map(bare));
  const {says} = page("index");
  says`its own ${design.probe.heightMm} mm wire, and finds ${times(bare(71))} times`;
  says`the factor is ${times(bare(wavelength / 4))}, and against a bare wire of the best length it is ${times(best)}.`;
});
