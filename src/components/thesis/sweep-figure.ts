// A precomputed sweep of one dimension, with the antenna at the chosen value solved live.
import * as Plot from "npm:@observablehq/plot";
import {chart, type Curve} from "../plots/chart.js";
import {formatQuantity} from "../base/format.js";
import {slider} from "../inputs/inputs.js";
import {type LiveFigure, liveFigure} from "../frame/live-figure.js";
import {polarPlot} from "../plots/polar-plot.js";
import {PRINTED_DOTS, type Series, seriesColor} from "../plots/series.js";
import {lagOf} from "../../lib/tapers/lagged-taper.js";
import {bestSample, type ParameterSweep, type SweepSample, varied} from "../../studies/sweeps.js";
import {analyse} from "../antenna/analytical-view.js";
import {describeSolved, horizonReadout, solve, type Solved, solvedView} from "../antenna/full-wave-view.js";

const CURVES = {
  horizonDirectivityDbi: {source: "full-wave", label: "Full-wave directivity"},
  horizonRealizedGainDbi: {source: "full-wave", color: seriesColor(3), label: "Realised gain"},
  analyticalDbi: {source: "analytical", label: "Aperture model"}
} satisfies Partial<Record<keyof SweepSample, Series>>;

export interface SweepFigureOptions {
  id: string;
  sweep: ParameterSweep;
  input: {label: string; value: number; step: number; unit?: string};
  presets?: Record<string, number>;
  /** Drawn as well as the directivity. */
  also?: "horizonRealizedGainDbi" | "analyticalDbi";
  /** The thesis's directivities against the swept value. */
  printed?: [value: number, directivityDb: string | undefined][];
}

export function sweepFigure(options: SweepFigureOptions): LiveFigure<{value: number}, Solved> {
  const {id, sweep, input, also, presets = {}, printed = []} = options;
  const {samples} = sweep;
  const keys = also ? (["horizonDirectivityDbi", also] as const) : (["horizonDirectivityDbi"] as const);
  const axisLabel = input.unit ? `${input.label} (${input.unit})` : input.label;
  const best = bestSample(sweep, (sample) => sample.horizonDirectivityDbi);
  const curves: Curve[] = [
    ...keys.map((key) => ({...CURVES[key], points: samples.map((sample) => [sample.value, sample[key]] as const)})),
    {...PRINTED_DOTS, label: "In the thesis", points: printed.map(([x, y]) => [x, Number(y)])}
  ];
  function sweepChart(result: Solved, value: number, width: number): Node {
    const pin = (key: "horizonDirectivityDbi" | "horizonRealizedGainDbi", note = "") => ({
      ...CURVES[key],
      x: value,
      y: result[key],
      text: formatQuantity(result[key], "dBi") + note
    });
    const lag = also === "analyticalDbi" ? `\nlag τ = ${formatQuantity(lagOf(result.design), "rad")}` : "";
    return chart({
      width,
      label: `Directivity at the horizon against ${axisLabel}`,
      x: {label: axisLabel},
      y: {label: "At the horizon (dBi)", nice: true},
      marks: [Plot.ruleX([value], {stroke: "var(--rule-strong)"})],
      curves,
      pins: [pin("horizonDirectivityDbi", lag), ...(also === "horizonRealizedGainDbi" ? [pin(also)] : [])]
    });
  }
  return liveFigure({
    id,
    inputs: {value: slider({...input, min: samples[0].value, max: samples[samples.length - 1].value})},
    presets: Object.fromEntries(Object.entries(presets).map(([name, value]) => [name, {value}])),
    compute({value}, {signal}) {
      const design = varied(sweep.design, sweep.dimension, value);
      return solve(design, {signal, compare: also === "analyticalDbi" ? analyse(design).series : []});
    },
    ...solvedView,
    readouts: (result) =>
      also === "analyticalDbi"
        ? [horizonReadout(result), {label: "Lag τ", value: lagOf(result.design), unit: "rad", source: "analytical"}]
        : solvedView.readouts(result),
    steps: {
      "The sweep": (result, {width, values}) => sweepChart(result, values.value, width),
      "The pattern": ({series}, {width}) => polarPlot(series, {width})
    },
    summary: (result) =>
      `${describeSolved(result)} The sweep peaks at ${formatQuantity(best.horizonDirectivityDbi, "dBi", 2)}, at ${best.value} ${input.unit ?? ""}`.trim() +
      ".",
    data(result, {value}, step) {
      if (step === "The pattern") return solvedView.data(result);
      const analyticalDbi = also === "analyticalDbi" ? analyse(result.design).horizonDirectivityDbi : null;
      return [...samples, {...result, value, analyticalDbi}].map((sample, i) => ({
        [axisLabel]: sample.value,
        ...Object.fromEntries(keys.map((key) => [`${CURVES[key].label} (dBi)`, sample[key]])),
        "Beamwidth (deg)": sample.beamwidthDeg,
        "Side lobe (dB)": sample.sideLobeDb,
        Point: i < samples.length ? "sweep" : "slider"
      }));
    }
  });
}
