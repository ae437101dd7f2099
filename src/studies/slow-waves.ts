// One probe in several structures that slow its wave, each made to give a wanted lag. Lengths are in wavelengths.
import {range} from "d3-array";
import {finHeightForBeta} from "../lib/analytical/corrugation.js";
import {hansenWoodyardBeta} from "../lib/analytical/hansen-woodyard.js";
import {heightForBeta, permittivityForBeta} from "../lib/analytical/slab.js";
import {type Design, type Part, rectangle, withParts} from "../lib/antenna/design.js";
import {materialNamed} from "../lib/antenna/materials.js";
import type {Pattern} from "../lib/antenna/pattern.js";
import {wavelengthMm} from "../lib/antenna/units.js";
import {naturalHeight} from "../lib/tapers/rule-of-thumb.js";
import {CENTRE_GHZ as frequencyGHz} from "./contests.js";
import {probeOn} from "./grounds.js";

/** Most of their wave is in the air above them. */
export const LOW_STRUCTURES = {slab: "Slab", corrugated: "Corrugated", yagi: "Yagi"};
export const STRUCTURES = {...LOW_STRUCTURES, tall: "Tall slab"};
export type Structure = keyof typeof STRUCTURES;

const RINGS_PER_WAVELENGTH = {corrugated: 6, yagi: 3};

const FOIL_MM = 0.1;
const WAVELENGTH_MM = wavelengthMm(frequencyGHz);

/** The Yagi's is a dipole in free space, and the others' a monopole on an infinite ground. */
export const feedOf = (structure: Structure): Design => probeOn(structure === "yagi" ? "mirrored" : "infinite");

/** With no loss. The slab has PLA's permittivity, and the tall slab the height of chapter 5's rules. */
export function slowWaveDesign(structure: Structure, {radius, lag}: {radius: number; lag: number}): Design {
  const [feed, beta] = [feedOf(structure), hansenWoodyardBeta(radius, lag)];
  const slabOf = (permittivity: number, heightMm: number): Design => ({
    ...feed,
    rings: [{permittivity, heightMm, widthMm: radius * WAVELENGTH_MM, lossTangent: 0}]
  });
  if (structure === "slab") {
    const {permittivity} = materialNamed("PLA");
    return slabOf(permittivity, heightForBeta({beta, permittivity, frequencyGHz}));
  }
  if (structure === "tall") {
    const heightMm = naturalHeight(radius) * WAVELENGTH_MM;
    return slabOf(permittivityForBeta({beta, heightMm, frequencyGHz}), heightMm);
  }
  const count = Math.round(radius * RINGS_PER_WAVELENGTH[structure]);
  const pitchMm = (radius * WAVELENGTH_MM) / count;
  const heightMm = finHeightForBeta({beta, pitchMm, frequencyGHz});
  const rings = range(1, count + 1).map((n): Part => ({
    metal: true,
    outlineMm: rectangle(n * pitchMm - FOIL_MM, n * pitchMm, structure === "yagi" ? -heightMm : 0, heightMm)
  }));
  return withParts(feed, [...(feed.parts ?? []), ...rings]);
}

/** The radii that the book tries, and the lag at which it compares patterns. */
export const SCANNED_RADII = [2, 3, 6];
export const GOOD_LAG = 1.5;

/** One structure in src/data/slow-waves.json.ts. */
export interface LagScan {
  /** What it adds to its feed's directivity at the horizon. */
  points: [lag: number, addedDb: number][];
  /** Above the horizon, at `GOOD_LAG`. */
  pattern: Pattern;
}

/** By radius. */
export type LagScans = Record<string, Record<Structure, LagScan>>;
