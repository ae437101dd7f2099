// The thesis's analytical model (chapter 4): the rings as an aperture lit by one outgoing cylindrical wave.
import {checkNumber, checkRecord} from "../antenna/checks.js";
import {LIMITS, RANGES} from "../antenna/limits.js";
import {patternMetrics, type PatternMetrics} from "../antenna/metrics.js";
import {type FarField, type Pattern, powerIntegral, samplePattern} from "../antenna/pattern.js";
import {AngularSeries} from "../numerics/angular-series.js";
import {besselJ0, besselJ1} from "../numerics/bessel.js";
import {outgoingHankel} from "../numerics/hankel.js";
import {absSquared, type Complex, complex, multiply, scale} from "../numerics/complex.js";
import {gaussLegendre, integrate} from "../numerics/quadrature.js";
import type {BetaProfile} from "./beta-profile.js";

export interface ApertureResult extends PatternMetrics {
  /** D_N = 1/F of eq. 13: half the directivity at the horizon. */
  normalizedDirectivity: number;
  pattern: Pattern;
}

/** One quadrature point: k₀ρ, and H₀⁽²⁾(Φ) ρ dρ with lengths in wavelengths. */
interface Source {
  electricalRadius: number;
  strength: Complex;
}

const PANEL_POINTS = 8;
/** Radians of the integrand's phase that one panel takes. */
const PANEL_PHASE = 6;
/** Panels widen by this factor away from the logarithm in H₀⁽²⁾ at Φ = 0. */
const PANEL_GROWTH = 3;

export function apertureSources({radiusWavelengths: radius, betaAt, steps = []}: BetaProfile): Source[] {
  checkNumber("radiusWavelengths", radius, {...RANGES.radiusWavelengths, max: LIMITS.radiusWavelengths + 1e-6});
  const k0R = 2 * Math.PI * radius;
  const beta = (x: number): number => checkNumber("β/k₀", betaAt(x), RANGES.beta);
  const phaseBetween = (from: number, to: number): number => k0R * integrate(beta, from, to, 3); // eq. 7
  const {nodes, weights} = gaussLegendre(PANEL_POINTS);
  const sources: Source[] = [];
  let start = 0;
  let phase = 0;
  for (const stop of [...steps, 1]) {
    while (start < stop) {
      const widest = Math.min(stop - start, 0.25, PANEL_PHASE / (2 * k0R));
      const localBeta = Math.max(beta(start + 0.01 * widest), beta(start + 0.99 * widest));
      const nearAxis = Math.max(1e-3 / Math.max(1, k0R), (PANEL_GROWTH * phase) / (k0R * localBeta));
      const end = Math.min(stop, start + Math.min(0.25, nearAxis, PANEL_PHASE / (k0R * (localBeta + 1))));
      let reached = start;
      for (let i = 0; i < PANEL_POINTS; i++) {
        const x = start + (end - start) * nodes[i];
        phase += phaseBetween(reached, x);
        reached = x;
        const area = radius * radius * x * (end - start) * weights[i];
        sources.push({electricalRadius: k0R * x, strength: scale(outgoingHankel(phase), area)}); // eq. 8
      }
      phase += phaseBetween(reached, end);
      start = end;
    }
  }
  return sources;
}

/** factor × ∫ H₀⁽²⁾(Φ(ρ)) Jₙ(k₀ρ sin θ) ρ dρ */
function radiate(profile: BetaProfile, besselOrder: 0 | 1, factor: Complex): FarField {
  const sources = apertureSources(profile);
  const bessel = besselOrder === 0 ? besselJ0 : besselJ1;
  const series = new AngularSeries(2 * Math.PI * profile.radiusWavelengths, Math.PI / 2, besselOrder ? "odd" : "even");
  const samples = series.angles.map((theta) => {
    const sine = Math.sin(theta);
    const total = complex(0);
    for (const {electricalRadius, strength} of sources) {
      const ringFactor = bessel(electricalRadius * sine);
      total.re += strength.re * ringFactor;
      total.im += strength.im * ringFactor;
    }
    return multiply(factor, total);
  });
  return {at: series.interpolate(samples), span: series.span, bandwidth: series.bandwidth};
}

/**
 * The array factor of eq. 9, in square wavelengths.
 *
 * @example
 * arrayFactor(betaTaper({radiusWavelengths: 3, innerBeta: 1.2, outerBeta: 1})).at(Math.PI / 2);
 */
export function arrayFactor(profile: BetaProfile): FarField {
  checkRecord(profile, ["steps"]);
  return radiate(profile, 0, complex(2 * Math.PI));
}

/** E_θ of eq. 12, which adds the direction of the aperture's magnetic current. */
export const apertureFarField = (profile: BetaProfile): FarField => radiate(profile, 1, complex(0, 2 * Math.PI));

/** 1/F of eq. 13. */
export function normalizedDirectivity(profile: BetaProfile): number {
  const field = apertureFarField(profile);
  return absSquared(field.at(Math.PI / 2)) / powerIntegral(field);
}

/**
 * The pattern of E_θ with its metrics.
 *
 * @example
 * solveAperture({radiusWavelengths: 3, betaAt: (x) => 1.2 - 0.2 * x}).beamwidthDeg;
 */
export function solveAperture(profile: BetaProfile): ApertureResult {
  checkRecord(profile, ["steps"]);
  const field = apertureFarField(profile);
  const power = powerIntegral(field);
  const pattern = samplePattern(field, power);
  return {normalizedDirectivity: absSquared(field.at(Math.PI / 2)) / power, ...patternMetrics(pattern), pattern};
}
