// The plastic's permittivity, fitted to a measured S11.
import {html} from "npm:htl";
import {type Curve, frequencyChart} from "../../components/antenna/sweep-view.js";
import {button} from "../../components/base/dom.js";
import {formatNumber, formatQuantity, literalLabel} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {notify, reporting} from "../../components/frame/notice.js";
import {seriesColor} from "../../components/plots/series.js";
import {Solver} from "../../components/workers/solver.js";
import {inFigures, InputError} from "../../lib/antenna/checks.js";
import type {Design} from "../../lib/antenna/design.js";
import {checkCentred, NEEDS_CENTRED} from "../../lib/antenna/feed.js";
import type {ColumnRole} from "../../lib/formats/table/column-roles.js";
import {checkFileSize, inFile} from "../../lib/formats/text/text.js";
import type {PermittivityEstimate} from "../../lib/measurement/permittivity-estimate.js";
import {columnChooser} from "../../studio/compare/column-chooser.js";
import type {Lab, Level} from "./antennas.js";

interface Bench {
  design: Design;
  /** Null once the reader's own design has made the example beside the point. */
  measurement: {label: string; points: Level[]} | null;
  wantsFit: boolean;
}

interface Shown {
  curves: Curve[];
  design: Design;
  estimate?: PermittivityEstimate;
}

function describe({estimate}: Shown): string {
  if (!estimate) return "S11 as predicted and as measured, not yet fitted.";
  const found = `ε = ${formatNumber(estimate.permittivity)} with a probe of ${formatQuantity(estimate.probeHeightMm, "mm")}`;
  if (!estimate.isGoodFit)
    return `Do not trust this: the nearest fit, ${found}, does not explain the measurement. Check the calibration and the feed.`;
  if (!estimate.isAmbiguous) return `The measurement is explained by ${found}.`;
  const [from, to] = [0.9, 1.1].map((share) => inFigures(share * estimate.design.frequencyGHz, 3));
  return `This measurement cannot tell ε from the probe's length and the cable's loss: ${found} fits it best, but others fit too. Sweep at least from ${from} to ${to} GHz.`;
}

const isDoubtful = ({estimate}: Shown): boolean => !!estimate && (!estimate.isGoodFit || estimate.isAmbiguous);

export function estimateFigure(lab: Lab): HTMLElement {
  const solver = new Solver();
  const example = {label: "Example (simulated, not measured)", points: lab.example};
  let bench: Bench = {design: lab.design, measurement: example, wantsFit: false};

  const figure = liveFigure({
    id: "true-permittivity",
    inputs: {},
    async compute(_, {signal}): Promise<Shown> {
      const {design, measurement, wantsFit} = bench;
      const predicted =
        design === lab.design
          ? lab.predicted
          : (await solver.run("frequencySweep", [design, {points: 121}], {signal})).points;
      const curves: Curve[] = [
        {points: predicted, y: "s11Db", label: "As drawn", color: "var(--ink-muted)", faint: true}
      ];
      if (!measurement) return {curves, design};
      const isNear = ({frequencyGHz}: Level): boolean => Math.abs(frequencyGHz / design.frequencyGHz - 1) < 0.25;
      curves.push({
        points: measurement.points.filter(isNear),
        y: "s11Db",
        label: measurement.label,
        color: seriesColor(0)
      });
      if (!wantsFit) return {curves, design};
      const estimate = await solver.run("estimatePermittivity", [design, measurement.points], {signal});
      curves.push({points: estimate.sweep, y: "s11Db", label: "Fitted", source: "full-wave"});
      return {curves, design: estimate.design, estimate};
    },
    render: (shown, {width}) => [
      frequencyChart("S11 (dB)", shown.curves, width, -10, {
        band: bench.design === lab.design ? lab.band : null,
        height: 280
      }),
      ...(shown.estimate ? [html`<p class=${isDoubtful(shown) ? "doubt" : null}>${describe(shown)}</p>`] : [])
    ],
    readouts: ({estimate}) => [
      {
        label: "The plastic's ε",
        value:
          estimate && `${formatNumber(estimate.permittivity)} ± ${formatNumber(Math.max(0.01, estimate.uncertainty))}`,
        source: "full-wave"
      },
      {label: "Probe", value: estimate?.probeHeightMm, unit: "mm", digits: 1, source: "full-wave"},
      {label: "Cable's loss, one way", value: estimate?.cableLossDb, unit: "dB", digits: 2},
      {label: "Misfit in |S11|", value: estimate?.misfit, digits: 3}
    ],
    summary: describe,
    data: ({curves}) =>
      curves.flatMap(({label, points}) =>
        (points as Level[]).map(({frequencyGHz, s11Db}) => ({
          Curve: label,
          "Frequency (GHz)": frequencyGHz,
          "S11 (dB)": s11Db
        }))
      ),
    design: ({design}) => design
  });

  function change(parts: Partial<Bench>): void {
    bench = {...bench, ...parts};
    fit.disabled = !bench.measurement;
    figure.recompute();
  }

  const columns = columnChooser();
  async function read(file: File, roles?: ColumnRole[]): Promise<void> {
    inFile(file.name, () => checkFileSize(file.size));
    const examined = await solver.run("examineFile", [file.name, new Uint8Array(await file.arrayBuffer()), roles]);
    const choose = reporting((chosen: ColumnRole[]) => read(file, chosen));
    if ("problem" in examined) return columns.ask(file.name, examined.preview, examined.problem, choose);
    const {contents, preview} = examined;
    if (contents.kind === "design") {
      const design = inFile(file.name, () => checkCentred(contents.design, NEEDS_CENTRED.estimate));
      change({design, measurement: bench.measurement === example ? null : bench.measurement});
    } else if (contents.kind === "reflection") {
      change({measurement: {label: literalLabel(file.name), points: contents.points}, wantsFit: true});
      const notes = contents.assumptions ?? [];
      if (preview) return columns.offer(file.name, preview, notes, choose, roles !== undefined || notes.length > 0);
      columns.close();
      if (notes.length > 0) notify(notes.join(" "));
    } else throw new InputError(`${file.name}:`, "the file holds neither S11 nor a design");
  }

  const picker = html<HTMLInputElement>`<input type="file" multiple hidden />`;
  picker.onchange = async () => {
    const files = Array.from(picker.files ?? []);
    picker.value = "";
    for (const file of files) await reporting(read)(file);
  };
  const fit = button("Estimate ε", () => change({wantsFit: true}), "primary");
  return html`<div>
    <div class="lab-actions control">${fit}${button("Open your S11 or design…", () => picker.click())}${picker}</div>
    ${columns.element}${figure}
  </div>`;
}
