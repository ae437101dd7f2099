// What is shown of a search, while it runs and when it ends.
import * as Plot from "npm:@observablehq/plot";
import {html} from "npm:htl";
import {button} from "../../components/base/dom.js";
import {formatQuantity} from "../../components/base/format.js";
import {chart} from "../../components/plots/chart.js";
import {dataTable} from "../../components/plots/data-table.js";
import {describeRealisedGain} from "../../lib/antenna/assumptions.js";
import {type Design, radiusMm, slabHeightMm} from "../../lib/antenna/design.js";
import {describeFloating, floatingParts} from "../../lib/fabrication/floating-parts.js";
import {describeMass} from "../../lib/fabrication/mass.js";
import type {OptimizeProgress} from "../../lib/synthesis/optimize.js";
import type {Designed, DesignProgress} from "../../lib/synthesis/design-antenna.js";
import type {Judgement} from "../../lib/requirement/judge.js";
import type {Remedy} from "../../lib/synthesis/remedies.js";
import type {Requirement} from "../../lib/requirement/requirement.js";
import {describeCoverage} from "../../lib/requirement/wording.js";
import type {Sized} from "../../lib/synthesis/sizing.js";

export type Sample = Omit<OptimizeProgress, "best"> & {atMs: number};

export function progressChart(samples: Sample[], width: number): Node {
  const levels = samples.map((sample) => sample.bestScoreDb);
  const top = Math.max(...levels) + 0.2;
  return chart({
    width,
    height: 170,
    label: "The optimiser's score at each evaluation",
    x: {label: "Evaluation", domain: [1, Math.max(20, samples.length)]},
    y: {label: "Score (dB)", domain: [Math.max(Math.min(...levels) - 0.2, top - 8), top]},
    clip: true,
    marks: [Plot.dot(samples, {x: "evaluation", y: "scoreDb", r: 1.5, fill: "var(--ink-muted)"})],
    curves: [{source: "full-wave", label: "Best so far", points: samples.map((s) => [s.evaluation, s.bestScoreDb])}]
  });
}

const PACED_OVER = 40;

/** From the pace of the latest evaluations. A search may reach its optimum before its budget ends. */
export function describeTimeLeft(samples: Sample[]): string {
  const recent = samples.slice(-PACED_OVER);
  const [first, {evaluation, maxEvaluations, atMs}] = [recent[0], recent[recent.length - 1]];
  const place = `Evaluation ${evaluation} of at most ${maxEvaluations}`;
  if (recent.length < 4) return `${place}.`;
  const seconds = ((maxEvaluations - evaluation) * (atMs - first.atMs)) / (1000 * (recent.length - 1));
  const time = seconds < 90 ? `${5 * Math.max(1, Math.ceil(seconds / 5))} s` : `${Math.round(seconds / 60)} min`;
  return `${place}: about ${time} left, or less.`;
}

export const describeProgress = ({stage, share}: DesignProgress): string =>
  ({
    searching: `Searching: ${Math.floor(100 * share)} %`,
    checking: "Checking at the fine accuracy…",
    advising: "Looking for what would help…"
  })[stage];

export function designReport(designed: Designed, wanted: Requirement, ease: (remedy: Remedy) => void): Node[] {
  const {design, met, worstGainDbi, worstS11Db, remedies, advice} = designed;
  const figures =
    `${formatQuantity(worstGainDbi, "dBi", 2)} or more ${describeCoverage(wanted)}, ${describeRealisedGain(design)}, ` +
    `and S11 of ${formatQuantity(worstS11Db, "dB")} or less`;
  if (met)
    return [
      html`<p>
        <b>Met.</b> ${designed.verdict.own.label}: it realises ${figures}. Its rivals are under Check, and its kit is
        under Make.
      </p>`
    ];
  const items = remedies.map((remedy) => {
    const reached = `${formatQuantity(remedy.worstGainDbi, "dBi")}, S11 ${formatQuantity(remedy.worstS11Db, "dB", 0)}`;
    const retry = Object.assign(
      button("Try it", () => ease(remedy), "quiet"),
      {ariaLabel: `Try ${remedy.description}`}
    );
    return html`<li>
      <span>With ${remedy.description}: about ${reached}${remedy.suffices ? html`, <b>enough</b>` : ""}.</span>${retry}
    </li>`;
  });
  return [
    html`<p>
      <b>Out of reach.</b> The best found, shown here, realises ${figures}.
      ${items.length > 0 ? "What would help, each alone:" : ""}
    </p>`,
    html`<ul class="plain-list remedies">
      ${items}
    </ul>`,
    html`<p>${advice}</p>`
  ];
}

