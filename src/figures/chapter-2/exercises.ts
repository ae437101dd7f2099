import {choiceExercise, numberExercise} from "../../components/frame/exercises.js";
import {solver} from "../../components/workers/solver.js";
import {surfaceWaveBeta} from "../../lib/analytical/slab.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {lowDesign, THESIS} from "../../studies/antennas.js";
import {designGoal} from "../../components/antenna/design-goal.js";
import {outerPermittivityInput} from "../../components/thesis/thesis-inputs.js";
import {taperedDisc} from "./discs.js";

export const BOARD = {permittivity: 6, heightMm: 20, frequencyGHz: THESIS.frequencyGHz};
export const boardBeta = surfaceWaveBeta(BOARD);
export const boardSpacingMm = wavelengthMm(BOARD.frequencyGHz) / (2 * boardBeta);

export const spacing = numberExercise({
  id: "resonance-spacing",
  label: "Spacing",
  unit: "mm",
  answer: () => boardSpacingMm,
  tolerance: 0.6,
  mistakes: () => [
    {value: 2 * boardSpacingMm, hint: "The reflection travels the extra radius twice, out and back."},
    {
      value: (boardSpacingMm * boardBeta) / Math.sqrt(BOARD.permittivity),
      hint: "That is a wave in the bulk material. The surface wave is partly in the air, and faster."
    }
  ],
  hint: "The guided wavelength is λ_{0} divided by β/k_{0}."
});

export const TRAVELLING = {directivityDbi: 7, sideLobeDb: -13};

export const travelling = designGoal({
  id: "make-it-travel",
  inputs: {outerPermittivity: outerPermittivityInput},
  design: ({outerPermittivity}) => taperedDisc(outerPermittivity),
  targets: TRAVELLING,
  hint: () => "A wave that reaches the rim still tightly bound is reflected there, and scattered to the sky."
});

export const doubling = choiceExercise({
  id: "wedge-doubling",
  options: {
    "0 dB": {label: "It stays the same", hint: "Which of the two factors depends on R?"},
    "3 dB": {label: "It grows by about 3 dB"},
    "6 dB": {label: "It grows by about 6 dB", hint: "The arc that counts narrows as the square root of R, not as R."}
  },
  async answer() {
    const [small, large] = await Promise.all(
      [600, 1200].map((radiusMm) => solver.run("solveWedge", [lowDesign(linspace(10, 1, 10), radiusMm)]))
    );
    const growth = large.horizonOffsetDb - small.horizonOffsetDb;
    return growth < 1.5 ? "0 dB" : growth < 4.5 ? "3 dB" : "6 dB";
  }
});
