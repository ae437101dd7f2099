// The textbook's thin, straight wire in free space, fed at its middle. Lengths are in wavelengths.
import {FREE_SPACE_IMPEDANCE_OHM} from "../antenna/units.js";
import {add, type Complex, complex, multiply, phasor} from "../numerics/complex.js";

/** A short length of wire on the axis. Its `moment` is I Δz. */
export interface CurrentElement {
  z: number;
  moment: Complex;
}

/** The radiation integral ∫ I(z) e^{jk₀z cos θ} dz as it grows, from zero and then after each element. */
export function runningIntegral(elements: CurrentElement[], theta: number): Complex[] {
  const sums = [complex(0)];
  elements.forEach(({z, moment}, i) =>
    sums.push(add(sums[i], multiply(moment, phasor(2 * Math.PI * z * Math.cos(theta)))))
  );
  return sums;
}

/** |E_θ| and η₀|H_φ| broadside to a Hertzian dipole, in a unit in which its far field is 1/r. */
export function hertzianFields(distance: number): {electric: number; magnetic: number} {
  const x = 1 / (2 * Math.PI * distance);
  return {electric: Math.hypot(1 - x * x, x) / distance, magnetic: Math.hypot(1, x) / distance};
}

/** I(z)/I_m = sin k₀(L/2 − |z|) */
export const sinusoidalCurrent = (length: number, z: number): number =>
  Math.sin(2 * Math.PI * (length / 2 - Math.abs(z)));

/** 20π²(L/λ₀)², the radiation resistance of a triangular current. */
export const shortDipoleOhm = (length: number): number => (FREE_SPACE_IMPEDANCE_OHM * Math.PI * length ** 2) / 6;

/** The least Q of a lossless, linearly polarised antenna within a sphere of this radius: 1/(k₀b)³ + 1/(k₀b). */
export const chuQ = (radius: number): number => (2 * Math.PI * radius) ** -3 + (2 * Math.PI * radius) ** -1;
