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
    const suffix = unit && text !== NO_VALUE ? [element("span", unit === "°" ? "" : "unit", [unitSuffix(unit)])] : [];
    const origin = source ? [element("span", "visually-hidden", [`, ${source}`])] : [];
    return element("div", "", [
      element("dt", "", [...richLabel(label), ...origin]),
      element("dd", source ?? "", [text, ...suffix])
    ]);
  });
  return element("dl", "readouts", entries);
}

/** Parsing templates here took a sixth of a drag's drawing. */
function element(tag: string, className: string, children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), {className});
  made.append(...children);
  return made;
}
