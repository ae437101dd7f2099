import {expect, test} from "vitest";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {readPrinted} from "../../src/data/loader-io.js";
import {percentDesign} from "../../src/studies/antennas.js";
import {_, page} from "./page.js";

test("chapter 3: the thesis reports a beamwidth for three of the tapers that end in air", () => {
  page("chapter-3").says`The thesis reports a beamwidth for only three of these`;
  expect(readPrinted().tables2And3.filter((row) => row.beamwidthDeg)).toHaveLength(3);
});

test("chapter 3's worked answer reaches its goal", () => {
  const {numbers} = page("chapter-3");
  const [innerPermittivity, percent, heightMm, probeHeightMm] =
    numbers`One answer is ${_} at ${_} %, ${_} mm high, with a ${_} mm probe`;
  const result = solveFullWave(percentDesign({innerPermittivity, percent, heightMm, probeHeightMm}));
  expect(result.horizonDirectivityDbi).toBeGreaterThan(10);
  expect(result.sideLobeDb).toBeLessThan(-12);
});
