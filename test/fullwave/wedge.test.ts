import {expect, test} from "vitest";
import {solveWedge} from "../../lib/fullwave/wedge.js";
import {resultErrors} from "../random-designs.js";
import wedges from "../reference/wedge.json";
import {expectWithin, referenceDesign} from "../support.js";

test.each(wedges)("a 10° sector of $name matches the reference", ({name, boundaryRadiusMm, sectorDeg, ...expected}) => {
  const result = solveWedge(referenceDesign(name), {boundaryRadiusMm, sectorDeg});
  expectWithin(result.horizonOffsetDb, expected.horizonOffsetDb, 0.05);
  expectWithin(result.beamwidthDeg, expected.beamwidthDeg, 0.05);
  if (expected.sideLobeDb === null) expect(result.sideLobeDb).toBeNull();
  else expectWithin(result.sideLobeDb, expected.sideLobeDb, 0.1);
});

test("a sector of 360° is the whole antenna", () => {
  const {whole, ...wedge} = solveWedge(referenceDesign("table 7 optimized"), {sectorDeg: 360});
  expect(resultErrors({...whole, ...wedge}, whole).field).toBeLessThan(5e-3);
});

test("the boundary is a quarter of a wavelength outside the antenna, and must enclose it", () => {
  const design = referenceDesign("ten rings");
  expectWithin(solveWedge(design).boundaryRadiusMm, 523.7, 0.05);
  expect(() => solveWedge(design, {boundaryRadiusMm: 400})).toThrow(/must enclose/);
});

test("a result does not depend on the sectors before it, nor on what was done to their results", () => {
  const design = referenceDesign("ten rings");
  const first = solveWedge(design, {sectorDeg: 40});
  const expected = structuredClone(first);
  first.whole.pattern.directivityDbi.fill(0);
  expect(solveWedge(design, {sectorDeg: 10}).horizonOffsetDb).not.toBeCloseTo(expected.horizonOffsetDb);
  expect(solveWedge(design, {sectorDeg: 40})).toEqual(expected);
  for (const other of [
    solveWedge(design, {sectorDeg: 40, accuracy: "fine"}),
    solveWedge({...design, frequencyGHz: 2.01})
  ])
    expect(other.whole.impedanceOhm).not.toEqual(expected.whole.impedanceOhm);
});
