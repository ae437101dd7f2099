// What the lab says in words.
import {expect, test} from "vitest";
import {frequencySweep} from "../../lib/analysis/sweep.js";
import {scaledTo} from "../../lib/antenna/edits.js";
import {withEachLayer} from "../../lib/antenna/stack.js";
import {massOf} from "../../lib/fabrication/mass.js";
import {checkRequirement, estimatePermittivity, solveFullWave} from "../../lib/index.js";
import {LAB_REQUIREMENT} from "../../src/figures/lab/antennas.js";
import {readPreset} from "../../src/data/loader-io.js";
import {farFieldDistanceMm} from "../../lib/antenna/test-range.js";
import {fromDecibels, wavelengthMm} from "../../lib/antenna/units.js";
import {summedDirectivity} from "../../src/studies/foil-errors.js";
import {BENCH, FOIL, foilDesign, foilLag, foilRadiiMm, MATCHED_MM, SETS_MM} from "../../src/studies/foil-rings.js";
import {RULES} from "../../lib/tapers/rule-of-thumb.js";
import {expectWithin} from "../support.js";
import {loaded} from "./loaded.js";
import {_, page} from "./page.js";

const {says, numbers} = page("lab");
const design = readPreset("lab-5g8");
const {foil, faults, result, rival, bareGainDbi, example, truth} = await loaded("lab");
const sweepOf = (made) => frequencySweep(made, {fromGHz: 5.2, toGHz: 6.4}).points;

const bare = solveFullWave(foilDesign({heightMm: 0}));

test("the rings nearly double the power at the horizon, which is five times the error, and stay matched", () => {
  const {predictedDb, totalDb, s11Db} = foil.level;
  expectWithin(fromDecibels(predictedDb), 1.9, 0.1);
  expectWithin(
    predictedDb,
    solveFullWave(foilDesign({heightMm: MATCHED_MM}), {accuracy: "fine"}).horizonRealizedGainDbi -
      bare.horizonRealizedGainDbi,
    0.05
  );
  expect(predictedDb).toBeGreaterThan(5 * totalDb);
  expect(Math.max(s11Db, foil.bare.s11Db)).toBeLessThan(-10);
});

test("fewer rings add half as much or less, and spoil the match, as do the tallest", () => {
  for (const count of [1, 2]) {
    const {horizonDirectivityDbi, s11Db} = solveFullWave(foilDesign({heightMm: MATCHED_MM, count}));
    expect(horizonDirectivityDbi - bare.horizonDirectivityDbi).toBeLessThan(1.4);
    expect(s11Db).toBeGreaterThan(-4);
  }
  expect(solveFullWave(foilDesign({heightMm: SETS_MM.at(-1)})).s11Db).toBeGreaterThan(-0.2);
});

test("the directivity rises, levels off round the rule's height and falls, by several times the errors", () => {
  const [lowest, , below, above, tallest] = foil.sets;
  expectWithin(foilLag({heightMm: foil.ruleMm}), RULES.lowLag, 1e-4);
  expect(below.heightMm < foil.ruleMm && foil.ruleMm < above.heightMm).toBe(true);
  const [bestMm] = foil.curve.toSorted((a, b) => b[1] - a[1])[0];
  expectWithin(bestMm, foil.ruleMm, 0.5);
  const inErrors = (a, b) => Math.abs(a.predictedDb - b.predictedDb) / Math.hypot(a.totalDb, b.totalDb);
  expect(inErrors(below, lowest)).toBeGreaterThan(3);
  expect(inErrors(above, tallest)).toBeGreaterThan(2.5);
  expect(inErrors(below, above)).toBeLessThan(1);
  says`to tell ${below.lag} rad from ${above.lag},`;
  expect(tallest.lag).toBeNull();
  says`are metal, and only ${foilRadiiMm().at(-1) / wavelengthMm(FOIL.frequencyGHz)}`;
});

