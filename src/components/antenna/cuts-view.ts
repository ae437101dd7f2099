// How any page shows a field that varies round the axis: that of a waveguide, or of a probe off the axis.
import type {CutDesign} from "../../lib/antenna/design.js";
import type {WavePicture} from "../../lib/fullwave/field-views.js";
import type {Window} from "../../lib/fullwave/window.js";
import type {GuideResult, OffsetResult} from "../../lib/harmonics/results.js";
import type {Row} from "../base/download.js";
import {formatQuantity} from "../base/format.js";
import type {Readout} from "../frame/readouts.js";
import {patternRows, type PatternSeries} from "../plots/polar-plot.js";
import {seriesColor} from "../plots/series.js";
import {solver} from "../workers/solver.js";

export interface SolvedCuts<Result = GuideResult | OffsetResult> {
  design: CutDesign;
  result: Result;
  wave: WavePicture;
  /** In the plane of the wave's picture, and then across it. */
  series: PatternSeries[];
  isDraft: boolean;
}

const source = "full-wave";

export async function solveInCuts(
  design: CutDesign,
  window: Window,
  signal: AbortSignal,
  isDraft = false
): Promise<SolvedCuts> {
  const {wave, ...result} = await solver.run("solveCutsWave", [design, window, {draft: isDraft}], {signal});
  const [along, across, behind] = result.cuts;
  const names = design.waveguide ? ["E-plane", "H-plane"] : ["In the probe's plane", "Across that plane"];
  const series: PatternSeries[] = [
    {pattern: along, left: behind, source, label: names[0]},
    {pattern: across, color: seriesColor(0), faint: true, label: names[1]}
  ];
  return {design, result, wave, series, isDraft};
}

function readoutsOf({result}: SolvedCuts): Readout[] {
  const peak = {
    label: `Peak directivity, at θ = ${formatQuantity(result.peakAngleDeg, "°", 0)}`,
    value: result.peakDirectivityDbi,
    unit: "dBi"
  };
  const own =
    "s11" in result
      ? [
          {label: "Realised gain", value: result.realizedGainDbi, unit: "dBi"},
          {label: "S_{11}", value: result.s11Db, unit: "dB", digits: 1},
          {label: "E-plane beamwidth", value: result.ePlane.beamwidthDeg, unit: "°", digits: 1},
          {label: "H-plane beamwidth", value: result.hPlane.beamwidthDeg, unit: "°", digits: 1},
          {label: "Cross-polarisation", value: result.crossPolarDb, unit: "dB", digits: 1}
        ]
      : [
          {label: "Peak gain", value: result.gainDbi, unit: "dBi"},
          {label: "Mean directivity at the horizon", value: result.horizonDirectivityDbi, unit: "dBi"},
          {label: "Ripple round the horizon", value: result.horizonRippleDb, unit: "dB"}
        ];
  return [peak, ...own].map((readout) => ({...readout, source}));
}

/** The parts of a live figure that follow from the result, whatever its picture. */
export const cutsView = {
  readouts: readoutsOf,
  summary: ({result}: SolvedCuts): string =>
    `The directivity is ${formatQuantity(result.peakDirectivityDbi, "dBi")} at its peak, ${formatQuantity(result.peakAngleDeg, "°", 0)} from the axis, ` +
    `and ${formatQuantity(result.horizonDirectivityDbi, "dBi")} on average round the horizon.`,
  data: ({series}: SolvedCuts): Row[] => patternRows(series),
  design: ({design}: SolvedCuts): CutDesign => design
};
