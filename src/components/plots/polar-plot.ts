// The radiation pattern in dB, on a dial or on straight axes as the reader prefers.
import {html} from "npm:htl";
import {patternMetrics, type PatternMetrics} from "../../lib/antenna/metrics.js";
import {directivityAt} from "../../lib/antenna/pattern.js";
import {button, pictureHeight} from "../base/dom.js";
import type {Row} from "../base/download.js";
import {formatQuantity, plainLabel} from "../base/format.js";
import {afterChange} from "../base/follow.js";
import {axes} from "../state/axes.js";
import {straightAxes} from "./pattern-axes.js";
import {dial, dialSize} from "./pattern-dial.js";
import {
  type AngleMarks,
  fitScale,
  type PatternPin,
  type PatternScene,
  type PatternSeries,
  type ScaleOptions
} from "./pattern-scale.js";

export type {PatternPin, PatternSeries};

export interface PolarOptions extends ScaleOptions, AngleMarks {
  width: number;
  /** Whether to mark the first pattern's beamwidth and side lobe, as is done unless there are `pins`. */
  annotate?: boolean;
  pins?: PatternPin[];
  /** Straight axes whatever the reader prefers, for a point that a dial would hide. */
  straight?: boolean;
  /** In pixels. */
  maxRadius?: number;
}

const redraws = new WeakMap<Element, () => void>();

afterChange(
  () => axes.chosen,
  () => {
    for (const plot of document.querySelectorAll(".pattern-plot")) redraws.get(plot)?.();
  }
);

/** The first pattern is the subject: it is shaded, marked and drawn on top. One that passes 90° opens the full circle. */
export function polarPlot(series: PatternSeries[], options: PolarOptions): HTMLElement {
  const {width, maxRadius, rayDeg, sectorDeg, straight, pins = [], annotate = !options.pins} = options;
  const metrics = series.map(({pattern}) => patternMetrics(pattern));
  const scene: PatternScene = {
    ...fitScale(series, metrics, options),
    ...{rayDeg, sectorDeg, pins},
    marked: annotate ? metrics.at(0) : undefined,
    description: [
      ["Radiation pattern", ...series.flatMap(({label}) => (label ? plainLabel(label) : []))].join(". ") + ".",
      ...metrics.slice(0, 1).map(describePattern)
    ].join(" ")
  };
  const size = dialSize(scene, width, maxRadius);
  const toggle = button("", () => axes.choose(axes.chosen === "polar" ? "straight" : "polar"), "quiet");
  const root = html`<div class="pattern-plot"><span></span>${straight ? null : toggle}</div>`;
  const draw = (): void => {
    const isStraight = straight || axes.chosen === "straight";
    toggle.textContent = isStraight ? "Polar axes" : "Straight axes";
    const drawing = isStraight
      ? straightAxes(scene, width, maxRadius ? size.height : pictureHeight(width))
      : dial(scene, size);
    root.firstElementChild?.replaceWith(drawing);
  };
  redraws.set(root, draw);
  draw();
  return root;
}

/** A pattern's beam and side lobe in a sentence. */
export function describePattern({
  peakAngleDeg,
  beamwidthDeg,
  halfPowerAnglesDeg,
  sideLobeDb,
  sideLobeAngleDeg
}: PatternMetrics): string {
  const degrees = (angle: number | null): string => formatQuantity(angle, "°");
  const direction =
    Math.abs(peakAngleDeg - 90) < 0.05 ? "along the horizon" : `${degrees(peakAngleDeg)} from the zenith`;
  const lobe =
    sideLobeDb === null
      ? "there is no side lobe"
      : `the highest side lobe is ${formatQuantity(-sideLobeDb, "dB")} down, at ${degrees(sideLobeAngleDeg)}`;
  const width =
    halfPowerAnglesDeg[0] === 0 ? `reaches ${degrees(beamwidthDeg)} from the axis` : `is ${degrees(beamwidthDeg)} wide`;
  return `The beam points ${direction} and ${width}; ${lobe}.`;
}

/** Patterns as a figure's data, at the first one's angles. A pattern is blank beyond its own span. */
export function patternRows(series: PatternSeries[]): Row[] {
  return series[0].pattern.thetaDeg.map((theta) => {
    const levels = series.flatMap(({pattern, left, label, source}) =>
      (left ? [pattern, left] : [pattern]).map((half, side) => [
        `${plainLabel(label ?? source ?? "Directivity")}${side ? ", left" : ""} (dBi)`,
        theta <= half.thetaDeg[half.thetaDeg.length - 1] ? directivityAt(half, theta) : null
      ])
    );
    return {"θ (deg)": theta, ...Object.fromEntries(levels)};
  });
}
