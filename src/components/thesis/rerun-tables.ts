// The thesis's rows beside their recomputed values.
import * as Plot from "npm:@observablehq/plot";
import {html} from "npm:htl";
import {type Column, dataTable} from "../plots/data-table.js";
import {formatList, formatNumber} from "../base/format.js";
import {choice} from "../inputs/inputs.js";
import {chart, dotStyle} from "../plots/chart.js";
import {liveFigure} from "../frame/live-figure.js";
import {polarPlot} from "../plots/polar-plot.js";
import type {Source} from "../base/source.js";
import {assumptionsOfRow, designOfRow} from "../../studies/antennas.js";
import type {Figures, Rerun} from "../../studies/rerun.js";
import {predict} from "../antenna/predicted-view.js";
import {asPrinted, solve} from "../antenna/full-wave-view.js";

interface Quantity {
  label: string;
  digits: number;
  source: Source;
  of: (row: Rerun) => number | null;
}

const QUANTITIES = {
  directivityDb: {label: "Directivity (dB)", digits: 2, source: "full-wave", of: (row) => row.whole.directivityDb},
  beamwidthDeg: {label: "Beamwidth (°)", digits: 1, source: "full-wave", of: (row) => row.whole.beamwidthDeg},
  sideLobeDb: {label: "Side lobe (dB)", digits: 1, source: "full-wave", of: (row) => row.whole.sideLobeDb},
  averageBeta: {label: "Mean β/k_{0}", digits: 4, source: "analytical", of: (row) => row.analytical.averageBeta},
  hansenWoodyardBeta: {
    label: "β_{HW}/k_{0}",
    digits: 3,
    source: "analytical",
    of: (row) => row.analytical.hansenWoodyardBeta
  },
  normalizedDirectivity: {
    label: "D_{N}",
    digits: 2,
    source: "analytical",
    of: (row) => row.analytical.normalizedDirectivity
  }
} satisfies Record<string, Quantity>;

type Key = keyof typeof QUANTITIES;

const PATTERN_KEYS: Key[] = ["directivityDb", "beamwidthDeg", "sideLobeDb"];

/** Whether the feed-and-wave model gives this quantity too. */
const isPredicted = (key: Key): key is keyof Figures => PATTERN_KEYS.includes(key);

/** Ours less the thesis's. */
export function differenceOf(row: Rerun, key: Key): number | null {
  const ours = QUANTITIES[key].of(row);
  return ours === null ? null : ours - Number(row.printed[key]);
}

const signed = (value: number | null, digits: number): string => formatNumber(value, digits).replace(/^(?=\d)/, "+");

function columnsOf(rows: Rerun[], keys: Key[]): Column<Rerun>[] {
  const hasSizes = rows.some(({printed}) => printed.radiusWavelengths);
  return [
    {label: "Antenna", value: ({printed}) => printed.name},
    ...(hasSizes
      ? [{label: "R (λ₀)", value: ({printed}: Rerun) => printed.radiusWavelengths, source: "printed" as const}]
      : []),
    ...keys.flatMap((key): Column<Rerun>[] => {
      const {label: group, digits, source, of} = QUANTITIES[key];
      return [
        {group, label: "Thesis", value: ({printed}) => asPrinted(printed[key]), source: "printed"},
        {group, label: source === "full-wave" ? "Full-wave" : "Ours", value: of, digits, source},
        {group, label: "Diff.", value: (row) => signed(differenceOf(row, key), digits)},
        ...(isPredicted(key) && keys.every(isPredicted)
          ? [
              {
                group,
                label: "Model",
                value: (row: Rerun) => row.feedAndWave[key],
                digits,
                source: "analytical" as const
              }
            ]
          : [])
      ];
    })
  ];
}

const dataOf = (rows: Rerun[], keys: Key[]) =>
  rows.map((row) => ({
    Antenna: row.printed.name,
    ...Object.fromEntries(
      keys.flatMap((key) => [
        [`${key}, thesis`, Number(row.printed[key])],
        [`${key}, ${QUANTITIES[key].source}`, QUANTITIES[key].of(row)],
        ...(isPredicted(key) ? [[`${key}, feed-and-wave`, row.feedAndWave[key]]] : [])
      ])
    )
  }));

function describeDifferences(rows: Rerun[], key: Key): string {
  const {label, digits} = QUANTITIES[key];
  const differences = rows.map((row) => differenceOf(row, key) ?? 0);
  return `${label}: ours less the thesis's runs from ${signed(Math.min(...differences), digits)} to ${signed(Math.max(...differences), digits)}.`;
}

