import * as Plot from "npm:@observablehq/plot";
import {chart, dotStyle, HALO} from "../../components/plots/chart.js";
import {dataTable} from "../../components/plots/data-table.js";
import {slider} from "../../components/inputs/inputs.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {lineStyle} from "../../components/plots/series.js";
import {slabModes} from "../../lib/analytical/slab.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {THESIS} from "../../lib/thesis/antennas.js";
import type {Rerun} from "../../lib/thesis/rerun.js";
import {resonanceMismatchOhm} from "../../lib/thesis/root-scan.js";
import {SMALLEST, TM0} from "../../components/thesis/series.js";
import {heightInput} from "../../components/thesis/thesis-inputs.js";

const TOP_OHM = 400;

export const scanFigure = liveFigure({
  id: "root-scan",
  inputs: {
    permittivity: slider({label: "Permittivity ε", value: 1.402, min: 1.01, max: 10, step: 0.001, log: true}),
    heightMm: heightInput(150, 250)
  },
  presets: {"A tall ring": {}, "A lower one": {heightMm: 92}, "A thin, dense one": {permittivity: 4.6, heightMm: 14.8}},
  compute(values) {
    const slab = {...values, frequencyGHz: THESIS.frequencyGHz};
    const modes = slabModes(slab);
    const betas = [...linspace(1, Math.sqrt(slab.permittivity), 800), ...modes.map(({beta}) => beta)].sort(
      (a, b) => a - b
    );
    return {
      modes,
      found: modes[modes.length - 1],
      scan: betas.map((beta) => ({beta, mismatch: resonanceMismatchOhm(slab, beta)}))
    };
  },
  render: ({modes, found, scan}, {width}) =>
    chart({
      width,
      height: 280,
      label: "The mismatch of transverse resonance against β",
      x: {label: "Trial β/k₀; the scan runs from left to right"},
      y: {label: "Mismatch |Z↓ + Z↑| (Ω)", domain: [0, TOP_OHM]},
      marks: [
        Plot.line(scan, {x: "beta", y: ({mismatch}) => Math.min(2 * TOP_OHM, mismatch), clip: true, ...lineStyle(TM0)}),
        Plot.dot(modes, {x: "beta", y: 0, ...dotStyle(TM0)}),
        Plot.dot([found], {x: "beta", y: 0, ...dotStyle(SMALLEST), r: 6}),
        Plot.text([...new Set([modes[0], found])], {x: "beta", y: 0, dy: -16, text: ({order}) => `TM${order}`, ...HALO})
      ]
    }),
  readouts: ({modes, found}) => [
    {label: "The scan stops at", value: found.beta, digits: 4, source: "analytical"},
    {label: "TM_{0} is at", value: modes[0].beta, digits: 4, source: "analytical"}
  ],
  summary: ({found}) =>
    found.order === 0
      ? "The slab guides one mode, and the scan finds it."
      : `The slab guides ${found.order + 1} modes, and the scan stops at TM_{${found.order}}.`,
  data: ({scan}) => scan.map(({beta, mismatch}) => ({"β/k0": beta, "Mismatch (Ω)": mismatch}))
});

export const meansTable = (rows: Rerun[]): HTMLElement =>
  dataTable({
    label: "Printed mean phase constants beside those of the smallest root and of TM0",
    rows,
    columns: [
      {label: "Antenna", value: ({printed}) => printed.name},
      {label: "Printed", value: ({printed}) => printed.averageBeta, source: "printed"},
      {label: "Smallest root", value: ({analytical}) => analytical.smallestRootBeta, digits: 4, source: "analytical"},
      {label: "TM_{0}", value: ({analytical}) => analytical.averageBeta, digits: 4, source: "analytical"}
    ]
  });
