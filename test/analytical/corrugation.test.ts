import {greatest, range} from "d3-array";
import {expect, test} from "vitest";
import {corrugationBeta, finHeightForBeta} from "../../lib/analytical/corrugation.js";
import {rectangle} from "../../lib/antenna/design.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {solveNearField} from "../../lib/fullwave/near-field.js";
import {linspace, sum} from "../../lib/numerics/sequences.js";
import {expectWithin} from "../support.js";

const frequencyGHz = 5.8;
const wavelength = wavelengthMm(frequencyGHz);
const fins = (pitch, height) => ({pitchMm: pitch * wavelength, heightMm: height * wavelength, frequencyGHz});

test("close fins are shorted stubs, each shallower than it looks by p ln 2/π", () => {
  for (const height of [0.05, 0.1, 0.15]) {
    const stub = 1 / Math.cos(2 * Math.PI * (height - (0.05 * Math.LN2) / Math.PI));
    expectWithin((corrugationBeta(fins(0.05, height)) - 1) / (stub - 1), 1, 0.03);
  }
});

test.each([
  [1 / 3, 0.125],
  [0.25, 0.13]
])("the solver finds the same wave between rings at a pitch of %f and a height of %f", (pitch, height) => {
  const {pitchMm, heightMm} = fins(pitch, height);
  const rhoMm = range(Math.round(7 / pitch)).map((i) => (i + 0.5) * pitchMm);
  const parts = rhoMm.map((rho) => ({
    metal: true,
    outlineMm: rectangle(rho + pitchMm / 2 - 0.02, rho + pitchMm / 2, 0, heightMm)
  }));
  const design = {frequencyGHz, rings: [], probe: {heightMm: 12}, parts};
  const {re, im} = solveNearField(design, {rhoMm, zMm: [0]}).nearField.hPhi;
  const strength = (beta) => {
    const terms = rhoMm.map((rho, i) => {
      const weight = Math.sqrt(rho) * Math.sin((Math.PI * (i + 0.5)) / rhoMm.length) ** 2;
      const [cos, sin] = [Math.cos, Math.sin].map((wave) => weight * wave((2 * Math.PI * beta * rho) / wavelength));
      return [re[i] * cos - im[i] * sin, re[i] * sin + im[i] * cos];
    });
    return Math.hypot(...[0, 1].map((part) => sum(terms.map((term) => term[part]))));
  };
  expectWithin(corrugationBeta(fins(pitch, height)), greatest(linspace(1, 1.3, 601), strength), 0.005);
});

test("higher fins slow the wave more, until it stops for good", () => {
  for (const pitch of [0.05, 0.2, 0.33, 0.48]) {
    const betas = linspace(0.002, 0.3, 40).map((height) => corrugationBeta(fins(pitch, height)) ?? Infinity);
    expect(betas).toEqual(betas.toSorted((a, b) => a - b || 0));
    expect([betas[0] < 1.001, betas.at(-1)]).toEqual([true, Infinity]);
  }
});

test("the height for a β gives that β", () => {
  const row = {pitchMm: 17, frequencyGHz};
  for (const beta of [1.001, 1.1, 1.5])
    expectWithin(corrugationBeta({...row, heightMm: finHeightForBeta({...row, beta})}), beta, 1e-9);
  expect(() => finHeightForBeta({...row, beta: 1.6})).toThrow("no slower wave passes");
  expect(() => corrugationBeta(fins(0.6, 0.1))).toThrow("pitchMm");
});
