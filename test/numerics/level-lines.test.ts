import {cross, range, sum} from "d3";
import {expect, it} from "vitest";
import {levelSegments} from "../../lib/numerics/level-lines.js";

const segmentsOf = (ends) => range(0, ends.length, 4).map((at) => ends.slice(at, at + 4));
const lengthOf = (segments) => sum(segments, ([x, y, toX, toY]) => Math.hypot(toX - x, toY - y));

it("traces a cone's levels as whole circles, and no more levels than were asked for", () => {
  const radiusAt = (x, y) => Math.hypot(x - 40, y - 30);
  const cone = cross(range(61), range(81), (y, x) => radiusAt(x, y));
  const segments = segmentsOf(levelSegments(cone, 81, {first: 10, step: 5, count: 3}));
  for (const [x, y] of segments)
    expect(Math.abs(radiusAt(x, y) / 5 - Math.round(radiusAt(x, y) / 5))).toBeLessThan(0.004);
  expect(lengthOf(segments) / (2 * Math.PI * (10 + 15 + 20))).toBeCloseTo(1, 2);
});

it("ends a line at the grid's edge, and does not run along it", () => {
  const ramp = cross(range(3), range(4), (_, x) => x);
  const segments = segmentsOf(levelSegments(ramp, 4, {first: 1.25, step: 9, count: 2}));
  expect(segments).toEqual([
    [1.25, 0, 1.25, 1],
    [1.25, 1, 1.25, 2]
  ]);
});
