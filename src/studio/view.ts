// The live antenna: its field, pattern and figures, with the pinned designs and any pattern from a file.
import {html} from "npm:htl";
import {dataTable} from "../components/plots/data-table.js";
import {button} from "../components/base/dom.js";
import {literalLabel} from "../components/base/format.js";
import {liveFigure} from "../components/frame/live-figure.js";
import {type PatternSeries, polarPlot} from "../components/plots/polar-plot.js";
import {seriesColor} from "../components/plots/series.js";
import {waveView} from "../components/antenna/wave-view.js";
import type {Design} from "../lib/antenna/design.js";
import {patternMetrics} from "../lib/antenna/metrics.js";
import type {Overlay} from "../lib/formats/workspace.js";
import {analyse} from "../components/antenna/analytical-view.js";
import {
  backdrop,
  horizonReadout,
  matchReadouts,
  type Solved,
  solvedView,
  solveOnce,
  solveWithWave
} from "../components/antenna/full-wave-view.js";
import type {Settings} from "./settings.js";
import type {Studio} from "./studio.js";

const pinName = (index: number): string => `Pin ${index + 1}`;

/** The part of a file's cut that lies within the antenna's own span, lifted to its peak if that is wanted. */
function overlaySeries({file, pattern}: Overlay, own: Solved, matchPeaks: boolean): PatternSeries {
  const spanDeg = own.design.groundRadiusMm === null ? 90 : 180;
  const within = pattern.thetaDeg.filter((theta) => theta <= spanDeg).length;
  const thetaDeg = within < 2 ? pattern.thetaDeg : pattern.thetaDeg.slice(0, within);
  const levels = pattern.directivityDbi.slice(0, thetaDeg.length);
  const lift = matchPeaks
    ? own.peakDirectivityDbi - patternMetrics({thetaDeg, directivityDbi: levels}).peakDirectivityDbi
    : 0;
  return {
    label: literalLabel(file),
    color: "var(--ink)",
    pattern: {thetaDeg, directivityDbi: levels.map((level) => level + lift)}
  };
}

export function studioView(studio: Studio, {comparing}: Settings): {view: HTMLElement; pins: HTMLElement} {
  const drawWave = waveView();
  const pins = html`<div></div>`;

  function listPins(results: Solved[]): void {
    const unpin = (index: number): void => studio.change({pins: studio.workspace.pins.toSpliced(index, 1)});
    const table = dataTable({
      label: "Pinned designs",
      rows: results,
      columns: [
        {
          label: "Design",
          value: (_, i) => html`<span class="nowrap" style=${{color: seriesColor(i)}}>${pinName(i)}</span>`
        },
        {label: "dBi", value: (pin) => pin.horizonDirectivityDbi},
        {label: "Beam (°)", value: (pin) => pin.beamwidthDeg, digits: 1},
        {label: "Lobe (dB)", value: (pin) => pin.sideLobeDb, digits: 1},
        {label: "S11 (dB)", value: (pin) => pin.s11Db, digits: 1},
        {
          label: "Actions",
          value: ({design}, i) =>
            html`<span class="pin-actions"
              >${button("Load", () => studio.edit(design), "quiet")}${button("Unpin", () => unpin(i), "quiet")}</span
            >`
        }
      ]
    });
    pins.replaceChildren(results.length > 0 ? table : "");
  }

  let listed: Design[] = [];
  const view = liveFigure({
    id: "antenna",
    inputs: {},
    async compute(_, {signal}) {
      const {design, pins, overlay} = studio.workspace;
      const pinned = [];
      for (const pin of pins) pinned.push(await solveOnce(pin, signal));
      if (listed !== pins) listPins(pinned);
      listed = pins;
      const result = await solveWithWave(design, {signal, label: "This design"});
      result.series.push(...pinned.map(({pattern}, i) => backdrop(pattern, pinName(i), seriesColor(i))));
      if (comparing.values.analytical && design.rings.length > 0) result.series.push(...analyse(design).series);
      if (overlay) result.series.push(overlaySeries(overlay, result, comparing.values.matchPeaks));
      return result;
    },
    ...solvedView,
    design: undefined,
    render: ({design, wave, series}, {width}) => [
      drawWave(design, wave, width),
      polarPlot(series, {width, maxDb: 15, maxRadius: design.groundRadiusMm === null ? 230 : 135})
    ],
    readouts: (result) => [
      horizonReadout(result),
      ...matchReadouts(result),
      {label: "S11", value: result.s11Db, digits: 1, unit: "dB", source: "full-wave"},
      ...(result.efficiency < 1
        ? [{label: "Efficiency", value: 100 * result.efficiency, digits: 0, unit: "%", source: "full-wave" as const}]
        : [])
    ]
  });
  studio.onChangeOf(["design", "pins", "overlay"], view.recompute);
  comparing.onChange(view.recompute);
  return {view, pins};
}
