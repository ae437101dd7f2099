import {describe, expect, test} from "vitest";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {frequencySweep} from "../../lib/synthesis/sweep.js";
import {toleranceStudy} from "../../lib/synthesis/tolerance.js";
import {expectWithin, referenceDesign} from "../support.js";

describe("a frequency sweep", () => {
  const monopole = {frequencyGHz: 2, rings: [], probe: {heightMm: 35}};

  test("finds the edges of the matched band", () => {
    const {matchedBand, points} = frequencySweep(monopole, {spanPercent: 40, points: 20});
    expect(points[10].frequencyGHz).toBe(2);
    expect(matchedBand.isOpen).toBe(false);
    for (const frequencyGHz of [matchedBand.fromGHz, matchedBand.toGHz]) {
      expectWithin(solveFullWave({...monopole, frequencyGHz}).s11Db, -10, 0.1);
    }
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

  test("has no spread without errors, and one in proportion to small ones", () => {
    const exact = spread({permittivityPercent: 0, sizePercent: 0});
    expect(new Set(exact.values)).toEqual(new Set([exact.nominal]));
    const [one, two] = [0.2, 0.4].map((percent) => spread({permittivityPercent: percent, sizePercent: 0}));
    expectWithin((two.high - two.low) / (one.high - one.low), 2, 0.1);
  });
});
