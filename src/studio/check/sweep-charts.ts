// The drawings of the studio's sweep.
import {type Curve, describeBand, frequencyChart} from "../../components/antenna/sweep-view.js";
import {readouts} from "../../components/frame/readouts.js";
import {seriesColor} from "../../components/plots/series.js";
import {smithChart} from "../../components/plots/smith-chart.js";
import {inFigures} from "../../lib/antenna/checks.js";
import type {Design} from "../../lib/antenna/design.js";
import {fromDecibels} from "../../lib/antenna/units.js";
import {resonanceOf, type S11Point} from "../../lib/measurement/compare.js";
import {bandsOf, matchCeilingDb, type Requirement} from "../../lib/requirement/requirement.js";
import type {Pin} from "../compare/pins.js";
import {MATCHED_S11_DB, type Sweep} from "../../lib/analysis/sweep.js";

export type Swept = Sweep & {design: Design};

/** What is drawn with the sweep: the requirement's bands and ceiling, the pins, and S11 from a file. */
export interface Marks {
  requirement: Requirement | null;
  pins: (Pin & Pick<Sweep, "points">)[];
  file?: {points: S11Point[]; label: string};
}

const source = "full-wave";
const HEIGHT = 240;

const chartOptions = ({requirement}: Marks) => ({band: requirement ? bandsOf(requirement) : [], height: HEIGHT});

const pinCurves = ({pins}: Marks, y: Curve["y"]): Curve[] =>
  pins.map(({points, label, color}) => ({points, label, color, y, faint: true}));

export function matchChart({points}: Swept, marks: Marks, width: number): HTMLElement {
  const {requirement, file} = marks;
  const label = requirement ? "S11 (dB), with the requirement shaded" : "S11 (dB)";
  const others = [...pinCurves(marks, "s11Db"), ...(file ? [{...file, y: "s11Db", faint: true} as const] : [])];
  const own: Curve = {points, source, y: "s11Db", label: others.length > 0 ? "This design" : undefined};
  return frequencyChart(
    label,
    [own, ...others],
    width,
    matchCeilingDb(requirement ?? {}) ?? MATCHED_S11_DB,
    chartOptions(marks)
  );
}

export function smithOf({points}: Swept, {file}: Marks, width: number): Node {
  const [low, middle, high] = [0, points.length >> 1, points.length - 1].map((i) =>
    inFigures(points[i].frequencyGHz, 3)
  );
  return smithChart(
    points.map(({s11}) => s11),
    {
      width,
      matched: fromDecibels(MATCHED_S11_DB / 2),
      labels: [low, `${middle} GHz`, high],
      measured: file?.points.flatMap(({s11}) => s11 ?? [])
    }
  );
}

/** Beside pins it is the realised gain alone, which is what they are compared by. */
export function gainChart({points, design}: Swept, marks: Marks, width: number): HTMLElement {
  const isLossy = points[0].efficiency < 0.9999;
  const realised = {points, source, y: "horizonRealizedGainDbi"} as const;
  const kinds: Curve[] = [
    {points, source, y: "horizonDirectivityDbi", label: "Directivity"},
    ...(isLossy
      ? [{points, source, y: "horizonGainDbi", label: "Gain", color: seriesColor(2), faint: true} as const]
      : []),
    {...realised, label: "Realised gain", color: seriesColor(3)}
  ];
  const [label, curves] =
    marks.pins.length > 0
      ? ["Realised gain at the horizon (dBi)", [{...realised, label: "This design"}, ...pinCurves(marks, realised.y)]]
      : [`At the horizon${design.groundRadiusMm === null ? ", over an infinite ground" : ""} (dBi)`, kinds];
  return frequencyChart(label, curves, width, undefined, chartOptions(marks));
}

export function bandReadouts({points, matchedBand, gainBand}: Sweep): HTMLElement {
  // A design that is not matched at its own frequency may be matched beside it.
  const matched = matchedBand ?? resonanceOf(points).band;
  const edges = matched && [matched.fromGHz, matched.toGHz].map((edge) => inFigures(edge, 4)).join("–");
  const unit = matched ? `GHz${matched.isOpen ? ", or wider" : ""}` : undefined;
  return readouts([
    {label: "Band with S11 ≤ −10 dB", value: edges ?? "none in this sweep", unit, source},
    {label: "Band within 1 dB of its gain", value: describeBand(gainBand), source}
  ]);
}
