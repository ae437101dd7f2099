import {expect, test} from "vitest";
import {checkNumber} from "../../lib/antenna/checks.js";

test.each([
  [7500.000000000003, {max: 7000}, "up to 7000, but is 7500"],
  [121, {above: 0, max: 3.997233}, "above 0 and up to 3.997, but is 121"],
  [1, {min: 2.00011111, max: 9.99999911}, "from 2.001 to 9.999, but is 1"],
  [3, {min: 490.16 / (1 + 1e-9)}, "of at least 490.16, but is 3"],
  [100.0000001, {max: 100}, "up to 100, but is 100.0000001"],
  [2.0000001, {integer: true}, "a whole number, but is 2.0000001"],
  [2450000001, {max: 300}, "but is 2450000001"]
])("%f outside %j is refused in rounded numbers that stay true", (value, range, words) => {
  expect(() => checkNumber("x", value, range)).toThrow(new RegExp(`${words}$`));
});
