import {greatest, range} from "d3-array";
import {expect, test} from "vitest";
import {solveAperture} from "../../lib/analytical/aperture.js";
import {HANSEN_WOODYARD_TAU} from "../../lib/analytical/hansen-woodyard.js";
import {withProbeHeight} from "../../lib/antenna/edits.js";
import {fromDecibels, wavelengthMm} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {resonances} from "../../lib/harmonics/resonances.js";
import {solveCuts} from "../../lib/harmonics/solve.js";
import {BEST_WIRE_WAVELENGTHS} from "../../src/studies/antennas.js";
import {bestRod, RESONATOR, resonatorDesign, rodDesign, STEPPED_ROD} from "../../src/studies/rods.js";
import {sectorPatterns} from "../../src/studies/spun-rod.js";
import {loaded} from "./loaded.js";
import {page} from "./page.js";

const {says} = page("chapter-1");
const {monopole, longWire, tenRings, best} = await loaded("introduction");
const sizes = await loaded("rods");

test("the best bare wire is as tall as it says, and beats the ten rings", () => {
  const horizonWith = (length) =>
    solveFullWave(withProbeHeight(monopole.design, length * wavelengthMm(2))).horizonDirectivityDbi;
  const length = greatest(range(0.1, 3, 0.02), horizonWith);
  expect(length).toBeCloseTo(BEST_WIRE_WAVELENGTHS, 2);
  says`${length} wavelengths tall`;
  expect(longWire.horizonDirectivityDbi).toBeGreaterThan(tenRings.horizonDirectivityDbi);
});

test("the thesis's best beats each of three wires by the stated ratio", () => {
  const over = (wire) => fromDecibels(best.horizonDirectivityDbi - wire.horizonDirectivityDbi);
  says`${over(monopole)} times the monopole's power, but only ${over(longWire)} times`;
  says`The home page's ${over(solveFullWave({...best.design, rings: []}))} is`;
});

test("the resonator's beam goes from overhead to the horizon", () => {
  const lowest = [0, 1, 2].flatMap((order) => resonances(resonatorDesign(0), {order, fromGHz: 2, toGHz: 4}));
  expect(lowest).toHaveLength(1);
  says`a permittivity of ${RESONATOR.permittivity}, stands`;
  for (const frequencyGHz of [lowest[0].frequencyGHz, RESONATOR.frequencyGHz])
    says`lowest resonance, ${frequencyGHz} GHz`;
  const [rim, centre] = [11, 0].map((offsetMm) => solveCuts(resonatorDesign(offsetMm)));
  const [along, across] = rim.cuts.map(({directivityDbi}) => directivityDbi[90] - rim.zenithDirectivityDbi);
  expect(Math.abs(along)).toBeLessThan(1);
  expect(across).toBeLessThan(-10);
  expect(centre.peakAngleDeg).toBe(90);
  expect(centre.zenithDirectivityDbi).toBeLessThan(-60);
});

test("a thin rod has a wide beam, and an untapered one high side lobes", () => {
  const [stepped, thin, untapered] = [{}, {diameter: 0.25}, {taperPercent: 0}].map(
    (change) => solveCuts(rodDesign({...STEPPED_ROD, ...change})).ePlane
  );
  expect(thin.beamwidthDeg).toBeGreaterThan(1.5 * stepped.beamwidthDeg);
  expect(untapered.sideLobeDb).toBeGreaterThan(stepped.sideLobeDb + 6);
});

test.each(sizes)(
  "a rod of $size wavelengths loses about 1 dB by Hansen and Woodyard's rule, and gains by a cone",
  (sized) => {
    const {lag, directivityDbi} = bestRod(sized);
    const byRule = sized.rods.find((rod) => rod.lag === HANSEN_WOODYARD_TAU);
    says`most directive at $\\tau$ = ${HANSEN_WOODYARD_TAU} radians`;
    says`within about ${directivityDbi - byRule.directivityDbi} dB of the best, but these rods are most directive at about ${lag} radians`;
    expect(sized.flaredDbi).toBeGreaterThan(directivityDbi);
  }
);

test("the rod gains more from its size than the disc does", () => {
  const [small, large] = [sizes[0], sizes.at(-1)];
  says`From ${small.size} to ${large.size} wavelengths, the rod's directivity rises by ${large.flaredDbi - small.flaredDbi} dB and the disc's by only ${large.discDbi - small.discDbi}.`;
});

test("a rod spun all the way round is the aperture model's disc", () => {
  const profile = {radiusWavelengths: 2, betaAt: (x) => 1.3 - 0.2 * x};
  for (const level of sectorPatterns(profile)(360).directivityDbi)
    expect(level).toBeCloseTo(solveAperture(profile).horizonDirectivityDbi, 6);
});
