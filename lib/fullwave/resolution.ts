import {checkChoice} from "../antenna/checks.js";

export type Accuracy = "default" | "fine";

/** Everything that trades time for accuracy. Lengths here and throughout the solver are in units of 1/k₀. */
export interface Resolution {
  /** The phase error, in radians, that a wave may gather on its way across the antenna. */
  phaseError: number;
  /** The lowest polynomial order of any element. */
  leastOrder: number;
  /** How many times longer than its distance from a corner an element may be. */
  growth: number;
  /** The size of the elements at a metal corner, relative to the metal's own dimensions. */
  metalCorner: number;
  /** The same for dielectric corners, relative to the wavelength and scaled by the corner's strength. */
  dielectricCorner: number;
  /** The air between the antenna and the absorbers. */
  margin: number;
  /** Where in that air the far-field contour runs, from 0 to 1. */
  contour: number;
  /** −ln of the absorbers' reflection, roughly. */
  absorption: number;
}

const RESOLUTIONS: Record<Accuracy, Resolution> = {
  default: {
    phaseError: 1e-3,
    leastOrder: 3,
    growth: 3,
    metalCorner: 0.1,
    dielectricCorner: 0.03,
    margin: 1.2,
    contour: 0.5,
    absorption: 9
  },
  fine: {
    phaseError: 2e-5,
    leastOrder: 5,
    growth: 3,
    metalCorner: 0.03,
    dielectricCorner: 0.01,
    margin: 1.6,
    contour: 0.5,
    absorption: 13
  }
};

/** For climbing, where only the result is checked. It leaves dielectric corners unresolved. */
export const COARSE: Resolution = {
  phaseError: 3e-2,
  leastOrder: 2,
  growth: 4,
  metalCorner: 0.3,
  dielectricCorner: Infinity,
  margin: 1,
  contour: 0.5,
  absorption: 6
};

export const ACCURACIES = Object.keys(RESOLUTIONS) as Accuracy[];

export const resolutionFor = (accuracy: Accuracy = "default"): Resolution =>
  RESOLUTIONS[checkChoice("accuracy", accuracy, ACCURACIES)];

/** For reading E at single points, where the error is about the root of the phase error. */
export const pointwise = (resolution: Resolution): Resolution => ({
  ...resolution,
  phaseError: resolution.phaseError / 50
});
