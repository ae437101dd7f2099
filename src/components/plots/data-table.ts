import {html} from "npm:htl";
import {uniqueId} from "../base/dom.js";
import {formatNumber, NO_VALUE, richLabel} from "../base/format.js";
import type {Source} from "../base/source.js";

export interface Column<Item> {
  label: string;
  /** A heading shared with the neighbours that name it too. */
  group?: string;
  value: (row: Item, index: number) => number | string | Node | null | undefined;
  /** Decimals for numbers; 2 unless given. */
  digits?: number;
  /** Aligned right. True for every column but the first unless given. */
  numeric?: boolean;
  /** Colours the column, or each of its cells. */
  source?: Source | ((row: Item) => Source | undefined);
}

export interface TableOptions<Item> {
  /** Names the table for a screen reader. */
  label: string;
  rows: readonly Item[];
  /** The first one heads its row. */
  columns: Column<Item>[];
  /** Makes the rows a choice, by pointer or by arrow keys. */
  onSelect?: (row: Item, index: number) => void;
  selected?: number;
}

export function dataTable<Item>({label, rows, columns, onSelect, selected}: TableOptions<Item>): HTMLElement {
  const group = uniqueId();
  const table = html<HTMLTableElement>`<table aria-label=${label} class=${onSelect ? "selectable" : null}></table>`;
  const classOf = ({numeric, source}: Column<Item>, index: number, row?: Item): string => {
    const origin = typeof source === "function" ? row && source(row) : source;
    return [(numeric ?? index > 0) && "numeric", origin].filter(Boolean).join(" ");
  };
  const heads = columns.map(
    (column, i) => html`<th scope="col" class=${classOf(column, i)}>${richLabel(column.label)}</th>`
  );
  if (columns.some(({group}) => group)) table.createTHead().append(groupRow(columns.map(({group}) => group)));
  table
    .createTHead()
    .insertRow()
    .append(...heads);

  const body = table.createTBody();
  rows.forEach((row, index) => {
    const line = body.insertRow();
    const [head] = columns.map((column, i) => {
      const cell = line.appendChild(document.createElement(i === 0 ? "th" : "td"));
      cell.className = classOf(column, i, row);
      cell.append(...cellContent(column.value(row, index), column.digits));
      return cell;
    });
    head.scope = "row";
    if (!onSelect) return;
    const radio = html<HTMLInputElement>`<input type="radio" name=${group} checked=${index === selected} />`;
    radio.addEventListener("change", () => onSelect(row, index));
    head.append(html`<label class="tick">${radio}<span>${[...head.childNodes]}</span></label>`);
    line.addEventListener("click", ({target}) => (target as Element).closest("a, button, label") ?? radio.click());
  });
  return html`<div class="table scrolls" tabindex="0">${table}</div>`;
}

function groupRow(groups: (string | undefined)[]): HTMLElement {
  const row = document.createElement("tr");
  groups.forEach((group, i) => {
    if (i > 0 && group === groups[i - 1]) return void row.cells[row.cells.length - 1].colSpan++;
    const cell = row.appendChild(document.createElement(group ? "th" : "td"));
    cell.append(...richLabel(group ?? ""));
    if (group) Object.assign(cell, {scope: "colgroup", className: "group"});
  });
  return row;
}

function cellContent(value: ReturnType<Column<unknown>["value"]>, digits?: number): (Node | string)[] {
  if (value instanceof Node) return [value];
  return typeof value === "string" ? richLabel(value || NO_VALUE) : [formatNumber(value, digits)];
}
