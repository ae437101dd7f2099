// How the pattern from a file differs from this design's, in numbers that follow each edit.
import {html} from "npm:htl";
import {solveOnce} from "../../components/antenna/full-wave-view.js";
import {button, watchVisibility} from "../../components/base/dom.js";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {Runner} from "../../components/workers/runner.js";
import {shortNumber} from "../../lib/antenna/checks.js";
import type {Design} from "../../lib/antenna/design.js";
import {otherFrequencyOf, type Overlay} from "../../components/documents/overlay.js";
import type {Workspace} from "../../components/documents/workspace.js";
import {COMPARED_RANGE_DB, comparePatterns, type PatternComparison} from "../../lib/measurement/compare.js";
import {differenceTable} from "./difference-table.js";
import type {Settings} from "../state/settings.js";
import type {Studio} from "../state/studio.js";

export function patternNumbers(studio: Studio, {comparing}: Settings): HTMLElement {
  const element = html`<div class="pattern-numbers"></div>`;
  const runner = new Runner<Workspace & {design: Design}, PatternComparison | null>({
    async compute({design, overlay}, {signal}) {
      return overlay && comparePatterns((await solveOnce(design, signal)).pattern, overlay.pattern, comparing.values);
    },
    onResult(comparison, {design, overlay}) {
      element.ariaBusy = "false";
      const ground = design.groundRadiusMm === null ? "over an infinite ground" : "on its plate";
      element.replaceChildren(
        overlay ? frequencyRemark(studio, overlay, design.frequencyGHz) : "",
        ...(comparison ? describe(comparison, ground) : [html`<p>The two patterns share no angles.</p>`])
      );
    },
    onError: () => element.replaceChildren(), // the picture says why there is no solution
    onSlow: () => (element.ariaBusy = "true")
  });
  const refresh = (): void => runner.request({...studio.workspace, design: studio.made});
  studio.follow(["made", "overlay"], refresh);
  comparing.onChange(refresh);
  watchVisibility(element, (isNear) => runner.setActive(isNear), 1000);
  return element;
}

function frequencyRemark(studio: Studio, overlay: Overlay, designGHz: number): Node | string {
  const ours = `${shortNumber(designGHz)} GHz`;
  if (!overlay.frequencyGHz) return html`<p class="hint">The file gives no frequency. Ours is at ${ours}.</p>`;
  const frequencyGHz = otherFrequencyOf(overlay, designGHz);
  if (!frequencyGHz) return "";
  return html`<p class="assumed">
    The frequencies differ: the file's pattern is at ${frequencyGHz} GHz, and ours at ${ours}.
    ${button(`Move ours to ${frequencyGHz} GHz`, () => studio.attempt({...studio.design, frequencyGHz}))}
  </p>`;
}

function describe(
  {spanDeg, peakDb, beamAngleDeg, beamwidthDeg, liftDb, rmsDb}: PatternComparison,
  ground: string
): Node[] {
  const table = differenceTable("The file's pattern against this design's", [
    {label: "Peak (dB)", ...peakDb, digits: 2},
    {label: "Beam angle (°)", ...beamAngleDeg, digits: 1},
    {label: "Beamwidth (°)", ...beamwidthDeg, digits: 1}
  ]);
  const [from, to] = spanDeg.map((theta) => formatNumber(theta, 0));
  const shift = liftDb === 0 ? "" : `, with the file shifted by ${formatQuantity(liftDb, "dB", 2)}`;
  return [
    table,
    html`<p>
      <b>RMS error ${formatQuantity(rmsDb, "dB", 2)}</b>
      <span class="hint"
        >from θ = ${from}° to ${to}°, within ${COMPARED_RANGE_DB} dB of the peak${shift}. Ours is the directivity
        ${ground}, in dBi.</span
      >
    </p>`
  ];
}
