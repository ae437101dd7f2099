import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {backdrop, solvedView, solveOnce, solveWithWave} from "../../components/antenna/full-wave-view.js";
import {describeBand, sweepRows} from "../../components/antenna/sweep-view.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure, type Render} from "../../components/frame/live-figure.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {chart} from "../../components/plots/chart.js";
import * as Plot from "npm:@observablehq/plot";
import {BAND, LOSSLESS, scoreOf, STEPS, type Studies, type Study} from "./studies.js";

const NAMES = {...LOSSLESS, "free-rings": STEPS["free-rings"], "free-section": STEPS["free-section"]};

type Name = keyof typeof NAMES;

const antennaInput = (value: Name = "walls") => choice({label: "Antenna", value, options: NAMES});

export const optimisedFigure = (studies: Studies): HTMLElement =>
  liveFigure({
    id: "optimised",
    inputs: {antenna: antennaInput()},
    async compute({antenna}, {signal}) {
      const {pattern} = await solveOnce(studies["thesis-best"].design, signal);
      const compare = antenna === "thesis-best" ? [] : [backdrop(pattern, NAMES["thesis-best"])];
      return solveWithWave(studies[antenna].design, {signal, label: NAMES[antenna], compare});
    },
    ...solvedView,
    render(result, context) {
      const [directivity, realised] = [result.horizonDirectivityDbi, result.horizonRealizedGainDbi].map((dbi) =>
        formatQuantity(dbi, "dBi")
      );
      return antennaPicture(result, {...context, pins: [{thetaDeg: 90, text: `${directivity}\nrealises ${realised}`}]});
    }
  });

export const wallsFigure = (studies: Studies): HTMLElement =>
  liveFigure({
    id: "between-the-walls",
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
    ...solvedView
  });

export function costFigure(studies: Studies): HTMLElement {
  const smooth = studies["thesis-best"];
  const against =
    (
      label: string,
      key: "horizonDirectivityDbi" | "horizonRealizedGainDbi",
      floorDbi: number
    ): Render<{antenna: Name}, Study> =>
    (study, {width, values: {antenna}}) => {
      const pointsOf = ({sweep}: Study) => sweep.points.map((point) => [point.frequencyGHz, point[key]] as const);
      const {frequencyGHz: x, [key]: y} = study.result;
      return chart({
        width,
        label: `${label} at the horizon against frequency`,
        x: {label: "Frequency (GHz)"},
        y: {label: `${label} (dBi)`, domain: [floorDbi, 13]},
        marks: [Plot.rect([BAND], {x1: "fromGHz", x2: "toGHz", fill: "var(--ink)", fillOpacity: 0.08})],
        curves: [
          {source: "full-wave", label: NAMES[antenna], points: pointsOf(study)},
          ...(study === smooth
            ? []
            : [{color: "var(--ink-muted)", faint: true, label: NAMES["thesis-best"], points: pointsOf(smooth)}])
        ],
        pins: [{x, y, source: "full-wave", text: formatQuantity(y, "dBi")}]
      });
    };
  return liveFigure({
    id: "what-it-costs",
    inputs: {antenna: antennaInput("best-found")},
    compute: ({antenna}) => studies[antenna],
    steps: {
      Directivity: against("Directivity", "horizonDirectivityDbi", 2),
      "Realised gain": against("Realised gain", "horizonRealizedGainDbi", -5)
    },
    readouts: (study) => [
      {label: "Score", value: scoreOf(study), unit: "dBi", source: "full-wave"},
      {label: "Band with S11 under −10 dB", value: describeBand(study.sweep.matchedBand)}
    ],
    summary: (study, {antenna}) =>
      `${NAMES[antenna]}: at least ${formatQuantity(scoreOf(study), "dBi")} realised in the band.`,
    data: ({sweep}) => sweepRows(sweep)
  });
}
