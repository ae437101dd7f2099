// What the editor knows of the names in scope.
import {html} from "npm:htl";

export interface Entry {
  name: string;
  /** A field's type, or a function's parameters and result. */
  type: string;
  doc: string;
  isOptional?: boolean;
}

export interface Export extends Entry {
  /** For each parameter, its fields. */
  parameters: Entry[][];
}

export interface Reference {
  library: Export[];
  /** The keys of Plot and the like. */
  members: Record<string, string[]>;
}

export interface Vocabulary {
  reference(): Promise<Reference>;
  /** The cells' own variables, and the objects in them, with their keys. */
  members(): Record<string, string[]>;
}

export const BUILT_IN: Entry[] = [
  {name: "display", type: "(value)", doc: "Shows a pattern, a design, rows, a plot or any other value."},
  {name: "view", type: "(input)", doc: "Shows one of the Inputs. Other cells get its value as it changes."},
  {name: "Inputs", type: "", doc: "range, number, select, radio, checkbox, toggle, text, form and table."},
  {name: "Plot", type: "", doc: "Observable Plot."},
  {name: "d3", type: "", doc: "D3, with d3.range, d3.max and d3.csvParse among much else."},
  {name: "width", type: "", doc: "The width of a cell's output, in pixels."},
  {name: "presets", type: "", doc: 'The studio\'s designs by name, such as presets["thesis-best"].'},
  {
    name: "FileAttachment",
    type: "(name)",
    doc: 'The book\'s data, as in await FileAttachment("data/sweeps.json").json().'
  },
  {name: "html", type: "`…`", doc: "Text with simple markup."},
  {name: "svg", type: "`…`", doc: "A drawing."}
];

export function referenceCard({name, type, doc}: Entry): HTMLElement {
  const signature = html`<code><b>${name}</b>${/^[(`]|^$/.test(type) ? type : `: ${type}`}</code>`;
  return html`<div class="reference-card">${signature}${doc ? html`<p>${doc.replaceAll("`", "")}</p>` : null}</div>`;
}
