// Two checks of the solver: against a finer mesh, and against the conservation of power.
import * as Plot from "npm:@observablehq/plot";
import {chart, type Curve, dotStyle} from "../../components/plots/chart.js";
import {dataTable} from "../../components/plots/data-table.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {type Series, seriesColor} from "../../components/plots/series.js";
import {solver} from "../../components/workers/solver.js";
import type {ConvergenceStep} from "../../studies/convergence.js";
import {percentDesign} from "../../studies/antennas.js";
import {formatImpedance} from "../../components/antenna/full-wave-view.js";
import {BEST, type Printed, rowNamed} from "../../components/thesis/printed.js";
import {percentInputs, percentValues} from "../../components/thesis/thesis-inputs.js";

const DIRECTIVITY: Series = {source: "full-wave", label: "Directivity (dB)"};
const IMPEDANCE: Series = {source: "full-wave", color: seriesColor(3), label: "Impedance (share of |Z|)"};

export function convergenceFigure(steps: ConvergenceStep[]): HTMLElement {
  const [usual] = steps.filter(({isDefault}) => isDefault);
  const curves = [
    {...DIRECTIVITY, points: steps.map((step) => [step.unknowns, step.directivityErrorDb])},
    {...IMPEDANCE, points: steps.map((step) => [step.unknowns, step.impedanceError])}
  ] satisfies Curve[];
  return liveFigure({
    id: "convergence",
    inputs: {},
    compute: () => steps,
    render: (_, {width}) =>
      chart({
        width,
        marginLeft: 60,
        label: "The error against the number of unknowns",
        x: {label: "Unknowns"},
        y: {
          label: "Error",
          type: "log",
          domain: [1e-6, 0.1],
          ticks: [1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.1],
          tickFormat: (value: number) => value.toFixed(Math.max(0, -Math.round(Math.log10(value))))
        },
        marks: curves.map((curve) => Plot.dot(curve.points, {...dotStyle(curve), r: 3})),
        curves,
        pins: [
          {
            ...DIRECTIVITY,
            x: usual.unknowns,
            y: usual.directivityErrorDb,
            text: `${formatQuantity(usual.directivityErrorDb, "dB", 4)}\nby default`
          },
          {
            ...IMPEDANCE,
            x: usual.unknowns,
            y: usual.impedanceError,
            text: `${formatQuantity(100 * usual.impedanceError, "%", 2)}\nby default`
          }
        ]
      }),
    summary: () =>
      `The default mesh has ${usual.unknowns} unknowns, and is within ${formatQuantity(usual.directivityErrorDb, "dB", 4)} in directivity and ${formatQuantity(100 * usual.impedanceError, "%", 2)} in impedance.`,
    data: () =>
      steps.map((step) => ({
        Unknowns: step.unknowns,
        "Directivity error (dB)": step.directivityErrorDb,
        "Impedance error": step.impedanceError
      }))
  });
}

export function checkFigure({table10}: Printed): HTMLElement {
  return liveFigure({
    id: "check-it",
    inputs: percentInputs(percentValues(rowNamed(table10, BEST))),
    more: ["percent", "probeHeightMm"],
    async compute(values, context) {
      const rows = [];
      for (const accuracy of ["default", "fine"] as const) {
        rows.push({accuracy, ...(await solver.run("solveFullWave", [percentDesign(values), {accuracy}], context))});
      }
      return rows;
    },
    render: (rows) =>
      dataTable({
        label: "One antenna at both accuracies",
        rows,
        columns: [
          {label: "Accuracy", value: ({accuracy}) => accuracy},
          {label: "Unknowns", value: ({unknowns}) => unknowns, digits: 0},
          {label: "Horizon (dBi)", value: (row) => row.horizonDirectivityDbi, digits: 4, source: "full-wave"},
          {label: "Impedance (Ω)", value: (row) => formatImpedance(row.impedanceOhm), source: "full-wave"},
          {label: "Power balance", value: (row) => row.powerBalance, digits: 5, source: "full-wave"}
        ]
      }),
    summary: ([usual, fine]) =>
      `The two differ by ${formatQuantity(Math.abs(usual.horizonDirectivityDbi - fine.horizonDirectivityDbi), "dB", 4)} at the horizon.`,
    data: (rows) =>
      rows.map(({accuracy, unknowns, horizonDirectivityDbi, impedanceOhm, powerBalance}) => ({
        accuracy,
        unknowns,
        horizonDirectivityDbi,
        ...impedanceOhm,
        powerBalance
      })),
    design: (_, values) => percentDesign(values)
  });
}
