import {test} from "vitest";
import {solveWave} from "../../lib/fullwave/field-views.js";
import {expectRelative, expectWithin, referenceDesign} from "../support.js";

test("the picture of a monopole's wave runs outward at the speed of light and fades as 1/√ρ", () => {
  const {wave} = solveWave(referenceDesign("quarter-wave monopole"), {radiusMm: 900, bottomMm: 0, topMm: 200});
  const at = (column) => [wave.re, wave.im].map((part) => part[(wave.rows - 1) * wave.columns + column]);
  const [[a, b], [c, d]] = [at(150), at(151)];
  const cellMm = 900 / wave.columns;
  expectWithin(Math.atan2(a * d - b * c, a * c + b * d), (-2 * Math.PI * cellMm) / 149.896, 1e-3);
  expectRelative(Math.hypot(...at(160)) / Math.hypot(...at(80)), Math.SQRT1_2, 0.01);
});
