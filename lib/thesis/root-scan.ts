// The root search of the thesis's Appendix B, which walks β upward from below k₀ and keeps the first root it meets.
import {widthWeightedMean} from "../analytical/beta-profile.js";
import {type Slab, slabModes} from "../analytical/slab.js";
import type {Design} from "../antenna/design.js";
import {FREE_SPACE_IMPEDANCE_OHM, wavenumberPerMm} from "../antenna/units.js";

/** |Z↓ + Z↑| in ohms at the slab's surface, for 1 ≤ β/k₀ ≤ √ε. It is zero at every guided mode. */
export function resonanceMismatchOhm({permittivity, heightMm, frequencyGHz}: Slab, beta: number): number {
  const inSlab = Math.sqrt(Math.max(0, permittivity - beta * beta));
  const down = (inSlab / permittivity) * Math.tan(inSlab * wavenumberPerMm(frequencyGHz) * heightMm);
  return FREE_SPACE_IMPEDANCE_OHM * Math.abs(down - Math.sqrt(beta * beta - 1));
}

/** The smallest root belongs to the highest mode that the slab guides. */
export const smallestRoot = (slab: Slab): number => Math.min(...slabModes(slab).map(({beta}) => beta));

export function meanSmallestRoot(design: Design): number {
  const roots = design.rings.map((ring) => smallestRoot({...ring, frequencyGHz: design.frequencyGHz}));
  return widthWeightedMean(design, roots);
}
