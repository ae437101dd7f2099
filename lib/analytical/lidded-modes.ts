// The TM waves of a grounded slab under a distant metal lid. The lid leaves the surface waves as they are, and turns
// the space wave into a list of fast waves that obey the same equations. Lengths are in units of 1/k₀.
import {findRoot} from "../numerics/roots.js";

export interface LiddedSlab {
  permittivity: number;
  height: number;
  /** From the top of the slab to the lid. */
  gap: number;
}

/** H_φ is cos k_z z in the slab. */
export interface LiddedMode {
  /** Above 1 for a surface wave, and below 1 for a part of the space wave. */
  beta: number;
  kz: number;
  up: Upward;
  /** 1 − β², the square of the vertical wavenumber in the air. */
  airSquared: number;
  /** H_φ and ∂H_φ/∂z just above the slab. */
  top: number;
  slope: number;
  /** ∫ H_φ²/ε dz, and the part of it that lies in the air. */
  norm: number;
  airNorm: number;
}

export const sinc = (x: number): number => (x === 0 ? 1 : Math.sin(x) / x);

/** A wavenumber k in z, with cos kh and sin kh at a slab's top. */
export interface Upward {
  k: number;
  cos: number;
  sin: number;
}

export const upward = (k: number, h: number): Upward => ({k, cos: Math.cos(k * h), sin: Math.sin(k * h)});

/** ∫ cos az cos bz dz and ∫ sin az sin bz dz, from 0 to h. */
export function heightIntegrals(a: Upward, b: Upward, h: number): {cosines: number; sines: number} {
  const inStep = halfIntegral(a.k - b.k, a.sin * b.cos - a.cos * b.sin, h);
  const opposed = halfIntegral(a.k + b.k, a.sin * b.cos + a.cos * b.sin, h);
  return {cosines: inStep + opposed, sines: inStep - opposed};
}

/** ½ ∫ cos kz dz, given a sin kh that has lost its digits if it is small. */
const halfIntegral = (k: number, sine: number, h: number): number =>
  Math.abs(k * h) > 0.01 ? sine / (2 * k) : (h / 2) * sinc(k * h);

/** The phase across the slab and the air, which is mπ for the m-th wave. It rises steadily with 1 − β². */
function transversePhase({permittivity, height, gap}: LiddedSlab, airSquared: number): number {
  const kz = Math.sqrt(Math.max(0, permittivity - 1 + airSquared));
  const p = Math.sqrt(Math.abs(airSquared));
  if (airSquared < 0) return kz * height - Math.atan2(permittivity * p * Math.tanh(p * gap), kz);
  const halfTurns = Math.round((p * gap) / Math.PI) * Math.PI;
  return kz * height + halfTurns + Math.atan2(permittivity * p * Math.tan(p * gap - halfTurns), kz);
}

function modeAt({permittivity, height, gap}: LiddedSlab, airSquared: number): LiddedMode {
  const kz = Math.sqrt(permittivity - 1 + airSquared);
  const up = upward(kz, height);
  const top = up.cos;
  const slope = (-kz * up.sin) / permittivity;
  const isAtCutoff = Math.abs(airSquared) * gap * gap < 1e-7;
  const airNorm = isAtCutoff ? gap * top * top : (gap * top * top + (slope * (gap * slope + top)) / airSquared) / 2;
  const norm = heightIntegrals(up, up, height).cosines / permittivity + airNorm;
  return {beta: Math.sqrt(1 - airSquared), kz, up, airSquared, top, slope, norm, airNorm};
}

/** Every wave with β above `leastBeta`, slowest first. */
export function liddedModes(slab: LiddedSlab, leastBeta: number): LiddedMode[] {
  const highest = 1 - leastBeta ** 2;
  let last = 1 - slab.permittivity;
  return Array.from({length: Math.ceil(transversePhase(slab, highest) / Math.PI)}, (_, order) => {
    last = findRoot((airSquared) => transversePhase(slab, airSquared) - order * Math.PI, last, highest);
    return modeAt(slab, last);
  });
}

/**
 * How alike the shapes of two neighbouring rings' waves are, from −1 to 1. Its square is the share of one's power
 * that passes to the other. `permittivity` is the geometric mean of the two rings'.
 */
export function overlap(a: LiddedMode, b: LiddedMode, permittivity: number, height: number): number {
  const difference = a.airSquared - b.airSquared;
  const inAir =
    Math.abs(difference) < 1e-11
      ? Math.sign(a.top * b.top + a.slope * b.slope) * Math.sqrt(a.airNorm * b.airNorm)
      : (a.slope * b.top - a.top * b.slope) / difference; // Green's identity
  return (heightIntegrals(a.up, b.up, height).cosines / permittivity + inAir) / Math.sqrt(a.norm * b.norm);
}
