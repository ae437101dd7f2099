import type {AnyDesignInput} from "../antenna/design.js";
import {NEEDS_CENTRED} from "../antenna/feed.js";
import {parseCentred} from "../antenna/parse-design.js";
import {refuseLayers, refuseBeyondRings} from "../antenna/stack.js";
import {type ApertureResult, solveAperture} from "./aperture.js";
import {ringBetas, ringProfile, widthWeightedMean} from "./beta-profile.js";
import {hansenWoodyardBeta} from "./hansen-woodyard.js";

export interface AnalyticalResult extends ApertureResult {
  /** β/k₀ of TM₀ in each ring. */
  ringBeta: number[];
  /** Weighted by ring width. */
  averageBeta: number;
  hansenWoodyardBeta: number;
}

/**
 * The thesis's model of a design, or null if it has no rings. The model ignores the probe, loss and the ground's size,
 * and refuses layers, parts, a mast and real metal.
 *
 * @example
 * solveAnalytical(design)?.averageBeta;
 */
export function solveAnalytical(input: AnyDesignInput): AnalyticalResult | null {
  const design = parseCentred(input, NEEDS_CENTRED.closedForm);
  refuseBeyondRings(design, "the aperture model takes only rings; use the full-wave solver");
  if (design.rings.length === 0) return null;
  refuseLayers(design, "the aperture model takes each ring as a slab of one material");
  const ringBeta = ringBetas(design);
  const profile = ringProfile(design, ringBeta);
  return {
    ringBeta,
    averageBeta: widthWeightedMean(design, ringBeta),
    hansenWoodyardBeta: hansenWoodyardBeta(profile.radiusWavelengths),
    ...solveAperture(profile)
  };
}
