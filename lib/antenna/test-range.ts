// Distances and levels for measuring a pattern.
import {type Design, GROUND_THICKNESS_MM, radiusMm, slabHeightMm} from "./design.js";
import {toDecibels, wavelengthMm} from "./units.js";

/** The longest straight line across the antenna and its plate, which radiates too. */
export function largestDimensionMm(design: Design): number {
  const [rim, plate] = [radiusMm(design), design.groundRadiusMm ?? radiusMm(design)];
  const height = Math.max(slabHeightMm(design), design.probe.heightMm) + GROUND_THICKNESS_MM;
  return Math.max(2 * plate, Math.hypot(rim + plate, height));
}

/** 2d²/λ₀, from where the paths to an antenna d across differ by no more than λ₀/16. */
export const farFieldDistanceMm = (design: Design): number =>
  (2 * largestDimensionMm(design) ** 2) / wavelengthMm(design.frequencyGHz);

/** Between two isotropic antennas: (4πr/λ₀)². */
export const pathLossDb = (distanceMm: number, frequencyGHz: number): number =>
  toDecibels(((4 * Math.PI * distanceMm) / wavelengthMm(frequencyGHz)) ** 2);
