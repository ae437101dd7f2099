import {dataTable} from "../../components/plots/data-table.js";
import {panels} from "../../components/base/dom.js";
import {choiceExercise, numberExercise} from "../../components/frame/exercises.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {seriesColor} from "../../components/plots/series.js";
import type {Design} from "../../lib/antenna/design.js";
import {withProbeHeight} from "../../lib/antenna/edits.js";
import {fromDecibels, toDecibels} from "../../lib/antenna/units.js";
import type {FullWaveResult} from "../../lib/fullwave/solve.js";
import type {Sweep} from "../../lib/synthesis/sweep.js";
import type {Spread} from "../../lib/synthesis/tolerance.js";
import {designGoal} from "../../components/antenna/design-goal.js";
import {
  backdrop,
  solve,
  solvedFrom,
  solvedView,
  solveWithWave,
  waveAndPattern
} from "../../components/antenna/full-wave-view.js";
import {ringsAndPattern} from "../../components/antenna/rings-view.js";
import {describeBand, frequencyChart, sweepRows} from "../../components/antenna/sweep-view.js";
import {probeInput} from "../../components/thesis/thesis-inputs.js";

const NAMES = {"thesis-best": "The thesis's best", walls: "Walls", "best-found": "Finer walls", matched: "Matched"};

type Name = keyof typeof NAMES;

/** The output of src/data/beyond.json.ts. */
export type Studies = Record<Name, {design: Design; result: FullWaveResult; spread: Spread; sweep: Sweep}>;

const antennaInput = (value: Name = "walls") => choice({label: "Antenna", value, options: NAMES});

export const optimisedFigure = (studies: Studies): HTMLElement =>
  liveFigure({
    id: "optimised",
    controls: "below",
    inputs: {antenna: antennaInput()},
    compute({antenna}) {
      const compare =
        antenna === "thesis-best" ? [] : [backdrop(studies["thesis-best"].result.pattern, NAMES["thesis-best"])];
      return solvedFrom(studies[antenna].design, studies[antenna].result, {label: NAMES[antenna], compare});
    },
    ...solvedView,
    render: ringsAndPattern
  });

export const wallsFigure = (studies: Studies): HTMLElement =>
  liveFigure({
    id: "between-the-walls",
    controls: "below",
    inputs: {
      antenna: antennaInput(),
      frequencyGHz: slider({
        label: "Frequency",
        value: studies.walls.design.frequencyGHz,
        min: 1.5,
        max: 2.5,
        step: 0.005,
        unit: "GHz"
      })
    },
    compute: ({antenna, frequencyGHz}, context) => solveWithWave({...studies[antenna].design, frequencyGHz}, context),
    ...solvedView,
    render: waveAndPattern()
  });

export function costFigure(studies: Studies): HTMLElement {
  const names = Object.keys(NAMES) as Name[];
  const curves = (y: "horizonDirectivityDbi" | "horizonRealizedGainDbi") =>
    names.map((name, i) => ({
      source: "full-wave" as const,
      color: i === 0 ? "var(--ink-muted)" : i === 1 ? undefined : seriesColor(i),
      label: NAMES[name],
      points: studies[name].sweep.points,
      y
    }));
  const table = dataTable({
    label: "What each antenna gives and costs",
    rows: names,
    columns: [
      {label: "Antenna", value: (name) => NAMES[name]},
      {label: "Directivity (dBi)", value: (name) => studies[name].result.horizonDirectivityDbi},
      {label: "With errors (dBi)", value: (name) => studies[name].spread.low},
      {label: "Realised gain (dBi)", value: (name) => studies[name].result.horizonRealizedGainDbi},
      {label: "S11 (dB)", value: (name) => studies[name].result.s11Db, digits: 1},
      {label: "Matched band", value: (name) => describeBand(studies[name].sweep.matchedBand)}
    ]
  });
  return liveFigure({
    id: "what-it-costs",
    inputs: {},
    compute: () => studies,
    render: (_, {width}) => [
      panels(width, [
        (share) => frequencyChart("Directivity (dBi)", curves("horizonDirectivityDbi"), share),
        (share) => frequencyChart("Realised gain (dBi)", curves("horizonRealizedGainDbi"), share)
      ]),
      table
    ],
    summary: () =>
      `The matched antenna keeps S11 under −10 dB over ${describeBand(studies.matched.sweep.matchedBand)} of its frequency.`,
    data: () => names.flatMap((name) => sweepRows(studies[name].sweep).map((row) => ({Antenna: NAMES[name], ...row})))
  });
}

export const reflectedPercent = ({s11Db}: FullWaveResult): number => 100 * fromDecibels(s11Db);

export const DETUNED_GHZ = 1.8;
export const MATCH_TARGET = {realizedGainDbi: 9.5};

export const mismatchLossDb = ({s11Db}: FullWaveResult): number => -toDecibels(1 - fromDecibels(s11Db));

export const beyondExercises = (studies: Studies): Record<"loss" | "detuned" | "match", HTMLElement> => ({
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
      "thesis-best": {label: NAMES["thesis-best"]},
      "best-found": {
        label: NAMES["best-found"],
        hint: "The optimiser was asked about a 5 % band, and knows nothing beyond it."
      }
    },
    async answer() {
      const at = (name: Name) => solve({...studies[name].design, frequencyGHz: DETUNED_GHZ});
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
