// What the home page says of its figure, and what the book says of the thesis's best and of a real plate.
import {expect, test} from "vitest";
import {radiusMm} from "../../lib/antenna/design.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {absSquared} from "../../lib/numerics/complex.js";
import {maximize} from "../../lib/numerics/maximize.js";
import {percentDesign} from "../../src/studies/antennas.js";
import {readPreset} from "../../src/data/loader-io.js";
import {_, page} from "../book/page.js";
import {expectWithin} from "../support.js";

test("the beam sharpens as the permittivity rises, is strongest where the page says, and then breaks", () => {
  const [from, to] = page("index").numbers`the beam sharpens, is strongest between ${_} and ${_}, and then splits`;
  const at = (innerPermittivity) => solveFullWave(percentDesign({innerPermittivity, percent: 0.1, heightMm: 121}));
  const strongest = maximize((permittivity) => at(permittivity).horizonDirectivityDbi, 1, 2, {
    scanPoints: 11,
    tolerance: 0.005
  });
  expect(strongest.x).toBeGreaterThan(from);
  expect(strongest.x).toBeLessThan(to);

  const [bare, light, near, best, past, broken] = [1, 1.15, from, to, 1.55, 1.85].map(at);
  const widths = [bare, light, near, best].map((result) => result.beamwidthDeg);
  expect(widths).toEqual(widths.toSorted((a, b) => b - a));
  expect(past.beamwidthDeg).toBeGreaterThan(best.beamwidthDeg);
  expect(broken.horizonDirectivityDbi).toBeLessThan(bare.horizonDirectivityDbi);
});

test("the thesis's best reflects two thirds of the power", () => {
  expectWithin(absSquared(solveFullWave(readPreset("thesis-best")).s11), 2 / 3, 0.02);
});

test.each(["thesis-best", "air-gap", "lens"])("a plate costs %s about 6 dB, and tilts its beam up", (name) => {
  const [lossDb] = page("chapter-4").numbers`the horizon loses half its field, about ${_} dB`;
  page("index").says`lowers the gain along the ground by about ${lossDb} dB`;
  const design = readPreset(name);
  for (const size of [1.3, 3]) {
    const onPlate = solveFullWave({...design, groundRadiusMm: size * radiusMm(design)});
    expectWithin(solveFullWave(design).horizonDirectivityDbi - onPlate.horizonDirectivityDbi, lossDb, 0.7);
    expect(onPlate.peakAngleDeg).toBeLessThan(89);
  }
});
