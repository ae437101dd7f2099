// A button that opens a short list of actions.
import {html} from "npm:htl";
import {button, uniqueId} from "../base/dom.js";
import {reporting} from "./notice.js";

export const menuItem = (label: string, action: () => unknown): HTMLButtonElement =>
  button(label, reporting(action), "quiet");

export function menu(label: string, items: (HTMLElement | null)[]): HTMLElement {
  const list = html`<div class="menu-items" id=${uniqueId()} hidden>${items}</div>`;
  const opener = button(label, () => show(Boolean(list.hidden)), "quiet");
  const root = html`<div class="menu">${opener}${list}</div>`;
  const closeFromOutside = ({target}: Event): void => void (root.contains(target as Node) || show(false));

  function show(isOpen: boolean): void {
    if (!isOpen && list.contains(document.activeElement)) opener.focus();
    list.hidden = !isOpen;
    opener.setAttribute("aria-expanded", String(isOpen));
    for (const type of ["pointerdown", "focusin"]) {
      if (isOpen) addEventListener(type, closeFromOutside);
      else removeEventListener(type, closeFromOutside);
    }
  }

  opener.setAttribute("aria-controls", list.id);
  list.addEventListener("click", () => show(false));
  root.addEventListener("keydown", ({key}) => key === "Escape" && show(false));
  show(false);
  return root;
}
