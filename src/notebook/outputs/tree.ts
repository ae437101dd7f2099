import {html} from "npm:htl";
import type {Tree} from "../protocol.js";

/** A value that opens level by level. `opened` remembers the open paths, from one run of the cell to the next. */
export function treeView(tree: Tree, opened: Set<string>, path = ""): HTMLElement {
  const {key, summary, children, omitted} = tree;
  const line = [key === undefined ? null : html`<span class="key">${String(key)}: </span>`, String(summary)];
  if (!children) return html`<div class="tree">${line}</div>`;
  const root = html<HTMLDetailsElement>`<details class="tree"><summary>${line}</summary></details>`;
  const fill = (): void => {
    if (root.childElementCount > 1) return;
    root.append(...children.map((child) => treeView(child, opened, `${path}/${child.key}`)));
    if (omitted) root.append(html`<div class="tree">… and ${Number(omitted).toLocaleString("en-GB")} more</div>`);
  };
  root.addEventListener("toggle", () => (root.open ? (opened.add(path), fill()) : opened.delete(path)));
  root.open = opened.has(path);
  if (root.open) fill();
  return root;
}
