// A slab, a corrugated ground and a Yagi, each with the same lag.
import {greatest} from "d3-array";
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {backdrop, solvedView, solveOnce, solveWithWave} from "../../components/antenna/full-wave-view.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {chart} from "../../components/plots/chart.js";
import {patternRows, type PatternSeries, polarPlot} from "../../components/plots/polar-plot.js";
import type {Series} from "../../components/plots/series.js";
import {extentOf} from "../../lib/antenna/design.js";
import {toMm} from "../../studies/contests.js";
import {
  feedOf,
  GOOD_LAG,
  type LagScan,
  type LagScans,
  SCANNED_RADII,
  slowWaveDesign,
  type Structure,
  STRUCTURES
} from "../../studies/slow-waves.js";

const FEEDS = {monopole: feedOf("slab"), dipole: feedOf("yagi")};

export const structuresFigure = liveFigure({
  id: "three-slow-waves",
  inputs: {
    structure: choice({label: "Structure", value: "corrugated", options: {...STRUCTURES, tall: "Tall"}}),
    lag: slider({label: "Lag τ", value: GOOD_LAG, min: 0.05, max: 6, step: 0.05, unit: "rad"}),
    radius: slider({label: "Radius R", value: SCANNED_RADII[0], min: 2, max: 6, step: 0.5, unit: "λ₀"})
  },
  more: ["radius"],
  async compute({structure, ...sizes}, {signal}) {
    const feed = await solveOnce(structure === "yagi" ? FEEDS.dipole : FEEDS.monopole, signal);
    const compare = [backdrop(feed.pattern, "The feed alone")];
    const solved = await solveWithWave(slowWaveDesign(structure, sizes), {
      signal,
      compare,
      label: STRUCTURES[structure]
    });
    return {...solved, addedDb: solved.horizonDirectivityDbi - feed.horizonDirectivityDbi};
  },
  solvesAhead: true,
  ...solvedView,
  render: (result, context) =>
    antennaPicture(result, {
      ...context,
      pins: [{thetaDeg: 90, text: `${formatQuantity(result.addedDb, "dB")}\nover the feed alone`}],
      labels: [
        {text: "Feed", at: [0, result.design.probe.heightMm]},
        {text: "Rim", at: [toMm(context.values.radius), extentOf(result.design).topMm / 2]}
      ]
    })
});

const LOOKS: Record<Structure, Series> = {
  slab: {source: "full-wave", color: "var(--accent)", label: STRUCTURES.slab},
  corrugated: {source: "full-wave", color: "var(--series-1)", label: STRUCTURES.corrugated},
  yagi: {source: "full-wave", color: "var(--series-2)", label: STRUCTURES.yagi},
  tall: {source: "full-wave", color: "var(--ink-muted)", faint: true, label: STRUCTURES.tall}
};

const KEYS = Object.keys(LOOKS) as Structure[];

const bestPointOf = ({points}: LagScan): [lag: number, addedDb: number] =>
  greatest(points, ([, addedDb]) => addedDb) as [number, number];

const radiusInput = (value: number) =>
  choice({
    label: "Radius R",
    value: String(value),
    options: Object.fromEntries(SCANNED_RADII.map((radius) => [radius, `${radius} λ₀`]))
  });

export const lagsFigure = (scans: LagScans): HTMLElement =>
  liveFigure({
    id: "one-rule",
    inputs: {radius: radiusInput(3)},
    compute: ({radius}) => scans[radius],
    render: (scan, {width}) =>
      chart({
        width,
        label: "What each structure adds to its feed's directivity at the horizon, against the lag",
        x: {label: "Lag τ (rad)", domain: [0, 6]},
        y: {label: "Added at the horizon (dB)", domain: [-1.5, 7]},
        curves: KEYS.map((key) => ({...LOOKS[key], points: scan[key].points})),
        pins: (["corrugated", "tall"] as const).map((key) => {
          const [x, y] = bestPointOf(scan[key]);
          return {x, y, color: LOOKS[key].color, text: `${formatQuantity(y, "dB")}\nnear ${formatQuantity(x, "rad")}`};
        })
      }),
    summary: (scan) =>
      KEYS.map((key) => `${STRUCTURES[key]}: best near ${formatQuantity(bestPointOf(scan[key])[0], "rad")}.`).join(" "),
    data: (scan) =>
      scan.slab.points.map(([lag], i) => ({
        "Lag (rad)": lag,
        ...Object.fromEntries(KEYS.map((key) => [`${STRUCTURES[key]} (dB)`, scan[key].points[i][1]]))
      }))
  });

export const patternsFigure = (scans: LagScans): HTMLElement =>
  liveFigure({
    id: "two-ends-alike",
    inputs: {radius: radiusInput(6)},
    compute: ({radius}): PatternSeries[] =>
      KEYS.filter((key) => key !== "tall").map((key) => ({...LOOKS[key], pattern: scans[radius][key].pattern})),
    render: (series, {width}) =>
      polarPlot(series, {width, normalize: true, straight: true, annotate: false, rangeDb: 25}),
    summary: () => "The three patterns have their lobes and dips at nearly the same angles.",
    data: patternRows
  });
