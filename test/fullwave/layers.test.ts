import {describe, expect, test} from "vitest";
import {cellGridOf, evenEdges, filledWith, gridDesign} from "../../lib/antenna/cell-grid.js";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import {AIR, stackedRing, stackOf, withEachLayer, withRings} from "../../lib/antenna/stack.js";
import {solveHeld} from "../../lib/fullwave/adjoint/held-mesh.js";
import {solveMappedWave} from "../../lib/fullwave/adjoint/sensitivity.js";
import {solveWave} from "../../lib/fullwave/field-views.js";
import {fillSlope, layerSlopes, measure, permittivityGradient} from "../../lib/fullwave/adjoint/gradient.js";
import {meshOutline} from "../../lib/fullwave/mesh/mesh-outline.js";
import {solveNearField} from "../../lib/fullwave/near-field.js";
import {resultOf, solveFullWave} from "../../lib/fullwave/solve.js";
import {solveWedge} from "../../lib/fullwave/wedge.js";
import {expectAgreement} from "./support.js";
import layered from "../reference/layered.json";
import {expectRelative, expectWithin, referenceDesign} from "../support.js";

const PLA = {permittivity: 2.7, lossTangent: 0.01};
const [airGap, lid, resonator] = layered.map(({design}) => parseDesign(design));

test.each(layered)("$name matches the reference and balances its power", ({design, fullWave}) => {
  const result = solveFullWave(design);
  expectAgreement(result, fullWave);
  expectWithin(result.powerBalance, 1, 5e-3);
});

test.each(["ten rings", "lossy, probe above the rings", "1.403 at 1% on a disc"])(
  "cutting the rings of %s into equal layers changes nothing",
  (name) => {
    const design = referenceDesign(name);
    const cut = (ring, count) =>
      stackedRing(ring.widthMm, Array(count).fill({...stackOf(ring)[0], heightMm: ring.heightMm / count}));
    const layers = withRings(
      design,
      design.rings.map((ring, i) => cut(ring, 2 + i))
    );
    expectAgreement(solveFullWave(layers), solveFullWave(design), 1e-5);
  }
);

test("a draft picture's figures are near the full ones", () => {
  const design = parseDesign(layered[3].design);
  expectWithin(
    solveWave(design, undefined, {draft: true}).horizonRealizedGainDbi,
    solveFullWave(design).horizonRealizedGainDbi,
    0.1
  );
});

test("the normal part of εE is continuous across a layer's face, and so is the tangential E", () => {
  const {eZ, eRho} = solveNearField(airGap, {rhoMm: [70], zMm: [0.4999, 0.5001]}, {accuracy: "fine"}).nearField;
  expectRelative(Math.hypot(eZ.re[0], eZ.im[0]), 9 * Math.hypot(eZ.re[1], eZ.im[1]), 0.01);
  expectRelative(Math.hypot(eRho.re[0], eRho.im[0]), Math.hypot(eRho.re[1], eRho.im[1]), 0.02);
});

test("the wedge's boundary encloses the layers, and the mesh has a line at each face", () => {
  const tower = withRings(airGap, [
    stackedRing(20, [
      {...AIR, heightMm: 100},
      {...PLA, heightMm: 50}
    ])
  ]);
  expect(() => solveWedge(tower, {boundaryRadiusMm: 120})).toThrow("must enclose the antenna");
  const tops = meshOutline(tower, "default").map(({zMm}) => zMm[1].toFixed(6));
  expect(tops).toEqual(expect.arrayContaining(["100.000000", "150.000000"]));
});

test.each([lid, resonator])("the gradient for each layer matches finite differences (%#)", (design) => {
  const {gradient, layerGradients} = permittivityGradient(design, {quantity: "realized-gain"});
  expect(gradient).toEqual(layerGradients.map(([own]) => own));
  stackOf(design.rings[0]).forEach((_, layer) => {
    const changed = (step) =>
      withEachLayer(design, ({permittivity}, i, j) => ({
        permittivity: permittivity + (i === 0 && j === layer ? step : 0)
      }));
    const [up, down] = [1e-4, -1e-4].map((step) => solveFullWave(changed(step)).horizonRealizedGainDbi);
    expectRelative(layerGradients[0][layer], (up - down) / 2e-4, 1e-3);
  });
});

describe("a grid of cells", () => {
  const base = {...referenceDesign("ten rings"), probe: {heightMm: 30, radiusMm: 0.635}};
  const edges = evenEdges(180, 90, 12, 5);
  const fills = Array.from({length: 12}, (_, i) => Array.from({length: 5}, (_, j) => ((3 * i + 7 * j) % 10) / 12));
  const gridWith = (fill) => ({
    ...edges,
    cells: fills.map((column, i) => column.map((_, j) => filledWith(PLA, fill(i, j))))
  });
  const solveCells = (grid) => solveHeld(gridDesign(base, grid), {densest: PLA.permittivity});
  const graded = (i, j) => fills[i][j];

  test("gives nearly the full result on its coarse mesh", () => {
    expectAgreement(resultOf(solveCells(gridWith(graded))), solveFullWave(gridDesign(base, gridWith(graded))), 3);
  });

  test.each([
    ["directivity", graded, 1e-3],
    ["realized-gain", graded, 1e-3]
  ])("has the slope of %s against each cell's fill", (quantity, fill, tolerance) => {
    const solution = solveCells(gridWith(fill));
    const slopes = layerSlopes(solution, measure(solution, {quantity}).blend);
    for (const [ring, layer] of [
      [0, 1],
      [5, 0],
      [11, 4]
    ]) {
      const at = (step) =>
        measure(solveCells(gridWith((i, j) => fill(i, j) + (i === ring && j === layer ? step : 0))), {quantity})
          .valueDbi;
      expectRelative(fillSlope(slopes[ring][layer], PLA), (at(1e-4) - at(-1e-4)) / 2e-4, tolerance);
    }
  });
});

describe("the sensitivity map predicts what a little material does", () => {
  const window = {radiusMm: 360, bottomMm: -40, topMm: 160};
  const rings = [{permittivity: 2, widthMm: 100, heightMm: 40}];
  const host = {permittivity: 3, lossTangent: 0.1};

  test.each([
    ["inside a lossless ring", {rings}, [2, 1]],
    ["in the air above lossy rings", {rings: [{...rings[0], lossTangent: 0.02}]}, [3, 6]],
    ["far beyond the rim, on a plate", {rings, groundRadiusMm: 340}, [15, 2]]
  ])("%s", (_, parts, [ring, layer]) => {
    const design = parseDesign({frequencyGHz: 2, probe: {heightMm: 28}, ...parts});
    const {wave} = solveMappedWave(design, window, {quantity: "realized-gain", host});
    let predicted = 0;
    for (let i = 10 * ring; i < 10 * (ring + 1); i++) {
      for (let j = 10 * layer; j < 10 * (layer + 1); j++)
        predicted += 4 * wave.sensitivity[(79 - j) * wave.columns + i];
    }
    const gainWith = (fill) => {
      const grid = cellGridOf(design, evenEdges(340, 160, 17, 8));
      const old = grid.cells[ring][layer];
      const permittivity = old.permittivity + 2 * fill;
      grid.cells[ring][layer] = {
        permittivity,
        lossTangent: (old.permittivity * old.lossTangent + 0.3 * fill) / permittivity
      };
      return solveFullWave(gridDesign(design, grid), {accuracy: "fine"}).horizonRealizedGainDbi;
    };
    expectRelative(predicted, (gainWith(0.004) - gainWith(0.002)) / 0.002, 0.03);
  });
});
