import {expect, test} from "vitest";
import {cellGridOf, evenEdges, filledWith, gridDesign} from "../../lib/antenna/cell-grid.js";
import {slabHeightMm} from "../../lib/antenna/design.js";
import {scaledTo, withRadius, withSlabHeight} from "../../lib/antenna/edits.js";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import {AIR, blocksOf, refuseLayers, simplifiedRing, stackedRing, stackOf} from "../../lib/antenna/stack.js";
import {withRingCount} from "../../lib/antenna/tapers.js";
import {expectWithin} from "../support.js";

const PLA = {permittivity: 2.7, lossTangent: 0.01};
const layer = (material, heightMm) => ({...material, heightMm});
const roofed = stackedRing(20, [layer(AIR, 30), layer(PLA, 10)]);
const design = parseDesign({frequencyGHz: 2, rings: [roofed, {...layer(PLA, 20), widthMm: 20}], probe: {heightMm: 25}});
const thicknesses = ({rings}) => rings.map((ring) => stackOf(ring).map(({heightMm}) => heightMm));

test("a ring's blocks stand one on another", () => {
  expect(blocksOf(roofed)).toEqual([
    {...AIR, bottomMm: 0, topMm: 30},
    {...PLA, bottomMm: 30, topMm: 40}
  ]);
  expect(slabHeightMm(design)).toBe(40);
});

test("edits carry every layer with them", () => {
  expect(thicknesses(withSlabHeight(design, 80))).toEqual([[60, 20], [40]]);
  expect(thicknesses(scaledTo(design, 4))).toEqual([[15, 5], [10]]);
  expect(thicknesses(withRadius(design, 100))).toEqual([[30, 10], [20]]);
  expect(thicknesses(withRingCount(design, 4))).toEqual([[30, 10], [30, 10], [20], [20]]);
  expect(withRingCount(design, 1).version).toBe(1);
});

test("a design goes on to a grid that fits it and comes back unchanged", () => {
  const gridded = gridDesign(design, cellGridOf(design, evenEdges(40, 40, 2, 4)));
  expect(thicknesses(gridded)).toEqual([Array(4).fill(10), Array(4).fill(10)]);
  expect(gridded.rings.map(simplifiedRing)).toEqual(design.rings);
});

test("a cell that is partly filled holds the mixture of its materials", () => {
  const [[cell]] = cellGridOf(design, evenEdges(40, 40, 1, 1)).cells;
  const mixture = filledWith(PLA, 3 / 8);
  expectWithin(cell.permittivity, mixture.permittivity, 1e-12);
  expectWithin(cell.lossTangent, mixture.lossTangent, 1e-12);
  expectWithin(mixture.permittivity * mixture.lossTangent, (3 / 8) * 0.027, 1e-12);
});

test("code that cannot take layers names the ring and the reason", () => {
  expect(() => refuseLayers(design, "a slab has one")).toThrow("rings[0] has layers, but a slab has one");
  expect(() => refuseLayers(withRingCount(design, 1), "a slab has one")).not.toThrow();
});
