import {html} from "npm:htl";
import {controls} from "../components/frame/controls.js";
import {button} from "../components/base/dom.js";
import {reporting} from "../components/frame/notice.js";
import {tabs} from "../components/frame/tabs.js";
import type {Design} from "../lib/antenna/design.js";
import {MOST_PINS} from "../lib/formats/workspace.js";
import {checkPanel} from "./check-panel.js";
import {editPanel} from "./edit-panel.js";
import {filesPanel} from "./files-panel.js";
import {copyStudioLink, keptStudio} from "./keeping.js";
import {makePanel} from "./make-panel.js";
import {optimizePanel} from "./optimize-panel.js";
import {reader} from "./reading.js";
import type {Material} from "./ring-table.js";
import {settingsOf} from "./settings.js";
import {sizePanel} from "./size-panel.js";
import type {Studio} from "./studio.js";
import {studioView} from "./view.js";

/** The output of src/data/studio.json.ts. */
export interface Catalogue {
  presets: {name: string; design: Design}[];
  materials: Material[];
}

export function studioPage({presets, materials}: Catalogue): HTMLElement {
  const {studio, drafts} = keptStudio(presets[0].design);
  const settings = settingsOf(studio);
  const {view, pins} = studioView(studio, settings);
  const {pick, pasteBox, overlay} = reader(studio);
  const panels = tabs("Tools", {
    Edit: editPanel(studio, settings, materials),
    Size: sizePanel(studio, settings),
    Optimise: optimizePanel(studio, settings),
    Check: checkPanel(studio, settings),
    Make: makePanel(studio, settings),
    Files: filesPanel(studio, settings, {pasteBox, drafts})
  });
  const comparing = controls(settings.comparing);
  return html`<div class="studio">
    <div class="actions control">
      ${presetMenu(studio, presets)}${historyButtons(studio)}${pick}${button(
        "Copy link",
        reporting(() => copyStudioLink(studio))
      )}
    </div>
    <div class="studio-main">
      <div class="studio-view">${view}</div>
      <div class="studio-tools">
        ${panels}
        <div class="comparing">${overlay}${pins}${comparing}</div>
      </div>
    </div>
  </div>`;
}

function presetMenu(studio: Studio, presets: Catalogue["presets"]): HTMLElement {
  const menu = html<HTMLSelectElement>`<select aria-label="Preset">
    <option disabled>Your own design</option>
    ${presets.map(({name}) => new Option(name))}
  </select>`;
  const texts = presets.map(({design}) => JSON.stringify(design));
  const refresh = (): void => void (menu.selectedIndex = texts.indexOf(JSON.stringify(studio.design)) + 1);
  menu.addEventListener("change", () => studio.edit(presets[menu.selectedIndex - 1].design));
  studio.onChangeOf(["design"], refresh);
  refresh();
  return menu;
}

function historyButtons(studio: Studio): HTMLElement[] {
  const undo = button("Undo", () => studio.undo());
  const redo = button("Redo", () => studio.redo());
  const pin = button("Pin to compare", () => studio.change({pins: [...studio.workspace.pins, studio.design]}));
  const refresh = (): void => {
    [undo.disabled, redo.disabled, pin.disabled] = [
      !studio.canUndo,
      !studio.canRedo,
      studio.workspace.pins.length >= MOST_PINS
    ];
  };
  studio.onChange(refresh);
  refresh();
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    const isTyping = event.target instanceof Element && event.target.matches("input[type=text], textarea");
    if (!(event.ctrlKey || event.metaKey) || isTyping || !["z", "y"].includes(key)) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo).click();
  });
  return [undo, redo, pin];
}
