// The two factors under the aperture integral, one at a time.
import {checkNumber} from "../antenna/checks.js";
import {RANGES} from "../antenna/limits.js";
import {besselJ0, besselJ1, outgoingHankel} from "../numerics/bessel.js";
import type {Complex} from "../numerics/complex.js";
import {integrate} from "../numerics/quadrature.js";
import {sum} from "../numerics/sequences.js";
import type {BetaProfile} from "./beta-profile.js";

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
