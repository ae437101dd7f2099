// How any page shows an antenna across frequency.
import * as Plot from "npm:@observablehq/plot";
import {chart} from "../plots/chart.js";
import type {Row} from "../base/download.js";
import {formatQuantity} from "../base/format.js";
import {lineStyle, type Series} from "../plots/series.js";
import type {Band, Sweep, SweepPoint} from "../../lib/synthesis/sweep.js";

export const describeBand = (band: Band | null): string =>
  band ? `${band.isOpen ? "≥ " : ""}${formatQuantity(band.percent, "%")}` : "none";

export type Curve = Series & {points: SweepPoint[]; y: keyof SweepPoint};

export const frequencyChart = (label: string, curves: Curve[], width: number, level?: number): HTMLElement =>
  chart({
    width,
    height: width < 400 ? 180 : 220,
    label: `${label} against frequency`,
    x: {label: "Frequency (GHz)"},
    y: {label, nice: true},
    marks: [
      level === undefined ? null : Plot.ruleY([level], {stroke: "var(--rule-strong)", strokeDasharray: "3 3"}),
      curves.map((curve) => Plot.line(curve.points, {x: "frequencyGHz", y: curve.y, ...lineStyle(curve)}))
    ],
    legend: curves
  });

export const sweepRows = ({points}: Sweep): Row[] =>
  points.map((point) => ({
    "Frequency (GHz)": point.frequencyGHz,
    "Directivity (dBi)": point.horizonDirectivityDbi,
    "Gain (dBi)": point.horizonGainDbi,
    "Realised gain (dBi)": point.horizonRealizedGainDbi,
    "S11 (dB)": point.s11Db,
    "Resistance (Ω)": point.impedanceOhm.re,
    "Reactance (Ω)": point.impedanceOhm.im
  }));
