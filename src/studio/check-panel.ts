// Will it work when built? Across frequency, and with the errors of a workshop.
import * as Plot from "npm:@observablehq/plot";
import {html} from "npm:htl";
import {chart} from "../components/plots/chart.js";
import {dataTable} from "../components/plots/data-table.js";
import {formatQuantity} from "../components/base/format.js";
import {liveFigure} from "../components/frame/live-figure.js";
import {seriesColor} from "../components/plots/series.js";
import {smithChart} from "../components/plots/smith-chart.js";
import {Solver} from "../components/workers/solver.js";
import {brief} from "../lib/antenna/checks.js";
import {fromDecibels} from "../lib/antenna/units.js";
import {MATCHED_S11_DB} from "../lib/synthesis/sweep.js";
import type {ToleranceStudy} from "../lib/synthesis/tolerance.js";
import {describeBand, frequencyChart, sweepRows} from "../components/antenna/sweep-view.js";
import type {Settings} from "./settings.js";
import type {Studio} from "./studio.js";

const solver = new Solver();

const FIGURES: Record<keyof ToleranceStudy, string> = {
  horizonDirectivityDbi: "Directivity (dBi)",
  horizonRealizedGainDbi: "Realised gain (dBi)",
  beamwidthDeg: "Beamwidth (°)",
  s11Db: "S11 (dB)"
};
const KEYS = Object.keys(FIGURES) as (keyof ToleranceStudy)[];

export function checkPanel(studio: Studio, settings: Settings): HTMLElement {
  const sweep = liveFigure({
    id: "frequency-sweep",
    controls: "above",
    inputs: settings.sweep,
    compute: (options, context) => solver.run("frequencySweep", [studio.design, options], context),
    render({points}, {width}) {
      const source = "full-wave";
      const [low, middle, high] = [0, points.length >> 1, -1].map(
        (i) => `${brief(points.at(i)?.frequencyGHz ?? 0)} GHz`
      );
      const isLossy = points[0].efficiency < 1;
      const levels = [
        {points, source, y: "horizonDirectivityDbi", label: "Directivity"},
        {points, source, y: "horizonGainDbi", label: "Gain", color: seriesColor(2), faint: true},
        {points, source, y: "horizonRealizedGainDbi", label: "Realised gain", color: seriesColor(3)}
      ] as const;
      return [
        frequencyChart(
          "At the horizon (dBi)",
          levels.filter(({y}) => isLossy || y !== "horizonGainDbi"),
          width
        ),
        frequencyChart("S11 (dB)", [{points, source, y: "s11Db"}], width, MATCHED_S11_DB),
        smithChart(
          points.map(({s11}) => s11),
          {width, matched: fromDecibels(MATCHED_S11_DB / 2), labels: [low, middle, high]}
        )
      ];
    },
    readouts: ({matchedBand, gainBand}) => [
      {label: "Band with S11 ≤ −10 dB", value: describeBand(matchedBand), source: "full-wave"},
      {label: "Band within 1 dB of its gain", value: describeBand(gainBand), source: "full-wave"}
    ],
    summary({points, matchedBand}) {
      const best = points.reduce((a, b) => (b.s11Db < a.s11Db ? b : a));
      return `${matchedBand ? "It is" : "It is not"} matched at its own frequency. The best match in the sweep is ${formatQuantity(best.s11Db, "dB")}, at ${brief(best.frequencyGHz)} GHz.`;
    },
    data: sweepRows
  });

  const tolerance = liveFigure({
    id: "tolerance-study",
    controls: "above",
    inputs: settings.tolerance,
    compute: (options, context) => solver.run("toleranceStudy", [studio.design, options], context),
    render: (study, {width}) => [
      chart({
        width,
        height: 170,
        label: "How the copies' directivities are spread",
        x: {label: "Directivity at the horizon (dBi)"},
        y: {label: "Copies"},
        marks: [
          Plot.rectY(study.horizonDirectivityDbi.values, {
            ...Plot.binX({y: "count"}, {thresholds: 14}),
            fill: "var(--full-wave)",
            fillOpacity: 0.6
          }),
          Plot.ruleX([study.horizonDirectivityDbi.nominal], {stroke: "var(--ink)"})
        ]
      }),
      dataTable({
        label: "Percentiles of the copies",
        rows: KEYS,
        columns: [
          {label: "Figure", value: (key) => FIGURES[key]},
          {label: "Ideal", value: (key) => study[key].nominal},
          {label: "5 %", value: (key) => study[key].low},
          {label: "Median", value: (key) => study[key].median},
          {label: "95 %", value: (key) => study[key].high}
        ]
      })
    ],
    summary: ({horizonDirectivityDbi: {low, nominal}}) =>
      `Nineteen copies in twenty reach ${formatQuantity(low, "dBi", 2)}; the line marks the ideal ${formatQuantity(nominal, "dBi", 2)}.`,
    data: (study) =>
      study.s11Db.values.map((_, i) => ({
        Copy: i + 1,
        ...Object.fromEntries(KEYS.map((key) => [FIGURES[key], study[key].values[i]]))
      }))
  });

  for (const figure of [sweep, tolerance]) studio.onChangeOf(["design"], figure.recompute);
  return html`<div>
    <h2>Across frequency</h2>
    ${sweep}
    <h2>With errors</h2>
    <p>
      Each copy has its own normal errors in every ring's permittivity and width, the slab's height and the probe's.
    </p>
    ${tolerance}
  </div>`;
}
