// A line source's power pattern, and the window of it that real directions see.
import * as Plot from "npm:@observablehq/plot";
import {formatNumber} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {chart, HALO} from "../../components/plots/chart.js";
import type {Series} from "../../components/plots/series.js";
import {HANSEN_WOODYARD_TAU} from "../../lib/analytical/hansen-woodyard.js";
import {endfireLine, lineFactor} from "../../lib/analytical/sources.js";
import {linspace} from "../../lib/numerics/sequences.js";

/** Long enough for the best lag to be that of an endless line. */
export const LINE_WAVELENGTHS = 20;

const MODEL: Series = {source: "analytical"};
const [FIRST_XI, LAST_XI] = [-4, 10];
const unslowed = endfireLine(LINE_WAVELENGTHS, 0);

const times = (ratio: number): string => `${formatNumber(ratio)} ×`;

const curveFrom = (first: number): [number, number][] =>
  linspace(first, LAST_XI, 200).map((xi) => [xi, lineFactor(xi) ** 2]);

export const visibleRegionFigure = liveFigure({
  id: "visible-region",
  inputs: {tau: slider({label: "Lag τ", value: 1.5, min: 0, max: 7, step: 0.01, unit: "rad"})},
  presets: {"No lag": {tau: 0}, "Hansen-Woodyard": {tau: HANSEN_WOODYARD_TAU}, "A whole cycle": {tau: 6.28}},
  compute: ({tau}) => endfireLine(LINE_WAVELENGTHS, tau),
  render: ({visible: [edge], ahead, power, directivity}, {width}) =>
    chart({
      width,
      label: "The line's power pattern, with its visible part shaded",
      x: {label: "ξ, half the spread of phase along the line (rad)"},
      y: {label: "Power density (sin ξ / ξ)²", domain: [0, 1.1]},
      marks: [
        Plot.rect([0], {x1: FIRST_XI, x2: edge, y1: 0, y2: 1.1, fill: "var(--ink-muted)", fillOpacity: 0.12}),
        Plot.areaY(curveFrom(edge), {x: "0", y: "1", fill: "var(--analytical)", fillOpacity: 0.35}),
        Plot.text([[edge, 1.05]], {text: () => "Invisible", textAnchor: "end", dx: -6, ...HALO}),
        Plot.text([[edge, 1.05]], {text: () => "Visible", textAnchor: "start", dx: 6, ...HALO})
      ],
      curves: [{...MODEL, points: curveFrom(FIRST_XI)}],
      pins: [
        {
          x: edge,
          y: ahead,
          text: `${times(directivity / unslowed.directivity)} the directivity\n${times(ahead / unslowed.ahead)} the density at endfire`
        },
        {x: 4.6, y: 0.04, ...MODEL, text: `Area: ${times(power / unslowed.power)} the power`, dot: false}
      ]
    }),
  summary: ({directivity}, {tau}) =>
    `A lag of ${tau} radians makes the line ${formatNumber(directivity / unslowed.directivity)} times as directive as no lag.`,
  data: ({visible: [edge]}) =>
    curveFrom(FIRST_XI).map(([xi, density]) => ({
      "ξ (rad)": xi,
      "Power density": density,
      Visible: xi >= edge ? "yes" : "no"
    }))
});
