// Each closed-form model's error on each of the thesis's antennas.
import * as Plot from "npm:@observablehq/plot";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {chart} from "../../components/plots/chart.js";
import {seriesColor} from "../../components/plots/series.js";
import {distinctAntennas, type Model, modelErrors, MODELS} from "../../studies/model-errors.js";
import type {Reruns} from "../../studies/rerun.js";

const SERIES = {
  feedAndWave: {source: "analytical", label: "Feed-and-wave model", marker: true},
  aperture: {color: seriesColor(1), label: "Aperture model", marker: true}
} as const;

const AXES = {directivityDb: ["directivity", "dBi", "dB"], beamwidthDeg: ["beamwidth", "°", "°"]} as const;
const KEYS = Object.keys(AXES) as (keyof typeof AXES)[];

export function modelsFigure(tables: Reruns): HTMLElement {
  const rows = distinctAntennas(tables);
  const errors = modelErrors(tables);
  function spreadOf(model: Model, key: keyof typeof AXES): string {
    const [median, worst] = [errors[model][key].median, errors[model][key].worst].map((error) =>
      formatQuantity(error, AXES[key][2], key === "directivityDb" ? 2 : 1)
    );
    return `${SERIES[model].label}\nmedian error ${median}, worst ${worst}`;
  }
  function scatter(key: keyof typeof AXES, width: number): Node {
    const [name, unit, errorUnit] = AXES[key];
    return chart({
      width,
      label: `Each model's error in ${name}`,
      x: {label: `Full-wave ${name} (${unit})`, nice: true},
      y: {label: `Model less full-wave (${errorUnit})`, nice: true},
      marks: [Plot.ruleY([0], {stroke: "var(--full-wave)"})],
      curves: MODELS.map((model) => ({
        ...SERIES[model],
        label: spreadOf(model, key),
        points: rows.map((row) => [row.whole[key], row[model][key] - row.whole[key]])
      }))
    });
  }
  return liveFigure({
    id: "two-models",
    inputs: {},
    compute: () => rows,
    steps: {
      Directivity: (_, {width}) => scatter("directivityDb", width),
      Beamwidth: (_, {width}) => scatter("beamwidthDeg", width)
    },
    summary: () =>
      `Errors over ${rows.length} antennas. ${KEYS.flatMap((key) => MODELS.map((model) => `${spreadOf(model, key).replace("\n", `, ${AXES[key][0]}: `)}.`)).join(" ")}`,
    data: () =>
      rows.map((row) => ({
        Antenna: row.printed.name,
        Source: row.printed.source,
        ...Object.fromEntries(
          KEYS.flatMap((key) => (["whole", ...MODELS] as const).map((by) => [`${key}, ${by}`, row[by][key]]))
        )
      }))
  });
}
