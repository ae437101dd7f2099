import {expect, test} from "vitest";
import {surfaceWaveBeta} from "../../lib/analytical/slab.js";
import {FREE_SPACE_IMPEDANCE_OHM, wavenumberPerMm} from "../../lib/antenna/units.js";
import {electricMagnitude, solveNearField} from "../../lib/fullwave/near-field.js";
import {linspace, sum} from "../../lib/numerics/sequences.js";
import {expectRelative, expectWithin, referenceDesign} from "../support.js";

const midpoints = (from, to, count) =>
  linspace(from + (to - from) / (2 * count), to - (to - from) / (2 * count), count);

test("the wave along a uniform slab has the β of transverse resonance", () => {
  const slab = {permittivity: 6, heightMm: 18};
  // Lossy outer rings swallow the wave, so that no echo disturbs its phase.
  const absorbing = Array.from({length: 20}, (_, i) => ({
    ...slab,
    widthMm: 60,
    lossTangent: 0.3 * ((i + 1) / 20) ** 2
  }));
  const design = {frequencyGHz: 2, rings: [{...slab, widthMm: 1600}, ...absorbing], probe: {heightMm: 12}};
  const {re, im} = solveNearField(design, {rhoMm: linspace(600, 1500, 91), zMm: [0]}).nearField.hPhi;
  const lags = [...re.slice(1)].map((x, i) => Math.atan2(im[i] * x - re[i] * im[i + 1], re[i] * x + im[i] * im[i + 1]));
  expectRelative(sum(lags) / 900 / wavenumberPerMm(2), surfaceWaveBeta({...slab, frequencyGHz: 2}), 3e-4);
});

test("one watt flows out through a cylinder that cuts the rings", () => {
  const design = referenceDesign("1.47 at 1%");
  const [radius, height, count] = [300, 184, 400];
  const flux = (e, h, i) => (e.re[i] * h.re[i] + e.im[i] * h.im[i]) / 2;
  const lid = solveNearField(design, {rhoMm: midpoints(0, radius, count), zMm: [height]}).nearField;
  const wall = solveNearField(design, {rhoMm: [radius], zMm: midpoints(0, height, count)}).nearField;
  const upward = sum(lid.rhoMm.map((rho, i) => flux(lid.eRho, lid.hPhi, i) * rho * radius));
  const outward = sum(wall.zMm.map((_, i) => -flux(wall.eZ, wall.hPhi, i) * radius * height));
  expectWithin((2 * Math.PI * 1e-6 * (upward + outward)) / count, 1, 3e-3);
});

test("far from a monopole the field is what its directivity predicts", () => {
  const {nearField, horizonDirectivityDbi} = solveNearField(referenceDesign("quarter-wave monopole"), {
    rhoMm: [2000],
    zMm: [0]
  });
  const expected = Math.sqrt((FREE_SPACE_IMPEDANCE_OHM * 10 ** (horizonDirectivityDbi / 10)) / (2 * Math.PI)) / 2;
  expectRelative(electricMagnitude(nearField)[0], expected, 5e-3);
});

test("the field is zero in metal and finite on the axis and under a disc", () => {
  const grid = {rhoMm: [0, 0.01, 100], zMm: [-50, -1, 20, 60]};
  const magnitude = electricMagnitude(solveNearField(referenceDesign("monopole on a disc"), grid).nearField);
  expect([...magnitude].map(Math.sign)).toEqual([1, 1, 1, 0, 0, 0, 0, 0, 1, 1, 1, 1]);
  expectRelative(magnitude[9], magnitude[10], 1e-3);
});

test("a bad grid is named", () => {
  expect(() => solveNearField(referenceDesign("ten rings"), {rhoMm: [-1], zMm: [0]})).toThrow(/^grid.rhoMm must be/);
});

test.each([2, 4, 7, 12])("round a probe %d mm high at 300 MHz, the field is a Hertzian dipole's", (heightMm) => {
  const design = {frequencyGHz: 0.3, rings: [], probe: {heightMm, radiusMm: 0.1}, coax: {outerRadiusMm: 0.23}};
  const rhoMm = linspace(15 * heightMm, 400, 60);
  const magnitudes = electricMagnitude(solveNearField(design, {rhoMm, zMm: [0]}).nearField);
  // One watt into a half-space, at a directivity of 3, gives |E| = √(3η₀/2π) k₀ |1/x − 1/x³ − j/x²|, with x = k₀ρ.
  const k0 = wavenumberPerMm(0.3);
  const level = 1000 * k0 * Math.sqrt((3 * FREE_SPACE_IMPEDANCE_OHM) / (2 * Math.PI));
  rhoMm
    .map((rho) => k0 * rho)
    .forEach((x, i) => expectRelative(magnitudes[i], level * Math.hypot(1 / x - 1 / x ** 3, 1 / x ** 2), 0.02));
});
