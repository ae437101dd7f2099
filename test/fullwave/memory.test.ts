import {expect, test} from "vitest";
import {resolutionFor} from "../../lib/fullwave/mesh/resolution.js";
import {readOnce, solveField} from "../../lib/fullwave/solution.js";
import {resultOf, solveFullWave} from "../../lib/fullwave/solve.js";
import {complexArray} from "../../lib/numerics/complex-array.js";
import {readPreset} from "../../src/data/loader-io.js";

const [design, other] = ["thesis-best", "printed-5g8"].map(readPreset);
const solve = () => solveField(design, resolutionFor());

test("a result is the same to the last bit, whatever was solved before it", () => {
  const first = solveFullWave(design);
  for (let round = 0; round < 3; round++) {
    solveFullWave(other);
    expect(solveFullWave(design)).toEqual(first);
  }
});

test("whatever a reader makes or takes from a solution outlives it", () => {
  solveFullWave(other);
  const kept = readOnce(solve(), ({field}) => ({field, copy: structuredClone(field), own: complexArray(9).fill(1)}));
  solveFullWave(other);
  expect(kept.field).toEqual(kept.copy);
  expect(kept.own).toEqual(new Float64Array(18).fill(1));
});

test("a solution solves as before after other solves, and after its release", () => {
  solveFullWave(other);
  const held = solve();
  solveFullWave(other);
  expect(held.system.solve(held.port.drive())).toEqual(held.field);
  readOnce(held, resultOf);
  expect(held.system.solve(held.port.drive())).toEqual(held.field);
});
