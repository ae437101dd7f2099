import {designGoal} from "../../components/antenna/design-goal.js";
import {solve} from "../../components/antenna/full-wave-view.js";
import {choiceExercise, type Exercise, numberExercise} from "../../components/frame/exercises.js";
import {probeInput} from "../../components/thesis/thesis-inputs.js";
import {withProbeHeight} from "../../lib/antenna/edits.js";
import {fromDecibels, toDecibels} from "../../lib/antenna/units.js";
import type {SweepPoint} from "../../lib/analysis/response.js";
import {LOSSLESS, type Studies} from "./studies.js";

export const reflectedPercent = ({s11Db}: SweepPoint): number => 100 * fromDecibels(s11Db);

export const DETUNED_GHZ = 1.8;
export const MATCH_TARGET = {realizedGainDbi: 9.5};

export const mismatchLossDb = ({s11Db}: SweepPoint): number => -toDecibels(1 - fromDecibels(s11Db));

export const beyondExercises = (studies: Studies): Record<"loss" | "detuned" | "match", Exercise> => ({
  loss: numberExercise({
    id: "mismatch-loss",
    label: "Loss",
    unit: "dB",
    answer: () => mismatchLossDb(studies["thesis-best"].result),
    tolerance: 0.15,
    mistakes: () => [
      {value: -studies["thesis-best"].result.s11Db, hint: "That describes what comes back. We want what gets in."}
    ],
    hint: "Turn S11 into a share of the power, and subtract it from 1."
  }),
  detuned: choiceExercise({
    id: "detuned-walls",
    options: {
      "thesis-best": {label: LOSSLESS["thesis-best"]},
      "best-found": {
        label: LOSSLESS["best-found"],
        hint: "The optimiser was asked only about a 5 % band, so it ignored this frequency."
      }
    },
    async answer() {
      const at = (name: keyof typeof LOSSLESS) => solve({...studies[name].design, frequencyGHz: DETUNED_GHZ});
      const [smooth, walls] = await Promise.all([at("thesis-best"), at("best-found")]);
      return smooth.horizonDirectivityDbi > walls.horizonDirectivityDbi ? "thesis-best" : "best-found";
    }
  }),
  match: designGoal({
    id: "match-the-best",
    inputs: {probeHeightMm: probeInput(studies["thesis-best"].design.probe.heightMm, 120)},
    design: ({probeHeightMm}) => withProbeHeight(studies["thesis-best"].design, probeHeightMm),
    targets: MATCH_TARGET,
    hint: ({impedanceOhm: {re, im}}) =>
      `The impedance is ${re.toFixed(0)} Ω with a reactance of ${im.toFixed(0)} Ω. Aim for 50 and 0.`
  })
});
