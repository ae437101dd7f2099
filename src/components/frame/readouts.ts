import {html} from "npm:htl";
import {formatNumber, NO_VALUE, richLabel, unitSuffix} from "../base/format.js";
import type {Source} from "../base/source.js";

export interface Readout {
  label: string;
  /** Text is shown as it is, which keeps a printed value as printed. */
  value: number | string | null | undefined;
  unit?: string;
  /** Decimals; 2 unless given. */
  digits?: number;
  source?: Source;
}

/** A row of labelled values, each in its source's colour. */
export function readouts(items: Readout[]): HTMLElement {
  const entries = items.map(({label, value, unit, digits, source}) => {
    const text = typeof value === "string" ? value : formatNumber(value, digits);
    const suffix =
      unit && text !== NO_VALUE ? html`<span class=${unit === "°" ? null : "unit"}>${unitSuffix(unit)}</span>` : null;
    const origin = source && html`<span class="visually-hidden">, ${source}</span>`;
    return html`<div>
      <dt>${richLabel(label)}${origin}</dt>
      <dd class=${source}>${text}${suffix}</dd>
    </div>`;
  });
  return html`<dl class="readouts">${entries}</dl>`;
}
