// Distances and levels, for measuring a pattern and for a link.
import {findRoot} from "../numerics/roots.js";
import {type Design, GROUND_THICKNESS_MM, radiusMm, slabHeightMm} from "./design.js";
import {fromDecibels, toDecibels, wavelengthMm, wavenumberPerMm} from "./units.js";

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

/** A_e = G λ₀²/4π, in square wavelengths. */
export const effectiveArea = (gainDbi: number): number => fromDecibels(gainDbi) / (4 * Math.PI);

/** Ordinary soil, whose loss hardly matters to a grazing microwave. */
const EARTH_PERMITTIVITY = 15;

export interface LevelLink {
  frequencyGHz: number;
  /** Of both antennas above a flat earth. */
  heightMm: number;
}

/** The same over the earth: the direct ray, and one reflected by Fresnel's Γ for an upright E, which tends to −1. */
export function earthPathLossDb(distanceMm: number, {frequencyGHz, heightMm}: LevelLink): number {
  const reflected = Math.hypot(distanceMm, 2 * heightMm);
  const [sine, cosine] = [(2 * heightMm) / reflected, distanceMm / reflected];
  const inEarth = Math.sqrt(EARTH_PERMITTIVITY - cosine ** 2) / EARTH_PERMITTIVITY;
  const echo = (cosine * (sine - inEarth)) / (sine + inEarth);
  const delay = (wavenumberPerMm(frequencyGHz) * (2 * heightMm) ** 2) / (reflected + distanceMm);
  return pathLossDb(distanceMm, frequencyGHz) - toDecibels(1 + 2 * echo * Math.cos(delay) + echo ** 2);
}

/** 4h²/λ₀, where the two rays are last in step. */
export const breakDistanceMm = ({frequencyGHz, heightMm}: LevelLink): number =>
  (4 * heightMm ** 2) / wavelengthMm(frequencyGHz);

/** The distance at which the path loses `budgetDb`, for a link that reaches past the break. */
export function earthRangeMm(budgetDb: number, link: LevelLink): number {
  const nearest = Math.log(breakDistanceMm(link));
  return Math.exp(findRoot((x) => earthPathLossDb(Math.exp(x), link) - budgetDb, nearest, nearest + 12));
}
