import {expect, test} from "vitest";
import {solveBothViews, solveRadialField, solveWave} from "../../lib/fullwave/field-views.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {lowDesign} from "../../src/studies/antennas.js";
import {expectRelative, expectWithin, referenceDesign} from "../support.js";

test("the picture of a monopole's wave runs outward at the speed of light and fades as 1/√ρ", () => {
  const {wave} = solveWave(referenceDesign("quarter-wave monopole"), {radiusMm: 900, bottomMm: 0, topMm: 200});
  const at = (column) => [wave.re, wave.im].map((part) => part[(wave.rows - 1) * wave.columns + column]);
  const [[a, b], [c, d]] = [at(150), at(151)];
  const cellMm = 900 / wave.columns;
  expectWithin(Math.atan2(a * d - b * c, a * c + b * d), (-2 * Math.PI * cellMm) / 149.896, 1e-3);
  expectRelative(Math.hypot(...at(160)) / Math.hypot(...at(80)), Math.SQRT1_2, 0.01);
});

test("the field on the ground of a taper falls behind in phase as it runs outward", () => {
  const {phase} = solveRadialField(lowDesign()).radial;
  expect(phase.slice(1).filter((next, i) => Math.sin(next - phase[i]) >= 0)).toEqual([]);
});

test.each([10, 4, 1])("one solve gives both views of a disc that tapers to ε = %d, the field within 1 %", (outer) => {
  const design = lowDesign(linspace(10, outer, 10));
  const window = {radiusMm: 600, bottomMm: 0, topMm: 125};
  const {wave, radial} = solveBothViews(design, window);
  expect(wave).toEqual(solveWave(design, window).wave);
  solveRadialField(design).radial.electric.forEach((field, i) => expectRelative(radial.electric[i], field, 0.01));
});
