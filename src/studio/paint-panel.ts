import {html} from "npm:htl";
import {button, uniqueId, watchVisibility} from "../components/base/dom.js";
import {controls} from "../components/frame/controls.js";
import {isAir, isSameMaterial} from "../lib/antenna/stack.js";
import type {Catalogue} from "./page.js";
import type {PaintSheet} from "./paint-sheet.js";
import type {Settings} from "./settings.js";
import type {Studio} from "./studio.js";
import {verdict} from "./verdict.js";

export function paintPanel(studio: Studio, {painting}: Settings, sheet: PaintSheet, catalogue: Catalogue): HTMLElement {
  const fields = controls(painting);
  fields.classList.add("paint-controls");
  fields.children[1].after(materialMenu(painting, catalogue));
  const panel = html`<div class="paint-panel">
    <p>Draw on the picture. Each cell is a ring round the axis.</p>
    ${fields}${sheet.reading}${layeredPresets(studio, catalogue)}
    <p class="hint">
      The marks hold for small changes, so follow them a few cells at a time. The right button erases. With the picture
      in focus, the arrow keys move the brush, Space paints, Delete erases, and Shift with an arrow draws a line.
    </p>
  </div>`;
  watchVisibility(panel, (isShown) => sheet.setOpen(isShown), 10_000);
  return panel;
}

function materialMenu(painting: Settings["painting"], catalogue: Catalogue): HTMLElement {
  const materials = catalogue.materials.filter((material) => !isAir(material));
  const menu = html<HTMLSelectElement>`<select id=${uniqueId()}>
    <option disabled>Your own</option>
    ${materials.map(({name}) => new Option(name))}
  </select>`;
  const refresh = (): void =>
    void (menu.selectedIndex = materials.findIndex((material) => isSameMaterial(material, painting.values)) + 1);
  menu.addEventListener("change", () => {
    const {permittivity, lossTangent} = materials[menu.selectedIndex - 1];
    painting.reset({...painting.values, permittivity, lossTangent, tool: "paint"});
  });
  painting.onChange(refresh);
  refresh();
  return html`<div class="control whole-row inline-label"><label for=${menu.id}>Brush's material</label>${menu}</div>`;
}

function layeredPresets(studio: Studio, {presets}: Catalogue): HTMLElement {
  const note = verdict(studio, html`<p class="hint" role="status"></p>`);
  const buttons = presets.flatMap(({design, example}) => {
    if (!example) return [];
    return button(example.label, () => {
      studio.edit(design);
      note.show(example.note);
    });
  });
  return html`<div>
    <div class="presets" role="group" aria-label="Designs with layers">${buttons}</div>
    ${note.element}
  </div>`;
}
