import {expect} from "vitest";
import {resultErrors, TOLERANCES} from "../random-designs.js";

/** `share` is the part of the solver's tolerances that the two may differ by. */
export function expectAgreement(result, exact, share = 1) {
  for (const [measure, error] of Object.entries(resultErrors(result, exact))) {
    expect(error, measure).toBeLessThanOrEqual(share * TOLERANCES[measure]);
  }
}
