// How any page shows the aperture model's result.
import {antennaPicture} from "./antenna-picture.js";
import type {RenderContext} from "../frame/live-figure.js";
import {describePattern, patternRows, type PatternSeries} from "../plots/polar-plot.js";
import type {Row} from "../base/download.js";
import type {Readout} from "../frame/readouts.js";
import type {ApertureResult} from "../../lib/analytical/aperture.js";
import {type AnalyticalResult, solveAnalytical} from "../../lib/analytical/solve.js";
import {InputError} from "../../lib/antenna/checks.js";
import type {Design} from "../../lib/antenna/design.js";

/** What the aperture model says of an aperture's strength at the horizon. */
export const horizonReadouts = (result: ApertureResult): Readout[] => [
  {label: "At the horizon", value: result.horizonDirectivityDbi, unit: "dBi", source: "analytical"},
  {label: "D_{N}", value: result.normalizedDirectivity, source: "analytical"}
];

export const averageBetaReadout = (value: number): Readout => ({
  label: "Mean β/k_{0}",
  value,
  digits: 3,
  source: "analytical"
});

export interface Analysed extends AnalyticalResult {
  design: Design;
  series: PatternSeries[];
}

export function analyse(design: Design, comparisons: PatternSeries[] = []): Analysed {
  const result = solveAnalytical(design);
  if (!result) throw new InputError("rings", "must hold at least one ring");
  const own = {pattern: result.pattern, source: "analytical", label: "Aperture model"} as const;
  return {...result, design, series: [own, ...comparisons]};
}

/** The parts of a live figure that show an analysed design. */
export const analysedView = {
  render: (result: Analysed, context: RenderContext): HTMLElement => antennaPicture(result, context),
  readouts: (result: Analysed): Readout[] => [averageBetaReadout(result.averageBeta), ...horizonReadouts(result)],
  summary: describePattern,
  data: ({series}: Analysed): Row[] => patternRows(series),
  design: ({design}: Analysed): Design => design
};
