import * as Plot from "npm:@observablehq/plot";
import {html} from "npm:htl";
import {chart} from "../components/plots/chart.js";
import {controls} from "../components/frame/controls.js";
import {formatQuantity} from "../components/base/format.js";
import {lineStyle, type Series} from "../components/plots/series.js";
import type {Design} from "../lib/antenna/design.js";
import type {BandCheck, OptimizeProgress} from "../lib/synthesis/optimize.js";
import {job} from "./job.js";
import type {Settings} from "./settings.js";
import type {Studio} from "./studio.js";

const BEST: Series = {source: "full-wave", label: "Best so far"};
const TRIED = {color: "var(--ink-muted)", label: "Tried", marker: true};
const REDRAW_MS = 250;

type Sample = Omit<OptimizeProgress, "best">;

function progressChart(samples: Sample[], width: number): Node {
  const levels = samples.map((sample) => sample.bestScoreDb);
  return chart({
    width,
    height: 190,
    label: "The optimiser's score at each evaluation",
    x: {label: "Evaluation", domain: [1, Math.max(20, samples.length)]},
    y: {label: "Score (dB)", domain: [Math.min(...levels) - 0.2, Math.max(...levels) + 0.2]},
    marks: [
      Plot.dot(samples.slice(-400), {x: "evaluation", y: "scoreDb", r: 1.5, fill: TRIED.color, clip: true}),
      Plot.line(samples, {x: "evaluation", y: "bestScoreDb", ...lineStyle(BEST)})
    ],
    legend: [BEST, TRIED]
  });
}

const describeCheck = ({worstDbi, constraintsMet, frequencies}: BandCheck): string =>
  `Checked at the fine accuracy: ${formatQuantity(worstDbi, "dBi", 2)}${frequencies.length > 1 ? " or more across the band" : ""}.` +
  (constraintsMet ? "" : " The side lobes are still above the ceiling.");

export function optimizePanel(studio: Studio, {optimizer}: Settings): HTMLElement {
  const plot = html`<div class="live progress-plot"></div>`;
  let gesture: symbol | undefined;

  const {element, stop} = job("Optimise", optimizer, async (values, {solver, signal, say}) => {
    const {objective, bandPercent, maxPermittivity, height, probe, capLobes} = values;
    const goal = {objective, bandPercent, maxSideLobeDb: capLobes ? values.maxSideLobeDb : undefined};
    const vary = (["permittivity", "height", "probe"] as const).filter(
      (name) => ({permittivity: true, height, probe})[name]
    );
    const run = (gesture = Symbol("optimise"));
    const samples: Sample[] = [];
    let best: Design = studio.design;
    let shownAt = -Infinity;

    function show(): void {
      shownAt = performance.now();
      if (samples.length > 0) plot.replaceChildren(progressChart(samples, plot.clientWidth || 320));
      if (gesture === run) studio.edit(best, run);
    }
    function onProgress({best: design, ...sample}: OptimizeProgress): void {
      if (signal.aborted) return;
      best = design;
      samples.push(sample);
      if (performance.now() - shownAt > REDRAW_MS) show();
    }

    const options = {...goal, maxPermittivity, vary};
    const finished = await solver.run("optimize", [best, options], {signal, onProgress}).catch((error: unknown) => {
      if (!signal.aborted) throw error;
    });
    best = finished?.design ?? best;
    show();
    if (finished) return say(`Finished after ${finished.evaluations} evaluations. ${describeCheck(finished.check)}`);
    if (gesture !== run) return say("Stopped, because the design was changed.");
    say("Stopped. Checking the best design so far…");
    say(`Stopped with the best design so far. ${describeCheck(await solver.run("checkBand", [best, goal]))}`);
  });

  studio.onChangeOf(["design"], (by) => {
    if (by === gesture) return;
    gesture = undefined;
    stop();
  });
  return html`<div>
    <p>Climbs from the present design by changing every ring's permittivity. One undo takes back the whole run.</p>
    ${controls(optimizer, {hide: ({capLobes}) => (capLobes ? [] : ["maxSideLobeDb"])})}${element}${plot}
  </div>`;
}
