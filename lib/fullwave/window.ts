// The part of the half-plane that a picture of the wave shows.
import {type AnyDesign, extentOf, hasParts} from "../antenna/design.js";
import {wavelengthMm} from "../antenna/units.js";
import {clamp} from "../numerics/sequences.js";

/** A rectangle of the half-plane that starts on the axis. */
export interface Window {
  radiusMm: number;
  bottomMm: number;
  topMm: number;
  /** How many times taller than life it is sampled and drawn. */
  stretch?: number;
}

/** The rows that make a picture's cells square. */
export const rowsOf = ({radiusMm, bottomMm, topMm, stretch = 1}: Window, columns: number): number =>
  Math.max(1, Math.round((columns * stretch * (topMm - bottomMm)) / radiusMm));

/** The solver's work grows as the cube of the window's height. */
const TALLEST_WAVELENGTHS = 6.5;

export interface WindowOptions {
  /** Height over width. */
  aspect?: number;
  /** In wavelengths beyond the rim. */
  clearance?: number;
  /** Only a margin round the antenna, and no room for its wave. */
  isClose?: boolean;
}

/** Room for the wave to leave the antenna, in proportions that stay the same for all but the largest. */
export function windowAround(design: AnyDesign, {aspect = 0.45, clearance = 1.5, isClose}: WindowOptions = {}): Window {
  const wavelength = wavelengthMm(design.frequencyGHz);
  const {radiusMm: reach, bottomMm, topMm} = extentOf(design);
  const leastBelow = isClose && !design.mast ? 0.25 : 0.4; // the beam of a plate needs room under it
  const below =
    design.groundRadiusMm === null
      ? 0
      : clamp(hasParts(design) || design.mast ? bottomMm / (bottomMm - topMm) : 0, leastBelow, 0.75);
  const needed = (isClose ? 1.3 : 1.15) * Math.max(topMm / (1 - below), below && -bottomMm / below);
  const wanted = isClose ? 1.2 * reach : Math.max(reach + clearance * wavelength, 3 * wavelength);
  const radius = Math.max(wanted, needed / aspect);
  const height = Math.min(aspect * radius, Math.max(TALLEST_WAVELENGTHS * wavelength, needed));
  return {radiusMm: radius, bottomMm: -below * height, topMm: (1 - below) * height};
}

/** A thin antenna with its heights stretched, by a whole number, until it fills about a quarter of the picture. */
export function windowOnSlab(design: AnyDesign, aspect: number): Window {
  const {radiusMm, bottomMm, topMm} = windowAround(design, {aspect, clearance: 0.75});
  const stretch = Math.max(1, Math.round(topMm / (4 * extentOf(design).topMm)));
  return {radiusMm, bottomMm: bottomMm / stretch, topMm: topMm / stretch, stretch};
}
