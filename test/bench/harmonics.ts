// Waveguides, probes off the axis and resonances: how right they are, and how long they take.
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {resonances} from "../../lib/harmonics/resonances.js";
import {solveCuts} from "../../lib/harmonics/solve.js";
import {solveCutsWave} from "../../lib/harmonics/views.js";
import {abs, subtract} from "../../lib/numerics/complex.js";
import {randomGuide, randomResonator} from "../harmonics/random-designs.js";
import {cutsDifference, moved} from "../harmonics/support.js";
import references from "../reference/harmonics.json";
import {report, timeTogether} from "./report.js";

const seeds = (count) => Array.from({length: count}, (_, i) => i + 1);
const designOf = (name) => references.find((entry) => entry.name === name).design;

function reportWorst(what, pairs) {
  const worst = (errorOf) => Math.max(...pairs.map(([expected, actual]) => errorOf(expected, actual)));
  report(`${what}: field`, 100 * worst((a, b) => cutsDifference(a.cuts, b.cuts)), "%", "≤ 2");
  if (pairs[0][0].s11)
    report(
      `${what}: S11`,
      worst((a, b) => (a.s11 ? abs(subtract(a.s11, b.s11)) : 0)),
      "",
      "≤ 0.01"
    );
}

const againstFine = (design) => [solveCuts(design, {accuracy: "fine"}), solveCuts(design)];

export function benchHarmonics() {
  const resonator = designOf("resonator fed near its rim");
  const works = {
    "The stepped rod": () => solveCuts(designOf("stepped rod")),
    "The tapered rod": () => solveCuts(designOf("linearly tapered rod")),
    "The conical horn": () => solveCuts(designOf("conical horn")),
    "A resonator fed near its rim": (i) => solveCuts({...resonator, frequencyGHz: 3.2 + 1e-6 * i}),
    "Its resonances of order 1, from 2.5 to 4.5 GHz": () => resonances(resonator, {order: 1, fromGHz: 2.5, toGHz: 4.5})
  };
  const times = timeTogether(Object.values(works), 9);
  Object.keys(works).forEach((name, i) => report(name, times[i], "ms", i === 0 ? "≤ 30" : ""));
  const window = {radiusMm: 60, bottomMm: 0, topMm: 60};
  const [slide] = timeTogether([(i) => solveCutsWave(moved(resonator, 12 - (i % 12)), window)], 24);
  report("Sliding its probe, with a picture", slide, "ms", "≤ 33");

  reportWorst(
    "Nine references",
    references.map(({design, fullWave}) => [fullWave, solveCuts(design)])
  );
  reportWorst("48 random guides, against a fine mesh", seeds(48).map(randomGuide).map(againstFine));
  const resonators = seeds(20).map(randomResonator);
  reportWorst(
    "20 random offsets, against a fine mesh",
    resonators.map(({design, offsetMm}) => againstFine(moved(design, offsetMm)))
  );
  reportWorst(
    "The same with no offset, against order 0",
    resonators.map(({design}) => [solveCuts(moved(design, 0), {phiDeg: [0]}), {cuts: [solveFullWave(design).pattern]}])
  );
}
