import {designGoal} from "../../components/antenna/design-goal.js";
import {choiceExercise, numberExercise} from "../../components/frame/exercises.js";
import {slider} from "../../components/inputs/inputs.js";
import {solveFeedAndWave} from "../../lib/analytical/feed-and-wave.js";
import {toDecibels} from "../../lib/antenna/units.js";
import {abs, absSquared, add, complex, phasor, scale, subtract} from "../../lib/numerics/complex.js";
import {laggedTaper} from "../../lib/tapers/lagged-taper.js";
import {specimenOfLag} from "../../studies/specimens.js";

/** The low taper at half a cycle, at the horizon, with the named parts or with all. */
export const halfCycleDbi = (parts?: string[]): number =>
  solveFeedAndWave(specimenOfLag("low", Math.PI), {parts}).horizonDirectivityDbi;

export const feedOff = choiceExercise({
  id: "feed-off",
  options: {
    weaker: {label: "It gets weaker", hint: "Which way does a semicircle that sets off downward end up pointing?"},
    same: {label: "It hardly changes", hint: "The probe's phasor is nearly half as long as the wave's."},
    stronger: {label: "It gets stronger"}
  },
  answer: () => (halfCycleDbi(["TM0"]) > halfCycleDbi() ? "stronger" : "weaker")
});

export const PHASORS = {probe: 2, radius: 2.6, lag: 2};
const wavePhasor = scale(subtract(phasor(-PHASORS.lag), complex(1)), PHASORS.radius);
export const phasorSum = add(complex(PHASORS.probe), wavePhasor);
export const phasorSumDbi = toDecibels(absSquared(phasorSum));

export const addPhasors = numberExercise({
  id: "add-the-arrows",
  label: "Directivity",
  unit: "dBi",
  answer: () => phasorSumDbi,
  tolerance: 0.15,
  mistakes: () => [
    {
      value: toDecibels((PHASORS.probe + abs(wavePhasor)) ** 2),
      hint: "That adds their lengths, but they point different ways."
    },
    {value: toDecibels(absSquared(wavePhasor)), hint: "That is the wave alone."},
    {value: absSquared(phasorSum), hint: "That is the ratio. Now put it in decibels."}
  ],
  hint: "Add the two as complex numbers, with τ in radians, and square the length of the sum."
});

export const SHELF = {frequencyGHz: 2, radiusWavelengths: 4, heightWavelengths: 0.25, probeWavelengths: 0.2};
export const SHELF_TARGET = {directivityDbi: 8.6};

export const lowCeiling = designGoal({
  id: "low-ceiling",
  inputs: {lag: slider({label: "Lag τ", value: 6, min: 0, max: 9, step: 0.1, unit: "rad"})},
  design: ({lag}) => laggedTaper({...SHELF, lag}),
  targets: SHELF_TARGET,
  hint: (_, {lag}) =>
    lag > 2
      ? "This slab guides no TM_{1}, so a long lag does not help."
      : "The wave is so loosely bound that the probe hardly launches it."
});
