import {describe, expect, test} from "vitest";
import {solvePulse} from "../../lib/analysis/pulse.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {readPreset} from "../../src/data/loader-io.js";
import {percentDesign} from "../../src/studies/antennas.js";
import {expectWithin} from "../support.js";
import {loaded} from "./loaded.js";
import {_, page} from "./page.js";
import {passing} from "./passing.js";

const WAVELENGTH_MM = wavelengthMm(2);
const horizonOf = (design) => solveFullWave(design).horizonDirectivityDbi;

test("chapter 4's design curve dips, and is of plain cylinders, where its caption says", async () => {
  const [dip, before, widest] = page("chapter-4")
    .numbers`the one at ${_} $\\lambda_0$ is lower than that at ${_}. Up to ${_} `;
  const points = await loaded("design-curves");
  const at = (radius) => points.find(({radiusWavelengths}) => radiusWavelengths === radius);
  const isPlain = ({design: {rings}}) => rings[0].permittivity - rings.at(-1).permittivity < 0.01;
  expect(at(dip).directivityDb).toBeLessThan(at(before).directivityDb);
  expect(points.map(isPlain)).toEqual(points.map(({radiusWavelengths}) => radiusWavelengths <= widest));
});

describe("chapter 4, on a disc", () => {
  const {says, numbers} = page("chapter-4");
  const best = readPreset("thesis-best");
  const onDisc = (design, wavelengths) => solveFullWave({...design, groundRadiusMm: wavelengths * WAVELENGTH_MM});

  test("the strongest lobe can be underneath", () => {
    const [groundRadiusMm] = numbers`On a disc of ${_} mm radius`;
    says`*underneath*, at $\\theta$ = ${solveFullWave({...best, groundRadiusMm}).peakAngleDeg}°`;
  });

  test("no disc keeps the side lobes down, and each costs the horizon about 6 dB", () => {
    const [largest, downDb] = numbers`that we tried, up to ${_} $\\lambda_0$, does it keep its side lobes ${_} dB down`;
    for (const wavelengths of [3.28, 3.4, 3.7, 4, 4.5, 5, 7, 10, 14, largest]) {
      const {sideLobeDb, horizonDirectivityDbi} = onDisc(best, wavelengths);
      expect(sideLobeDb).toBeGreaterThan(-downDb);
      expectWithin(horizonOf(best) - horizonDirectivityDbi, 6, 0.75);
    }
  });
});

test("the wave under a plate comes from its edge", () => {
  const groundRadiusMm = 6 * wavelengthMm(2);
  const design = {...percentDesign({innerPermittivity: 1.403, percent: 1, heightMm: 121}), groundRadiusMm};
  const pulse = solvePulse(design, {rhoMm: [groundRadiusMm - 5, 450, 40], zMm: [-5]}, {endNs: 8});
  const [edge, halfway, axis] = [passing(pulse, 0, 0, 5), passing(pulse, 1, 0, 6.3), passing(pulse, 2, 0, 8)];
  expect(halfway.ns - edge.ns).toBeCloseTo((groundRadiusMm - 455) / wavelengthMm(1), 0);
  expect(axis.ns - halfway.ns).toBeCloseTo(450 / wavelengthMm(1), 0);
  for (const point of [0, 1, 2]) expect(passing(pulse, point, -1, 1.8).peak).toBeLessThan(0.02 * edge.peak);
});
