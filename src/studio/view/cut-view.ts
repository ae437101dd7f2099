// In place of the tabs, for a design whose field varies round the axis: it is shown and resized, but not judged or made.
import {html} from "npm:htl";
import {crossSection} from "../../components/antenna/cross-section.js";
import {button} from "../../components/base/dom.js";
import {download} from "../../components/base/download.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {reporting} from "../../components/frame/notice.js";
import {writeDesignFile} from "../../lib/formats/design/design-file.js";
import {dimensionFields} from "../shape/dimension-fields.js";
import {describeDesign, designName, fileNameFor} from "../state/naming.js";
import type {Studio} from "../state/studio.js";

export function cutView(studio: Studio): HTMLElement {
  const figure = liveFigure({
    id: "antenna-in-cuts",
    inputs: {},
    title: () => designName(studio.workspace),
    compute: () => studio.opened,
    render: (design, {width}) => crossSection(design, {width, height: 400}),
    summary: describeDesign,
    data: () => []
  });
  studio.onChangeOf(["design"], figure.recompute);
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
      ${dimensionFields(studio)}
      <div class="actions">${button("Design (JSON)", reporting(save))}</div>
    </div>
  </div>`;
}
