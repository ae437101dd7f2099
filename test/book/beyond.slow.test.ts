// What "Beyond the thesis" says in words.
import {expect, test} from "vitest";
import {extentOf, radiusMm, slabHeightMm} from "../../lib/antenna/design.js";
import {withEachRing, withProbeHeight} from "../../lib/antenna/edits.js";
import {blocksOf} from "../../lib/antenna/stack.js";
import {withRingCount} from "../../lib/antenna/tapers.js";
import {surfaceWaveBeta} from "../../lib/analytical/slab.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {floatingParts} from "../../lib/fabrication/floating-parts.js";
import {gainBound} from "../../lib/analysis/gain-bound.js";
import {fillsOf, layersOf} from "../../lib/optimize/parametrisation.js";
import {massGrams} from "../../lib/fabrication/mass.js";
import {THESIS} from "../../src/studies/antennas.js";
import {sentAndReceived} from "../../src/studies/reciprocity.js";
import {frequencySweep} from "../../lib/analysis/sweep.js";
import {maximize} from "../../lib/numerics/maximize.js";
import {sum} from "../../lib/numerics/sequences.js";
import {lensDesign, lensIndex, lensRay} from "../../lib/tapers/lens.js";
import {halfAsHigh, PLA, scoreOf, TUNED_PROBE_MM} from "../../src/figures/beyond/studies.js";
import {readPreset} from "../../src/data/loader-io.js";
import {expectWithin} from "../support.js";
import {loaded} from "./loaded.js";
import {_, page} from "./page.js";

const {says, numbers} = page("beyond");
const best = readPreset("thesis-best");
const cylinder = {frequencyGHz: 2, radiusMm: radiusMm(best), heightMm: slabHeightMm(best), ...PLA};
const tuned = withRingCount(withProbeHeight(best, TUNED_PROBE_MM), 44);

test.each([
  ["free-rings", 10.35],
  ["free-section", 11.1]
])(
  "%s is PLA within the thesis's cylinder, matched across the band, and between %f dBi and the limit",
  (name, least) => {
    const design = readPreset(name);
    expect(radiusMm(design)).toBeLessThan(cylinder.radiusMm + 1e-3);
    expect(Math.max(slabHeightMm(design), design.probe.heightMm)).toBeLessThan(cylinder.heightMm + 1e-3);
    const fills = fillsOf(design, PLA);
    layersOf(design).forEach(({permittivity, lossTangent}, i) =>
      expectWithin(permittivity * lossTangent, 0.027 * fills[i], 1e-5)
    );
    for (const point of frequencySweep(design, {spanPercent: 5, points: 21}).points) {
      expect(point.horizonRealizedGainDbi).toBeGreaterThan(least);
      expect(point.horizonGainDbi).toBeLessThan(gainBound({...cylinder, frequencyGHz: point.frequencyGHz}));
      expect(point.s11Db).toBeLessThan(-10);
    }
  },
  120_000
);

test("the free cross-section is solid, has most of its plastic near the top, and partly floats", () => {
  const design = readPreset("free-section");
  expect(fillsOf(design, PLA).every(Number.isInteger)).toBe(true);
  const solid = design.rings.flatMap(blocksOf).filter(({permittivity}) => permittivity > 1);
  const above = (z) =>
    solid.reduce((total, block) => total + Math.max(0, block.topMm - Math.max(z, block.bottomMm)), 0);
  expect(above((2 / 3) * cylinder.heightMm) / above(0)).toBeGreaterThan(0.6);
  expect(floatingParts(design).length).toBeGreaterThan(0);
});

test("the gradient changes sign every quarter of a guided wavelength, and predicts a small change", () => {
  const {gradient, valueDbi} = sentAndReceived(tuned);
  const changes = gradient.filter((slope, i) => slope * gradient[i - 1] < 0).length;
  const guidedMm = 149.9 / surfaceWaveBeta({permittivity: 1.39, heightMm: 121, frequencyGHz: 2});
  expectWithin(changes, (4 * cylinder.radiusMm) / guidedMm, 1);
  const changed = withEachRing(tuned, ({permittivity}, i) => (i === 11 ? {permittivity: permittivity + 0.05} : {}));
  expectWithin(solveFullWave(changed).horizonRealizedGainDbi - valueDbi, 0.05 * gradient[11], 0.003);
});

