import {describe, expect, test} from "vitest";
import {solvePulse} from "../../lib/analysis/pulse.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {designNamed} from "../../src/components/thesis/printed.js";
import {readPrinted} from "../../src/data/loader-io.js";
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
  const {table10, quoted} = readPrinted();
  const drawn = designNamed(table10, "1.403 at 1 %");
  const onDisc = (wavelengths) => solveFullWave({...drawn, groundRadiusMm: wavelengths * WAVELENGTH_MM});

  test("the beam and the side lobes of the antenna that is drawn", () => {
    const [[small], [large]] = [
      numbers`the small disc, of radius ${_} `,
      numbers`Even at ${_} $\\lambda_0$ the side lobes`
    ];
    says`*underneath*, at $\\theta$ = ${onDisc(small).sideLobeAngleDeg}°`;
    says`the side lobes are only ${-onDisc(large).sideLobeDb} dB down`;
    says`Our beam points to $\\theta$ = <span class="full-wave">${onDisc(Number(quoted.groundRadiusWavelengths)).peakAngleDeg}°`;
  });

  test("every disc costs the horizon about 6 dB", () => {
    const [lossDb] = numbers`loses half its field, about ${_} dB`;
    for (const wavelengths of [3.28, 3.4, 3.7, 4, 4.5, 5, 7, 10, 14, 20])
      expectWithin(horizonOf(drawn) - onDisc(wavelengths).horizonDirectivityDbi, lossDb, 0.75);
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
