import * as Plot from "npm:@observablehq/plot";
import {chart, dotStyle} from "../../components/plots/chart.js";
import {panels} from "../../components/base/dom.js";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {lineStyle, type Series} from "../../components/plots/series.js";
import {ringNetwork} from "../../lib/analytical/ring-network.js";
import {ringEdgesMm} from "../../lib/antenna/design.js";
import {FREE_SPACE_IMPEDANCE_OHM} from "../../lib/antenna/units.js";
import {abs} from "../../lib/numerics/complex.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {lowDesign} from "../../lib/thesis/antennas.js";
import {outerPermittivityInput, innerPermittivityInput, ringCountInput} from "../../components/thesis/thesis-inputs.js";

const MODEL: Series = {source: "analytical"};

export const networkFigure = liveFigure({
  id: "ring-network",
  controls: "below",
  inputs: {
    ringCount: ringCountInput(10),
    inner: innerPermittivityInput(10),
    outer: {...outerPermittivityInput, value: 1}
  },
  presets: {"Ten rings": {}, "Nineteen rings": {ringCount: 19}, Untapered: {outer: 10}},
  compute({ringCount, inner, outer}) {
    const design = lowDesign(linspace(inner, outer, ringCount));
    const network = ringNetwork(design);
    const edges = ringEdgesMm(design);
    const sections = network.sections.map((section, i) => ({...section, from: edges[i], to: edges[i + 1]}));
    return {...network, design, sections, largest: Math.max(...sections.map(({reflection}) => Math.abs(reflection)))};
  },
  render({sections}, {width}) {
    const rim = sections[sections.length - 1].to;
    const frame = {height: width < 584 ? 160 : 240, x: {label: "Distance from the axis (mm)", domain: [0, 1.1 * rim]}};
    const steps = [
      ...sections.map(({from, impedanceOhm}) => [from, impedanceOhm]),
      ...[rim, 1.1 * rim].map((rho) => [rho, FREE_SPACE_IMPEDANCE_OHM])
    ];
    return panels(width, [
      (share) =>
        chart({
          ...frame,
          width: share,
          label: "The impedance of each ring, then of free space",
          y: {label: "Wave impedance Z (Ω)", domain: [0, 400]},
          marks: [Plot.line(steps, {curve: "step-after", ...lineStyle(MODEL)})]
        }),
      (share) =>
        chart({
          ...frame,
          width: share,
          label: "The reflection at each interface",
          y: {label: "Reflection Γ", zero: true, nice: true},
          marks: [
            Plot.ruleX(sections, {x: "to", y2: "reflection", ...lineStyle(MODEL)}),
            Plot.dot(sections, {x: "to", y: "reflection", ...dotStyle(MODEL)})
          ]
        })
    ]);
  },
  readouts: ({largest, inputReflection, transmittedPower}) => [
    {label: "Largest single |Γ|", value: largest, digits: 3, source: "analytical"},
    {label: "|Γ| at the axis", value: abs(inputReflection), digits: 3, source: "analytical"},
    {label: "Power passed on", value: 100 * transmittedPower, digits: 1, unit: "%", source: "analytical"}
  ],
  summary: ({largest, transmittedPower}) =>
    `No interface reflects more than ${formatNumber(largest, 3)} of the field, and ${formatQuantity(100 * transmittedPower, "%")} of the power gets through them all.`,
  data: ({sections}) =>
    sections.map(({beta, impedanceOhm, reflection, transmission}, i) => ({
      Ring: i + 1,
      "β/k0": beta,
      "Z (Ω)": impedanceOhm,
      Γ: reflection,
      T: transmission
    })),
  design: ({design}) => design
});