test("along the ground the sent wave travels and the received one stands", () => {
  const {sent, received} = sentAndReceived(tuned);
  const ripple = ({re, im, columns}) => {
    const levels = Array.from({length: 40}, (_, i) => Math.hypot(...[re, im].map((part) => part.at(80 + i - columns))));
    return Math.max(...levels) / Math.min(...levels);
  };
  expect(ripple(sent)).toBeLessThan(2);
  expect(ripple(received)).toBeGreaterThan(3);
});

test("a tenth of the loss raises the limit by little", () => {
  says`a tenth of the loss raises the limit by only ${gainBound({...cylinder, lossTangent: 0.001}) - gainBound(cylinder)} dB`;
});

test("the thesis's best realises its most with the probe that the exercise names", () => {
  const gainWith = (heightMm) =>
    solveFullWave(withProbeHeight(readPreset("thesis-best"), heightMm)).horizonRealizedGainDbi;
  says`in the dielectric: about ${maximize(gainWith, 20, 45).x} mm`;
});

test("metal rings fit the thesis's cylinder, are held up, and beat the plastic with far less mass", async () => {
  const [rings, plastic] = ["metal-rings", "free-section"].map(readPreset);
  expect(extentOf(rings).radiusMm).toBeLessThanOrEqual(cylinder.radiusMm + 1e-3);
  expect(extentOf(rings).topMm).toBeLessThanOrEqual(cylinder.heightMm + 1e-3);
  expect(floatingParts(rings)).toEqual([]);
  says`They weigh ${massGrams(rings) / 1e3} kg, and the free cross-section ${massGrams(plastic) / 1e3} kg`;
  const studies = await loaded("beyond");
  expect(scoreOf(studies["metal-rings"])).toBeGreaterThan(scoreOf(studies["free-section"]));
});

test("a bare probe passes the limit in a small, lossy cylinder", () => {
  const [radiusMm, heightMm, lossTangent] =
    numbers`for a cylinder ${_} mm in radius and ${_} mm high, with $\\tan\\delta$ = ${_}`;
  const limit = gainBound({...cylinder, radiusMm, heightMm, lossTangent});
  const bare = solveFullWave(withProbeHeight({...best, rings: []}, heightMm));
  says`the limit is ${limit} dBi, and a bare probe of that height realises ${bare.horizonRealizedGainDbi}`;
});

test("every ray of the lens has the same optical length", () => {
  const lens = halfAsHigh(4);
  for (const rimHeight of [0.5, 1.2, 2]) {
    const points = lensRay(lens, rimHeight, 400);
    const steps = points.slice(1).map(([rho, z], i) => {
      const [lastRho, lastZ] = points[i];
      return lensIndex(lens, (z + lastZ) / 2) * Math.hypot(rho - lastRho, z - lastZ);
    });
    expectWithin(sum(steps), lensIndex(lens, 0) * lens.radiusWavelengths, 1e-4);
  }
});

test("the lens grows nearly as R, and it and the optimiser keep the field in phase where a bare probe does not", async () => {
  const {growth, lowLensDbi, rims} = await loaded("lens");
  // From an independent finite-element model.
  expectWithin(solveFullWave(lensDesign(halfAsHigh(2))).horizonDirectivityDbi, 9.04, 0.02);
  expectWithin(solveFullWave(lensDesign(halfAsHigh(8))).horizonDirectivityDbi, 14.54, 0.02);
  const at = (radius) => growth.find((point) => point.radiusWavelengths === radius);
  expectWithin(at(8).losslessDbi - at(2).losslessDbi, 6, 0.7);
  says`in ${layersOf(rims.lens.design).length} layers`;
  expectWithin(slabHeightMm(rims.lens.design) / cylinder.heightMm, 2, 0.05);
  expectWithin(lowLensDbi, at(THESIS.radiusWavelengths).rulesDbi, ...numbers`differ by under ${_} dB`);
  const scores = ["rules", "lens", "free-section", "optimised"].map((name) => rims[name].scoreDbi);
  expect(scores).toEqual(scores.toSorted((a, b) => a - b));

  const slipDeg = (name, topMm) =>
    Math.max(...rims[name].rim.filter(({zMm}) => zMm <= topMm).map(({phaseDeg}) => Math.abs(phaseDeg)));
  expect(slipDeg("bare", 245)).toBeGreaterThan(120);
  expect(slipDeg("lens", 245)).toBeLessThan(15);
  for (const name of ["optimised", "free-section"]) expect(slipDeg(name, 330), name).toBeLessThan(45);
  const [optimised, lens] = ["optimised", "lens"].map((name) => rims[name].rim.find(({zMm}) => zMm >= 230).strength);
  expect(optimised).toBeGreaterThan(lens);
});
