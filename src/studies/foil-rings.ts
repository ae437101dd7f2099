// The lab's antenna: a probe on a plate, inside evenly spaced rings of foil.
import {range} from "d3-array";
import {corrugationBeta, finHeightForBeta} from "../lib/analytical/corrugation.js";
import {hansenWoodyardBeta} from "../lib/analytical/hansen-woodyard.js";
import {type Design, rectangle} from "../lib/antenna/design.js";
import {METALS} from "../lib/antenna/materials.js";
import {parseDesign} from "../lib/antenna/parse-design.js";
import {wavelengthMm, wavenumberPerMm} from "../lib/antenna/units.js";

export const FOIL = {frequencyGHz: 2.45, plateMm: 150, probeMm: 28, pitchMm: 30, count: 3, thicknessMm: 0.1, footMm: 6};

/** The heights of the sets that are cut, and of the one that is matched. */
export const SETS_MM = [10, 16, 20, 22, 26];
export const MATCHED_MM = 20;

/** The range, and what we assume of a careful student and a cheap analyser. `reflection` is the ground's |Γ|. */
export const BENCH = {
  distanceMm: 1500,
  heightMm: 1500,
  facingDeg: 60,
  stepDeg: 15,
  readings: 8,
  plateErrorMm: 2,
  heightErrorMm: 0.3,
  radiusErrorMm: 0.5,
  tiltDeg: 1,
  reflection: 0.5,
  repeatDb: 0.15,
  noiseDb: -80
};

export interface FoilRings {
  /** 0 is the bare probe. */
  heightMm: number;
  count?: number;
  /** How far every ring lies outside its circle. */
  shiftMm?: number;
  plateMm?: number;
}

/** To each ring's outer face. */
export const foilRadiiMm = (count = FOIL.count): number[] => range(1, count + 1).map((n) => n * FOIL.pitchMm);

export const foilDesign = ({heightMm, count, shiftMm = 0, plateMm = FOIL.plateMm}: FoilRings): Design =>
  parseDesign({
    frequencyGHz: FOIL.frequencyGHz,
    rings: [],
    probe: {heightMm: FOIL.probeMm},
    groundRadiusMm: plateMm,
    conductivitySPerM: METALS.aluminium.conductivitySPerM,
    parts: foilRadiiMm(heightMm > 0 ? count : 0).map((radiusMm) => ({
      metal: true,
      outlineMm: rectangle(radiusMm + shiftMm - FOIL.thicknessMm, radiusMm + shiftMm, 0, heightMm)
    }))
  });

const ROW = {pitchMm: FOIL.pitchMm, frequencyGHz: FOIL.frequencyGHz};

/** τ = (β − k₀)R at the last ring, with the β of an endless row of such fins. It is null in their stop band. */
export function foilLag({heightMm, count = FOIL.count}: FoilRings): number | null {
  const beta = corrugationBeta({...ROW, heightMm});
  return beta && (beta - 1) * wavenumberPerMm(FOIL.frequencyGHz) * count * FOIL.pitchMm;
}

const RADIUS_WAVELENGTHS = (FOIL.count * FOIL.pitchMm) / wavelengthMm(FOIL.frequencyGHz);

export const foilHeightForLag = (lag: number): number =>
  finHeightForBeta({...ROW, beta: hansenWoodyardBeta(RADIUS_WAVELENGTHS, lag)});

/** Where βp = π. */
export const stopBandHeightMm = (): number =>
  finHeightForBeta({...ROW, beta: wavelengthMm(FOIL.frequencyGHz) / (2 * FOIL.pitchMm)});
