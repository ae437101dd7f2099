import {chart, type Curve} from "../../components/plots/chart.js";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {type LiveFigure, liveFigure} from "../../components/frame/live-figure.js";
import type {Series} from "../../components/plots/series.js";
import {type RingNetwork, ringNetwork} from "../../lib/analytical/ring-network.js";
import {ringEdgesMm} from "../../lib/antenna/design.js";
import {FREE_SPACE_IMPEDANCE_OHM} from "../../lib/antenna/units.js";
import {abs} from "../../lib/numerics/complex.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {lowDesign} from "../../studies/antennas.js";
import {outerPermittivityInput, innerPermittivityInput, ringCountInput} from "../../components/thesis/thesis-inputs.js";

const MODAL: Series = {source: "analytical", label: "Mode matching"};
const DIELECTRIC: Series = {
  source: "analytical",
  color: "var(--ink-muted)",
  faint: true,
  label: "From the plastic alone"
};
const MEASURED = {source: "full-wave", label: "Full-wave", marker: true} as const;

const STEPS_OF_ONE = {ringCount: 10, inner: 10, outer: 1};

type Values = typeof STEPS_OF_ONE;

function networksOf({ringCount, inner, outer}: Values) {
  const design = lowDesign(linspace(inner, outer, ringCount));
  const [modal, dielectric] = (["modal", "dielectric"] as const).map((impedance) => ringNetwork(design, {impedance}));
  const largest = Math.max(...modal.sections.map(({reflection}) => Math.abs(reflection)));
  return {design, modal, dielectric, largest, edges: ringEdgesMm(design)};
}

type Networks = ReturnType<typeof networksOf>;

const RADIUS_AXIS = "Distance from the axis (mm)";

function reflectionChart({modal, dielectric, edges, largest}: Networks, measured: number[], width: number): Node {
  const sizesOf = ({sections}: RingNetwork): number[] => sections.map(({reflection}) => Math.abs(reflection));
  const atSteps = (sizes: number[]): Curve["points"] => sizes.map((size, i) => [edges[i + 1], size]);
  return chart({
    width,
    label: "The reflection at each step",
    x: {label: RADIUS_AXIS, domain: [0, 1.03 * edges[edges.length - 1]]},
    y: {label: "Reflection |Γ|", zero: true, nice: true},
    curves: [
      {...MEASURED, points: atSteps(measured)},
      {...MODAL, points: atSteps(sizesOf(modal))},
      {...DIELECTRIC, points: atSteps(sizesOf(dielectric))}
    ],
    pins: [
      {
        x: edges[sizesOf(modal).indexOf(largest) + 1],
        y: largest,
        source: "analytical",
        text: `${formatNumber(largest, 3)}\nat most`
      }
    ]
  });
}

function impedanceChart({modal, dielectric, edges}: Networks, width: number): Node {
  const ends = [...edges, 1.1 * edges[edges.length - 1]];
  const staircase = ({sections}: RingNetwork): Curve["points"] =>
    [...sections.map(({impedanceOhm}) => impedanceOhm), FREE_SPACE_IMPEDANCE_OHM].flatMap((ohm, i) =>
      [ends[i], ends[i + 1]].map((rho) => [rho, ohm] as const)
    );
  return chart({
    width,
    label: "The impedance of each ring, then of free space",
    x: {label: RADIUS_AXIS},
    y: {label: "Impedance Z (Ω)", domain: [0, 450]},
    curves: [
      {...MODAL, points: staircase(modal)},
      {...DIELECTRIC, points: staircase(dielectric)}
    ],
    pins: [
      {
        x: ends[ends.length - 1],
        y: FREE_SPACE_IMPEDANCE_OHM,
        text: `${formatQuantity(FREE_SPACE_IMPEDANCE_OHM, "Ω", 0)}\nfree space`
      }
    ]
  });
}

/** `measured` holds the full-wave reflections of the ten-ring antenna's steps. */
export const networkFigure = (measured: number[]): LiveFigure<Values, Networks> =>
  liveFigure({
    id: "ring-network",
    inputs: {
      ringCount: ringCountInput(STEPS_OF_ONE.ringCount),
      inner: innerPermittivityInput(STEPS_OF_ONE.inner),
      outer: {...outerPermittivityInput, value: STEPS_OF_ONE.outer}
    },
    more: ["inner", "outer"],
    presets: {"Ten rings": {}, "Nineteen rings": {ringCount: 19}, Untapered: {outer: 10}},
    compute: networksOf,
    steps: {
      "The reflections"(networks, {width, values}) {
        const isMeasured = Object.entries(STEPS_OF_ONE).every(([key, value]) => values[key as keyof Values] === value);
        return reflectionChart(networks, isMeasured ? measured : [], width);
      },
      "The impedances": (networks, {width}) => impedanceChart(networks, width)
    },
    readouts: ({largest, modal}) => [
      {label: "Largest single |Γ|", value: largest, digits: 3, source: "analytical"},
      {label: "|Γ| at the axis", value: abs(modal.inputReflection), digits: 3, source: "analytical"},
      {label: "Power passed on", value: 100 * modal.transmittedPower, digits: 1, unit: "%", source: "analytical"}
    ],
    summary: ({largest, modal}) =>
      `No step reflects more than ${formatNumber(largest, 3)} of the field, and ${formatQuantity(100 * modal.transmittedPower, "%")} of the power gets past them all.`,
    data: ({modal, dielectric}) =>
      modal.sections.map(({beta, impedanceOhm, reflection, transmission}, i) => ({
        Ring: i + 1,
        "β/k0": beta,
        "Z (Ω)": impedanceOhm,
        Γ: reflection,
        T: transmission,
        "Z in the plastic (Ω)": dielectric.sections[i].impedanceOhm,
        "Γ in the plastic": dielectric.sections[i].reflection
      })),
    design: ({design}) => design
  });
