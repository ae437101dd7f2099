import {chart} from "../../components/plots/chart.js";
import {formatNumber} from "../../components/base/format.js";
import {choice} from "../../components/inputs/inputs.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {designOfRow} from "../../studies/antennas.js";
import {scannedRoots} from "../../studies/appendices.js";
import {analyse} from "../../components/antenna/analytical-view.js";
import type {Printed} from "../../components/thesis/printed.js";
import {SCANNED, TM0} from "../../components/thesis/series.js";

export function ringBetaFigure({table11}: Printed): HTMLElement {
  const options = Object.fromEntries(
    table11.map((row, i) => [`${i}`, `${row.radiusWavelengths} λ₀, from ${row.innerPermittivity}`])
  );
  return liveFigure({
    id: "linear-designs",
    inputs: {row: choice({label: "Row of Table 11", value: "4", options})},
    compute({row}) {
      const printed = table11[Number(row)];
      const model = analyse(designOfRow(printed));
      const betas = scannedRoots(model.design).map((scanned, i) => ({ring: i + 1, tm0: model.ringBeta[i], scanned}));
      return {...model, printed, betas};
    },
    render: ({betas, averageBeta, hansenWoodyardBeta, printed}, {width}) =>
      chart({
        width,
        label: "The phase constant in each ring",
        x: {label: "Ring"},
        y: {label: "β/k₀", domain: [1, 1.4]},
        curves: [
          {
            ...TM0,
            label: `TM_{0}, mean ${formatNumber(averageBeta, 3)}`,
            points: betas.map(({ring, tm0}) => [ring, tm0])
          },
          {
            ...SCANNED,
            labelAt: 5,
            label: `${SCANNED.label}, reported mean ${printed.averageBeta}`,
            points: betas.map(({ring, scanned}) => [ring, scanned])
          },
          {
            faint: true,
            labelAt: 21,
            label: `Hansen-Woodyard, ${formatNumber(hansenWoodyardBeta, 3)}`,
            points: betas.map(({ring}) => [ring, hansenWoodyardBeta])
          }
        ]
      }),
    summary: ({ringBeta}) => `TM_{0} starts at β/k_{0} = ${formatNumber(ringBeta[0], 3)} and falls to 1 at the rim.`,
    data: ({betas}) =>
      betas.map(({ring, tm0, scanned}) => ({Ring: ring, "β/k0 of TM0": tm0, "β/k0 of the scan": scanned})),
    design: ({design}) => design
  });
}
