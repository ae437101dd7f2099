// In place of the tabs, for a design whose field varies round the axis: it is shown and resized, but not judged or made.
import {html} from "npm:htl";
import {antennaPicture, pictureWindow} from "../../components/antenna/antenna-picture.js";
import {cutsView, solveInCuts} from "../../components/antenna/cuts-view.js";
import {button} from "../../components/base/dom.js";
import {download} from "../../components/base/download.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {reporting} from "../../components/frame/notice.js";
import {readouts} from "../../components/frame/readouts.js";
import {describeGain, describeOtherModes} from "../../lib/antenna/assumptions.js";
import {type AnyDesign, type CutDesign, extentOf, type Probe} from "../../lib/antenna/design.js";
import {hasCuts} from "../../lib/antenna/feed.js";
import {writeDesignFile} from "../../lib/formats/design/design-file.js";
import type {Window} from "../../lib/fullwave/window.js";
import {dimensionFields} from "../shape/dimension-fields.js";
import {type DesignField, sliderFor} from "../state/design-binding.js";
import {LABELS} from "../state/design-messages.js";
import {designName, fileNameFor} from "../state/naming.js";
import type {Studio} from "../state/studio.js";

const length = {min: 0.5, max: 200, step: 0.1, unit: "mm", log: true};

/** By place in the design. Each has a use if it reads a number, and no named dimension gives that. */
const FIELDS = {
  frequencyGHz: {
    min: 0.4,
    max: 60,
    step: 0.01,
    unit: "GHz",
    log: true,
    read: ({frequencyGHz}) => frequencyGHz,
    write: (design, frequencyGHz) => ({...design, frequencyGHz})
  },
  "waveguide.radiusMm": {
    ...length,
    read: ({waveguide}) => waveguide?.radiusMm ?? NaN,
    write: (design, radiusMm) => (design.waveguide ? {...design, waveguide: {...design.waveguide, radiusMm}} : design)
  },
  "probe.heightMm": {
    ...length,
    read: ({probe}) => probe?.heightMm ?? NaN,
    write: (design, heightMm) => withProbe(design, {heightMm})
  },
  "probe.offsetMm": {
    min: 0,
    max: 30,
    step: 0.05,
    unit: "mm",
    read: ({probe}) => probe?.offsetMm ?? NaN,
    write: (design, offsetMm) => withProbe(design, {offsetMm})
  }
} satisfies Record<string, Omit<DesignField<AnyDesign>, "label">>;

const withProbe = (design: AnyDesign, change: Partial<Probe>): AnyDesign =>
  design.waveguide ? design : {...design, probe: {offsetMm: 0, ...design.probe, ...change}};

/** A resonator is far smaller than the wavelengths that a picture usually shows, so it is seen from nearer. */
function windowFor(design: CutDesign): Window {
  const {radiusMm, bottomMm, topMm} = pictureWindow(design, "both sides");
  const extent = extentOf(design);
  const share = Math.min(1, (8 * Math.max(extent.radiusMm, extent.topMm, -extent.bottomMm)) / radiusMm);
  return {radiusMm: share * radiusMm, bottomMm: share * bottomMm, topMm: share * topMm};
}

export function cutView(studio: Studio, first: CutDesign): HTMLElement {
  // While the tabs are back, this view is put away and keeps the last design that it had.
  let last = first;
  const present = (): CutDesign => (hasCuts(studio.opened) ? (last = studio.opened) : last);
  const figure = liveFigure({
    id: "antenna-in-cuts",
    inputs: {},
    title: () => designName(studio.workspace),
    compute: (_, {signal}) => solveInCuts(present(), windowFor(present()), signal),
    summary: cutsView.summary,
    data: cutsView.data,
    render: (solved, context) => [
      antennaPicture(solved, context),
      readouts(cutsView.readouts(solved)),
      html`<p class="hint">${describeGain(solved.design)} ${describeOtherModes(solved.result)}</p>`
    ]
  });
  studio.onChangeOf(["design"], figure.recompute);
  const sliders = (Object.keys(FIELDS) as (keyof typeof FIELDS)[]).map((path) => {
    const slider = sliderFor<AnyDesign>(studio, present, {...FIELDS[path], label: LABELS[path]});
    const isIdle = (): boolean => Number.isNaN(FIELDS[path].read(present())) || path in (present().formulas ?? {});
    studio.follow(["design"], () => (slider.hidden = isIdle()));
    return slider;
  });
  const save = (): void =>
    download(fileNameFor(studio.workspace, "design.json"), writeDesignFile(studio.opened), "application/json");
  return html`<div class="studio-main">
    <div class="studio-view">${figure}</div>
    <div class="studio-tools">
      <h2>A field that varies round the axis</h2>
      <p>
        The studio shows this antenna and changes its sizes. Its other tools are for a probe on the axis, whose beam is
        the same at every azimuth. Choose a preset to return to them.
      </p>
      <div class="controls">${sliders}</div>
      ${dimensionFields(studio)}
      <div class="actions">${button("Design (JSON)", reporting(save))}</div>
    </div>
  </div>`;
}
