// A surface wave at the step between two slabs, with one mode on each side.
import {oscillatoryRule} from "../numerics/quadrature.js";
import {sum} from "../numerics/sequences.js";
import {modeProfile, type Slab, slabMode} from "./slab.js";

/**
 * Z′/Z = ∫ E′H dz / ∫ EH′ dz for TM₀, the primes marking the outer slab. It comes of matching E and H across the step
 * on average, weighted by the outer mode, and leaves out what the step scatters into the sky.
 */
export function impedanceRatio(inner: Slab, outer: Slab): number {
  const slabs = [inner, outer];
  const modes = slabs.map((slab) => slabMode(slab, 0));
  const decayPerMm = sum(modes.map(({decayHeightMm}) => 1 / decayHeightMm));
  if (decayPerMm === 0) return 1; // air on both sides
  const [low, high] = slabs.map(({heightMm}) => heightMm).sort((a, b) => a - b);
  const rules = [oscillatoryRule(0, low, 0), oscillatoryRule(low, high, decayPerMm)];
  const fieldsAt = (side: number, zMm: number) => modeProfile(slabs[side], modes[side], zMm);
  const overlap = (electric: number, magnetic: number): number => {
    const product = (zMm: number): number => -fieldsAt(electric, zMm).electric * fieldsAt(magnetic, zMm).magnetic;
    const above = (modes[electric].beta * fieldsAt(0, high).magnetic * fieldsAt(1, high).magnetic) / decayPerMm;
    return above + sum(rules.flatMap(({nodes, weights}) => nodes.map((zMm, i) => weights[i] * product(zMm))));
  };
  return overlap(1, 0) / overlap(0, 1);
}
