// The row above the studio: the design's name, presets, history and the ways in and out.
import {html} from "npm:htl";
import {button, showInMenu} from "../../components/base/dom.js";
import {follow} from "../../components/base/follow.js";
import {isSame} from "../../components/base/same.js";
import {reporting} from "../../components/frame/notice.js";
import {textBox} from "../../components/inputs/field.js";
import {notebookLink} from "../../components/state/notebook-link.js";
import type {Design} from "../../lib/antenna/design.js";
import {hasCuts} from "../../lib/antenna/feed.js";
import {pinButton} from "../compare/pins.js";
import {MAX_NAME_CHARACTERS} from "../shape/form.js";
import {copyStudioLink} from "../state/keeping.js";
import type {Example} from "../shape/layered-examples.js";
import {givenName} from "../state/naming.js";
import type {Settings} from "../state/settings.js";
import type {Studio} from "../state/studio.js";

export interface Preset {
  name: string;
  /** Its heading in the menu. */
  group: string;
  design: Design;
  /** For those that the Paint tool offers. */
  example?: Example;
}

const SETTLE_MS = 200;

export function toolbar(studio: Studio, {naming}: Settings, presets: Preset[], opener: Node): HTMLElement {
  const name = Object.assign(textBox(naming.bind("name"), {read: String, write: String}), {
    ariaLabel: "The design's name",
    placeholder: "Name this design",
    maxLength: MAX_NAME_CHARACTERS
  });
  const menu = presetMenu(studio, presets);
  const pin = pinButton(studio, () => givenName(studio.workspace) || (presets[Number(menu.value)]?.name ?? ""));
  studio.follow(["design"], () => (pin.hidden = hasCuts(studio.opened)));
  const copy = reporting(() => copyStudioLink(studio));
  return html`<div class="studio-bar control">
    ${name}${menu}
    <div>${historyButtons(studio)}${pin}${opener}${button("Copy link", copy)}${toNotebook(studio)}</div>
  </div>`;
}

function presetMenu(studio: Studio, presets: Preset[]): HTMLSelectElement {
  const groups = [...new Set(presets.map(({group}) => group))].map((label) => {
    const options = presets.flatMap(({name, group}, i) => (group === label ? new Option(name, String(i)) : []));
    return html`<optgroup label=${label}>${options}</optgroup>`;
  });
  const menu = html<HTMLSelectElement>`<select aria-label="Preset">
    <option value="-1" disabled>Your own design</option>
    ${groups}
  </select>`;
  const isAtHand = ({design}: Preset): boolean =>
    design.probe.heightMm === studio.opened.probe?.heightMm && isSame(design, studio.opened);
  menu.addEventListener("change", () => studio.edit(presets[Number(menu.value)].design));
  studio.follow(["design"], () => showInMenu(menu, String(presets.findIndex(isAtHand))));
  return menu;
}

function historyButtons(studio: Studio): HTMLElement[] {
  const undo = button("Undo", () => studio.undo());
  const redo = button("Redo", () => studio.redo());
  const refresh = (): void => void ([undo.disabled, redo.disabled] = [!studio.canUndo, !studio.canRedo]);
  follow(() => studio.workspace, refresh);
  addEventListener("keydown", (event) => {
    const key = event.key.toLowerCase();
    const isTyping = event.target instanceof Element && event.target.matches("input[type=text], textarea");
    if (!(event.ctrlKey || event.metaKey) || isTyping || !["z", "y"].includes(key)) return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo).click();
  });
  return [undo, redo];
}

function toNotebook(studio: Studio): HTMLElement {
  const link = html<HTMLAnchorElement>`<a class="button quiet">Open in the notebook</a>`;
  const refresh = (): void => void (link.href = notebookLink(hasCuts(studio.opened) ? studio.opened : studio.made));
  let settling: ReturnType<typeof setTimeout> | undefined;
  // A long link is too slow to remake on every frame of a drag.
  studio.onChangeOf(["design", "made"], () => {
    clearTimeout(settling);
    settling = setTimeout(refresh, SETTLE_MS);
  });
  for (const type of ["focus", "pointerdown"]) link.addEventListener(type, refresh);
  refresh();
  return link;
}
