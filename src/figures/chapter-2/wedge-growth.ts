// How the wedge's excess grows with the antenna.
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {chart} from "../../components/plots/chart.js";
import {dataTable} from "../../components/plots/data-table.js";
import type {Printed} from "../../components/thesis/printed.js";
import {WEDGE} from "../../components/thesis/series.js";
import type {Rerun} from "../../studies/rerun.js";

/** How far the wedge's figure may be from the thesis's and still count as a fit. */
export const FIT_DB = 1;

const fitsWedge = ({printed, wedge}: Rerun): boolean =>
  Math.abs(wedge.directivityDb - Number(printed.directivityDb)) <= FIT_DB;

const radiusOf = ({printed}: Rerun): number => Number(printed.radiusWavelengths);

const byRadius = (rows: Rerun[]): Rerun[] => rows.toSorted((a, b) => radiusOf(a) - radiusOf(b));

export const growthTable = (rows: Rerun[], {quoted}: Printed): HTMLElement =>
  dataTable({
    label: "The thesis's directivities beside the wedge's and the whole antenna's",
    rows: byRadius(rows),
    columns: [
      {label: "R (λ₀)", value: radiusOf},
      {label: "Thesis (dB)", value: ({printed}) => printed.directivityDb, source: "printed"},
      {label: `Wedge − ${quoted.wedgeOffsetDb} (dB)`, value: ({wedge}) => wedge.directivityDb, source: "full-wave"},
      {label: "Whole (dBi)", value: ({whole}) => whole.directivityDb, source: "full-wave"},
      {label: "Wedge fits", value: (row) => (fitsWedge(row) ? "yes" : "no")}
    ]
  });

export function growthFigure(rows: Rerun[], {quoted}: Printed): HTMLElement {
  const sorted = byRadius(rows);
  const correction = Number(quoted.wedgeOffsetDb);
  return liveFigure({
    id: "wedge-growth",
    inputs: {},
    compute: () => sorted,
    render: (_, {width}) =>
      chart({
        width,
        label: "The wedge's excess against the antenna's radius",
        x: {label: "Radius R (λ₀)", type: "log", ticks: [0.5, 1, 2, 5, 10], tickFormat: String},
        y: {label: "Excess of a 10° wedge (dB)", domain: [0, 12]},
        curves: [
          {
            ...WEDGE,
            label: "Our wedge",
            marker: true,
            points: sorted.map((row) => [radiusOf(row), row.wedge.offsetDb])
          },
          {
            source: "printed",
            label: `The thesis's correction, ${correction} dB`,
            points: [sorted[0], sorted[sorted.length - 1]].map((row) => [radiusOf(row), correction])
          }
        ]
      }),
    summary: () =>
      `The excess runs from ${formatQuantity(sorted[0].wedge.offsetDb, "dB")} to ${formatQuantity(sorted.at(-1)?.wedge.offsetDb, "dB")}. The wedge comes within ${FIT_DB} dB of ${sorted.filter(fitsWedge).length} of these ${sorted.length} reported values.`,
    data: () =>
      sorted.map((row) => ({
        Antenna: row.printed.name,
        "R (λ0)": radiusOf(row),
        "Excess (dB)": row.wedge.offsetDb,
        "Thesis (dB)": Number(row.printed.directivityDb),
        "Wedge, corrected (dB)": row.wedge.directivityDb,
        "Whole (dBi)": row.whole.directivityDb
      }))
  });
}
