// What the pattern is compared with: a metal rival, the pins, the two closed-form models and a pattern from a file.
import {html} from "npm:htl";
import type {Solved} from "../../components/antenna/full-wave-view.js";
import {formatQuantity} from "../../components/base/format.js";
import {controls} from "../../components/frame/controls.js";
import type {PatternSeries} from "../../components/plots/polar-plot.js";
import {seriesColor} from "../../components/plots/series.js";
import {solver} from "../../components/workers/solver.js";
import {InputError} from "../../lib/antenna/checks.js";
import type {Design} from "../../lib/antenna/design.js";
import type {PatternMetrics} from "../../lib/antenna/metrics.js";
import type {Pattern} from "../../lib/antenna/pattern.js";
import {explain} from "../state/design-messages.js";
import {overlaySeries} from "./overlay-series.js";
import {pinsOf} from "./pins.js";
import type {Rivals} from "./rivals.js";
import type {Settings} from "../state/settings.js";
import type {Studio} from "../state/studio.js";

export interface Comparisons {
  element: HTMLElement;
  rivals: Rivals;
  /** All but the rival. Also brings `element` up to date. */
  seriesFor(own: Solved, signal: AbortSignal): Promise<PatternSeries[]>;
}

interface Model {
  label: string;
  color?: string;
  assumes: string;
  /** Throws an InputError for a design that the model cannot take. */
  solve(design: Design): Promise<PatternMetrics & {pattern: Pattern}>;
}

const MODELS: Record<"feedAndWave" | "analytical", Model> = {
  feedAndWave: {
    label: "Feed-and-wave model",
    assumes: "It predicts directivity over an infinite ground, and not the match.",
    solve: (design) => solver.run("solveFeedAndWave", [design])
  },
  analytical: {
    label: "Aperture model",
    color: seriesColor(1),
    assumes: "It ignores the probe, the loss and the ground's size.",
    async solve(design) {
      const result = (await import("../../lib/analytical/solve.js")).solveAnalytical(design);
      if (!result) throw new InputError("The aperture model", "needs at least one ring");
      return result;
    }
  }
};

async function consult(model: Model, design: Design): Promise<{series: PatternSeries[]; finding: string}> {
  const {label, color, assumes} = model;
  try {
    const {pattern, horizonDirectivityDbi, beamwidthDeg} = await model.solve(design);
    const [level, beam] = [formatQuantity(horizonDirectivityDbi, "dBi", 2), formatQuantity(beamwidthDeg, "°")];
    return {
      series: [{pattern, label, color, source: "analytical"}],
      finding: `${label}: ${level} at the horizon, and a ${beam} beam. ${assumes}`
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {series: [], finding: `Not drawn. ${explain(error)}`};
  }
}

export function comparisonsOf(studio: Studio, {comparing}: Settings, rivals: Rivals): Comparisons {
  const pins = pinsOf(studio);
  const findings = html`<div class="findings"></div>`;
  const ticks = controls(comparing, {hide: () => ["matchPeaks"]}); // that one stands with the file's pattern
  return {
    element: html`<div class="comparing">${pins.element}${ticks}${findings}</div>`,
    rivals,
    async seriesFor(own, signal) {
      const {overlay} = studio.workspace;
      const chosen = (Object.keys(MODELS) as (keyof typeof MODELS)[]).filter((key) => comparing.values[key]);
      const answers = await Promise.all(chosen.map((key) => consult(MODELS[key], own.design)));
      findings.replaceChildren(...answers.map(({finding}) => html`<p class="hint">${finding}</p>`));
      return [
        ...(await pins.solve(signal)),
        ...answers.flatMap(({series}) => series),
        ...(overlay ? [overlaySeries(overlay, own, comparing.values.matchPeaks)] : [])
      ];
    }
  };
}
