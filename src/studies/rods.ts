// The two antennas that the thesis starts from. It gives the dimensions of neither.
import {pairs} from "d3-array";
import {phaseLag} from "../lib/analytical/hansen-woodyard.js";
import {rodBeta} from "../lib/analytical/rod.js";
import type {GuideDesign, OffsetDesign, Point} from "../lib/antenna/design.js";
import {parseAnyDesign} from "../lib/antenna/parse-design.js";
import {wavelengthMm} from "../lib/antenna/units.js";
import {findRoot} from "../lib/numerics/roots.js";
import {linspace, maxIndex} from "../lib/numerics/sequences.js";

/** A ceramic cylinder as high as its radius, at the resonance of the mode that a probe near its rim excites. */
export const RESONATOR = {frequencyGHz: 3.3, permittivity: 8.9, radiusMm: 12.8, probeHeightMm: 6} as const;

export function resonatorDesign(offsetMm: number): OffsetDesign {
  const {frequencyGHz, permittivity, radiusMm, probeHeightMm} = RESONATOR;
  return parseAnyDesign({
    frequencyGHz,
    rings: [{permittivity, widthMm: radiusMm, heightMm: radiusMm}],
    probe: {heightMm: probeHeightMm, radiusMm: 0.2, offsetMm},
    coax: {outerRadiusMm: 0.65}
  });
}

/** Lossless PTFE in free space, fed by a guide that is filled with it and has a small flange. */
export const ROD = {frequencyGHz: 10, permittivity: 2.1, guideRadiusMm: 7.5, flangeRadiusMm: 12, steps: 4} as const;

export const ROD_WAVELENGTH_MM = wavelengthMm(ROD.frequencyGHz);

/** In wavelengths: a rod as wide as the flange, and the lengths that are compared. */
export const THICKEST_ROD = 0.8;
export const ROD_SIZES = {min: 3, max: 12} as const;

/** In wavelengths. */
export interface RodShape {
  length: number;
  /** At the feed. */
  diameter: number;
  /** How much of that diameter is gone at the tip. */
  taperPercent?: number;
  profile?: "linear" | "stepped";
}

/** Of the kind in the thesis's Figure 4, and as long as it says that most rods are. */
export const STEPPED_ROD = {length: 8, diameter: 0.5, taperPercent: 40, profile: "stepped"} as const;

export function rodDesign({length, diameter, taperPercent = 0, profile = "linear"}: RodShape): GuideDesign {
  const {steps} = ROD;
  const [lengthMm, baseMm] = [length * ROD_WAVELENGTH_MM, (diameter / 2) * ROD_WAVELENGTH_MM];
  const tipMm = baseMm * (1 - taperPercent / 100);
  const radii = linspace(baseMm, tipMm, steps);
  const side: Point[] =
    profile === "stepped" && taperPercent > 0
      ? pairs(linspace(0, lengthMm, steps + 1)).flatMap((ends, i) => ends.map((z): Point => [radii[i], z]))
      : [
          [baseMm, 0],
          [tipMm, lengthMm]
        ];
  return rodWith(side);
}

/** `side` runs from the feed to the tip. */
function rodWith(side: Point[]): GuideDesign {
  const {frequencyGHz, permittivity, guideRadiusMm, flangeRadiusMm} = ROD;
  const [, lengthMm] = side[side.length - 1];
  return parseAnyDesign({
    frequencyGHz,
    rings: [],
    waveguide: {radiusMm: guideRadiusMm, permittivity},
    groundRadiusMm: flangeRadiusMm,
    parts: [{permittivity, outlineMm: [[0, 0], ...side, [0, lengthMm]]}]
  });
}

/** τ = (β − k₀)L of an untapered rod. */
export const rodLag = (length: number, diameter: number): number =>
  phaseLag(length, rodBeta({...ROD, radiusMm: (diameter / 2) * ROD_WAVELENGTH_MM}));

/** The diameter of the untapered rod that has this lag. */
export const diameterForLag = (length: number, lag: number): number =>
  findRoot((diameter) => rodLag(length, diameter) - lag, 0.1, THICKEST_ROD);

/** A cone at the feed launches more of the slow wave. At 3, 6 and 12 λ₀, `optimize` ends near this shape. */
export function flaredRod(length: number): GuideDesign {
  const [coneLength, lag] = [1.6, 1.6];
  const radiusMm = (diameterForLag(length, lag) / 2) * ROD_WAVELENGTH_MM;
  return rodWith([
    [ROD.flangeRadiusMm, 0],
    [radiusMm, coneLength * ROD_WAVELENGTH_MM],
    [radiusMm, length * ROD_WAVELENGTH_MM]
  ]);
}

/** One entry of src/data/rods.json.ts. `size` is the rods' length and the disc's radius, in wavelengths. */
export interface SizedRods {
  size: number;
  discDbi: number;
  flaredDbi: number;
  rods: {lag: number; diameter: number; directivityDbi: number}[];
}

export const bestRod = ({rods}: SizedRods): SizedRods["rods"][number] =>
  rods[maxIndex(rods.map(({directivityDbi}) => directivityDbi))];
