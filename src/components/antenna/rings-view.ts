import {panels} from "../base/dom.js";
import {polarPlot} from "../plots/polar-plot.js";
import {ringChart} from "./ring-chart.js";
import type {Solved} from "./full-wave-view.js";

/** A `render` for the permittivity profile with the pattern beside it. */
export function ringsAndPattern({design, series}: Solved, {width}: {width: number}): Node {
  const isNarrow = width < 600;
  return panels(
    width,
    [
      (share) => ringChart(design, share, isNarrow ? 140 : 250),
      (share) => polarPlot(series, {width: share, maxRadius: isNarrow ? 125 : 230})
    ],
    {shares: [2, 3]}
  );
}
