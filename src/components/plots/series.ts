// How a curve is told from the others: by where it comes from, and by colour among several of one kind.
import {shape} from "../base/dom.js";
import type {Source} from "../base/source.js";

export interface Series {
  /** Sets the colour and the line style. Without one, a curve is solid ink. */
  source?: Source;
  /** Replaces the source's colour, usually by `seriesColor(i)`. */
  color?: string;
  /** A thin curve, there for comparison. */
  faint?: boolean;
  label?: string;
}

export interface LineStyle {
  stroke: string;
  strokeWidth: number;
  strokeDasharray: string;
  strokeLinecap: "round" | "butt";
}

export const PRINTED_DOTS = {source: "printed", marker: true} as const;

const SERIES_COLORS = 5;

export const seriesColor = (index: number): string => `var(--series-${(index % SERIES_COLORS) + 1})`;

export const colorOf = ({source, color}: Series): string => color ?? `var(--${source ?? "ink"})`;

/** Options for a line mark of Plot. */
export const lineStyle = (series: Series): LineStyle => ({
  stroke: colorOf(series),
  strokeWidth: (series.faint ? 1.3 : 2.2) + (series.source === "printed" ? 0.5 : 0),
  strokeDasharray: series.source ? `var(--${series.source}-dash)` : "none",
  strokeLinecap: series.source === "analytical" ? "butt" : "round"
});

/** `path` stroked in a series' style. */
export function seriesPath(series: Series, path: string): SVGElement {
  const element = shape("path", {d: path, fill: "none", "stroke-linejoin": "round"});
  Object.assign(element.style, lineStyle(series));
  return element;
}
