// The equivalence principle for one plane wave that rises through the plane z = 0, with H = 1 along it.
import {type Complex, phasor, scale} from "../numerics/complex.js";

/** The strengths of the two sheets, as multiples of J = ẑ × H and M = E × ẑ of the rising wave. */
export interface Sheets {
  electric: number;
  magnetic: number;
}

/** H of the wave itself, at θ from the zenith. Lengths are in wavelengths. */
export const risingWave = (theta: number, rho: number, z: number): Complex =>
  phasor(-2 * Math.PI * (rho * Math.sin(theta) + z * Math.cos(theta)));

/** Each sheet sends half the wave up and half down. H changes sign across the electric one, and E across the magnetic. */
export function sheetField({electric, magnetic}: Sheets, theta: number, rho: number, z: number): Complex {
  return scale(risingWave(theta, rho, Math.abs(z)), (magnetic + Math.sign(z) * electric) / 2);
}
