// The answers to the thesis's two open questions.
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {chart, type Curve} from "../../components/plots/chart.js";
import type {Series} from "../../components/plots/series.js";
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
  return chart({
    width,
    label: "Directivity against the height of a taper of high permittivity",
    x: {label: "Height (mm)"},
    y: {label: "At the horizon (dBi)", domain: [5, 11]},
    curves: [
      ...counts.map((count, i): Curve => {
        const rows = thinDense.filter(({ringCount}) => ringCount === count);
        return {...[BEFORE, AFTER][i], label: `${count} rings`, points: rows.map(({heightMm, dbi}) => [heightMm, dbi])};
      }),
      {
        faint: true,
        label: "The thesis's best, a tall antenna",
        points: thinDense.map(({heightMm}) => [heightMm, tallDbi])
      }
    ]
  });
}

function staircase(design: Design): Curve["points"] {
  const edges = ringEdgesMm(design);
  return design.rings.flatMap(({permittivity}, i) =>
    edges.slice(i, i + 2).map((edge) => [edge, permittivity] as const)
  );
}

const widthsChart = ({widths: [{equal, best}]}: OpenQuestions, width: number): HTMLElement =>
  chart({
    width,
    label: "Permittivity against the distance from the axis",
    x: {label: "Distance from the axis (mm)"},
    y: {label: "Permittivity", domain: [0, 10]},
    curves: [
      {...AFTER, label: `Best widths: ${formatQuantity(best.dbi, "dBi")}`, points: staircase(best.design)},
      {...BEFORE, label: `Equal widths: ${formatQuantity(equal.dbi, "dBi")}`, points: staircase(equal.design)}
    ]
  });

export const openQuestionsFigure = (answers: OpenQuestions, tallDbi: number): HTMLElement =>
  liveFigure({
    id: "open-questions",
    inputs: {},
    compute: () => answers,
    steps: {
      "A thin slab": (_, {width}) => thinChart(answers, tallDbi, width),
      "Unequal rings": (_, {width}) => widthsChart(answers, width)
    },
    summary: ({widths: [{equal, best}]}) =>
      `The best thin taper gives ${formatQuantity(bestThin(answers).dbi, "dBi")}. The best widths lift the ten-ring antenna from ${formatQuantity(equal.dbi, "dBi")} to ${formatQuantity(best.dbi, "dBi")}.`,
    data: ({thinDense}) =>
      thinDense.map(({ringCount, heightMm, dbi, beamwidthDeg}) => ({
        Rings: ringCount,
        "Height (mm)": heightMm,
        "At the horizon (dBi)": dbi,
        "Beamwidth (deg)": beamwidthDeg
      }))
  });
