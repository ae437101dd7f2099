import {expect, test} from "vitest";
import {capacitorError, solverError, THIN} from "../measured-coax.js";

const FREQUENCIES_GHZ = [2.0582, 5.9387, 18.0678];

test.each(THIN.filter(({frequencyGHz}) => FREQUENCIES_GHZ.includes(frequencyGHz)))(
  "the thin coax in $liquid at $frequencyGHz GHz is within 3.5 % of its measurement, and nearer than a capacitor",
  (measurement) => {
    expect(solverError(measurement)).toBeLessThan(Math.min(0.035, capacitorError(measurement)));
  }
);
