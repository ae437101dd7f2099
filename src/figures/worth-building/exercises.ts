import {designGoal} from "../../components/antenna/design-goal.js";
import {choiceExercise, type Exercise, numberExercise} from "../../components/frame/exercises.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {CENTRE_GHZ, massAt} from "../../studies/contests.js";
import {GROUNDS, probeOn} from "../../studies/grounds.js";
import {rangeM} from "./basics.js";

export const PRINT_GRAMS = 710;
export const LOW_GHZ = 2.4;
export const HORIZON_TARGET = {realizedGainDbi: 4.5};
export const LINK = {heightM: 1.5, gainDb: 3};

export const linkRanges = {
  plain: rangeM(LINK.heightM, 0),
  gain: rangeM(LINK.heightM, LINK.gainDb),
  height: rangeM(2 * LINK.heightM, 0)
};

export const LOW_MASS_KG = massAt({dielectricGrams: PRINT_GRAMS, metalGrams: 0}, LOW_GHZ) / 1e3;

export const worthExercises: Record<"mass" | "ground" | "link", Exercise> = {
  mass: numberExercise({
    id: "mass-at-wifi",
    label: "Mass",
    unit: "kg",
    answer: () => LOW_MASS_KG,
    tolerance: 0.04 * LOW_MASS_KG,
    mistakes: () =>
      [1, 2].map((missing) => ({
        value: LOW_MASS_KG * (LOW_GHZ / CENTRE_GHZ) ** missing,
        hint: "It grows in all three directions."
      })),
    hint: "Every length grows in proportion to the wavelength."
  }),
  ground: designGoal({
    id: "win-back-the-horizon",
    inputs: {
      ground: choice({
        label: "Under the probe",
        value: "plate",
        options: {plate: GROUNDS.plate, drooping: GROUNDS.drooping}
      }),
      radius: slider({label: "Its radius", value: 1, min: 0.25, max: 4.5, step: 0.05, unit: "λ₀"})
    },
    design: ({ground, radius}) => probeOn(ground, {radius}),
    targets: HORIZON_TARGET,
    hint: (_, {ground}) =>
      ground === "plate" ? "The size of a flat plate hardly helps the horizon." : "A longer cone reaches farther down."
  }),
  link: choiceExercise({
    id: "gain-or-height",
    options: {
      gain: {
        label: `${LINK.gainDb} dB more gain`,
        hint: "Far from the antennas, range goes only as the fourth root of the gain."
      },
      height: {label: "Both masts twice as high"}
    },
    answer: () => (linkRanges.gain > linkRanges.height ? "gain" : "height")
  })
};
