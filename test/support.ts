import fc from "fast-check";
import {expect} from "vitest";
import designs from "./reference/designs.json";

export const references = designs;

export const referenceDesign = (name) => structuredClone(designs.find((entry) => entry.name === name).design);

export function expectWithin(actual, expected, tolerance) {
  expect(Math.abs(actual - expected), `${actual} should be ${expected} ± ${tolerance}`).toBeLessThanOrEqual(tolerance);
}

export const expectRelative = (actual, expected, tolerance) =>
  expectWithin(actual, expected, tolerance * Math.abs(expected));

/** Checks a property on seeded random cases: `forAll([arbitraries], (...values) => {…})`. */
export function forAll(arbitraries, check, numRuns = 100) {
  fc.assert(
    fc.property(...arbitraries, (...values) => void check(...values)),
    {seed: 2014, numRuns}
  );
}

/** Evenly spread numbers; fast-check's doubles crowd around zero. */
export const between = (min, max) => fc.integer({min: 0, max: 1e6}).map((step) => min + ((max - min) * step) / 1e6);
