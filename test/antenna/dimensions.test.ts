import {expect, test} from "vitest";
import {dimensionSweep} from "../../lib/analysis/any-feed.js";
import {rectangle, withParts} from "../../lib/antenna/design.js";
import {withDimensions} from "../../lib/antenna/dimensions.js";
import {withProbeHeight} from "../../lib/antenna/edits.js";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import {writeDesignFile} from "../../lib/formats/design/design-file.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";

const FILE = {
  frequencyGHz: 2.44,
  dimensions: {
    radius: {value: 12, min: -4, max: 20, toleranceMm: 0.5},
    top: {value: 14, min: 5, max: 30},
    eps: {value: 2, min: 1, max: 4}
  },
  rings: [{permittivity: "eps", widthMm: 20, heightMm: "top / 2"}],
  probe: {heightMm: "top"},
  parts: [{metal: true, outlineMm: rectangle(0, "radius", "max(1, top - 1)", "top")}]
};
const design = parseDesign(FILE);
const written = (changed) => JSON.parse(writeDesignFile(changed));

test("a parsed design holds plain numbers, and its file keeps the formulas", () => {
  expect(design).toMatchObject({
    version: 4,
    rings: [{permittivity: 2, heightMm: 7}],
    parts: [{outlineMm: rectangle(0, 12, 13, 14)}]
  });
  expect(written(design)).toMatchObject(FILE);
  expect(parseDesign(written(design))).toEqual(design);
});

test("the geometry follows a dimension, however its value is changed", () => {
  const byHand = {...design, dimensions: {...design.dimensions, top: {...design.dimensions.top, value: 20}}};
  expect(parseDesign(byHand).probe.heightMm).toBe(20);
  expect(parseDesign(withDimensions(design, {top: 20}))).toEqual(parseDesign(byHand));
});

test("a number that is edited leaves its formula, and the others stay through an added part", () => {
  const bead = {permittivity: 3, lossTangent: 0, outlineMm: rectangle(30, 31, 0, 1)};
  const file = written(withParts(withProbeHeight(design, 13.5), [bead, ...design.parts]));
  expect([file.probe.heightMm, file.parts]).toEqual([13.5, [bead, FILE.parts[0]]]);
});

test.each([
  [
    {probe: {heightMm: "tpo + 1"}},
    /^probe.heightMm is the formula "tpo \+ 1", which has the unknown name "tpo".*character 1/
  ],
  [{probe: {heightMm: "top - 20"}}, /^probe.heightMm must be/],
  [{parts: [{metal: true, outlineMm: rectangle(0, 5, 3, "sqrt(-top)")}]}, /^parts\[0\].outlineMm\[2\]/],
  [
    {dimensions: {...FILE.dimensions, top: {value: 40, min: 5, max: 30}}},
    /^dimensions.top.value must be a number from 5 to 30/
  ],
  [{dimensions: {"2nd": {value: 1, min: 0, max: 2}}}, /has the name "2nd"/]
])("a fault in %j names its place", (change, message) =>
  expect(() => parseDesign({...FILE, ...change})).toThrow(message)
);

test("a sweep against a dimension is a solve at each legal value, and says why it leaves out the others", () => {
  const {points, refused} = dimensionSweep(FILE, {dimension: "radius", points: 4});
  expect([points.map(({value}) => value), refused.map(({value}) => value)]).toEqual([[4, 12, 20], [-4]]);
  expect(points[1].s11).toEqual(solveFullWave(FILE).s11);
});
