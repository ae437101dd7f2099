import {dataTable} from "../plots/data-table.js";
import {formatNumber} from "../base/format.js";
import {choice} from "../inputs/inputs.js";
import {liveFigure} from "../frame/live-figure.js";
import {normalizedDirectivity} from "../../lib/analytical/aperture.js";
import {type BetaTaper, betaTaper} from "../../lib/analytical/beta-profile.js";
import {hansenWoodyardBeta, taperAverageBeta} from "../../lib/analytical/hansen-woodyard.js";
import {checkChoice} from "../../lib/antenna/checks.js";
import {THESIS} from "../../studies/antennas.js";
import type {Printed, Table9Quantity as Quantity, Table9Row} from "./printed.js";

const QUANTITIES = {
  innerBeta: "Inner β/k_{0}",
  outerBeta: "Outer β/k_{0}",
  averageBeta: "Mean β/k_{0}",
  hansenWoodyardBeta: "β_{HW}/k_{0}",
  normalizedDirectivity: "D_{N}"
};

export const taperOfRow = (row: Table9Row, outerBeta = row.outerBeta): Required<BetaTaper> => ({
  radiusWavelengths: THESIS.radiusWavelengths,
  innerBeta: Number(row.innerBeta),
  outerBeta: Number(outerBeta),
  shape: checkChoice("shape", row.shape, ["linear", "exponential"])
});

/** A row of Table 9 worked out afresh from its two end values. */
export function recompute(row: Table9Row, outerBeta?: string): Record<Quantity, string> {
  const taper = taperOfRow(row, outerBeta);
  return {
    innerBeta: formatNumber(taper.innerBeta, 3),
    outerBeta: formatNumber(taper.outerBeta, 3),
    averageBeta: formatNumber(taperAverageBeta(taper), 3),
    hansenWoodyardBeta: formatNumber(hansenWoodyardBeta(taper.radiusWavelengths), 3),
    normalizedDirectivity: formatNumber(normalizedDirectivity(betaTaper(taper)))
  };
}

export function table9Figure({table9: [linear, exponential], quoted}: Printed): HTMLElement {
  const outerBetas = {table: exponential.outerBeta, text: quoted.exponentialOuterBeta};
  const quantities = Object.keys(QUANTITIES) as Quantity[];
  return liveFigure({
    id: "table-9",
    inputs: {
      rim: choice({
        label: "End the exponential taper as in",
        value: "table",
        options: {table: `Table: ${outerBetas.table}`, text: `Text: ${outerBetas.text}`}
      })
    },
    compute: ({rim}) => [
      {...linear, source: "printed" as const},
      {...linear, ...recompute(linear), source: "analytical" as const},
      {...exponential, source: "printed" as const},
      {...exponential, ...recompute(exponential, outerBetas[rim]), source: "analytical" as const}
    ],
    render: (rows) =>
      dataTable({
        label: "Table 9, reported and recomputed",
        rows,
        columns: [
          {
            label: "Taper",
            value: ({taper, source}) => `${taper}, ${source === "printed" ? "reported" : source}`,
            source: ({source}) => source
          },
          ...quantities.map((key) => ({
            label: QUANTITIES[key],
            value: (row: (typeof rows)[number]) => row[key],
            source: (row: (typeof rows)[number]) => row.source
          }))
        ]
      }),
    summary(rows) {
      const [printed, ours, secondPrinted, secondOurs] = rows.map((row) => row.normalizedDirectivity);
      return `D_{N} is ${ours} for the linear taper (reported ${printed}) and ${secondOurs} for the exponential one (reported ${secondPrinted}).`;
    },
    data: (rows) =>
      rows.map((row) => ({
        taper: row.taper,
        source: row.source,
        ...Object.fromEntries(quantities.map((key) => [key, Number(row[key])]))
      }))
  });
}
