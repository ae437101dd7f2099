// Finding β: where two curves cross.
import {pictureHeight} from "../../components/base/dom.js";
import {chart, type Curve} from "../../components/plots/chart.js";
import {formatNumber} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {seriesColor} from "../../components/plots/series.js";
import {normalizedThickness, resonantDecay, type SlabMode, slabModes} from "../../lib/analytical/slab.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {modeName, modeReadouts, SLAB_PRESETS, slabInputs, THIN_SLAB} from "./slab-inputs.js";

/** Beyond this many, labels on the modes would collide. */
const MAX_LABELS = 4;

const describeModes = (modes: SlabMode[]): string =>
  `The slab guides ${modes.length === 1 ? "one TM mode" : `${modes.length} TM modes`}. ${modeName(0)} has β/k_{0} = ${formatNumber(modes[0].beta, 4)}.`;

export const graphicalSolutionFigure = liveFigure({
  id: "graphical-solution",
  inputs: slabInputs({...THIN_SLAB, heightMm: 50}),
  more: ["frequencyGHz"],
  presets: {"Two modes": {}, ...SLAB_PRESETS},
  compute: (slab) => ({radius: normalizedThickness(slab), modes: slabModes(slab)}),
  render({radius, modes}, {width, values}) {
    const top = Math.max(5, Math.ceil(1.25 * radius));
    const right = (top * (width - 58)) / (pictureHeight(width) - 70); // the same scale both ways, inside the chart's margins
    const branches = Array.from({length: Math.ceil(right / Math.PI)}, (_, order): Curve["points"] => [
      ...linspace(order * Math.PI, (order + 0.499) * Math.PI, 60).map(
        (x) => [x, Math.min(2 * top, resonantDecay(x, values.permittivity))] as const
      ),
      [NaN, NaN]
    ]);
    return chart({
      width,
      label: "The resonance curves crossing the circle",
      x: {label: "Phase across the slab (rad)", domain: [0, right]},
      y: {label: "Decay in the air, γh", domain: [0, top]},
      curves: [
        {source: "analytical", label: "Equation 3", labelAt: 1.47 * Math.PI, points: branches.flat()},
        {
          color: seriesColor(1),
          label: `Equation 4\nV = ${formatNumber(radius)}`,
          labelAt: 0.1 * radius,
          points: linspace(0, Math.PI / 2, 60).map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle)])
        }
      ],
      pins: modes.slice(0, MAX_LABELS).map(({order, slabPhase, airDecay, beta}) => ({
        x: slabPhase,
        y: airDecay,
        text: `${modeName(order)}\nβ/k_{0} = ${formatNumber(beta, 3)}`
      }))
    });
  },
  readouts: ({radius, modes}) => [{label: "V", value: radius, source: "analytical"}, ...modeReadouts(modes[0])],
  summary: ({modes}) => describeModes(modes),
  data: ({modes}) =>
    modes.map(({order, slabPhase, airDecay, beta}) => ({m: order, "kz h (rad)": slabPhase, γh: airDecay, "β/k0": beta}))
});
