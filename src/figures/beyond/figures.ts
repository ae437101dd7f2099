import {
  backdrop,
  solve,
  solvedView,
  solveOnce,
  solveWithWave,
  waveAndPattern
} from "../../components/antenna/full-wave-view.js";
import {ringsAndPattern} from "../../components/antenna/rings-view.js";
import {describeBand, frequencyChart, sweepRows} from "../../components/antenna/sweep-view.js";
import {panels} from "../../components/base/dom.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {dataTable} from "../../components/plots/data-table.js";
import {seriesColor} from "../../components/plots/series.js";
import {BAND, LOSSLESS, scoreOf, STEPS, type Studies} from "./studies.js";

const NAMES = {...LOSSLESS, "free-rings": STEPS["free-rings"], "free-section": STEPS["free-section"]};

type Name = keyof typeof NAMES;

const antennaInput = () => choice({label: "Antenna", value: "walls", options: NAMES});

export const optimisedFigure = (studies: Studies): HTMLElement =>
  liveFigure({
    id: "optimised",
    controls: "below",
    inputs: {antenna: antennaInput()},
    async compute({antenna}, {signal}) {
      const {pattern} = await solveOnce(studies["thesis-best"].design, signal);
      const compare = antenna === "thesis-best" ? [] : [backdrop(pattern, NAMES["thesis-best"])];
      return solve(studies[antenna].design, {signal, label: NAMES[antenna], compare});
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
  const names = [...Object.keys(LOSSLESS), "free-section"] as Name[];
  const curves = (y: "horizonDirectivityDbi" | "horizonRealizedGainDbi") =>
    names.map((name, i) => ({
      source: "full-wave" as const,
      color: i === 0 ? "var(--ink-muted)" : name === "free-section" ? undefined : seriesColor(i),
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
      {label: "Realised (dBi)", value: (name) => studies[name].result.horizonRealizedGainDbi},
      {label: "Least in the band (dBi)", value: (name) => scoreOf(studies[name])},
      {label: "Matched band", value: (name) => describeBand(studies[name].sweep.matchedBand)}
    ]
  });
  return liveFigure({
    id: "what-it-costs",
    inputs: {},
    compute: () => studies,
    render: (_, {width}) => [
      panels(width, [
        (share) =>
          frequencyChart("Directivity (dBi)", curves("horizonDirectivityDbi"), share, undefined, {
            band: BAND,
            height: 190
          }),
        (share) =>
          frequencyChart("Realised gain (dBi)", curves("horizonRealizedGainDbi"), share, undefined, {
            band: BAND,
            height: 190
          })
      ]),
      table
    ],
    summary: () =>
      `The matched antenna keeps S11 under −10 dB over ${describeBand(studies.matched.sweep.matchedBand)} of its frequency.`,
    data: () => names.flatMap((name) => sweepRows(studies[name].sweep).map((row) => ({Antenna: NAMES[name], ...row})))
  });
}
