import {choiceExercise, goalExercise, numberExercise} from "../../components/frame/exercises.js";
import {formatNumber} from "../../components/base/format.js";
import {cutoffHeightMm, heightForBeta, slabMode, slabModes} from "../../lib/analytical/slab.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {slabInputs, THIN_SLAB} from "./slab-inputs.js";

export const [atLowFrequency, atDoubleFrequency] = [1, 2].map((factor) =>
  slabMode({...THIN_SLAB, frequencyGHz: factor * THIN_SLAB.frequencyGHz}, 0)
);

export const frequencyExercise = choiceExercise({
  id: "double-the-frequency",
  options: {
    farther: {
      label: "It reaches farther into the air",
      hint: "V grows with frequency. Which way does the crossing move?"
    },
    halves: {
      label: "Its decay height halves",
      hint: "It would if the slab shrank with the wavelength, but h is fixed."
    },
    collapses: {label: "Its decay height falls to much less than half"}
  },
  answer() {
    const ratio = atDoubleFrequency.decayHeightMm / atLowFrequency.decayHeightMm;
    return ratio > 1 ? "farther" : ratio > 0.4 ? "halves" : "collapses";
  }
});

export const PTFE = {permittivity: 2.1, frequencyGHz: THIN_SLAB.frequencyGHz};
export const ptfeWavelengthMm = wavelengthMm(PTFE.frequencyGHz);
export const ptfeCutoffMm = cutoffHeightMm(PTFE, 1);

export const cutoffExercise = numberExercise({
  id: "second-mode",
  label: "h =",
  unit: "mm",
  answer: () => ptfeCutoffMm,
  tolerance: 1,
  mistakes: () => [
    {value: cutoffHeightMm({...PTFE, permittivity: PTFE.permittivity + 1}, 1), hint: "V holds √(ε − 1), not √ε."},
    {value: ptfeCutoffMm / 2, hint: "At V = π/2 the first branch runs off to infinity. The next one starts at V = π."},
    {value: cutoffHeightMm(PTFE, 2), hint: "That is where the third mode appears, at V = 2π."}
  ],
  hint: "The circle first touches the second branch when V = π. Solve that for h."
});

export const GOAL = {beta: 1.15, tolerance: 0.01, maxHeightMm: 30};
export const ptfeGoalHeightMm = heightForBeta({...PTFE, beta: GOAL.beta});

const {permittivity, heightMm} = slabInputs({...THIN_SLAB, permittivity: 1.5, heightMm: 10});

export const slabExercise = goalExercise({
  id: "design-a-slab",
  inputs: {permittivity, heightMm},
  check(values) {
    const [{beta}] = slabModes({...THIN_SLAB, ...values});
    const found = `This slab has β/k_{0} = ${formatNumber(beta, 3)}.`;
    if (Math.abs(beta - GOAL.beta) > GOAL.tolerance) {
      return {
        correct: false,
        message: `${found} Make it ${beta < GOAL.beta ? "thicker, or raise" : "thinner, or lower"} its permittivity.`
      };
    }
    const fits = values.heightMm <= GOAL.maxHeightMm;
    return {correct: fits, message: fits ? found : `${found} But it is too high: trade height for permittivity.`};
  }
});
