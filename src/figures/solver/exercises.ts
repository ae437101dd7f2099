import {numberExercise} from "../../components/frame/exercises.js";

/** ∫u′² dz and ∫u² dz of u = 1 − 2z, from 0 to 1. */
const [STIFFNESS, MASS] = [4, 1 / 3];

export const oneElementResonance = Math.sqrt(STIFFNESS / MASS);

export const oneElement = numberExercise({
  id: "one-element",
  label: "k_{0}h =",
  answer: () => oneElementResonance,
  tolerance: 0.02,
  mistakes: () => [
    {value: Math.PI, hint: "That is the exact answer. What does the straight line give?"},
    {value: STIFFNESS / MASS, hint: "That is its square."}
  ],
  hint: "Integrate the square of the derivative, and the square of the function. Their ratio is k_{0}²."
});
