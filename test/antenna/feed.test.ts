import {readFileSync} from "node:fs";
import {expect, test} from "vitest";
import {sectionOf} from "../../lib/antenna/cross-section.js";
import {rectangle} from "../../lib/antenna/design.js";
import {cutoffGHz} from "../../lib/antenna/feed.js";
import {parseUnfed} from "../../lib/antenna/parse-design.js";
import {parseDesign, withDimensions, writeDesignFile} from "../../lib/index.js";
import resonator from "../formats/released/design-4-offset.json";
import rod from "../formats/released/design-4-waveguide.json";

test.each(["waveguide", "offset"])("a design with a %s, as released, is written back byte for byte", (feed) => {
  const text = readFileSync(new URL(`../formats/released/design-4-${feed}.json`, import.meta.url), "utf8");
  expect(writeDesignFile(parseDesign({...JSON.parse(text), version: undefined}))).toBe(text);
});

test("an empty guide 1 cm in radius is cut off at 8.785 GHz", () => {
  expect(cutoffGHz({radiusMm: 10, permittivity: 1})).toBeCloseTo(8.785, 3);
});

test("a guide's mouth is the section's port, and follows its dimension", () => {
  expect(sectionOf(withDimensions(parseDesign(rod), {guide: 8})).port).toEqual({inner: 0, outer: 8});
});

test("a probe off the axis has the section of its structure alone", () => {
  expect(sectionOf(parseDesign(resonator))).toEqual(sectionOf(parseUnfed({rings: resonator.rings}, 3)));
});

test("an offset of zero keeps its formula", () => {
  const dimensions = {offset: {value: 0, min: 0, max: 9}};
  const centred = parseDesign({...resonator, dimensions, probe: {...resonator.probe, offsetMm: "offset"}});
  expect(withDimensions(centred, {offset: 4}).probe.offsetMm).toBe(4);
});

const metal = (...outlines) => ({parts: outlines.map((sides) => ({metal: true, outlineMm: rectangle(...sides)}))});

test.each([
  [{...rod, frequencyGHz: 8}, /no wave at 8 GHz.* cut-off of 8.083 GHz.* more than 7.578 mm/],
  [{...rod, probe: {heightMm: 5}}, "leave out probe"],
  [{...rod, waveguide: {diameterMm: 15}}, "waveguide.diameterMm is not a known key"],
  [{...rod, groundRadiusMm: 7}, "the plate must be wider than the waveguide"],
  [{...rod, ...metal([0, 9, 0, 1])}, "parts[0] seals the waveguide in metal"],
  [{...resonator, probe: {...resonator.probe, offsetMm: -1}}, "probe.offsetMm must be a number from 0"],
  [{...resonator, probe: {...resonator.probe, offsetMm: 13}, groundRadiusMm: 13}, "must reach past the probe's coax"],
  [{...resonator, ...metal([0, 10, 5, 7])}, "parts[0] is metal that touches the probe"],
  [{...resonator, ...metal([0, 15, 13, 14], [14, 15, 0, 14])}, "parts[1] seals the coax in metal"]
])("a feed that cannot work is refused with the cause (%#)", (design, message) => {
  expect(() => parseDesign(design)).toThrow(message);
});

test("a probe off the axis may stand beside a post, under a lid", () => {
  expect(parseDesign({...resonator, ...metal([0, 2, 0, 8], [0, 12, 7, 8])}).parts).toHaveLength(2);
});
