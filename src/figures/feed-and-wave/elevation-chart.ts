// The sources' patterns and their sum, on straight axes: on a dial, four thin beams would lie on top of each other.
import * as Plot from "npm:@observablehq/plot";
import {chart} from "../../components/plots/chart.js";
import type {PatternSeries} from "../../components/plots/polar-plot.js";
import {colorOf, lineStyle} from "../../components/plots/series.js";

const LEVELS_DBI = [-10, 16];
const HIGHEST_DEG = 45;

const pointsOf = ({pattern}: PatternSeries): [number, number][] =>
  pattern.thetaDeg.flatMap((theta, i) => (90 - theta <= HIGHEST_DEG ? [[90 - theta, pattern.directivityDbi[i]]] : []));

/** The first series is the sum, which is shaded. */
export const elevationChart = (series: PatternSeries[], width: number): HTMLElement =>
  chart({
    width,
    height: width < 340 ? 220 : 290,
    marginLeft: 34,
    label: "Each source's pattern, and that of their sum, against the elevation",
    x: {label: "Elevation above the horizon (°)"},
    y: {label: "Pattern (dBi)", domain: LEVELS_DBI},
    legend: series,
    marks: [
      Plot.areaY(pointsOf(series[0]), {
        x: "0",
        y1: LEVELS_DBI[0],
        y2: "1",
        fill: colorOf(series[0]),
        fillOpacity: 0.12,
        clip: true
      }),
      ...series.toReversed().map((entry) => Plot.line(pointsOf(entry), {...lineStyle(entry), clip: true}))
    ]
  });
