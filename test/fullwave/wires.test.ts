// The figures marked NEC are from nec2c 1.3, a method of moments, with its extended kernel and a gap of one segment.
import {expect, test} from "vitest";
import {hertzianFields, runningIntegral} from "../../lib/analytical/dipole.js";
import {directivityAt} from "../../lib/antenna/pattern.js";
import {FREE_SPACE_IMPEDANCE_OHM, toDecibels, toRadians} from "../../lib/antenna/units.js";
import {solveNearField} from "../../lib/fullwave/near-field.js";
import {solveWireCurrent} from "../../lib/fullwave/wires.js";
import {absSquared} from "../../lib/numerics/complex.js";
import {dipoleWave, solveArray, solveDipole} from "../../src/studies/solved-wires.js";
import {dipole, monopole} from "../../src/studies/wires.js";
import {solveWave} from "../../lib/fullwave/field-views.js";
import {expectWithin} from "../support.js";

test.each([
  [0.00001, 0.5, 77.9, 44.44, 2.16],
  [0.0001, 0.484, 72.23, 1.34, 2.14],
  [0.0001, 0.5, 80.05, 45.56, 2.17],
  [0.001, 0.5, 85.89, 48.66, 2.18]
])("a dipole of radius %s and length %s agrees with NEC on 51 segments", (radius, length, re, im, dbi) => {
  const {impedanceOhm, peakDirectivityDbi} = solveDipole(length, radius);
  expectWithin(impedanceOhm.re, re, 1);
  expectWithin(impedanceOhm.im, im, 1);
  expectWithin(peakDirectivityDbi, dbi, 0.02);
});

test.each([
  [6, 0.55, 0, 8.46, 90],
  [6, 0.55, 2, 8.32, 125.25],
  [4, 0.5, 0, 6.46, 90],
  [4, 1.5, 0, 8.02, 90]
])(
  "%s driven dipoles, %s apart and in steps of %s rad, agree with NEC on 23 segments each",
  (count, spacing, phaseStep, dbi, thetaDeg) => {
    const {peakDirectivityDbi, peakAngleDeg} = solveArray({count, spacing, phaseStep});
    expectWithin(peakDirectivityDbi, dbi, 0.02);
    expectWithin(peakAngleDeg, thetaDeg, 0.25);
  }
);

test("the radiation integral of a wire's current gives the solver's far field, in strength too", () => {
  const {elements, pattern, impedanceOhm} = solveWireCurrent(dipole(1.4), 200);
  for (const thetaDeg of [20, 40, 75, 90, 140]) {
    const theta = toRadians(thetaDeg);
    // D = π η₀ |sin θ ∫ I e^{jk₀z cos θ} dz/λ₀|² / R, for 1 A.
    const integral = absSquared(runningIntegral(elements, theta).at(-1)) * Math.sin(theta) ** 2;
    expectWithin(
      toDecibels((Math.PI * FREE_SPACE_IMPEDANCE_OHM * integral) / impedanceOhm.re),
      directivityAt(pattern, thetaDeg),
      0.1
    );
  }
});

test("a very short wire has the fields of a Hertzian dipole, from k₀r = 1 outward", () => {
  const distances = [0.16, 0.25, 0.5, 2];
  const {hPhi, eZ} = solveNearField(monopole(0.004), {rhoMm: distances.map((r) => 1000 * r), zMm: [0]}).nearField;
  const size = ({re, im}, i) => Math.hypot(re[i], im[i]);
  const unit = size(hPhi, 3) / hertzianFields(2).magnetic;
  distances.map(hertzianFields).forEach(({electric, magnetic}, i) => {
    expectWithin(size(hPhi, i) / unit / magnetic, 1, 0.01);
    expectWithin(size(eZ, i) / FREE_SPACE_IMPEDANCE_OHM / unit / electric, 1, 0.02);
  });
});

test("a monopole's wave with its image is that of the dipole in free space", () => {
  const window = {radiusMm: 1500, bottomMm: -600, topMm: 600};
  const [mirrored, free] = [dipoleWave(0.5, window).wave, solveWave(dipole(0.5), window).wave];
  expect(mirrored).toMatchObject({window, columns: free.columns, rows: free.rows});
  const sizes = ({re, im}) => Array.from(re, (real: number, at) => Math.hypot(real, im[at]));
  const [ours, theirs] = [mirrored, free].map(sizes);
  expect(Math.max(...ours.map((size, at) => Math.abs(size / theirs[at] - 1)))).toBeLessThan(0.03);
});

test.each([3, 4])("an array of %d in phase is the limit of one that is steered", (count) => {
  const [inPhase, steered] = [0, 1e-9].map((phaseStep) => solveArray({count, spacing: 0.8, phaseStep}));
  expect(inPhase.peakDirectivityDbi).toBeCloseTo(steered.peakDirectivityDbi, 1);
});
