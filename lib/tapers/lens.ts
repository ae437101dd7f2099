// A cylinder graded in height, which is Mikaelian's lens turned about the probe, and the field that leaves a rim.
import type {Design} from "../antenna/design.js";
import {parseDesign} from "../antenna/parse-design.js";
import {stackedRing} from "../antenna/stack.js";
import {toDegrees, wavelengthMm} from "../antenna/units.js";
import {solveNearField} from "../fullwave/near-field.js";
import {abs, complex, divide} from "../numerics/complex.js";
import {linspace} from "../numerics/sequences.js";
import {RULES} from "./rule-of-thumb.js";

export interface Lens {
  frequencyGHz: number;
  radiusWavelengths: number;
  heightWavelengths: number;
  /** The refractive index at the top; 1 unless given. */
  topIndex?: number;
}

const LAYERS = 16;

/** n(z) = n(h) cosh(πh/2R) / cosh(πz/2R), with z in wavelengths. */
export const lensIndex = ({radiusWavelengths, heightWavelengths, topIndex = 1}: Lens, z: number): number =>
  (topIndex * Math.cosh((Math.PI * heightWavelengths) / (2 * radiusWavelengths))) /
  Math.cosh((Math.PI * z) / (2 * radiusWavelengths));

/** The lens in equal layers, round a resonant probe. */
export function lensDesign(lens: Lens): Design {
  const wavelength = wavelengthMm(lens.frequencyGHz);
  const thickness = lens.heightWavelengths / LAYERS;
  const layers = Array.from({length: LAYERS}, (_, i) => ({
    permittivity: lensIndex(lens, (i + 0.5) * thickness) ** 2,
    heightMm: thickness * wavelength,
    lossTangent: 0
  }));
  return parseDesign({
    frequencyGHz: lens.frequencyGHz,
    rings: [stackedRing(lens.radiusWavelengths * wavelength, layers)],
    probe: {heightMm: (RULES.resonantProbe * wavelength) / lensIndex(lens, 0)}
  });
}

/**
 * The ray that leaves the probe's foot and reaches the rim at `rimHeight`, level, as points [ρ, z] in wavelengths.
 * Snell's law keeps n cos(elevation) the same along it, which gives sinh(πz/2R) = sinh(π rimHeight/2R) sin(πρ/2R).
 */
export function lensRay({radiusWavelengths}: Lens, rimHeight: number, points = 33): [number, number][] {
  const rate = Math.PI / (2 * radiusWavelengths);
  return linspace(0, radiusWavelengths, points).map((rho) => [
    rho,
    Math.asinh(Math.sinh(rate * rimHeight) * Math.sin(rate * rho)) / rate
  ]);
}

export interface RimPoint {
  zMm: number;
  /** |H| in A/m, for one watt accepted. */
  strength: number;
  /** Ahead of the phase at the first height, and unwrapped. */
  phaseDeg: number;
}

/** The magnetic field up a line at one radius. The heights must be close enough to follow its phase. */
export function rimField(design: Design, rhoMm: number, heightsMm: number[]): RimPoint[] {
  const {re, im} = solveNearField(design, {rhoMm: [rhoMm], zMm: heightsMm}).nearField.hPhi;
  const field = heightsMm.map((_, i) => complex(re[i], im[i]));
  let phase = 0;
  return heightsMm.map((zMm, i) => {
    const turn = divide(field[i], field[Math.max(0, i - 1)]);
    phase += Math.atan2(turn.im, turn.re);
    return {zMm, strength: abs(field[i]), phaseDeg: toDegrees(phase)};
  });
}
