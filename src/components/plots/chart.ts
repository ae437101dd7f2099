import * as Plot from "npm:@observablehq/plot";
import {html} from "npm:htl";
import {colorOf, legend, type Series} from "./series.js";

export interface ChartOptions extends Omit<Plot.PlotOptions, "legend"> {
  width: number;
  /** What the chart shows, for a screen reader. */
  label: string;
  legend?: Parameters<typeof legend>[0];
}

/** Plot in the book's type and colours, as one labelled image. Style its lines with `lineStyle`. */
export function chart({label, legend: series, x, y, marks = [], ...options}: ChartOptions): HTMLElement {
  const height = options.height ?? Math.round(Math.min(340, Math.max(220, 0.6 * options.width)));
  const axis = {labelArrow: "none", tickSize: 4} as const;
  const plot = Plot.plot({
    height,
    marginTop: 28,
    marginRight: 14,
    marginBottom: 42,
    marginLeft: 44,
    style: {
      font: "13px var(--sans-serif)",
      color: "var(--ink-muted)",
      "--plot-background": "var(--paper)"
    } as Partial<CSSStyleDeclaration>,
    ...options,
    x: {...axis, line: true, labelAnchor: "center", ticks: Math.max(3, options.width / 90), ...x},
    y: {...axis, grid: true, ticks: Math.max(3, height / 60), ...y},
    marks
  });
  // Plot labels its groups, which ARIA forbids without a role; the figure's summary and data speak for them.
  for (const group of plot.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
  plot.setAttribute("role", "img");
  plot.setAttribute("aria-label", label);
  return html`<div>${plot}${series ? legend(series) : null}</div>`;
}

/** Options for a dot mark in a series' colour. */
export const dotStyle = (series: Series): Plot.DotOptions => ({r: 4.5, fill: colorOf(series), stroke: "var(--paper)"});

/** Options for a text mark that stays legible where it crosses a curve. */
export const HALO = {stroke: "var(--paper)", strokeWidth: 4, fill: "var(--ink)"} as const;