function describeTaper({design, result, match}: Sized): string {
  const advice = match.isMatched ? "" : ", so it is not matched: Shape can tune the probe";
  return (
    `A radius of ${formatQuantity(radiusMm(design), "mm", 0)} and a height of ${formatQuantity(slabHeightMm(design), "mm")} give ` +
    `a directivity of ${formatQuantity(result.horizonDirectivityDbi, "dBi", 2)} at the horizon, a ${formatQuantity(result.beamwidthDeg, "°")} beam ` +
    `and side lobes of ${formatQuantity(result.sideLobeDb, "dB")}, checked at the fine accuracy. The realised gain is ` +
    `${formatQuantity(result.horizonRealizedGainDbi, "dBi", 2)} ${describeRealisedGain(design)}. S11 is ${formatQuantity(result.s11Db, "dB")}${advice}.`
  );
}

export const taperReport = (sized: Sized): Node[] => [
  html`<p>${sized.shortfall && html`<span><b>Out of reach.</b> ${sized.shortfall}. </span>`}${describeTaper(sized)}</p>`
];

const HEADLINES = {
  better: ["Improved.", "Undo takes it back."],
  same: ["Nothing better was found", "near this design, so it is as it was."],
  other: ["What was found is no better, or fails a line that passed.", ""]
};

export interface Improvement {
  design: Design;
  wanted: Requirement;
  before: Judgement;
  after: Judgement;
  outcome: keyof typeof HEADLINES;
  /** Whether `wanted` is the form's. */
  isJudged: boolean;
  boundDbi?: number | null;
}

export function improvementReport({design, wanted, before, after, outcome, isJudged, boundDbi}: Improvement): Node[] {
  const figures: Record<string, (judgement: Judgement) => number | string> = {
    "Worst realised gain (dBi)": ({worstGainDbi}) => worstGainDbi,
    ...(wanted.objective === "directivity" && {"Worst directivity (dBi)": ({worstDbi}) => worstDbi}),
    "Worst S11 (dB)": ({worstS11Db}) => worstS11Db,
    Mass: ({massGrams}) => describeMass(massGrams),
    ...(isJudged && {"The requirement": ({met}) => (met ? "met" : "not met")})
  };
  const floating = outcome === "same" ? [] : floatingParts(design);
  return [
    html`<p><b>${HEADLINES[outcome][0]}</b> ${HEADLINES[outcome][1]}</p>`,
    dataTable({
      label: "Before and after",
      rows: Object.keys(figures),
      columns: [
        {label: "Figure", value: (name) => name},
        {label: "Before", value: (name) => figures[name](before)},
        {label: outcome === "other" ? "Found" : "After", value: (name) => figures[name](after)}
      ]
    }),
    html`<p class="hint">At the fine accuracy, ${describeCoverage(wanted)}, ${describeRealisedGain(design)}.</p>`,
    ...(boundDbi
      ? [
          html`<p>
            <a href="./beyond.html#the-limit">The bound</a> on what this plastic can radiate at this size is
            ${formatQuantity(boundDbi, "dBi", 2)}; it leaves out the probe.
          </p>`
        ]
      : []),
    ...(floating.length > 0 ? [html`<p><b>Warning.</b> ${describeFloating(floating)}</p>`] : [])
  ];
}
