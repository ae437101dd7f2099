import {choiceExercise, numberExercise} from "../../components/frame/exercises.js";
import {solveAperture} from "../../lib/analytical/aperture.js";
import {betaTaper} from "../../lib/analytical/beta-profile.js";
import {HANSEN_WOODYARD_TAU, hansenWoodyardBeta} from "../../lib/analytical/hansen-woodyard.js";

export const FAST_WAVE = {radiusWavelengths: 20, innerBeta: 0.5, outerBeta: 0.5};

export const fastWaveAngleDeg = (): number => solveAperture(betaTaper(FAST_WAVE)).peakAngleDeg;

const DIRECTIONS_DEG = {zenith: 0, high: 30, low: 60, horizon: 90};

export const fastWaveExercise = choiceExercise({
  id: "fast-wave-beam",
  options: {
    zenith: {label: "At the zenith", hint: "J_{1} is zero there, whatever the aperture does."},
    high: {label: "30° from the zenith"},
    low: {
      label: "60° from the zenith",
      hint: "θ is measured from the zenith, so the phases match through sin θ, not cos θ."
    },
    horizon: {label: "Along the horizon", hint: "That needs a wave that keeps pace with light. This one outruns it."}
  },
  answer() {
    const angle = fastWaveAngleDeg();
    const directions = Object.keys(DIRECTIONS_DEG) as (keyof typeof DIRECTIONS_DEG)[];
    return directions.sort((a, b) => Math.abs(DIRECTIONS_DEG[a] - angle) - Math.abs(DIRECTIONS_DEG[b] - angle))[0];
  }
});

export const LARGE_RADIUS = 5;

export const largeApertureBeta = hansenWoodyardBeta(LARGE_RADIUS);

export const hansenWoodyardExercise = numberExercise({
  id: "hansen-woodyard-beta",
  label: "β/k_{0} =",
  answer: () => largeApertureBeta,
  tolerance: 0.004,
  mistakes: () => [
    {
      value: hansenWoodyardBeta(2 * LARGE_RADIUS),
      hint: "The wave starts on the axis, so R is the radius, not the diameter."
    },
    {value: hansenWoodyardBeta(LARGE_RADIUS / (2 * Math.PI)), hint: "k_{0}R is 2π times the radius in wavelengths."},
    {
      value: hansenWoodyardBeta(LARGE_RADIUS, -HANSEN_WOODYARD_TAU),
      hint: "The wave must be slower than light: β > k_{0}."
    },
    {value: largeApertureBeta - 1, hint: "That is the excess over k_{0}. Add the 1 back."}
  ],
  hint: "Divide equation 14 by k_{0}, and write k_{0}R as 2πR/λ_{0}."
});
