// The antennas on which the chapter "Feed and wave" shows what the lag, the height and the probe each do.
import {widthWeightedMean} from "../lib/analytical/beta-profile.js";
import {phaseLag} from "../lib/analytical/hansen-woodyard.js";
import {slabMode, surfaceWaveBeta} from "../lib/analytical/slab.js";
import type {Design} from "../lib/antenna/design.js";
import {parseDesign} from "../lib/antenna/parse-design.js";
import {wavelengthMm} from "../lib/antenna/units.js";
import {type LaggedTaper, laggedTaper} from "../lib/tapers/lagged-taper.js";

export const SPECIMEN = {frequencyGHz: 2, radiusWavelengths: 6} as const;

export const KINDS = {
  low: {heightWavelengths: 0.1, probeWavelengths: 0.09, rimShare: 0},
  cylinder: {heightWavelengths: 1.3, probeWavelengths: 0.45, rimShare: 1},
  taper: {heightWavelengths: 1.3, probeWavelengths: 0.4, rimShare: 0}
} satisfies Record<string, Partial<LaggedTaper>>;

export type Kind = keyof typeof KINDS;

export const specimenOfLag = (kind: Kind, lag: number): Design => laggedTaper({...SPECIMEN, ...KINDS[kind], lag});

export const lowCylinder = (lag: number): Design => laggedTaper({...SPECIMEN, ...KINDS.low, rimShare: 1, lag});

/** The lag of a specimen's TM_m. In a ring that does not guide it, it keeps pace with light. */
export function modeLag(design: Design, order: number): number {
  const betas = design.rings.map((ring) => slabMode({...SPECIMEN, ...ring}, order)?.beta ?? 1);
  return betas[0] > 1 ? phaseLag(SPECIMEN.radiusWavelengths, widthWeightedMean(design, betas)) : 0;
}

/** The lag at which the height is varied, and that at which the probe is, in radians. */
export const HELD_LAGS = {height: 3, probe: 4.5} as const;

/** A cylinder with a quarter-wave probe, or as much of one as fits. */
export const specimenOfHeight = (heightWavelengths: number, lag: number = HELD_LAGS.height): Design =>
  laggedTaper({
    ...SPECIMEN,
    heightWavelengths,
    probeWavelengths: Math.min(0.25, heightWavelengths),
    lag,
    rimShare: 1
  });

export const specimenOfProbe = (probeWavelengths: number): Design =>
  laggedTaper({...SPECIMEN, ...KINDS.cylinder, probeWavelengths, lag: HELD_LAGS.probe});

/** Thick enough to be seen and to hold a pulse well behind light, yet too thin for TM₁. */
export const PULSE_SLAB = {permittivity: 2, heightMm: 55, widthMm: 600} as const;

export const pulseSpecimen = (): Design =>
  parseDesign({frequencyGHz: SPECIMEN.frequencyGHz, rings: [PULSE_SLAB], probe: {heightMm: 24}});

/** In mm/ns: that of light in the air, and TM₀'s group velocity dω/dβ on that slab. */
export function pulseSpeeds(): {light: number; wave: number} {
  const light = wavelengthMm(1);
  const [below, above] = [0.999 * SPECIMEN.frequencyGHz, 1.001 * SPECIMEN.frequencyGHz];
  const phase = (frequencyGHz: number): number => frequencyGHz * surfaceWaveBeta({...PULSE_SLAB, frequencyGHz});
  return {light, wave: (light * (above - below)) / (phase(above) - phase(below))};
}
