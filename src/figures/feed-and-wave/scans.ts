// Directivity at the horizon against one quantity, by the model and by the solver.
import * as Plot from "npm:@observablehq/plot";
import type {Row} from "../../components/base/download.js";
import {formatQuantity} from "../../components/base/format.js";
import {chart, type ChartOptions, type Curve} from "../../components/plots/chart.js";
import {maxIndex} from "../../lib/numerics/sequences.js";
import type {Kind} from "../../studies/specimens.js";

interface Sample {
  x: number;
  dbi: number;
}

export type Scan = Record<"model" | "fullWave", Sample[]>;

/** The output of src/data/feed-and-wave.json.ts. */
export type Scans = Record<"height" | "probe", Scan> & {lag: Record<Kind, Scan>; retunedHeight: Sample[]};

export const peakOf = (samples: Sample[]): Sample => samples[maxIndex(samples.map(({dbi}) => dbi))];

export const pointsOf = (samples: Sample[]): Curve["points"] => samples.map(({x, dbi}) => [x, dbi]);

interface ScanOptions extends Pick<ChartOptions, "width" | "marks" | "curves" | "pins"> {
  /** The x axis's label. */
  quantity: string;
  /** Where the inputs stand. */
  here: Sample;
  domainDbi: [number, number];
  /** How the model's curve is named. */
  name?: Pick<Curve, "label" | "labelAt" | "color">;
}

export function scanChart(scan: Scan, options: ScanOptions): HTMLElement {
  const {width, quantity, here, domainDbi, name, marks = [], curves = [], pins = []} = options;
  return chart({
    width,
    label: `Directivity at the horizon against ${quantity}`,
    x: {label: quantity},
    y: {label: "At the horizon (dBi)", domain: domainDbi},
    marks: [...marks, Plot.ruleX([here.x], {stroke: "var(--rule-strong)"})],
    curves: [
      {source: "full-wave", label: "Full-wave", marker: true, points: pointsOf(scan.fullWave)},
      {source: "analytical", label: "Model", ...name, points: pointsOf(scan.model)},
      ...curves
    ],
    pins: [
      {x: here.x, y: here.dbi, source: "analytical", color: name?.color, text: formatQuantity(here.dbi, "dBi")},
      ...pins
    ]
  });
}

export const scanRows = (scans: Record<string, Sample[]>, quantity: string, others: Row = {}): Row[] =>
  Object.entries(scans).flatMap(([source, samples]) =>
    samples.map(({x, dbi}) => ({Source: source, [quantity]: x, "Directivity (dBi)": dbi, ...others}))
  );
