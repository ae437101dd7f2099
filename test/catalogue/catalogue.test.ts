import {randomLcg} from "d3";
import {expect, test} from "vitest";
import {extentOf, rectangle} from "../../lib/antenna/design.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {catalogue, catalogueDesign} from "../../lib/synthesis/catalogue-antenna.js";
import {checkRequirement} from "../../lib/synthesis/design-antenna.js";
import {expectWithin} from "../support.js";

const BAND = {fromGHz: 2.4, toGHz: 2.48};
const ROOM = {...BAND, maxRadiusMm: 120, maxHeightMm: 158};

test.each([
  ["a mast", {...ROOM, material: "PLA", minWallMm: 1}, 12],
  ["a plate", {...ROOM, groundRadiusMm: 90}, 6],
  ["an infinite ground", {...ROOM, groundRadiusMm: null, connector: "n"}, 6],
  ["a mast with little room", {...BAND, maxRadiusMm: 8, maxHeightMm: 45}, 10]
])("on %s, any dimensions in range give a design inside the cylinder", (_, room, count) => {
  const random = randomLcg(0.25);
  const entries = catalogue(room);
  expect(entries).toHaveLength(count);
  for (const {name, dimensions} of entries) {
    for (let trial = 0; trial < 6; trial++) {
      const lengths = dimensions.filter(({kind}) => kind !== "count");
      const values = lengths.map(({key, min, max}) => [key, [min, max][trial] ?? min + (max - min) * random() ** 2]);
      const {radiusMm, topMm, bottomMm} = extentOf(catalogueDesign(name, room, Object.fromEntries(values)));
      expect(radiusMm, name).toBeLessThanOrEqual(room.maxRadiusMm + 1e-6);
      expect(topMm - ("groundRadiusMm" in room ? 0 : bottomMm), name).toBeLessThanOrEqual(room.maxHeightMm + 1e-6);
    }
  }
});

test.each(catalogue({...ROOM, material: "PLA", minWallMm: 1}))(
  "the $name opens matched, and passes the lines on its shape",
  ({name}) => {
    const wanted = {...ROOM, material: "PLA", minWallMm: 1, mast: true};
    expect(checkRequirement(catalogueDesign(name, wanted), wanted).lines.filter(({passes}) => !passes)).toEqual([]);
  }
);

test("what cannot be built is refused with the reason", () => {
  expect(() => catalogueDesign("discone", {...ROOM, groundRadiusMm: null})).toThrow(/needs a mast/);
  expect(() => catalogueDesign("yagi", ROOM)).toThrow(/must be one of monopole, /);
  expect(() => catalogueDesign("monopole", ROOM, {prob: 30})).toThrow(/did you mean probe/);
  expect(() => catalogueDesign("discone", ROOM, {radius: 500})).toThrow(/dimensions.radius must be/);
});

test.each([35, 47, 60])(
  "a long cone of half-angle %i° over a ground has an impedance near 60 ln cot(θ/2)",
  (degrees) => {
    const angle = (degrees * Math.PI) / 180;
    const room = {fromGHz: 1, toGHz: 1, maxRadiusMm: 1200, maxHeightMm: 1100, groundRadiusMm: null};
    // The rim's echo turns once round as the cone grows by half a wavelength, so the mean is the line's own impedance.
    const impedances = [900, 937.5, 975, 1012.5].map((slant) => {
      const [radius, rise] = [slant * Math.sin(angle), slant * Math.cos(angle)];
      return solveFullWave(catalogueDesign("monocone", room, {gap: 0.635 / Math.tan(angle), radius, rise})).impedanceOhm
        .re;
    });
    const mean = impedances.reduce((a, b) => a + b) / impedances.length;
    expectWithin(mean / (60 * Math.log(1 / Math.tan(angle / 2))), 1, 0.03);
  }
);

test("by images, a symmetric bicone has twice the impedance of its half on a ground, and 3.01 dB less directivity", () => {
  const feed = {frequencyGHz: 0.3, rings: [], probe: {heightMm: 3, radiusMm: 0.635}};
  // prettier-ignore
  const cone = (side, z) => ({metal: true, outlineMm: [[0, z], [3, z], [300, z + side * 250], [0, z + side * 250]]});
  const half = solveFullWave({...feed, parts: [cone(+1, 1)]});
  const whole = solveFullWave({...feed, groundRadiusMm: 3, parts: [cone(+1, 2), cone(-1, 0)]});
  expectWithin(half.horizonDirectivityDbi - whole.horizonDirectivityDbi, 3.0103, 0.01);
  expectWithin(whole.impedanceOhm.re / half.impedanceOhm.re, 2, 0.04);
});

test("a thin sleeve dipole has a half-wave dipole's 2.15 dBi", () => {
  const room = {fromGHz: 0.3, toGHz: 0.3, maxRadiusMm: 10, maxHeightMm: 600};
  const design = catalogueDesign("sleeve-dipole", room, {probe: 235, length: 235, radius: 5.1});
  expectWithin(solveFullWave({...design, mast: undefined}).horizonDirectivityDbi, 2.15, 0.05);
});

test("a wide top hat gives a short probe a uniform current's 160π²(h/λ)² of radiation resistance", () => {
  const [heightMm, wavelength] = [10, 2997.92458];
  const parts = [{metal: true, outlineMm: rectangle(0, 60, heightMm, heightMm + 0.1)}];
  const {impedanceOhm, horizonDirectivityDbi} = solveFullWave(
    {frequencyGHz: 0.1, rings: [], probe: {heightMm}, parts},
    {accuracy: "fine"}
  );
  expectWithin(impedanceOhm.re / (160 * Math.PI ** 2 * (heightMm / wavelength) ** 2), 1, 0.03);
  expectWithin(horizonDirectivityDbi, 4.77, 0.02);
});

test.each([
  [{groundRadiusMm: null}, 0.33],
  [{mast: true}, 0.7]
])("with %o, rings may have a second tier in a height of %f λ₀", (mounting, height) => {
  const entries = catalogue({...ROOM, ...mounting, maxHeightMm: height * 122.9});
  const {dimensions} = entries.find(({name}) => name === "metal-rings");
  expect(dimensions.find(({key}) => key === "tiers").max).toBe(2);
});
