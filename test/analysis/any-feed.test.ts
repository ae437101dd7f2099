import {describe, expect, test} from "vitest";
import {rectangle} from "../../lib/antenna/design.js";
import * as dswa from "../../lib/index.js";
import resonator from "../formats/released/design-4-offset.json";
import released from "../formats/released/design-4-waveguide.json";

const rod = dswa.withDimensions(dswa.parseDesign(released), {length: 40});
const MATCH_KEYS = /impedance|s11|realized|matched/i;

describe("on a waveguide", () => {
  test("a sweep's points are those of single solves, and its Touchstone file reads back", () => {
    const {points, matchedBand} = dswa.frequencySweep(rod, {fromGHz: 9, toGHz: 11, points: 21});
    const {s11, realizedGainDbi} = dswa.solveFullWave({...rod, frequencyGHz: points[8].frequencyGHz});
    expect(points[8].s11.re).toBeCloseTo(s11.re, 2);
    expect(points[8].realizedGainDbi).toBeCloseTo(realizedGainDbi, 1);
    expect(matchedBand.fromGHz).toBeLessThan(10);
    expect(dswa.readInput("rod.s1p", dswa.writeTouchstone(points)).points[8].s11Db).toBeCloseTo(points[8].s11Db, 6);
  });

  test("a sweep of the guide's radius leaves out what is cut off", () => {
    const {points, refused} = dswa.dimensionSweep({...rod, frequencyGHz: 8.3}, {dimension: "guide", points: 3});
    expect(points.map(({value}) => value)).toEqual([8, 9]);
    expect(refused).toEqual([{value: 7, problem: expect.stringContaining("cut-off")}]);
  });

  test("optimize lengthens a short rod, keeps its formulas, and reports the gain that a solve gives", () => {
    const {design, before, after, evaluations} = dswa.optimize(rod, {maxEvaluations: 10});
    expect(evaluations).toBeLessThanOrEqual(10);
    expect(after.worstGainDbi).toBeGreaterThan(before.worstGainDbi + 1);
    expect(after.worstGainDbi).toBeCloseTo(dswa.solveFullWave(design).realizedGainDbi, 1);
    expect(dswa.writeDesignFile(design)).toContain('[3.5, "length"]');
  });

  test("the pattern is not written as an omnidirectional one", () => {
    expect(() => dswa.writeMsi(dswa.solveFullWave(rod), {frequencyGHz: 10})).toThrow("varies round the axis");
  });
});

describe("a probe off the axis", () => {
  test("gives nothing of its match", () => {
    const sweep = dswa.frequencySweep(resonator, {points: 3});
    const near = dswa.solveNearField(resonator, {rhoMm: [5], zMm: [5], phiDeg: 90});
    expect(JSON.stringify([dswa.solveFullWave(resonator), sweep, near])).not.toMatch(MATCH_KEYS);
    expect(() => dswa.writeTouchstone(sweep.points)).toThrow("has no S11");
  });

  test("is outside the feed-and-wave model", () => {
    expect(dswa.feedAndWaveObjection(dswa.parseDesign(resonator))).toContain("only a probe on the axis");
  });
});

describe("a tolerance study's roundness", () => {
  const disc = {frequencyGHz: 5.8, rings: [{permittivity: 2.7, widthMm: 30, heightMm: 14}], probe: {heightMm: 7.5}};
  const roundnessOf = (design, options) => dswa.toleranceStudy(design, {trials: 2, ...options}).roundness;

  test("is for the faces' tolerance unless told, and its ripple is in proportion to a small offset", () => {
    const [small, large] = [roundnessOf(disc, {toleranceMm: 0.1}), roundnessOf(disc, {offsetMm: 0.2})];
    expect(small.offsetMm).toBe(0.1);
    expect(large.rippleDb / small.rippleDb).toBeCloseTo(2, 1);
  });

  test("is not known where metal touches the probe", () => {
    const hat = {...disc, parts: [{metal: true, outlineMm: rectangle(0, 5, 7, 8)}]};
    expect(roundnessOf(hat)).toMatchObject({rippleDb: null, problem: expect.stringContaining("touches the probe")});
  });
});
