import {wavenumberPerMm} from "../antenna/units.js";
import {modeProfile, type Slab, type SlabMode} from "./slab.js";

/** H_φ = H(z) e^{−jβx} of a straight surface wave, with one row for each z. */
export function slabField(
  slab: Slab,
  mode: SlabMode,
  {xMm, zMm}: {xMm: number[]; zMm: number[]}
): {re: Float32Array; im: Float32Array} {
  const betaPerMm = mode.beta * wavenumberPerMm(slab.frequencyGHz);
  const [re, im] = [Math.cos, Math.sin].map((wave) => {
    const along = xMm.map((x) => wave(-betaPerMm * x));
    const part = new Float32Array(xMm.length * zMm.length);
    zMm.forEach((z, row) => {
      const {magnetic} = modeProfile(slab, mode, z);
      along.forEach((value, column) => (part[row * xMm.length + column] = magnetic * value));
    });
    return part;
  });
  return {re, im};
}

/** The share of a mode's power that travels inside the slab. The flux is proportional to |H|²/ε. */
export function powerInSlab({permittivity}: Slab, {slabPhase, airDecay}: SlabMode): number {
  if (airDecay === 0) return 0;
  const inside = (1 + Math.sin(2 * slabPhase) / (2 * slabPhase)) / permittivity;
  const above = Math.cos(slabPhase) ** 2 / airDecay;
  return inside / (inside + above);
}
