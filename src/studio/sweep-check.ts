// The design across frequency, following each edit, with any measured S11 over it.
import {html} from "npm:htl";
import {type Curve, describeBand, frequencyChart, sweepRows} from "../components/antenna/sweep-view.js";
import {panels} from "../components/base/dom.js";
import {formatQuantity, literalLabel} from "../components/base/format.js";
import {type LiveFigure, liveFigure} from "../components/frame/live-figure.js";
import {seriesColor} from "../components/plots/series.js";
import {smithChart} from "../components/plots/smith-chart.js";
import {Solver} from "../components/workers/solver.js";
import {inFigures} from "../lib/antenna/checks.js";
import type {Design} from "../lib/antenna/design.js";
import {fromDecibels} from "../lib/antenna/units.js";
import {pointsWithin, resonanceOf, type S11Point, withoutDelay} from "../lib/synthesis/compare-reflection.js";
import {MATCHED_S11_DB, type Sweep} from "../lib/synthesis/sweep.js";
import {measuredS11} from "./measured-s11.js";
import {designName} from "./naming.js";
import {requirementOf} from "./requirement.js";
import type {Settings} from "./settings.js";
import type {Studio} from "./studio.js";

type Swept = Sweep & {design: Design; spanPercent: number};

const POINTS_DRAWN = 201;

/** A sweep younger than this is left to finish during a drag, so that the curves keep moving. */
const PATIENCE_MS = 1200;

const source = "full-wave";

export function sweepCheck(studio: Studio, settings: Settings): HTMLElement {
  const solver = new Solver(PATIENCE_MS);
  const measured = measuredS11(studio, settings);
  let latest: Swept | undefined;
  let startedAt: number | undefined;

  const figure: LiveFigure<Settings["sweep"]["values"], Swept> = liveFigure({
    id: "frequency-sweep",
    controls: "below",
    inputs: settings.sweep,
    hide: () => ["points"],
    title: () => `${designName(studio.workspace)}, across frequency`,
    async compute({spanPercent}, context) {
      const {design} = studio;
      if (latest?.design === design && latest.spanPercent === spanPercent) return latest;
      startedAt = performance.now();
      try {
        const sweep = await solver.run("frequencySweep", [design, {spanPercent, points: POINTS_DRAWN}], context);
        return (latest = {...sweep, design, spanPercent});
      } finally {
        startedAt = undefined;
        if (design !== studio.design) setTimeout(figure.recompute);
      }
    },
    render(swept, {width}) {
      const {reflection} = studio.workspace;
      const points = withoutDelay(
        pointsWithin(reflection?.points ?? [], swept.points),
        settings.measuring.values.delayPs
      );
      measured.compare(swept.points, points);
      const marks = {band: requirementOf(settings), file: reflection && {points, label: literalLabel(reflection.file)}};
      return [matchCharts(swept, marks, width), measured.element, gainChart(swept, marks, width)];
    },
    readouts: ({matchedBand, gainBand}) => [
      {label: "Band with S11 ≤ −10 dB", value: describeBand(matchedBand), source},
      {label: "Band within 1 dB of its gain", value: describeBand(gainBand), source}
    ],
    summary({points, matchedBand}) {
      const best = resonanceOf(points);
      return `${matchedBand ? "It is" : "It is not"} matched at its own frequency. The best match in the sweep is ${formatQuantity(best.s11Db, "dB")}, at ${inFigures(best.frequencyGHz, 4)} GHz.`;
    },
    data: sweepRows
  });

  function follow(): void {
    if (startedAt === undefined || performance.now() - startedAt > PATIENCE_MS) figure.recompute();
  }
  studio.onChangeOf(["design", "reflection"], follow);
  for (const form of [settings.measuring, settings.brief]) form.onChange(follow);
  return html`<div class="sweep-check">${figure}</div>`;
}

interface Marks {
  band: {fromGHz: number; toGHz: number; maxS11Db: number} | null;
  file?: {points: S11Point[]; label: string};
}

function matchCharts({points}: Swept, {band, file}: Marks, width: number): HTMLElement {
  const label = band ? "S11 (dB), with the required band shaded" : "S11 (dB)";
  const curves: Curve[] = [{points, source, y: "s11Db", label: file && "This design"}];
  if (file) curves.push({...file, y: "s11Db", faint: true});
  const [low, middle, high] = [0, points.length >> 1, points.length - 1].map((i) =>
    inFigures(points[i].frequencyGHz, 4)
  );
  const smith = (share: number): Node =>
    smithChart(
      points.map(({s11}) => s11),
      {
        width: Math.min(share, 240),
        matched: fromDecibels(MATCHED_S11_DB / 2),
        labels: [low, `${middle} GHz`, high],
        measured: file?.points.flatMap(({s11}) => s11 ?? [])
      }
    );
  const levels = (share: number): Node =>
    frequencyChart(label, curves, share, band?.maxS11Db ?? MATCHED_S11_DB, {band, height: 185});
  return panels(width, [levels, smith], {shares: [3, 2], minWidth: 180});
}

function gainChart({points, design}: Swept, {band}: Marks, width: number): HTMLElement {
  const curves: Curve[] = [
    {points, source, y: "horizonDirectivityDbi", label: "Directivity"},
    {points, source, y: "horizonGainDbi", label: "Gain", color: seriesColor(2), faint: true},
    {points, source, y: "horizonRealizedGainDbi", label: "Realised gain", color: seriesColor(3)}
  ];
  const isLossy = points[0].efficiency < 0.9999;
  const label = `At the horizon, ${design.groundRadiusMm === null ? "over an infinite ground" : "on the plate"} (dBi)`;
  const shown = curves.filter(({y}) => isLossy || y !== "horizonGainDbi");
  return frequencyChart(label, shown, width, undefined, {band, height: 160});
}
