// Printed rows beside their recomputed values.
import {html} from "npm:htl";
import {type Column, dataTable} from "../plots/data-table.js";
import {formatList, formatNumber} from "../base/format.js";
import {choice} from "../inputs/inputs.js";
import type {Input} from "../state/form.js";
import {liveFigure} from "../frame/live-figure.js";
import {polarPlot} from "../plots/polar-plot.js";
import type {Source} from "../base/source.js";
import {assumptionsOfRow, designOfRow} from "../../lib/thesis/antennas.js";
import type {Rerun} from "../../lib/thesis/rerun.js";
import {analyse} from "../antenna/analytical-view.js";
import {asPrinted, besidePrintedView, solve} from "../antenna/full-wave-view.js";

/** The output of src/data/rerun.json.ts. */
export type Reruns = Record<"table8" | "table10" | "table11" | "appendixD", Rerun[]>;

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

/** Ours less the printed value. */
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
        {group, label: "Printed", value: ({printed}) => asPrinted(printed[key]), source: "printed"},
        {group, label: source === "full-wave" ? "Whole" : "Ours", value: of, digits, source},
        {group, label: "Diff.", value: (row) => signed(differenceOf(row, key), digits)}
      ];
    })
  ];
}

const dataOf = (rows: Rerun[], keys: Key[]) =>
  rows.map((row) => ({
    Antenna: row.printed.name,
    ...Object.fromEntries(
      keys.flatMap((key) => [
        [`${key}, printed`, Number(row.printed[key])],
        [`${key}, ${QUANTITIES[key].source}`, QUANTITIES[key].of(row)]
      ])
    )
  }));

function describeDifferences(rows: Rerun[], key: Key): string {
  const {label, digits} = QUANTITIES[key];
  const differences = rows.map((row) => differenceOf(row, key) ?? 0);
  return `${label}: ours less the printed value runs from ${signed(Math.min(...differences), digits)} to ${signed(Math.max(...differences), digits)}.`;
}

export function rerunTable(id: string, rows: Rerun[], keys: Key[]): HTMLElement {
  const table = dataTable({label: "Printed and recomputed values", rows, columns: columnsOf(rows, keys)});
  return liveFigure({
    id,
    inputs: {},
    compute: () => rows,
    render: () => table,
    summary: () => describeDifferences(rows, keys[0]),
    data: () => dataOf(rows, keys)
  });
}

/** A choice among rows, made in the table itself. */
function rowInput(rows: Rerun[], keys: Key[]): Input<string> {
  const options = Object.fromEntries(rows.map(({printed}, i) => [`${i + 1}`, printed.name]));
  return {
    ...choice({label: "Row", value: "1", options}),
    control(binding) {
      const onSelect = (_: Rerun, i: number): void => binding.set(`${i + 1}`);
      const table = dataTable({
        label: "Choose a row to see its pattern",
        rows,
        columns: columnsOf(rows, keys),
        onSelect
      });
      binding.watch(({value}) => (table.querySelectorAll("input")[Number(value) - 1].checked = true));
      return html`<div class="control whole-row">${table}</div>`;
    }
  };
}

/** The table under the pattern of its chosen row. */
export function rerunFigure(id: string, rows: Rerun[], keys = PATTERN_KEYS): HTMLElement {
  return liveFigure({
    id,
    controls: "below",
    inputs: {row: rowInput(rows, keys)},
    compute({row}, {signal}) {
      const {printed} = rows[Number(row) - 1];
      const design = designOfRow(printed);
      return solve(design, {signal, printed, label: printed.name, compare: analyse(design).series});
    },
    ...besidePrintedView,
    render: ({series}, {width}) => polarPlot(series, {width, maxDb: 15, maxRadius: width < 400 ? 130 : 185}),
    summary(_, {row}) {
      const {printed} = rows[Number(row) - 1];
      return `${describeDifferences(rows, keys[0])} For ${printed.name} we assume ${formatList(assumptionsOfRow(printed))}.`;
    },
    data: () => dataOf(rows, keys)
  });
}
