// Finding β: where two curves cross, and how that point moves with the slab's height.
import * as Plot from "npm:@observablehq/plot";
import {chart, HALO} from "../../components/plots/chart.js";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {lineStyle, type Series, seriesColor} from "../../components/plots/series.js";
import {
  cutoffHeightMm,
  normalizedThickness,
  resonantDecay,
  type SlabMode,
  slabMode,
  slabModes
} from "../../lib/analytical/slab.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {modeName, modeReadouts, SLAB_PRESETS, slabInputs, THIN_SLAB} from "./slab-inputs.js";

const RESONANCE: Series = {source: "analytical", label: "Resonance (3)"};
const CIRCLE: Series = {source: "analytical", color: seriesColor(1), label: "Circle of radius V (4)"};

/** Beyond this many, labels on the modes would collide. */
const MOST_LABELS = 4;

const shortName = ({order}: SlabMode): string => `TM${"₀₁₂₃"[order]}`;

const describeModes = (modes: SlabMode[]): string =>
  `The slab guides ${modes.length === 1 ? "one TM mode" : `${modes.length} TM modes`}. ${modeName(0)} has β/k_{0} = ${formatNumber(modes[0].beta, 4)}.`;

export const graphicalSolutionFigure = liveFigure({
  id: "graphical-solution",
  inputs: slabInputs({...THIN_SLAB, heightMm: 50}),
  presets: {"Two modes": {}, ...SLAB_PRESETS},
  compute: (slab) => ({radius: normalizedThickness(slab), modes: slabModes(slab)}),
  render({radius, modes}, {width, values}) {
    const top = Math.max(5, Math.ceil(1.1 * radius));
    const height = Math.min(380, 0.8 * width);
    const right = (top * (width - 58)) / (height - 70); // the same scale both ways, inside the chart's margins
    const branches = Array.from({length: Math.ceil(right / Math.PI)}, (_, order) =>
      linspace(order * Math.PI, (order + 0.499) * Math.PI, 60).map((x) => ({
        order,
        x,
        y: Math.min(2 * top, resonantDecay(x, values.permittivity))
      }))
    ).flat();
    const circle = linspace(0, Math.PI / 2, 60).map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle)]);
    const crossing = {x: "slabPhase", y: "airDecay"};
    return chart({
      width,
      height,
      label: "The resonance curves crossing the circle",
      x: {label: "Phase across the slab u (rad)", domain: [0, right]},
      y: {label: "Decay in the air w", domain: [0, top]},
      marks: [
        Plot.line(branches, {x: "x", y: "y", z: "order", clip: true, ...lineStyle(RESONANCE)}),
        Plot.line(circle, lineStyle(CIRCLE)),
        Plot.dot(modes, {...crossing, r: 5, fill: "var(--ink)", stroke: "var(--paper)"}),
        Plot.text(modes.slice(0, MOST_LABELS), {
          ...crossing,
          text: shortName,
          textAnchor: "start",
          dx: 8,
          dy: -10,
          ...HALO
        })
      ],
      legend: [RESONANCE, CIRCLE]
    });
  },
  readouts: ({radius, modes}) => [{label: "V", value: radius, source: "analytical"}, ...modeReadouts(modes[0])],
  summary: ({modes}) => describeModes(modes),
  data: ({modes}) =>
    modes.map(({order, slabPhase, airDecay, beta}) => ({n: order, u: slabPhase, w: airDecay, "β/k0": beta}))
});

const TALLEST_MM = 150;

export const dispersionFigure = liveFigure({
  id: "dispersion",
  inputs: slabInputs(),
  presets: SLAB_PRESETS,
  compute(slab) {
    const curves = slabModes({...slab, heightMm: TALLEST_MM}).flatMap(({order}) =>
      linspace(cutoffHeightMm(slab, order) + 0.01, TALLEST_MM, 120).map((heightMm) => ({
        order,
        heightMm,
        beta: slabMode({...slab, heightMm}, order)?.beta ?? 1
      }))
    );
    return {curves, modes: slabModes(slab), nextCutoffMm: cutoffHeightMm(slab, 1)};
  },
  render({curves, modes}, {width, values: {permittivity, heightMm}}) {
    const limit = Math.sqrt(permittivity);
    const fundamental: Series = {source: "analytical", label: modeName(0)};
    const higher: Series = {source: "analytical", color: seriesColor(4), faint: true, label: "Higher modes"};
    const line = (series: Series, filter: (point: {order: number}) => boolean): Plot.Markish =>
      Plot.line(curves, {x: "heightMm", y: "beta", z: "order", filter, ...lineStyle(series)});
    return chart({
      width,
      label: "The phase constant of each mode against the slab's height",
      x: {label: "Slab height h (mm)", domain: [0, TALLEST_MM]},
      y: {label: "β/k₀", domain: [1, 1 + 1.1 * Math.max(0.05, limit - 1)]},
      marks: [
        Plot.ruleY([limit]),
        Plot.text([[TALLEST_MM, limit]], {text: () => "√ε", textAnchor: "end", dy: -9, ...HALO}),
        Plot.ruleX([heightMm], {strokeOpacity: 0.5}),
        line(higher, ({order}) => order > 0),
        line(fundamental, ({order}) => order === 0),
        Plot.dot(modes, {x: () => heightMm, y: "beta", r: 5, fill: "var(--ink)", stroke: "var(--paper)"})
      ],
      legend: [fundamental, higher]
    });
  },
  summary: ({modes, nextCutoffMm}) =>
    describeModes(modes) +
    (Number.isFinite(nextCutoffMm) ? ` ${modeName(1)} appears at ${formatQuantity(nextCutoffMm, "mm")}.` : ""),
  data: ({curves}) => curves.map(({order, heightMm, beta}) => ({n: order, "h (mm)": heightMm, "β/k0": beta}))
});
