import * as Plot from "npm:@observablehq/plot";
import {type Design, ringEdgesMm} from "../../lib/antenna/design.js";
import {hasLayers} from "../../lib/antenna/stack.js";
import {chart} from "../plots/chart.js";
import {densestOf, describePermittivities, shadeOf, shapesOf} from "./shading.js";

const RADIUS_AXIS = {label: "Distance from the axis (mm)"};

/** The rings' permittivities as a staircase against the radius. Rings with layers have no one permittivity, and are mapped. */
export function ringChart(design: Design, width: number, height?: number): HTMLElement {
  if (hasLayers(design)) return layerMap(design, width, height);
  const edges = ringEdgesMm(design);
  const bars = design.rings.map(({permittivity}, i) => ({from: edges[i], to: edges[i + 1], permittivity}));
  return chart({
    width,
    height,
    label: "The permittivity of each ring",
    x: RADIUS_AXIS,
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

function layerMap(design: Design, width: number, height?: number): HTMLElement {
  const blocks = shapesOf(design).dielectrics;
  const cells = blocks.flatMap(({permittivity, trapezoids}) => trapezoids.map((own) => ({...own, permittivity})));
  const densest = densestOf(blocks);
  return chart({
    width,
    height,
    label: "Where the dielectric lies in the cross-section",
    x: {...RADIUS_AXIS, domain: [0, ringEdgesMm(design).at(-1)]},
    y: {label: `Height (mm)${blocks.length > 0 ? `; shaded by ${describePermittivities(blocks)}` : ""}`, zero: true},
    opacity: {type: "identity"},
    marks: [
      Plot.rect(cells, {
        x1: "inner",
        x2: "outer",
        y1: ({bottom}) => bottom[0],
        y2: ({top}) => top[0],
        fill: "var(--dielectric)",
        fillOpacity: ({permittivity}) => shadeOf(permittivity, densest)
      })
    ]
  });
}
