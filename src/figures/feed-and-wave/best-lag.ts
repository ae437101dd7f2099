// Three kinds of antenna, each against its lag.
import * as Plot from "npm:@observablehq/plot";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {seriesColor} from "../../components/plots/series.js";
import type {Input} from "../../components/state/form.js";
import {solveFeedAndWave} from "../../lib/analytical/feed-and-wave.js";
import {HANSEN_WOODYARD_TAU} from "../../lib/analytical/hansen-woodyard.js";
import {type Kind, specimenOfLag} from "../../studies/specimens.js";
import {peakOf, pointsOf, scanChart, scanRows, type Scans} from "./scans.js";
import {modelReadout, permittivityReadout} from "./sources.js";

const KIND_NAMES = {low: "Low taper", cylinder: "Tall cylinder", taper: "Tall taper"} satisfies Record<Kind, string>;
const KIND_COLORS = {low: 0, cylinder: 1, taper: 3} satisfies Record<Kind, number>;
const kinds = Object.keys(KIND_NAMES) as Kind[];

const QUANTITY = "Lag τ (rad)";

export const kindInput = (value: Kind): Input<Kind> => choice({label: "Antenna", value, options: KIND_NAMES});

export const lagInput = (value: number): Input<number> =>
  slider({label: "Lag τ", value, min: 0, max: 9, step: 0.05, unit: "rad"});

const bestLagOf = ({lag}: Scans, kind: Kind): number => peakOf(lag[kind].model).x;

export const bestPresets = (scans: Scans): Record<string, {kind: Kind; lag: number}> =>
  Object.fromEntries(
    kinds.map((kind) => [`Best ${KIND_NAMES[kind].toLowerCase()}`, {kind, lag: bestLagOf(scans, kind)}])
  );

export function bestLagFigure(scans: Scans): HTMLElement {
  const nameOf = (kind: Kind) => ({
    color: seriesColor(KIND_COLORS[kind]),
    label: `${KIND_NAMES[kind]}: best at ${formatQuantity(bestLagOf(scans, kind), "rad", 1)}`,
    labelAt: bestLagOf(scans, kind) + (kind === "cylinder" ? 0 : 1.6)
  });
  return liveFigure({
    id: "which-lag",
    inputs: {lag: lagInput(bestLagOf(scans, "low")), kind: kindInput("low")},
    presets: bestPresets(scans),
    compute({kind, lag}) {
      const design = specimenOfLag(kind, lag);
      return {design, dbi: solveFeedAndWave(design).horizonDirectivityDbi};
    },
    render: ({dbi}, {width, values: {kind, lag}}) =>
      scanChart(scans.lag[kind], {
        width,
        quantity: QUANTITY,
        here: {x: lag, dbi},
        domainDbi: [4, 13],
        name: nameOf(kind),
        curves: kinds
          .filter((other) => other !== kind)
          .map((other) => ({
            source: "analytical",
            faint: true,
            ...nameOf(other),
            points: pointsOf(scans.lag[other].model)
          })),
        marks: [Plot.ruleX([HANSEN_WOODYARD_TAU], {stroke: "var(--ink)", strokeDasharray: "2 3"})],
        pins: [{x: HANSEN_WOODYARD_TAU + 0.8, y: 4.5, text: "Hansen-Woodyard", dot: false}]
      }),
    readouts: ({design, dbi}) => [modelReadout(dbi), permittivityReadout(design)],
    summary: ({dbi}, {kind, lag}) =>
      `${KIND_NAMES[kind]} at a lag of ${lag} rad: ${formatQuantity(dbi, "dBi")} at the horizon. Its best lag is ${bestLagOf(scans, kind)} rad.`,
    data: ({dbi}, {kind, lag}) => scanRows({chosen: [{x: lag, dbi}], ...scans.lag[kind]}, QUANTITY),
    design: ({design}) => design
  });
}
