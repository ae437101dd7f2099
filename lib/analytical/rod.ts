// The HE₁₁ wave of an endless round rod in air, which has no cut-off.
import {wavenumberPerMm} from "../antenna/units.js";
import {besselJ0, besselJ1} from "../numerics/bessel.js";
import {findRoot} from "../numerics/roots.js";

export interface Rod {
  permittivity: number;
  radiusMm: number;
  frequencyGHz: number;
}

/** The first zero of J₀, which u stays under. */
const MAX_U = 2.404825557695773;

/** A wave that decays more slowly than this in the air has the speed of light, to eight figures. */
const MIN_W = 1e-4;

/** K₀(w)/K₁(w), from Kₙ(w) = ∫ exp(−w cosh t) cosh nt dt, for which the trapezoidal rule converges exponentially. */
function besselKRatio(w: number): number {
  const step = 0.2 / Math.sqrt(1 + w);
  let [k0, k1] = [0.5, 0.5];
  for (let t = step, term = 1; term > 1e-18; t += step) {
    term = Math.exp(w * (1 - Math.cosh(t)));
    k0 += term;
    k1 += term * Math.cosh(t);
  }
  return k0 / k1;
}

/** β/k₀. The field goes as J₁(uρ/a) inside and K₁(wρ/a) outside, with u² + w² = V² = (k₀a)²(ε − 1). */
export function rodBeta({permittivity, radiusMm, frequencyGHz}: Rod): number {
  const size = wavenumberPerMm(frequencyGHz) * radiusMm;
  const v = size * Math.sqrt(permittivity - 1);
  const betaAt = (w: number): number => Math.hypot(1, w / size);
  function mismatch(w: number): number {
    const u = Math.sqrt(v * v - w * w);
    const outside = (besselKRatio(w) / w + 1 / w ** 2) / (2 * permittivity); // −K₁′/(2εwK₁)
    const coupling = (betaAt(w) * (1 / u ** 2 + 1 / w ** 2)) / Math.sqrt(permittivity);
    const split = Math.hypot((permittivity - 1) * outside, coupling);
    return besselJ0(u) / (u * besselJ1(u)) - 1 / u ** 2 - (permittivity + 1) * outside + split;
  }
  const least = Math.max(MIN_W, Math.sqrt(Math.max(0, v * v - MAX_U ** 2)));
  return v > 2 * MIN_W && mismatch(least) < 0 ? betaAt(findRoot(mismatch, least, v * (1 - 1e-6))) : 1;
}