const tableOf = (rows: Rerun[], keys: Key[]): HTMLElement =>
  dataTable({label: "The thesis's values and ours", rows, columns: columnsOf(rows, keys)});

export function rerunTable(id: string, rows: Rerun[], keys: Key[]): HTMLElement {
  const table = tableOf(rows, keys);
  return liveFigure({
    id,
    inputs: {},
    compute: () => rows,
    render: () => table,
    summary: () => describeDifferences(rows, keys[0]),
    data: () => dataOf(rows, keys)
  });
}

const nameOf = ({printed: {name, radiusWavelengths}}: Rerun): string =>
  radiusWavelengths ? `${name}, ${radiusWavelengths} λ₀` : name;

/** A line for each row, from the thesis's value to ours. */
function comparison(rows: Rerun[], key: Key, width: number): HTMLElement {
  const {label, digits, source, of} = QUANTITIES[key];
  const [theirs, y] = [(row: Rerun): number => Number(row.printed[key]), (_: Rerun, i: number): number => i];
  const isOursRight = (differenceOf(rows[0], key) ?? 0) > 0;
  const heading = (x: (row: Rerun) => number | null, text: string, fill: string, isRight: boolean): Plot.Markish =>
    Plot.text(rows.slice(0, 1), {
      x,
      y,
      text: () => text,
      fill,
      dy: -15,
      dx: isRight ? 2 : -2,
      textAnchor: isRight ? "start" : "end"
    });
  return chart({
    width,
    height: Math.min(410, 110 + 32 * rows.length),
    marginLeft: 6.2 * Math.max(...rows.map((row) => nameOf(row).length)),
    marginRight: 46,
    marginTop: 22,
    label: `${label}, in the thesis and by our solver`,
    x: {label, grid: true, nice: true, inset: 12, ticks: width / 130},
    y: {
      label: null,
      domain: [rows.length - 0.5, -0.5],
      ticks: rows.map(y),
      tickFormat: (i: number) => nameOf(rows[i]),
      tickSize: 0
    },
    marks: [
      Plot.link(rows, {x1: theirs, x2: of, y1: y, y2: y, strokeWidth: 2, stroke: "var(--rule-strong)"}),
      Plot.dot(rows, {x: theirs, y, r: 4.5, stroke: "var(--printed)", strokeWidth: 2, fill: "var(--paper)"}),
      Plot.dot(rows, {x: of, y, ...dotStyle({source}), r: 4}),
      Plot.text(rows, {y, text: (row) => signed(differenceOf(row, key), digits), frameAnchor: "right", dx: 44}),
      Plot.text(["Diff."], {frameAnchor: "top-right", dx: 44, dy: -16}),
      heading(theirs, "Thesis", "var(--printed)", !isOursRight),
      heading(of, "Ours", `var(--${source})`, isOursRight)
    ]
  });
}

/** One table of the thesis, a quantity at a time; then all its numbers, and the pattern of any row. */
export function rerunFigure(id: string, rows: Rerun[]): HTMLElement {
  const options = Object.fromEntries(rows.map((row, i) => [`${i + 1}`, nameOf(row)]));
  const table = html`<div class="rerun-rows">${tableOf(rows, PATTERN_KEYS)}</div>`;
  return liveFigure({
    id,
    inputs: {row: choice({label: "Antenna", value: "1", options})},
    hide: (_, step) => (step === "Pattern" ? [] : ["row"]),
    compute({row}, {signal}) {
      const {printed} = rows[Number(row) - 1];
      const design = designOfRow(printed);
      return solve(design, {signal, printed, compare: predict(design).series});
    },
    steps: {
      Directivity: (_, {width}) => comparison(rows, "directivityDb", width),
      Beamwidth: (_, {width}) => comparison(rows, "beamwidthDeg", width),
      "Side lobe": (_, {width}) => comparison(rows, "sideLobeDb", width),
      Table: () => table,
      Pattern: (result, {width, values: {row}}) => [
        polarPlot(result.series, {width, maxRadius: 300}),
        html`<p class="assumed">We assume ${formatList(assumptionsOfRow(rows[Number(row) - 1].printed))}.</p>`
      ]
    },
    design: ({design}) => design,
    summary: () => describeDifferences(rows, "directivityDb"),
    data: () => dataOf(rows, PATTERN_KEYS)
  });
}
