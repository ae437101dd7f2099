// The surface wave on a row of thin metal fins that stand on a ground. With its image a fin is a strip twice as high in free
// space, so this is also the wave along a Yagi's directors. Every β is relative to k₀.
import {checkNumber} from "../antenna/checks.js";
import {checkFrequency} from "../antenna/parse-design.js";
import {wavelengthMm, wavenumberPerMm} from "../antenna/units.js";
import {besselJ0, besselJ1} from "../numerics/bessel.js";
import {gaussLegendre} from "../numerics/quadrature.js";
import {findRoot} from "../numerics/roots.js";

export interface Corrugation {
  /** From fin to fin. */
  pitchMm: number;
  /** Above the ground; half the length of a director. */
  heightMm: number;
  frequencyGHz: number;
}

/** Of k_z/k₀: where the integral ends, and how many points it has. */
const SPECTRUM = {end: 60, points: 160};

/** Below this β/k₀ − 1, a wave counts as free. */
const FAINT = 1e-7;

/** The currents U₀ and U₂ times √(1 − z²/h²), which vanish properly at the edge, have the spectra J₁(x)/x and J₃(x)/x, for x = k_z h. */
function spectra(x: number): [number, number] {
  const j1 = besselJ1(x);
  const j3 = x < 0.01 ? x ** 3 / 48 : (8 / x ** 2 - 1) * j1 - (4 * besselJ0(x)) / x;
  return [j1 / x, j3 / x];
}

/**
 * Galerkin's method for E_z = 0 on a fin: the determinant is zero where the row guides a wave. Summed over all the fins, a
 * current of wavenumber k_z makes a field in proportion to k_x sin k_x p / (cos k_x p − cos βp), with k_x² = k₀² − k_z².
 */
function determinant({pitchMm, heightMm, frequencyGHz}: Corrugation, beta: number): number {
  const [p, h] = [pitchMm, heightMm].map((mm) => mm * wavenumberPerMm(frequencyGHz));
  function field(kz: number): number {
    const kx = Math.sqrt(Math.abs(1 - kz * kz));
    return kz < 1
      ? (kx * Math.sin(kx * p)) / (Math.cos(kx * p) - Math.cos(beta * p))
      : (-kx * Math.tanh(kx * p)) / (1 - Math.cos(beta * p) / Math.cosh(kx * p));
  }
  // The field tends to −k_z, whose integrals are −1/(2nh²) for Jₙ with itself. Putting k_z = α sinh t resolves its peak at 0.
  const alpha = Math.sqrt(beta * beta - 1);
  const span = Math.asinh(SPECTRUM.end / alpha);
  const {nodes, weights} = gaussLegendre(SPECTRUM.points);
  let [z11, z13, z33] = [-1 / (2 * h * h), 0, -1 / (6 * h * h)];
  nodes.forEach((node, i) => {
    const kz = alpha * Math.sinh(span * node);
    const weight = weights[i] * span * Math.hypot(kz, alpha) * (field(kz) + kz);
    const [first, third] = spectra(kz * h);
    z11 += weight * first * first;
    z13 += weight * first * third;
    z33 += weight * third * third;
  });
  return z11 * z33 - z13 * z13;
}

/** The β at which the fins' reflections add, βp = π. No slower wave passes. */
function stopBandBeta({pitchMm, frequencyGHz}: Omit<Corrugation, "heightMm">): number {
  const wavelength = wavelengthMm(checkFrequency("frequencyGHz", frequencyGHz));
  const range = {min: wavelength / 25, below: wavelength / 2, unit: "mm", reason: "from λ₀/25 to λ₀/2"};
  return wavelength / (2 * checkNumber("pitchMm", pitchMm, range));
}

/**
 * β/k₀ of the wave on an endless row of thin fins, or null in the stop band, where they are too high to pass one.
 *
 * @example
 * corrugationBeta({pitchMm: 17, heightMm: 6, frequencyGHz: 5.8});
 */
export function corrugationBeta(fins: Corrugation): number | null {
  const [slowest, wavelength] = [stopBandBeta(fins), wavelengthMm(fins.frequencyGHz)];
  const range = {above: 0, below: wavelength / 2, unit: "mm", reason: "higher fins guide a second wave"};
  if (checkNumber("heightMm", fins.heightMm, range) >= wavelength / 4) return null;
  const mismatch = (beta: number): number => determinant(fins, beta);
  if (mismatch(1 + FAINT) > 0) return 1;
  return mismatch(slowest) > 0 ? findRoot(mismatch, 1 + FAINT, slowest) : null;
}

/** The fins' height at which the wave has the wanted β. */
export function finHeightForBeta({beta, ...row}: Omit<Corrugation, "heightMm"> & {beta: number}): number {
  checkNumber("beta", beta, {min: 1 + FAINT, max: stopBandBeta(row), reason: "no slower wave passes at this pitch"});
  const wavelength = wavelengthMm(row.frequencyGHz);
  return findRoot((heightMm) => determinant({...row, heightMm}, beta), wavelength / 1e4, wavelength / 4);
}
