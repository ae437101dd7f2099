// How any page shows an antenna across frequency.
import * as Plot from "npm:@observablehq/plot";
import {extent} from "d3-array";
import {chart} from "../plots/chart.js";
import type {Row} from "../base/download.js";
import {formatQuantity} from "../base/format.js";
import type {Series} from "../plots/series.js";
import type {Band, Sweep} from "../../lib/analysis/sweep.js";
import type {BandEdges} from "../../lib/analysis/worst-case.js";

export const describeBand = (band: Band | null): string =>
  band ? `${band.isOpen ? "≥ " : ""}${formatQuantity(band.percent, "%")}` : "none";

type Level = "s11Db" | "horizonDirectivityDbi" | "horizonGainDbi" | "horizonRealizedGainDbi";

/** A sweep's points, or measured ones. */
export type Curve = Series & {points: readonly ({frequencyGHz: number} & Partial<Record<Level, number>>)[]; y: Level};

export interface FrequencyChartOptions {
  /** One band or several to shade, as far as they lie within the curves. */
  band?: BandEdges | BandEdges[] | null;
  height?: number;
}

/** `level` is marked by a dashed line. */
export function frequencyChart(
  label: string,
  curves: Curve[],
  width: number,
  level?: number,
  {band, height}: FrequencyChartOptions = {}
): HTMLElement {
  const [low = 0, high = 0] = extent(
    curves.flatMap(({points}) => points),
    (point) => point.frequencyGHz
  );
  const shaded = [band ?? []].flat().filter(({fromGHz, toGHz}) => fromGHz <= high && toGHz >= low);
  return chart({
    width,
    height,
    label: `${label} against frequency`,
    x: {label: "Frequency (GHz)"},
    y: {label, nice: true},
    marks: [
      Plot.rect(shaded, {
        x1: ({fromGHz}) => Math.max(low, fromGHz),
        x2: ({toGHz}) => Math.min(high, toGHz),
        fill: "var(--ink)",
        fillOpacity: 0.08,
        stroke: "var(--rule)"
      }),
      level === undefined ? null : Plot.ruleY([level], {stroke: "var(--rule-strong)", strokeDasharray: "3 3"})
    ],
    curves: curves.map(({points, y, ...series}) => ({
      ...series,
      points: points.map((point) => [point.frequencyGHz, point[y]])
    }))
  });
}

/** As much of a sweep's point as is plotted and saved. */
export type PlottedPoint = Pick<
  Sweep["points"][number],
  "frequencyGHz" | "horizonDirectivityDbi" | "horizonGainDbi" | "horizonRealizedGainDbi" | "s11Db" | "impedanceOhm"
>;

export const sweepRows = ({points}: {points: PlottedPoint[]}): Row[] =>
  points.map((point) => ({
    "Frequency (GHz)": point.frequencyGHz,
    "Directivity (dBi)": point.horizonDirectivityDbi,
    "Gain (dBi)": point.horizonGainDbi,
    "Realised gain (dBi)": point.horizonRealizedGainDbi,
    "S11 (dB)": point.s11Db,
    "Resistance (Ω)": point.impedanceOhm.re,
    "Reactance (Ω)": point.impedanceOhm.im
  }));
