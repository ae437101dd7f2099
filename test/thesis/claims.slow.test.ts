// The general claims that chapters 1 to 4 lean on, each put to the solver.
import {describe, expect, test} from "vitest";
import {hansenWoodyardBeta} from "../../lib/analytical/hansen-woodyard.js";
import {heightForBeta, permittivityForBeta, slabModes} from "../../lib/analytical/slab.js";
import {withProbeHeight} from "../../lib/antenna/edits.js";
import {toDecibels, toRadians, wavelengthMm} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {designOfRow, lowDesign, thesisDesign} from "../../src/studies/antennas.js";
import {parameterSweep} from "../../src/studies/parameter-sweep.js";
import {bestSample, varied} from "../../src/studies/sweeps.js";
import {readPrinted} from "../../src/data/loader-io.js";
import {expectWithin} from "../support.js";

const {table8, table10, table11} = readPrinted();
const named = (rows, name) => designOfRow(rows.find((row) => row.name === name));
const best = named(table10, "1.402 at 0.1 %");
const dbi = (design) => solveFullWave(design).horizonDirectivityDbi;
const peakOf = (sweep, level = "horizonDirectivityDbi") => bestSample(sweep, (sample) => sample[level]);
const halfCycleLossDb = (sweep) =>
  peakOf(sweep).horizonDirectivityDbi - bestSample(sweep, ({lag}) => -Math.abs(lag - 2.94)).horizonDirectivityDbi;
const ascending = (values) => values.toSorted((a, b) => a - b);

function cylinder(radiusWavelengths, heightMm) {
  const beta = hansenWoodyardBeta(radiusWavelengths);
  const permittivities = [permittivityForBeta({beta, heightMm, frequencyGHz: 2})];
  return thesisDesign({permittivities, heightMm, radiusWavelengths});
}

describe("size and beam", () => {
  test("2/Δθ is within a decibel of the directivity of every tall design from 1.86 λ₀ up", () => {
    for (const design of [best, ...table11.slice(3).map(designOfRow)]) {
      const {beamwidthDeg, horizonDirectivityDbi} = solveFullWave(design);
      expectWithin(toDecibels(2 / toRadians(beamwidthDeg)), horizonDirectivityDbi, 1);
    }
  });

  test("four times the radius buys nearer 2 dB than the ideal 3, with the rings chosen afresh", () => {
    expectWithin(dbi(cylinder(12, 260)) - dbi(cylinder(3, 130)), 2, 0.5);
  });

  test("the best rings at twice their radius lose over 3 dB", () => {
    expect(dbi(best) - dbi(varied(best, "radiusWavelengths", 6.54))).toBeGreaterThan(3);
  });

  test.each([6, 12, 20])("a ground disc of %d λ₀ costs the horizon 6 dB, and the beam stays above it", (radius) => {
    const onDisc = solveFullWave({...best, groundRadiusMm: radius * wavelengthMm(2)});
    expectWithin(dbi(best) - onDisc.horizonDirectivityDbi, 6, 0.5);
    expect(onDisc.peakAngleDeg).toBeLessThan(85);
  });
});

describe("tapers", () => {
  test("a denser material reaches the same speed in less height", () => {
    const heights = linspace(10, 1.4, 20).map((permittivity) =>
      heightForBeta({beta: 1.15, permittivity, frequencyGHz: 2})
    );
    expect(heights).toEqual(ascending(heights));
  });

  test("beyond ten rings there is under 0.2 dB to gain", () => {
    expectWithin(dbi(lowDesign(linspace(10, 1, 40))), dbi(lowDesign()), 0.2);
  });

  test("a gentler taper from 4.6 narrows the beam and raises the side lobes", () => {
    const results = [6, 5, 4, 3].map((percent) => solveFullWave(named(table8, `4.6 at ${percent} %`)));
    const [widths, lobes] = ["beamwidthDeg", "sideLobeDb"].map((key) => results.map((result) => result[key]));
    expect(widths.toReversed()).toEqual(ascending(widths));
    expect(lobes).toEqual(ascending(lobes));
  });

  test("no equation of Table 8 beats its best low percent taper", () => {
    const equations = table8.filter(({taper}) => taper !== "percent").map((row) => dbi(designOfRow(row)));
    expect(Math.max(...equations)).toBeLessThan(dbi(named(table8, "4.6 at 4 %")));
  });
});

describe("height and probe", () => {
  test("at one speed, height adds over 1.5 dB, until about where TM₁ is born", () => {
    const sweep = parameterSweep(cylinder(3.27, 15), "heightAtSameSpeed", linspace(15, 195, 13));
    const peak = peakOf(sweep);
    const modesAt = (heightMm) =>
      slabModes({...varied(sweep.design, sweep.dimension, heightMm).rings[0], frequencyGHz: 2});
    expectWithin(peak.lag, sweep.samples[0].lag, 1e-6);
    expect(peak.horizonDirectivityDbi - sweep.samples[0].horizonDirectivityDbi).toBeGreaterThan(1.5);
    expect([peak.value - 15, peak.value + 15].map((heightMm) => modesAt(heightMm).length)).toEqual([1, 2]);
  });

  test.each([
    ["1.47 at 1 %", named(table8, "1.47 at 1 %")],
    ["a plain cylinder", cylinder(3.27, 130)]
  ])("in %s a half-wave probe is the most directive, and one just under a quarter wave delivers most", (_, design) => {
    const sweep = parameterSweep(design, "probeHeightMm", linspace(20, 80, 31));
    const inPlastic = (level) =>
      (peakOf(sweep, level).value * Math.sqrt(design.rings[0].permittivity)) / wavelengthMm(2);
    expectWithin(inPlastic("horizonDirectivityDbi"), 0.5, 0.1);
    expectWithin(inPlastic("horizonRealizedGainDbi"), 0.235, 0.015);
  });

  test("in a low antenna the probe moves the directivity by under 0.1 dB", () => {
    const low = named(table8, "4.6 at 4 %");
    expectWithin(dbi(withProbeHeight(low, 5)), dbi(withProbeHeight(low, 17)), 0.1);
  });
});

describe("the rule of half a cycle", () => {
  test.each([
    [3.27, best],
    [6, cylinder(6, 180)]
  ])("loses under 0.5 dB on a nearly plain cylinder of %d λ₀", (_, design) => {
    expect(halfCycleLossDb(parameterSweep(design, "innerPermittivity", linspace(1.15, 1.45, 16)))).toBeLessThan(0.5);
  });

  test("is the aperture model's choice for the largest taper, which really wants nearly a whole cycle", () => {
    const sweep = parameterSweep(designOfRow(table11.at(-1)), "linearTaperFrom", linspace(1.14, 1.42, 8));
    expectWithin(peakOf(sweep, "analyticalDbi").lag, 2.94, 0.5);
    expectWithin(peakOf(sweep).lag, 6, 0.5);
    expect(halfCycleLossDb(sweep)).toBeGreaterThan(1);
  });
});
