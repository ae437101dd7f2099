import {randomLcg} from "d3";
import {expect, test} from "vitest";
import {radiusMm, ringEdgesMm, slabHeightMm} from "../../lib/antenna/design.js";
import {cellAt, cellsAlong, fittedCellSize, materialAt, patchAround, withPatch} from "../../lib/antenna/painting.js";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import {AIR, stackOf} from "../../lib/antenna/stack.js";
import {quarterWaveMonopole} from "../../lib/thesis/antennas.js";
import {readPreset} from "../../tools/site/loader-io.js";
import {randomLayeredDesign} from "../random-designs.js";
import {expectRelative} from "../support.js";

const PLA = {permittivity: 2.7, lossTangent: 0.01};
const best = readPreset("thesis-best");
const size = fittedCellSize(best, {widthMm: 10, heightMm: 15});
const paint = (design, column, row, material = PLA) =>
  parseDesign(withPatch(design, patchAround(size, {column, row}), material));

test("the cells fit the rings, even where another count is nearer the ideal", () => {
  expectRelative(size.widthMm, radiusMm(best) / 44, 1e-12);
  expectRelative(size.heightMm, slabHeightMm(best) / 8, 1e-12);
  expect(fittedCellSize(quarterWaveMonopole(), {widthMm: 7, heightMm: 9})).toEqual({widthMm: 7, heightMm: 9});
});

test("a patch changes what lies under it and nothing else, whatever the layers", () => {
  const random = randomLcg(0.5);
  for (let seed = 0; seed < 60; seed++) {
    const design = {...randomLayeredDesign(seed).design, groundRadiusMm: null};
    const [reach, height] = [1.3 * radiusMm(design), 1.3 * slabHeightMm(design)];
    const [innerMm, bottomMm, width, rise] = [reach, height, reach / 3, height / 3].map((most) => most * random());
    const material = seed % 2 ? PLA : AIR;
    const painted = withPatch(design, {innerMm, bottomMm, outerMm: innerMm + width, topMm: bottomMm + rise}, material);
    for (let point = 0; point < 200; point++) {
      const [rho, z] = [1.4 * reach * random(), 1.4 * height * random()];
      // From the patch's middle, in half sides. Its edges may give by a twentieth of a side.
      const distance = Math.max(Math.abs((2 * (rho - innerMm)) / width - 1), Math.abs((2 * (z - bottomMm)) / rise - 1));
      if (Math.abs(distance - 1) < 0.1) continue;
      expect(materialAt(painted, rho, z)).toEqual(distance < 1 ? material : materialAt(design, rho, z));
    }
  }
});

test("strokes on the fitted cells leave no slivers, however many there are", () => {
  const random = randomLcg(0.25);
  let design = best;
  for (let dab = 0; dab < 400; dab++) {
    design = paint(design, Math.floor(55 * random()), Math.floor(12 * random()), random() < 0.6 ? PLA : AIR);
  }
  expect(design.version).toBe(2);
  expect(Math.min(...design.rings.map((ring) => ring.widthMm))).toBeGreaterThan(0.999 * size.widthMm);
  expect(Math.min(...design.rings.flatMap(stackOf).map((l) => l.heightMm))).toBeGreaterThan(0.999 * size.heightMm);
});

test("painting what is already there, or erasing air, is no change", () => {
  const once = paint(best, 3, 2);
  expect(withPatch(once, patchAround(size, {column: 3, row: 2}), PLA)).toBe(once);
  for (const cell of [cellAt(size, 100, 200), cellAt(size, 600, 10)]) {
    expect(withPatch(best, patchAround(size, cell), AIR)).toBe(best);
  }
});

test("paint beyond the rim adds rings, and erasing it gives back the design", () => {
  const painted = paint(best, 50, 3);
  expectRelative(radiusMm(painted), 51 * size.widthMm, 1e-12);
  expect(paint(painted, 50, 3, AIR)).toEqual(best);
  expect(paint(paint(quarterWaveMonopole(), 5, 5), 5, 5, AIR)).toEqual(quarterWaveMonopole());
});

test("paint stops at a plate's edge", () => {
  const onPlate = {...best, groundRadiusMm: 495};
  expectRelative(ringEdgesMm(paint(onPlate, 44, 0)).at(-1), 495, 1e-12);
  expect(paint(onPlate, 46, 0)).toEqual(onPlate);
});

test("a quick stroke leaves a line whose cells share their sides", () => {
  const from = {column: 9, row: 1};
  const line = [from, ...cellsAlong(from, {column: 2, row: 5})];
  expect(line.at(-1)).toEqual({column: 2, row: 5});
  const steps = line
    .slice(1)
    .map(({column, row}, i) => Math.abs(column - line[i].column) + Math.abs(row - line[i].row));
  expect(steps).toEqual(Array(11).fill(1));
});
