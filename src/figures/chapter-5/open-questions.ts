// The answers to the thesis's two open questions.
import * as Plot from "npm:@observablehq/plot";
import {panels} from "../../components/base/dom.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {chart, HALO} from "../../components/plots/chart.js";
import {lineStyle, type Series} from "../../components/plots/series.js";
import {type Design, ringEdgesMm} from "../../lib/antenna/design.js";
import {maxIndex} from "../../lib/numerics/sequences.js";

export type Answer = Record<"dbi" | "beamwidthDeg" | "lag", number>;

type ThinDense = Answer & Record<"ringCount" | "heightMm", number>;

/** The output of src/data/open-questions.json.ts. */
export interface OpenQuestions {
  thinDense: ThinDense[];
  widths: Record<"equal" | "best", Answer & {design: Design}>[];
  /** The share of the power that the rules' antenna of each radius leaves to the space wave. */
  spaceWave: Record<"radiusWavelengths" | "share", number>[];
}

const BEFORE: Series = {source: "full-wave", color: "var(--ink-muted)", faint: true};
const AFTER: Series = {source: "full-wave"};

export function bestThin({thinDense}: OpenQuestions, ringCount = 100): ThinDense {
  const rows = thinDense.filter((row) => row.ringCount === ringCount);
  return rows[maxIndex(rows.map(({dbi}) => dbi))];
}

function thinChart({thinDense}: OpenQuestions, tallDbi: number, width: number): HTMLElement {
  const counts = [...new Set(thinDense.map(({ringCount}) => ringCount))];
  const series = [BEFORE, AFTER].map((style, i) => ({...style, label: `${counts[i]} rings`}));
  const lineOf = (count: number, i: number): Plot.Markish =>
    Plot.line(
      thinDense.filter(({ringCount}) => ringCount === count),
      {x: "heightMm", y: "dbi", curve: "catmull-rom", ...lineStyle(series[i])}
    );
  return chart({
    width,
    height: 250,
    label: "Directivity against the height of a dense taper",
    x: {label: "Height (mm)"},
    y: {label: "At the horizon (dBi)", domain: [5, 11]},
    legend: series,
    marks: [
      Plot.ruleY([tallDbi], {stroke: "var(--rule-strong)", strokeDasharray: "2 3"}),
      Plot.text(["The thesis's best, a tall antenna"], {y: tallDbi, frameAnchor: "right", dy: -9, ...HALO}),
      ...counts.map(lineOf)
    ]
  });
}

function widthsChart({widths: [{equal, best}]}: OpenQuestions, width: number): HTMLElement {
  const series = [
    {...BEFORE, ...equal, label: `Equal: ${formatQuantity(equal.dbi, "dBi")}`},
    {...AFTER, ...best, label: `Best widths: ${formatQuantity(best.dbi, "dBi")}`}
  ];
  const staircase = (entry: (typeof series)[number]): Plot.Markish => {
    const {rings} = entry.design;
    const corners = ringEdgesMm(entry.design).map((edge, i) => [
      edge,
      rings[Math.min(i, rings.length - 1)].permittivity
    ]);
    return Plot.line(corners, {curve: "step-after", ...lineStyle(entry)});
  };
  return chart({
    width,
    height: 250,
    label: "Permittivity against the distance from the axis",
    x: {label: "Distance from the axis (mm)"},
    y: {label: "Permittivity", domain: [0, 10]},
    legend: series,
    marks: series.map(staircase)
  });
}

export const openQuestionsFigure = (answers: OpenQuestions, tallDbi: number): HTMLElement =>
  liveFigure({
    id: "open-questions",
    inputs: {},
    compute: () => answers,
    render: (_, {width}) =>
      panels(width, [(share) => thinChart(answers, tallDbi, share), (share) => widthsChart(answers, share)]),
    summary: ({widths: [{equal, best}]}) =>
      `The best thin, dense taper gives ${formatQuantity(bestThin(answers).dbi, "dBi")}. The best widths lift the ten-ring antenna from ${formatQuantity(equal.dbi, "dBi")} to ${formatQuantity(best.dbi, "dBi")}.`,
    data: ({thinDense}) =>
      thinDense.map(({ringCount, heightMm, dbi, beamwidthDeg}) => ({
        Rings: ringCount,
        "Height (mm)": heightMm,
        "At the horizon (dBi)": dbi,
        "Beamwidth (deg)": beamwidthDeg
      }))
  });
