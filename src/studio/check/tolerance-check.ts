// The design as a workshop would make it: many copies, each with errors of its own.
import * as Plot from "npm:@observablehq/plot";
import {html} from "npm:htl";
import {formatQuantity} from "../../components/base/format.js";
import {type LiveFigure, liveFigure} from "../../components/frame/live-figure.js";
import {chart} from "../../components/plots/chart.js";
import {dataTable} from "../../components/plots/data-table.js";
import {Solver} from "../../components/workers/solver.js";
import {toleranceFor} from "../../lib/antenna/faces.js";
import type {Roundness, YieldStudy} from "../../lib/kit/yield.js";
import {designName} from "../state/naming.js";
import type {Settings} from "../state/settings.js";
import type {Studio} from "../state/studio.js";

/** The study takes every core, so it waits for a drag to end. */
const PAUSE_MS = 700;

const FIGURES = {
  horizonDirectivityDbi: "Directivity (dBi)",
  horizonRealizedGainDbi: "Realised gain (dBi)",
  beamwidthDeg: "Beamwidth (°)",
  s11Db: "S11 (dB)"
};
const KEYS = Object.keys(FIGURES) as (keyof typeof FIGURES)[];

const pause = (signal: AbortSignal): Promise<void> =>
  new Promise((resolve, reject) => {
    setTimeout(resolve, PAUSE_MS);
    signal.addEventListener("abort", () => reject(signal.reason));
  });

const describeRoundness = ({offsetMm, rippleDb}: Roundness): string =>
  rippleDb === null
    ? "This antenna cannot be solved with its probe off centre, so the roundness of its beam is not known."
    : `With the probe ${offsetMm} mm off centre, the beam varies by ${formatQuantity(rippleDb, "dB", 2)} round the horizon.`;

/** It follows the sweep, which then has the cores to itself and leaves its threads warm. */
export function toleranceCheck(studio: Studio, settings: Settings, whenSwept: () => Promise<unknown>): HTMLElement {
  const solver = new Solver();
  const figure: LiveFigure<Settings["tolerance"]["values"], YieldStudy & {toleranceMm: number}> = liveFigure({
    id: "tolerance-study",
    more: ["sizePercent", "trials", "seed"],
    inputs: settings.tolerance,
    title: () => `${designName(studio.workspace)}, with errors`,
    async compute(options, context) {
      const {made: design, requirement} = studio;
      const toleranceMm = options.toleranceMm ?? (requirement?.toleranceMm || toleranceFor(design));
      await pause(context.signal);
      await whenSwept();
      const study = await solver.run(
        "toleranceStudy",
        [design, {...options, toleranceMm, requirement: requirement ?? undefined}],
        context
      );
      figure.classList.toggle("is-outdated", design !== studio.made || requirement !== studio.requirement);
      return {...study, toleranceMm};
    },
    render: (study, {width}) => [
      html`<p class="yield">
        With each face within ±${study.toleranceMm}
        mm${
          study.yield === undefined
            ? ". A requirement would give a yield."
            : html`<span
                >, <b>${Math.round(100 * study.yield)} %</b> of the copies meet the requirement's gain and match.</span
              >`
        }
      </p>`,
      html`<p class="roundness">${describeRoundness(study.roundness)}</p>`,
      chart({
        width,
        height: 200,
        label: "How the copies' realised gains are spread",
        x: {label: "Realised gain at the horizon (dBi)"},
        y: {label: "Copies"},
        pins: [{x: study.horizonRealizedGainDbi.nominal, y: 0, text: "Ideal"}],
        marks: [
          Plot.rectY(study.horizonRealizedGainDbi.values, {
            ...Plot.binX({y: "count"}, {thresholds: 14}),
            fill: "var(--full-wave)",
            fillOpacity: 0.6
          }),
          Plot.ruleX([study.horizonRealizedGainDbi.nominal], {stroke: "var(--ink)"})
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
    summary: ({horizonRealizedGainDbi: {low, nominal}}) =>
      `Nineteen copies in twenty reach ${formatQuantity(low, "dBi", 2)}; the line marks the ideal ${formatQuantity(nominal, "dBi", 2)}.`,
    data: (study) =>
      study.s11Db.values.map((_, i) => ({
        Copy: i + 1,
        ...Object.fromEntries(KEYS.map((key) => [FIGURES[key], study[key].values[i]]))
      }))
  });

  studio.onChangeOf(["made", "requirement"], () => {
    figure.classList.add("is-outdated");
    figure.recompute();
  });
  return figure;
}
