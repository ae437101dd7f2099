// A pulse along the ground plane, sampled so that two antennas can be set side by side on one clock.
import {solvePulse} from "../lib/analysis/pulse.js";
import type {Design} from "../lib/antenna/design.js";

/** √ρ H_φ on the ground, with ρ in metres, for a pulse of 1 V: one row for each time, of one value for each radius. */
export function pulseOnGround(design: Design, rhoMm: number[], timesNs: number[]): Float64Array[] {
  const pulse = solvePulse(design, {rhoMm, zMm: [0]}, {endNs: Math.max(...timesNs)});
  return timesNs.map((timeNs) => pulse.hPhiAt(timeNs).map((field, i) => field * Math.sqrt(rhoMm[i] / 1000)));
}