test("the sum gives a short monopole's directivity, and overstates what the rings add", () => {
  const angles = Array.from({length: BENCH.readings}, (_, i) => ((i + 1) * BENCH.stepDeg * Math.PI) / 180);
  // The integral of sin³θ is 2/3, and the sum counts half a step past the horizon.
  const levels = angles.map((theta, i) => (i > 5 ? -200 : 20 * Math.log10(Math.sin(theta))));
  expectWithin(fromDecibels(summedDirectivity(levels)), 2 / (2 / 3 + Math.PI / 24), 0.001);
  const excess = foil.sets.slice(0, 4).map(({heightMm, predictedDb}) => {
    return predictedDb - solveFullWave(foilDesign({heightMm})).horizonDirectivityDbi + bare.horizonDirectivityDbi;
  });
  expect(Math.min(...excess)).toBeGreaterThan(0);
  expect(Math.max(...excess)).toBeLessThan(...numbers`the rings add by up to ${_} dB`);
});

test("the range is in the far field, the tape is enough, and its glue does no harm", () => {
  expect(farFieldDistanceMm(foilDesign({heightMm: MATCHED_MM}))).toBeLessThan(BENCH.distanceMm);
  const [metres, widthMm] = numbers`${_} m of self-adhesive aluminium tape, ${_} mm wide`;
  expect(SETS_MM.length * 2 * Math.PI * foilRadiiMm().reduce((a, b) => a + b)).toBeLessThan(1000 * metres);
  expect(Math.max(...SETS_MM) + FOIL.footMm).toBeLessThan(widthMm);
  expect(foil.level.errorsDb.tape).toBeLessThan(0.1);
});

test("the 3D-printed antenna meets its requirement, and takes a third of a spool or less", () => {
  expect(checkRequirement(design, LAB_REQUIREMENT).met).toBe(true);
  expect(massOf(design).dielectricGrams).toBeLessThan(334);
});

test("no fault spoils the match, the loss costs the most, and the matched cone comes second", () => {
  expect(Math.max(...faults.map(({worstS11Db}) => worstS11Db))).toBeLessThan(-10);
  expect(faults.toSorted((a, b) => a.worstGainDbi - b.worstGainDbi)[0].name).toMatch(/^tan δ/);
  expect(rival.result.s11Db).toBeLessThan(-10);
  expect(rival.result.horizonRealizedGainDbi).toBeGreaterThan(bareGainDbi);
  expect(rival.result.horizonRealizedGainDbi).toBeLessThan(result.horizonRealizedGainDbi);
});

test("a cable can move the cone by more than the plastic's lead", () => {
  const coneDbi = rival.result.horizonRealizedGainDbi;
  const shiftDb = Math.max(...rival.withCablesDbi.map((dbi) => Math.abs(dbi - coneDbi)));
  expect(shiftDb).toBeGreaterThan(result.horizonRealizedGainDbi - coneDbi);
});

test("a large print reads as a higher permittivity", () => {
  const [percent] = numbers`a print that came out ${_} % large`;
  const large = {...design, rings: scaledTo(design, design.frequencyGHz / (1 + percent / 100)).rings};
  const {permittivity} = estimatePermittivity(design, sweepOf(large));
  says`reads as a permittivity about ${100 * (permittivity / LAB_REQUIREMENT.hostPermittivity - 1)} % higher`;
});

test("a higher permittivity lowers the dip, and the fit recovers the example's plastic", () => {
  const dipGHz = (permittivity) =>
    sweepOf(withEachLayer(design, () => ({permittivity}))).toSorted((a, b) => a.s11Db - b.s11Db)[0].frequencyGHz;
  expect(dipGHz(2.9)).toBeLessThan(dipGHz(2.5));
  const estimate = estimatePermittivity(design, example);
  expect(estimate).toMatchObject({isGoodFit: true, isAmbiguous: false});
  expectWithin(estimate.permittivity, truth.permittivity, 0.02);
});
