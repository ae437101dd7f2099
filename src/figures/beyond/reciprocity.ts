import * as Plot from "npm:@observablehq/plot";
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {solve} from "../../components/antenna/full-wave-view.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure, type Render} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {chart} from "../../components/plots/chart.js";
import {solver} from "../../components/workers/solver.js";
import {type Design, radiusMm, ringEdgesMm, slabHeightMm} from "../../lib/antenna/design.js";
import {withEachRing} from "../../lib/antenna/edits.js";
import {withRingCount} from "../../lib/antenna/tapers.js";
import type {Reciprocity} from "../../studies/reciprocity.js";

const RINGS = 44;

interface Checked extends Reciprocity {
  predictedDb: number;
  foundDb: number;
}

type Step = Render<{ring: number; change: number}, Checked>;

const GRADIENT = "Gradient";

export function reciprocityFigure(antenna: Design): HTMLElement {
  const design = withRingCount(antenna, RINGS);
  const edges = ringEdgesMm(design);
  const fieldOf =
    (key: "sent" | "received", text: string): Step =>
    (result, context) =>
      antennaPicture(
        {design, series: [], wave: result[key]},
        {...context, hasPulse: false, labels: [{text, at: [radiusMm(design) / 2, 1.6 * slabHeightMm(design)]}]}
      );
  const bars: Step = ({gradient, predictedDb, foundDb}, {width, values: {ring}}) =>
    chart({
      width,
      height: 340,
      label: "The derivative of the realised gain with respect to each ring's permittivity",
      x: {label: "Distance from the axis (mm)"},
      y: {label: "Derivative of the gain (dB for each unit of ε)", nice: true},
      marks: [
        Plot.rectY(gradient, {
          x1: (_, i) => edges[i],
          x2: (_, i) => edges[i + 1],
          y: (derivative) => derivative,
          fill: "var(--full-wave)",
          fillOpacity: (_, i) => (i === ring - 1 ? 1 : 0.3),
          insetRight: 1
        }),
        Plot.ruleY([0])
      ],
      opacity: {type: "identity"},
      pins: [
        {
          x: (edges[ring - 1] + edges[ring]) / 2,
          y: gradient[ring - 1],
          text: `${formatQuantity(predictedDb, "dB", 3)} predicted\n${formatQuantity(foundDb, "dB", 3)} on solving again`
        }
      ]
    });
  let fields: Reciprocity | undefined;
  return liveFigure({
    id: "two-solves",
    inputs: {
      ring: slider({label: "Ring", value: 12, min: 1, max: RINGS, step: 1, integer: true}),
      change: slider({label: "Change its ε by", value: 0.05, min: -0.3, max: 1, step: 0.01})
    },
    async compute({ring, change}, context) {
      fields ??= await solver.run("sentAndReceived", [design], context);
      const changed = withEachRing(design, ({permittivity}, i) =>
        i === ring - 1 ? {permittivity: permittivity + change} : {}
      );
      const foundDb = (await solve(changed, context)).horizonRealizedGainDbi - fields.valueDbi;
      return {...fields, foundDb, predictedDb: change * fields.gradient[ring - 1]};
    },
    steps: {
      [GRADIENT]: bars,
      "Sent field": fieldOf("sent", "This wave travels outward"),
      "Received field": fieldOf("received", "This wave stands still")
    },
    hide: (_, step) => (step === GRADIENT ? [] : ["ring", "change"]),
    summary: ({predictedDb, foundDb}, {ring}) =>
      `For ring ${ring} the gradient predicts ${formatQuantity(predictedDb, "dB", 3)}, and a new solve finds ${formatQuantity(foundDb, "dB", 3)}.`,
    data: ({gradient, predictedDb, foundDb}, {ring}) =>
      gradient.map((derivative, i) => ({
        Ring: i + 1,
        "Derivative (dB for each unit of ε)": derivative,
        "Predicted change (dB)": i === ring - 1 ? predictedDb : null,
        "Change on solving again (dB)": i === ring - 1 ? foundDb : null
      }))
  });
}
