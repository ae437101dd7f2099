import * as Plot from "npm:@observablehq/plot";
import {type Design, ringEdgesMm} from "../../lib/antenna/design.js";
import {chart} from "../plots/chart.js";

/** The rings' permittivities as a staircase against the radius. */
export function ringChart(design: Design, width: number, height = 200): HTMLElement {
  const edges = ringEdgesMm(design);
  const bars = design.rings.map(({permittivity}, i) => ({from: edges[i], to: edges[i + 1], permittivity}));
  return chart({
    width,
    height,
    label: "The permittivity of each ring",
    x: {label: "Distance from the axis (mm)"},
    y: {label: "Permittivity ε", domain: [1, Math.max(1.1, ...bars.map((bar) => bar.permittivity))], nice: true},
    marks: [
      Plot.rect(bars, {
        x1: "from",
        x2: "to",
        y1: 1,
        y2: "permittivity",
        fill: "var(--dielectric)",
        fillOpacity: 0.55,
        insetRight: bars.length < width / 5 ? 1 : 0
      })
    ]
  });
}
