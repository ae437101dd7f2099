import * as Plot from "npm:@observablehq/plot";
import {chart, dotStyle} from "../../components/plots/chart.js";
import {dataTable} from "../../components/plots/data-table.js";
import {slider} from "../../components/inputs/inputs.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {formatNumber} from "../../components/base/format.js";
import {type SlabMode, slabModes} from "../../lib/analytical/slab.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {THESIS} from "../../studies/antennas.js";
import {resonanceMismatchOhm, scannedRoot} from "../../studies/appendices.js";
import {SCANNED, TM0} from "../../components/thesis/series.js";
import {heightInput} from "../../components/thesis/thesis-inputs.js";

const TOP_OHM = 400;

/** The mode at which the scan stops, in words. */
export const foundName = ({found: [mode]}: {found: SlabMode[]}): string => (mode ? `TM_{${mode.order}}` : "nothing");

export const scanFigure = liveFigure({
  id: "root-scan",
  inputs: {
    permittivity: slider({label: "Permittivity ε", value: 1.402, min: 1.01, max: 10, step: 0.001, log: true}),
    heightMm: heightInput(150, 250)
  },
  presets: {
    "A tall ring": {},
    "A lower one": {heightMm: 92},
    "A thin one, of high ε": {permittivity: 4.6, heightMm: 14.8},
    "A root that it misses": {permittivity: 1.385, heightMm: 121}
  },
  compute(values) {
    const slab = {...values, frequencyGHz: THESIS.frequencyGHz};
    const modes = slabModes(slab);
    const betas = [...linspace(1, Math.sqrt(slab.permittivity), 800), ...modes.map(({beta}) => beta)].sort(
      (a, b) => a - b
    );
    const stop = scannedRoot(slab);
    const found = stop === null ? [] : modes.toSorted((a, b) => Math.abs(a.beta - stop) - Math.abs(b.beta - stop));
    const scan = betas.map((beta) => ({beta, mismatch: resonanceMismatchOhm(slab, beta)}));
    return {modes, stop, found: found.slice(0, 1), scan};
  },
  render: ({modes, found, scan}, {width}) =>
    chart({
      width,
      label: "The mismatch of transverse resonance against β",
      x: {label: "Trial β/k₀; the scan runs from left to right"},
      y: {label: "Mismatch (Ω)", domain: [0, TOP_OHM]},
      marks: [Plot.dot(modes, {x: "beta", y: 0, ...dotStyle(TM0)})],
      curves: [{source: "analytical", points: scan.map(({beta, mismatch}) => [beta, Math.min(2 * TOP_OHM, mismatch)])}],
      pins: [...new Set([...found, modes[0]])].map((mode) => ({
        ...(found.includes(mode) ? SCANNED : TM0),
        x: mode.beta,
        y: 0,
        text: `TM_{${mode.order}}, ${formatNumber(mode.beta, 4)}\n${found.includes(mode) ? "the scan stops here" : "the wave that we want"}`
      }))
    }),
  readouts: ({modes, stop}) => [
    {label: "The scan stops at", value: stop, digits: 4, source: "analytical"},
    {label: "TM_{0} is at", value: modes[0].beta, digits: 4, source: "analytical"}
  ],
  summary: (result) =>
    `The slab guides ${result.modes.length === 1 ? "one mode" : `${result.modes.length} modes`}, and the scan returns ${foundName(result)}.`,
  data: ({scan}) => scan.map(({beta, mismatch}) => ({"β/k0": beta, "Mismatch (Ω)": mismatch}))
});

export const meansTable = (
  rows: {name: string; printed?: string; scanned: number | null; tm0: number}[]
): HTMLElement =>
  dataTable({
    label: "The reported mean phase constants beside those of the thesis's scan and of TM0",
    rows,
    columns: [
      {label: "Antenna", value: ({name}) => name},
      {label: "Thesis", value: ({printed = ""}) => printed, source: "printed"},
      {label: "The scan", value: ({scanned}) => scanned, digits: 4, source: "analytical"},
      {label: "TM_{0}", value: ({tm0}) => tm0, digits: 4, source: "analytical"}
    ]
  });
