import {checkChoice} from "../../antenna/checks.js";
import {clamp} from "../../numerics/sequences.js";

export type Accuracy = "default" | "fine";

/** The settings that differ between accuracies. Lengths here and throughout the solver are in units of 1/k₀. */
export interface Resolution {
  /** The phase error, in radians, that a wave may gather on its way across the antenna. */
  phaseError: number;
  /** The lowest polynomial order of any element. */
  leastOrder: number;
  /** The order of an element that has the size a corner asks for. */
  cornerOrder: number;
  /** How many times longer than its distance from a corner an element may be. */
  growth: number;
  /** The size of the elements at a metal corner, relative to the metal's own dimensions and scaled by their electrical size. */
  metalCorner: number;
  /** The same for dielectric corners, relative to the wavelength and scaled by the corner's strength. */
  dielectricCorner: number;
  /** The size of the elements at a curve, relative to the distance in which it turns a corner. */
  curve: number;
  /** The angle, in radians, between a curve of many points and the chords that stand for it. */
  chordAngle: number;
  /** The highest permittivity, or reciprocal of the probe's height, for which the settings above are meant. */
  tolerated: number;
  /** The greatest magnification of errors by a resonance for which they are meant; see `magnificationOf`. */
  magnification: number;
  /** The error in the field round a short probe, relative to that field nearby. 1 asks for nothing. */
  dipoleError: number;
  /** The air between the antenna and the absorbers. */
  margin: number;
  /** −ln of the absorbers' reflection, roughly. */
  absorption: number;
  /** Air wider than this, which is meshed only for a picture, is a backdrop; see `backdropLayers`. */
  backdrop: number;
}

const RESOLUTIONS: Record<Accuracy, Resolution> = {
  default: {
    phaseError: 3e-3,
    leastOrder: 2,
    cornerOrder: 3,
    growth: 4.3,
    metalCorner: 0.6,
    dielectricCorner: 0.07,
    curve: 1,
    chordAngle: 0.14,
    tolerated: 3,
    magnification: 15,
    dipoleError: 1,
    margin: 1.2,
    absorption: 8,
    backdrop: Infinity
  },
  fine: {
    phaseError: 2e-5,
    leastOrder: 4,
    cornerOrder: 5,
    growth: 4,
    metalCorner: 0.03,
    dielectricCorner: 0.01,
    curve: 0.5,
    chordAngle: 0.07,
    tolerated: 100,
    magnification: 30,
    dipoleError: 1,
    margin: 1.6,
    absorption: 13,
    backdrop: Infinity
  }
};

/** For a search or a draft, whose result is checked afterwards. It leaves dielectric corners unresolved. */
export const COARSE: Resolution = {
  phaseError: 3e-2,
  leastOrder: 2,
  cornerOrder: 2,
  growth: 4.3,
  metalCorner: 0.6,
  dielectricCorner: Infinity,
  curve: 1,
  chordAngle: 0.25,
  tolerated: 3,
  magnification: 60,
  dipoleError: 1,
  margin: 1,
  absorption: 6,
  backdrop: Infinity
};

export const ACCURACIES = Object.keys(RESOLUTIONS) as Accuracy[];

export const resolutionFor = (accuracy: Accuracy = "default"): Resolution =>
  RESOLUTIONS[checkChoice("accuracy", accuracy, ACCURACIES)];

/** A dense dielectric or a short probe stores more energy than it radiates, and that magnifies every error. */
export function suitedTo(
  {densest, metalHeight}: {densest: number; metalHeight: number},
  resolution: Resolution
): Resolution {
  const {phaseError, growth, metalCorner, dielectricCorner, tolerated} = resolution;
  const sharpness = Math.max(densest, 1 / metalHeight) / tolerated;
  const excess = clamp(1.25 ** Math.round(Math.log(sharpness) / Math.log(1.25)), 1, 5); // in steps, to keep the mesh still
  return {
    ...resolution,
    phaseError: phaseError / excess,
    growth: growth / excess ** 0.25,
    metalCorner: metalCorner / excess,
    dielectricCorner: dielectricCorner / excess ** 0.75
  };
}

/** The settings that lie a share of the way from one resolution to another, each by its ratio. */
export function between(from: Resolution, to: Resolution, share: number): Resolution {
  const blend = {...from};
  for (const key of Object.keys(blend) as (keyof Resolution)[])
    blend[key] = from[key] ** (1 - share) * to[key] ** share;
  return {...blend, leastOrder: Math.round(blend.leastOrder), cornerOrder: Math.round(blend.cornerOrder)};
}

/** The way from one resolution to another has few steps, to keep the mesh still. */
const STEPS = [1 / 3, 2 / 3, 1];

/** Unlike "fine", it tightens itself for a dense dielectric as the default does. */
const SHARPEST: Resolution = {...RESOLUTIONS.fine, tolerated: RESOLUTIONS.default.tolerated, magnification: 1000};

/** What to try for a design that magnifies errors so much, best first. It is empty if `resolution` will do. */
export function sharperThan(resolution: Resolution, magnification: number): Resolution[] {
  if (magnification <= resolution.magnification) return [];
  const sharpest = {...SHARPEST, dipoleError: resolution.dipoleError};
  const ladder = [resolution, ...STEPS.map((share) => between(resolution, sharpest, share))];
  return ladder.filter((_, i) => i > 0 && ladder[i - 1].magnification < magnification).reverse();
}

/** What to try in place of "fine" where it is past the work limit, best first. All are finer than the default. */
export const blunterThan = (resolution: Resolution): Resolution[] =>
  resolution === RESOLUTIONS.fine
    ? STEPS.slice(0, -1).map((share) => between(resolution, RESOLUTIONS.default, share))
    : [];

/** For reading E at single points, where the error is about the root of that in the pattern or the impedance. */
export const pointwise = (resolution: Resolution): Resolution => ({
  ...resolution,
  phaseError: Math.min(resolution.phaseError / 50, 2e-5),
  leastOrder: Math.max(resolution.leastOrder, 3),
  growth: Math.min(resolution.growth, 3),
  metalCorner: Math.min(resolution.metalCorner, 0.1),
  dielectricCorner: Math.min(resolution.dielectricCorner, 0.03),
  tolerated: 100,
  dipoleError: Math.min(resolution.phaseError, 1e-4),
  absorption: Math.max(resolution.absorption, 9)
});
