import {expect, test} from "vitest";
import {isWithin, layOutLabels, overlap} from "../../src/components/plots/label-layout.js";

const bounds = {left: 0, top: 0, right: 400, bottom: 300};
const pinAt = (x, y, held) => ({width: 80, height: 32, anchors: [[x, y]], held});
// prettier-ignore
const horizontal = (y) => [[0, y], [400, y]];

test("labels at one corner stay inside the drawing, and off each other", () => {
  const boxes = layOutLabels([pinAt(398, 298), pinAt(398, 298)], {bounds, lines: []}).map(({box}) => box);
  for (const {left, top, right, bottom} of boxes) {
    expect([isWithin([left, top], bounds), isWithin([right, bottom], bounds)]).toEqual([true, true]);
  }
  expect(overlap(boxes[0], boxes[1])).toBe(0);
});

test("a label gives way to a curve, and does not flit back when the curve has passed", () => {
  const place = (lines, held) => layOutLabels([pinAt(200, 150, held)], {bounds, lines})[0];
  const above = place([]);
  expect(above.box.bottom).toBeLessThan(150);
  const moved = place([horizontal(130)], above);
  expect(moved.box.top).toBeGreaterThan(130);
  expect(place([], moved).box).toEqual(moved.box);
});
