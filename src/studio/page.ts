import {html} from "npm:htl";
import {reporting} from "../components/frame/notice.js";
import {tabs} from "../components/frame/tabs.js";
import type {CutDesign} from "../lib/antenna/design.js";
import {hasCuts} from "../lib/antenna/feed.js";
import {parseRequirement, type Requirement} from "../lib/requirement/requirement.js";
import type {Competition} from "../lib/synthesis/verdict.js";
import {checkPanel} from "./check/check-panel.js";
import {comparisonsOf} from "./compare/comparisons.js";
import {reader} from "./compare/reading.js";
import {Rivals} from "./compare/rivals.js";
import {makePanel} from "./make/make-panel.js";
import {requirementPanel} from "./requirement/requirement-panel.js";
import {catalogueTool} from "./shape/catalogue-tool.js";
import {paintTool} from "./shape/paint-tool.js";
import {partsTool} from "./shape/parts-tool.js";
import {shapePanel} from "./shape/shape-panel.js";
import {sizesTool} from "./shape/sizes-tool.js";
import {keptStudio} from "./state/keeping.js";
import {watchMistakes} from "./state/reveal.js";
import type {Studio} from "./state/studio.js";
import {openDrawer} from "./view/open-drawer.js";
import {StudioPicture} from "./view/picture.js";
import {type Preset, toolbar} from "./view/toolbar.js";
import {studioView} from "./view/view.js";

/** The output of src/data/studio.json.ts. */
export interface StudioData {
  /** The first is what the requirement's defaults ask for. */
  presets: Preset[];
  tuned: Competition & {wanted: Requirement};
}

export function studioPage({presets, tuned}: StudioData): HTMLElement {
  const {studio, drafts} = keptStudio(presets[0].design, {wanted: {isInForce: true}});
  const {settings} = studio;
  const picture = new StudioPicture(studio);
  const rivals = new Rivals(studio);
  rivals.keep(parseRequirement(tuned.wanted), tuned);
  const comparisons = comparisonsOf(studio, settings, rivals);
  const view = studioView(studio, settings, picture, comparisons);
  const {pick, pasteBox, overlay} = reader(studio, settings);
  const drawer = openDrawer(studio, {pick, pasteBox, drafts});
  const panels = {
    Need: requirementPanel(studio, rivals),
    Shape: shapePanel(studio, {
      Sizes: sizesTool(studio, settings),
      Catalogue: catalogueTool(studio, picture),
      Paint: paintTool(studio, settings, picture, presets),
      Parts: partsTool(studio, settings, picture)
    }),
    Check: checkPanel(studio, settings, comparisons),
    Make: makePanel(studio, settings)
  };
  watchMistakes([panels.Need, panels.Shape, panels.Make], (name) => (studio.mistake.value = name));
  const main = html`<div class="studio-main">
    <div class="studio-view">${view}</div>
    <div class="studio-tools">${overlay}${tabs("The job", panels)}</div>
  </div>`;
  return html`<div class="studio">
    ${toolbar(studio, settings, presets, drawer.opener)}${drawer.element}${main}${inPlaceOf(main, studio)}
  </div>`;
}

/** A waveguide or a probe off the axis has a view of its own, which is loaded when one is first opened. */
function inPlaceOf(main: HTMLElement, studio: Studio): HTMLElement {
  const holder = html`<div class="studio-cuts"></div>`;
  const load = reporting(async (design: CutDesign) => {
    const {cutView} = await import("./view/cut-view.js");
    if (!holder.firstChild) holder.append(cutView(studio, design));
  });
  studio.follow(["design"], () => {
    main.hidden = hasCuts(studio.opened);
    holder.hidden = !main.hidden;
    if (hasCuts(studio.opened)) void load(studio.opened);
  });
  return holder;
}
