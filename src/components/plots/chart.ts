import * as Plot from "npm:@observablehq/plot";
import {html} from "npm:htl";
import {pictureHeight} from "../base/dom.js";
import type {Place} from "./label-layout.js";
import {labelLayer, type Pin} from "./labels.js";
import {colorOf, lineStyle, type Series} from "./series.js";

export interface Curve extends Series {
  /** A gap is a y that is null or NaN. */
  points: readonly (readonly [x: number, y: number | null | undefined])[];
  /** Dots in place of a line. */
  marker?: boolean;
  /** The x at which its label should stand, if not wherever there is most room. */
  labelAt?: number;
}

export interface ChartOptions extends Plot.PlotOptions {
  width: number;
  /** What the chart shows, for a screen reader. */
  label: string;
  /** Drawn over the `marks`, the first on top, and each labelled where it runs. */
  curves?: Curve[];
  /** One that lies outside the axes is left out. */
  pins?: (Pin & {x: number; y: number})[];
}

/** Plot in the book's type, colours and size, as one labelled image. */
export function chart({label, curves = [], pins = [], x, y, ...options}: ChartOptions): HTMLElement {
  const {width, height = pictureHeight(width), marks = []} = options;
  const axis = {labelArrow: "none", tickSize: 4} as const;
  const margins = {marginTop: 28, marginRight: 14, marginBottom: 42, marginLeft: 44, ...options};
  const plot = Plot.plot({
    style: {
      font: "13px var(--sans-serif)",
      color: "var(--ink-muted)",
      "--plot-background": "var(--paper)"
    } as Partial<CSSStyleDeclaration>,
    ...margins,
    height,
    x: {...axis, line: true, labelAnchor: "center", ticks: Math.max(3, width / 90), ...x},
    y: {
      ...axis,
      grid: true,
      nice: !y?.domain && y?.type === undefined && curves.length > 0,
      ticks: Math.max(3, height / 70),
      ...y
    },
    marks: [...marks, ...curves.map(markOf).reverse()]
  });
  // The book's own sheet has these rules. A new sheet in every frame of a drag would restyle the whole page.
  plot.querySelector("style")?.remove();
  const rules = [...plot.querySelectorAll("[aria-label=rule] line")].map((line) => ({places: endsOf(line)}));
  // Plot labels its groups, which ARIA forbids without a role; the figure's summary and data speak for them.
  for (const group of plot.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
  plot.setAttribute("role", "img");
  plot.setAttribute("aria-label", label);

  if (curves.length + pins.length > 0) {
    const [across, up] = [plot.scale("x"), plot.scale("y")];
    const placeOf = ([x, y]: Curve["points"][number]): Place => [across?.apply(x) ?? NaN, up?.apply(y ?? NaN) ?? NaN];
    const {marginLeft, marginTop, marginBottom} = margins;
    const traced = curves.map(({points, labelAt, ...curve}) => {
      const places = points.map(placeOf);
      const anchors = curve.marker ? places.toReversed() : anchorsAlong(places);
      const wanted = placeOf([labelAt ?? NaN, 0])[0];
      if (labelAt !== undefined) anchors.sort((a, b) => Math.abs(a[0] - wanted) - Math.abs(b[0] - wanted)).splice(5);
      return {...curve, anchors, places: curve.marker ? places.flatMap(dotOutline) : places};
    });
    const bounds = {left: marginLeft - 1, top: marginTop - 8, right: width - 5, bottom: height - marginBottom + 1};
    plot.append(
      labelLayer({
        bounds,
        curves: [...traced, ...rules],
        pins: pins.map((pin) => ({...pin, place: placeOf([pin.x, pin.y])}))
      })
    );
  }
  return html`<div class="chart">${plot}</div>`;
}

const markOf = (curve: Curve): Plot.Markish =>
  curve.marker ? Plot.dot(curve.points, dotStyle(curve)) : Plot.line(curve.points, {...lineStyle(curve), clip: true});

const endsOf = (line: Element): Place[] =>
  [1, 2].map((end) => [Number(line.getAttribute(`x${end}`)), Number(line.getAttribute(`y${end}`))]);

const ANCHOR_STEP_PX = 16;

/** Evenly across a line from its end, however few its points. */
function anchorsAlong(places: Place[]): Place[] {
  const anchors = places.flatMap(([x, y], i): Place[] => {
    const [fromX, fromY] = places[i - 1] ?? [x, y];
    const count = Math.min(100, Math.floor(Math.abs(x - fromX) / ANCHOR_STEP_PX)) || 0;
    const between = Array.from({length: count}, (_, k) => (k + 1) / (count + 1));
    return [...between.map((share): Place => [fromX + share * (x - fromX), fromY + share * (y - fromY)]), [x, y]];
  });
  return anchors.filter(([x, y]) => Number.isFinite(x + y)).reverse();
}

// prettier-ignore
const dotOutline = ([x, y]: Place): Place[] => [[x - 3, y], [x, y - 3], [x + 3, y], [x, y + 3], [x - 3, y], [NaN, NaN]];

/** Options for a dot mark in a series' colour. */
export const dotStyle = (series: Series): Plot.DotOptions => ({r: 4.5, fill: colorOf(series), stroke: "var(--paper)"});

/** Options for a text mark that stays legible where it crosses a curve. */
export const HALO = {stroke: "var(--paper)", strokeWidth: 4, fill: "var(--ink)"} as const;
