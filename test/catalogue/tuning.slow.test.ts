import {expect, test} from "vitest";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {catalogueDesign, tuneCatalogue} from "../../lib/synthesis/catalogue-antenna.js";
import {FAMILY_NAMES} from "../../lib/catalogue/families.js";
import {spaceOf} from "../../lib/catalogue/space.js";
import {runHere} from "../../lib/numerics/work.js";
import {parseRequirement} from "../../lib/requirement/requirement.js";
import {race} from "../../lib/synthesis/competition.js";
import {expectWithin} from "../support.js";

const LAB = {fromGHz: 5.725, toGHz: 5.875, maxRadiusMm: 108, maxHeightMm: 60};

test("a tuned entry is matched, beats its textbook proportions, and is rebuilt by its dimensions", () => {
  const {design, dimensions, worstGainDbi, worstS11Db} = tuneCatalogue("drooping-ground", LAB);
  expect(catalogueDesign("drooping-ground", LAB, dimensions)).toEqual(design);
  const gains = [LAB.fromGHz, 5.8, LAB.toGHz].map(
    (frequencyGHz) => solveFullWave({...design, frequencyGHz}).horizonRealizedGainDbi
  );
  expectWithin(worstGainDbi, Math.min(...gains), 0.05);
  expect(worstS11Db).toBeLessThanOrEqual(-10);
  expect(worstGainDbi).toBeGreaterThan(
    solveFullWave(catalogueDesign("drooping-ground", LAB)).horizonRealizedGainDbi + 1.5
  );
});

test("a collinear 2.7 λ₀ tall realises within 1.2 dB of a uniform line source's 2h/λ₀", () => {
  const {worstGainDbi, worstS11Db} = tuneCatalogue("collinear", {
    fromGHz: 2.4,
    toGHz: 2.48,
    maxRadiusMm: 60,
    maxHeightMm: 330
  });
  expect(worstS11Db).toBeLessThanOrEqual(-10);
  expect(worstGainDbi).toBeGreaterThan(10 * Math.log10((2 * 330) / 122.9) - 1.2);
});

const SMALL = {fromGHz: 10, toGHz: 10, maxRadiusMm: 18, maxHeightMm: 24, mast: true, material: "PTFE", minWallMm: 1};

test.each(FAMILY_NAMES)("easing any ceiling costs the %s no more than 0.3 dB", (family) => {
  const tuned = (lines) => runHere(race([family], spaceOf(parseRequirement(lines)), {chosen: family}))[0];
  const strict = {...SMALL, maxMassGrams: 8, maxS11Db: -12};
  const first = tuned(strict);
  for (const eased of [{maxRadiusMm: 25}, {maxHeightMm: 34}, {maxMassGrams: 30, maxS11Db: -8}]) {
    const {misses, scoreDb} = tuned({...strict, ...eased});
    expect(misses, JSON.stringify(eased)).toBeLessThanOrEqual(first.misses);
    if (misses === first.misses) expect(scoreDb, JSON.stringify(eased)).toBeGreaterThan(first.scoreDb - 0.3);
  }
});

test("a collinear for 863–870 MHz is no worse in 1,000 mm than in 850", () => {
  const gainIn = (maxHeightMm) =>
    tuneCatalogue("collinear", {fromGHz: 0.863, toGHz: 0.87, maxRadiusMm: 15, maxHeightMm}).worstGainDbi;
  const [lower, higher] = [850, 1000].map(gainIn);
  expect(lower).toBeGreaterThan(6);
  expect(higher).toBeGreaterThan(lower - 0.3);
});
