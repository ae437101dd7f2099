import {describe, expect, test} from "vitest";
import {stackedRing} from "../../lib/antenna/stack.js";
import {ringedDesign} from "../../lib/antenna/tapers.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {frequencySweep} from "../../lib/analysis/sweep.js";
import {toleranceStudy} from "../../lib/kit/yield.js";
import {expectWithin, referenceDesign} from "../support.js";

const puck = ringedDesign({frequencyGHz: 2, permittivities: [30], radiusMm: 60, heightMm: 40, probeHeightMm: 10});
const withStack = (...stack) => ({
  ...puck,
  rings: [
    stackedRing(
      60,
      stack.map(([permittivity, heightMm]) => ({permittivity, heightMm, lossTangent: 0.01}))
    )
  ]
});

const DECIBELS = [
  "horizonDirectivityDbi",
  "peakDirectivityDbi",
  "gainDbi",
  "realizedGainDbi",
  "horizonRealizedGainDbi"
];

function expectLikeSingleSolves(design, points) {
  for (const point of points) {
    const single = solveFullWave({...design, frequencyGHz: point.frequencyGHz});
    expect(Math.hypot(point.s11.re - single.s11.re, point.s11.im - single.s11.im)).toBeLessThan(0.005);
    for (const figure of DECIBELS) expectWithin(point[figure], single[figure], 0.05);
    expectWithin(point.beamwidthDeg, single.beamwidthDeg, 0.2);
    expect(["pattern", ...Object.keys(point)].sort()).toEqual(["frequencyGHz", ...Object.keys(single)].sort());
  }
}

describe("a frequency sweep", () => {
  test("settles although resonances change the mesh within it", () => {
    const dense = {frequencyGHz: 2.5, rings: [{permittivity: 38, widthMm: 20, heightMm: 12}], probe: {heightMm: 8}};
    const {points, solves} = frequencySweep(dense, {points: 201, spanPercent: 80});
    expect(solves).toBeLessThan(30);
    for (const {frequencyGHz, s11} of points.filter((_, i) => i % 20 === 3)) {
      const exact = solveFullWave({...dense, frequencyGHz}, {accuracy: "fine"}).s11;
      expect(Math.hypot(s11.re - exact.re, s11.im - exact.im)).toBeLessThan(0.005);
    }
  });

  const monopole = {frequencyGHz: 2, rings: [], probe: {heightMm: 35}};

  test("finds the edges of the matched band", () => {
    const {matchedBand, points} = frequencySweep(monopole, {spanPercent: 40, points: 20});
    expect(points[10].frequencyGHz).toBe(2);
    expect(matchedBand.isOpen).toBe(false);
    for (const frequencyGHz of [matchedBand.fromGHz, matchedBand.toGHz]) {
      expectWithin(solveFullWave({...monopole, frequencyGHz}).s11Db, -10, 0.1);
    }
  });

  test("fits 201 points of a lossy, layered antenna on a disc from a few solves", () => {
    const design = {...withStack([2, 20], [1, 10], [4, 10]), groundRadiusMm: 100};
    const {points, solves, estimatedError} = frequencySweep(design, {points: 201});
    expect(solves).toBeLessThanOrEqual(15);
    expect(estimatedError.s11).toBeLessThan(0.005);
    expectLikeSingleSolves(
      design,
      points.filter((_, i) => i % 33 === 16)
    );
  });

  test("misses none of a dense resonator's sharp resonances", () => {
    const {points, solves} = frequencySweep(puck, {points: 101});
    const steps = points.slice(1).map(({s11}, i) => Math.hypot(s11.re - points[i].s11.re, s11.im - points[i].s11.im));
    expect(Math.max(...steps)).toBeGreaterThan(0.5); // a resonance about as narrow as one step
    expect(solves).toBeLessThan(35);
    expectLikeSingleSolves(puck, points);
  });

  test.each([5.80001, 5.801])("settles at once from 5.8 to %f GHz", (toGHz) => {
    const sizes = [
      [8, 20],
      [5, 1],
      [4, 20.00001],
      [4, 20],
      [6, 7.33]
    ];
    const rings = sizes.map(([widthMm, heightMm]) => ({permittivity: 2.7, lossTangent: 0.008, widthMm, heightMm}));
    const design = {frequencyGHz: 5.8, rings, probe: {heightMm: 9}, groundRadiusMm: 40};
    const {points, solves} = frequencySweep(design, {fromGHz: 5.8, toGHz, points: 2001});
    expect([points.length, points[0].frequencyGHz, points[2000].frequencyGHz]).toEqual([2001, 5.8, toGHz]);
    expect(solves).toBeLessThanOrEqual(11);
    expectLikeSingleSolves(design, [points[777]]);
  });

  test("says when a band runs past its ends, and when there is none", () => {
    expect(frequencySweep(monopole, {spanPercent: 2, points: 3}).matchedBand.isOpen).toBe(true);
    expect(frequencySweep({...monopole, probe: {heightMm: 15}}, {points: 3}).matchedBand).toBeNull();
  });
});

describe("a tolerance study", () => {
  const design = referenceDesign("stepped heights at 5.8 GHz");
  const spread = (options) => toleranceStudy(design, {trials: 8, ...options}).horizonDirectivityDbi;

  test("depends on its seed alone", () => {
    expect(spread({seed: 7})).toEqual(spread({seed: 7}));
    expect(spread({seed: 7}).values).not.toEqual(spread({seed: 8}).values);
  });

  test("keeps layers, and is not changed by cutting a ring into layers of its own material", () => {
    const [whole, cut, capped] = [withStack([3, 40]), withStack([3, 15], [3, 25]), withStack([3, 40], [6, 20])].map(
      (layered) => toleranceStudy(layered, {trials: 3}).s11Db
    );
    cut.values.forEach((value, i) => expectWithin(value, whole.values[i], 1e-3));
    expect(Math.abs(capped.median - capped.nominal)).toBeLessThan(Math.abs(capped.median - whole.nominal));
  });

  test("takes a design at the limits, which half of its copies pass", () => {
    const rings = [{permittivity: 100, widthMm: 3, heightMm: 3}];
    const {values} = toleranceStudy({frequencyGHz: 2, rings, probe: {heightMm: 599.5}}, {trials: 6}).s11Db;
    expect(new Set(values).size).toBe(6);
  });

  test("has no spread without errors, and one in proportion to small ones", () => {
    const exact = spread({permittivityPercent: 0, sizePercent: 0});
    expect(new Set(exact.values)).toEqual(new Set([exact.nominal]));
    const [one, two] = [0.2, 0.4].map((percent) => spread({permittivityPercent: percent, sizePercent: 0}));
    expectWithin((two.high - two.low) / (one.high - one.low), 2, 0.1);
  });
});
