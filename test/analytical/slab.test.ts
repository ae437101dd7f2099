import {expect, test} from "vitest";
import {
  cutoffFrequencyGHz,
  cutoffHeightMm,
  heightForBeta,
  modeProfile,
  permittivityForBeta,
  resonantDecay,
  slabMode,
  slabModes,
  surfaceWaveBeta
} from "../../lib/analytical/slab.js";
import {between, expectRelative, expectWithin, forAll} from "../support.js";

const slabs = [between(1.001, 90), between(0.5, 500)];
const slab = (permittivity, heightMm, frequencyGHz = 2) => ({permittivity, heightMm, frequencyGHz});

test("β lies between k₀ and k₀√ε and rises with height and permittivity", () => {
  forAll(slabs, (permittivity, height) => {
    const beta = surfaceWaveBeta(slab(permittivity, height));
    expect(beta).toBeGreaterThanOrEqual(1);
    expect(beta).toBeLessThanOrEqual(Math.sqrt(permittivity));
    expect(surfaceWaveBeta(slab(permittivity, height * 1.05))).toBeGreaterThan(beta);
    expect(surfaceWaveBeta(slab(permittivity * 1.05, height))).toBeGreaterThan(beta);
  });
});

test("β depends on height and frequency only through their product", () => {
  forAll([...slabs, between(0.1, 20)], (permittivity, height, factor) => {
    expectRelative(
      surfaceWaveBeta(slab(permittivity, height / factor, 2 * factor)),
      surfaceWaveBeta(slab(permittivity, height)),
      1e-13
    );
  });
});

test("every mode satisfies transverse resonance on its own branch", () => {
  forAll(slabs, (permittivity, height) => {
    for (const {order, slabPhase, airDecay} of slabModes(slab(permittivity, height))) {
      expect(Math.floor(slabPhase / Math.PI)).toBe(order);
      expectRelative(resonantDecay(slabPhase, permittivity), airDecay, 1e-7);
    }
  });
});

test("air guides nothing, and a faint slab follows the thin-slab limit", () => {
  expect(slabMode(slab(1, 100), 0)).toMatchObject({beta: 1, decayHeightMm: Infinity});
  const permittivity = 1 + 1e-9;
  const k0 = (2 * Math.PI * 2) / 299.792458;
  expectRelative(slabMode(slab(permittivity, 100), 0).decayHeightMm, 1 / (k0 * k0 * 100 * (permittivity - 1)), 1e-6);
});

test("a higher mode appears at its cut-off with β = k₀", () => {
  const height = cutoffHeightMm({permittivity: 4, frequencyGHz: 2}, 2);
  expectRelative(cutoffFrequencyGHz({permittivity: 4, heightMm: height}, 2), 2, 1e-14);
  expect(slabMode(slab(4, height * 0.999), 2)).toBeNull();
  expectWithin(slabMode(slab(4, height * 1.001), 2).beta, 1, 1e-5);
});

test("H is continuous at the surface, E_z jumps by ε, and both fall by e over the decay height", () => {
  const guide = slab(4.6, 14.8);
  const mode = slabMode(guide, 0);
  const [below, above, higher] = [14.8, 14.8 + 1e-9, 14.8 + mode.decayHeightMm].map((z) => modeProfile(guide, mode, z));
  expectRelative(above.magnetic, below.magnetic, 1e-9);
  expectRelative(above.electric, 4.6 * below.electric, 1e-9);
  expectRelative(higher.magnetic, below.magnetic / Math.E, 1e-9);
});

test("the inverses undo β", () => {
  forAll(slabs, (permittivity, heightMm) => {
    const beta = surfaceWaveBeta(slab(permittivity, heightMm));
    expectRelative(heightForBeta({beta, permittivity, frequencyGHz: 2}), heightMm, 1e-6);
    expectRelative(permittivityForBeta({beta, heightMm, frequencyGHz: 2}), permittivity, 1e-6);
  });
});

test("a bad value is named with its range", () => {
  expect(() => surfaceWaveBeta(slab(0.5, 10))).toThrow("permittivity must be a number from 1 to 100, but is 0.5");
  expect(() => surfaceWaveBeta(slab(2, NaN))).toThrow("heightMm must be a number above 0 mm, but is NaN");
  expect(() => heightForBeta({beta: 2, permittivity: 4, frequencyGHz: 2})).toThrow(/beta .* below 2/);
});
