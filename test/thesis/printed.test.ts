import fs from "node:fs";
import {expect, test} from "vitest";
import {slabModes} from "../../lib/analytical/slab.js";
import {solveAnalytical} from "../../lib/analytical/solve.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {assumptionsOfRow, designOfRow} from "../../src/studies/antennas.js";
import {reflectedRay} from "../../lib/analytical/radiation-boundary.js";
import {rerun} from "../../src/studies/rerun.js";
import {meanScannedRoot, resonanceMismatchOhm, scannedRoots} from "../../src/studies/appendices.js";
import {meanSpacing, peaksOf, solveDisc} from "../../src/studies/reflections.js";
import {readPrinted, readTable} from "../../src/data/loader-io.js";
import {expectRelative, expectWithin} from "../support.js";

const {table8, table10, table11, appendixC, quoted} = readPrinted();
const row = (name) => table10.find((candidate) => candidate.name === name);

test("the index holds every figure, table and appendix once, at an anchor that exists", () => {
  const index = readTable("thesis-index");
  const numbered = (kind, count) => Array.from({length: count}, (_, i) => `${kind} ${i + 1}`);
  const appendices = [..."ABCD"].map((letter) => `Appendix ${letter}`);
  expect(index.map(({item}) => item)).toEqual([...numbered("Figure", 49), ...numbered("Table", 11), ...appendices]);
  for (const {page, anchor} of index) {
    expect(fs.readFileSync(`src/${page}.md`, "utf8")).toMatch(new RegExp(`^(id:|##) ${anchor}$`, "im"));
  }
});

test("Appendix C's rings are those of its two percent tapers", () => {
  for (const [column, name] of Object.entries({onePercent: "1.403 at 1 %", tenthPercent: "1.402 at 0.1 %"})) {
    expect(designOfRow(row(name)).rings.map((ring) => ring.permittivity.toFixed(3))).toEqual(
      appendixC.map((ring) => ring[column])
    );
  }
});

test("what a row leaves unstated is listed", () => {
  expect(assumptionsOfRow(table8[0])).toEqual([
    "22 equal rings",
    "a radius of 3.27 λ₀",
    "a 14 mm probe",
    "an SMA feed"
  ]);
  expect(assumptionsOfRow(table11[0])).toEqual(["25 equal rings", "an SMA feed"]);
});

test.each([
  ["4.6 at 6 %", "4.6 at 6 %"],
  ["1.47 at 1 %", "1.47 at 1 %"],
  ["1.403 at 1 %", "1.403 at 1 %"],
  ["1.402, 137.5 mm high", "1.402, 137.5 mm high"],
  ["1.402, 150 mm high", "1.3 at 0.1 %"]
])("the thesis's scan of %s gives every digit of the mean β printed for %s", (name, printedIn) => {
  expect(meanScannedRoot(designOfRow(row(name))).toFixed(4)).toBe(row(printedIn).averageBeta);
});

test("the scan steps over the newborn TM₁ in rings 13 and 14 of the best antenna, and in no other", () => {
  const design = designOfRow(row("1.402 at 0.1 %"));
  const missed = scannedRoots(design).flatMap((root, i) => {
    const smallest = slabModes({...design.rings[i], frequencyGHz: 2}).at(-1).beta;
    return root - smallest > 0.01 ? [i + 1] : [];
  });
  expect(missed).toEqual([13, 14]);
});

test("Table 11's printed means follow the scan, not TM₀", () => {
  for (const printed of table11) {
    const design = designOfRow(printed);
    expectWithin(meanScannedRoot(design), Number(printed.averageBeta), 0.02);
    expect(solveAnalytical(design).averageBeta - printed.averageBeta).toBeGreaterThan(0.035);
  }
});

test("the scanned mismatch vanishes at each mode", () => {
  const slab = {permittivity: 4, heightMm: 100, frequencyGHz: 2};
  expect(slabModes(slab).map(({beta}) => resonanceMismatchOhm(slab, beta) < 1e-8)).toEqual([true, true, true]);
});

test("the corrected wedge reproduces the smallest and largest printed directivities, which the whole antenna does not", () => {
  for (const printed of [table11[0], table11.at(-1)]) {
    const {wedge, whole} = rerun(printed, Number(quoted.wedgeOffsetDb));
    expectWithin(wedge.directivityDb, Number(printed.directivityDb), 1);
    expect(Math.abs(whole.directivityDb - printed.directivityDb)).toBeGreaterThan(4);
  }
});

test("an untapered disc resonates every half guided wavelength", () => {
  const radii = linspace(60, 160, 51);
  const gains = radii.map((radius) => solveDisc(radius).horizonRealizedGainDbi);
  const [{beta}] = slabModes({permittivity: 10, heightMm: 14.8, frequencyGHz: 2});
  expectRelative(meanSpacing(peaksOf(radii, gains)), 149.896 / (2 * beta), 0.03);
});

test("a lid reflects a ray at 60° by a third, and a hemisphere reflects nothing", () => {
  const lid = reflectedRay({shape: "cylinder", radius: 4, height: 1}, 60);
  expectWithin(lid.reflectionDb, 20 * Math.log10(1 / 3), 1e-9);
  expect(lid.reflectedDeg).toBe(120);
  expect(reflectedRay({shape: "hemisphere", radius: 4, height: 1}, 60).reflectionDb).toBe(-100);
});

test("chapter 2 lists its loader as it is", () => {
  expect(fs.readFileSync("src/chapter-2.md", "utf8")).toContain(fs.readFileSync("src/data/ring-width.json.ts", "utf8"));
});
