// The simple sources that the models are built from: sheets of current, lines and rings.
import {checkNumber} from "../antenna/checks.js";
import {RANGES} from "../antenna/limits.js";
import {besselJ0, besselJ1} from "../numerics/bessel.js";
import {outgoingHankel} from "../numerics/hankel.js";
import {add, type Complex, complex, phasor, scale} from "../numerics/complex.js";
import {integrate, oscillatoryRule} from "../numerics/quadrature.js";
import {sum} from "../numerics/sequences.js";
import type {BetaProfile} from "./beta-profile.js";

// The equivalence principle for one plane wave that rises through the plane z = 0, with H = 1 along it.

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

// Straight, evenly lit sources: an upright one, and one that carries a slow wave along its length.

/** sin ξ / ξ, the mean of phasors that are spread evenly over 2ξ radians. */
export const lineFactor = (xi: number): number => (xi === 0 ? 1 : Math.sin(xi) / xi);

/** The field of an upright current and its image at θ from the zenith, relative to the horizon's. */
export const heightFactor = (heightWavelengths: number, theta: number): number =>
  lineFactor(2 * Math.PI * heightWavelengths * Math.cos(theta));

export interface EndfireLine {
  /** The values of ξ straight ahead and straight behind: real directions lie between them. */
  visible: [number, number];
  /** (sin ξ / ξ)² straight ahead. */
  ahead: number;
  /** Its integral over the visible region, which is proportional to the power radiated. */
  power: number;
  directivity: number;
}

/** A line in free space whose wave lags light by τ over its length. */
export function endfireLine(lengthWavelengths: number, tau: number): EndfireLine {
  const k0L = 2 * Math.PI * lengthWavelengths;
  const visible: [number, number] = [tau / 2, tau / 2 + k0L];
  const {nodes, weights} = oscillatoryRule(...visible, 2);
  const power = sum(nodes.map((xi, i) => weights[i] * lineFactor(xi) ** 2));
  const ahead = lineFactor(tau / 2) ** 2;
  return {visible, ahead, power, directivity: (k0L * ahead) / power};
}

// Stationary phase: what the near half of a ring of sources sends to an observer on the horizon, at φ = 0.

/** The phase at azimuth φ, relative to the nearest source: −k₀ρ(1 − cos φ). */
export const ringPhase = (radiusWavelengths: number, phi: number): number =>
  -2 * Math.PI * radiusWavelengths * (1 - Math.cos(phi));

/** √(2π/k₀ρ): the arc, in radians, that would send as much as the whole near half if it were all in phase. */
export const stationaryArc = (radiusWavelengths: number): number => 1 / Math.sqrt(radiusWavelengths);

/** The running sum ∫₀^φ e^{j phase} dφ at each of `count` azimuths from 0 to `lastPhi`. It is odd in φ. */
export function phasorChain(radiusWavelengths: number, lastPhi: number, count = 200): Complex[] {
  const step = lastPhi / (count - 1);
  const chain = [complex(0)];
  for (let i = 1; i < count; i++) {
    chain.push(add(chain[i - 1], scale(phasor(ringPhase(radiusWavelengths, (i - 0.5) * step)), step)));
  }
  return chain;
}

// The two factors under the aperture integral, one at a time.

/** Jₙ(k₀a sin θ), the field of one thin ring: order 0 for point sources (eq. 5), 1 for a current around it (eq. 11). */
export function ringFactor(order: 0 | 1, radiusWavelengths: number, theta: number): number {
  const k0a = 2 * Math.PI * checkNumber("radiusWavelengths", radiusWavelengths, RANGES.radiusWavelengths);
  return (order === 0 ? besselJ0 : besselJ1)(k0a * Math.sin(theta));
}

/** Φ of eq. 7: the phase that the wave has gathered by x = ρ/R. */
export function aperturePhase({radiusWavelengths, betaAt, steps = []}: BetaProfile, x: number): number {
  const edges = [0, ...steps.filter((step) => step < x), x];
  return 2 * Math.PI * radiusWavelengths * sum(edges.slice(1).map((edge, i) => integrate(betaAt, edges[i], edge, 8)));
}

/** F of eq. 8 at x = ρ/R. It is infinite on the axis. */
export const apertureField = (profile: BetaProfile, x: number): Complex =>
  outgoingHankel(aperturePhase(profile, checkNumber("x", x, {above: 0, max: 1})));
