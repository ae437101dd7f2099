import {html} from "npm:htl";
import {uniqueId} from "../base/dom.js";

/** One panel at a time, chosen by pointer or by the arrow keys. */
export function tabs(label: string, panels: Record<string, Node>): HTMLElement {
  const parts = Object.entries(panels).map(([name, content], i) => {
    const id = uniqueId();
    return {
      tab: html`<button type="button" role="tab" id=${id} aria-controls="${id}-panel" onclick=${() => select(i)}>
        ${name}
      </button>`,
      panel: html`<div role="tabpanel" id="${id}-panel" aria-labelledby=${id}>${content}</div>`
    };
  });
  function select(chosen: number): void {
    parts.forEach(({tab, panel}, i) => {
      Object.assign(tab, {ariaSelected: String(i === chosen), tabIndex: i === chosen ? 0 : -1});
      panel.hidden = i !== chosen;
    });
  }
  function step({key, target}: KeyboardEvent): void {
    const from = parts.findIndex(({tab}) => tab === target);
    const to = {ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1}[key];
    if (to === undefined) return;
    const index = (to + parts.length) % parts.length;
    select(index);
    parts[index].tab.focus();
  }
  select(0);
  return html`<div class="tabs">
    <div role="tablist" aria-label=${label} onkeydown=${step}>${parts.map(({tab}) => tab)}</div>
    ${parts.map(({panel}) => panel)}
  </div>`;
}
