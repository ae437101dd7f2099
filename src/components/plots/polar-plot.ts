// The radiation pattern in dB: a vertical cut through the antenna's axis, with the zenith up and the horizon level.
import {html, svg} from "npm:htl";
import {patternMetrics, type PatternMetrics} from "../../lib/antenna/metrics.js";
import {directivityAt, type Pattern} from "../../lib/antenna/pattern.js";
import {toRadians} from "../../lib/antenna/units.js";
import {clamp} from "../../lib/numerics/sequences.js";
import type {Row} from "../base/download.js";
import {formatNumber, formatQuantity, plainLabel} from "../base/format.js";
import {colorOf, legend, type Series, seriesPath} from "./series.js";

export interface PatternSeries extends Series {
  pattern: Pattern;
}

export interface PolarOptions {
  width: number;
  /** Each pattern relative to its own peak, in place of dBi. */
  normalize?: boolean;
  /** The level at the rim, which then holds still while a pattern grows. It still rises for a higher peak. */
  maxDb?: number;
  /** From the rim to the centre; 30 dB unless given. */
  rangeDb?: number;
  /** Whether to mark the first pattern's beamwidth and side lobe, as is done unless this is false. */
  annotate?: boolean;
  /** In pixels. */
  maxRadius?: number;
}

/** The plot's geometry, with the antenna at the origin. */
interface Dial {
  radius: number;
  spanDeg: 90 | 180;
  maxDb: number;
  rangeDb: number;
  unit: string;
}

const MARGIN = {side: 30, top: 26, bottom: 28};

/** The first pattern is the subject: it is shaded, marked and drawn on top. One that passes 90° opens the full circle. */
export function polarPlot(series: PatternSeries[], options: PolarOptions): HTMLElement {
  const {width, normalize = false, rangeDb = 30, annotate = true} = options;
  const metrics = series.map(({pattern}) => patternMetrics(pattern));
  const peaks = metrics.map(({peakDirectivityDbi}) => peakDirectivityDbi);
  const fitted = 5 * Math.ceil(Math.max(0, ...peaks) / 5);
  const maxDb = normalize ? 0 : Math.max(options.maxDb ?? 0, fitted);
  const spanDeg = series.some(({pattern}) => pattern.thetaDeg.some((theta) => theta > 90)) ? 180 : 90;
  const radius = Math.min(width / 2 - MARGIN.side, options.maxRadius ?? (spanDeg === 90 ? 290 : 200));
  const dial: Dial = {radius, spanDeg, maxDb, rangeDb, unit: normalize ? "dB" : "dBi"};
  const offsets = peaks.map((peak) => (normalize ? peak : 0));

  const curves = series.map((entry, i) => curve(dial, entry, offsets[i], i === 0)).reverse();
  const marks = annotate && series.length > 0 ? annotations(dial, metrics[0], offsets[0], colorOf(series[0])) : null;
  const top = radius + MARGIN.top + (radius < 180 ? 12 : 0);
  const [outerWidth, height] = [2 * (radius + MARGIN.side), top + (spanDeg === 90 ? 0 : radius) + MARGIN.bottom];
  const description = ["Radiation pattern.", ...metrics.slice(0, 1).map(describePattern)].join(" ");
  const plot = svg`<svg class="drawing polar" role="img" aria-label=${description} width=${outerWidth} height=${height}
    viewBox="${-outerWidth / 2} ${-top} ${outerWidth} ${height}">${grid(dial)}${curves}${levelLabels(dial)}${marks}</svg>`;
  return html`<div>${plot}${legend(series)}</div>`;
}

/** A pattern's beam and side lobe in a sentence. */
export function describePattern({peakAngleDeg, beamwidthDeg, sideLobeDb, sideLobeAngleDeg}: PatternMetrics): string {
  const degrees = (angle: number | null): string => formatQuantity(angle, "°");
  const direction =
    Math.abs(peakAngleDeg - 90) < 0.05 ? "along the horizon" : `${degrees(peakAngleDeg)} from the zenith`;
  const lobe =
    sideLobeDb === null
      ? "there is no side lobe"
      : `the highest side lobe is ${formatQuantity(-sideLobeDb, "dB")} down, at ${degrees(sideLobeAngleDeg)}`;
  return `The beam points ${direction} and is ${degrees(beamwidthDeg)} wide; ${lobe}.`;
}

/** Patterns as a figure's data, at the first one's angles. A pattern is blank beyond its own span. */
export function patternRows(series: PatternSeries[]): Row[] {
  return series[0].pattern.thetaDeg.map((theta) => {
    const levels = series.map(({pattern, label, source}) => [
      `${plainLabel(label ?? source ?? "Directivity")} (dBi)`,
      theta <= pattern.thetaDeg[pattern.thetaDeg.length - 1] ? directivityAt(pattern, theta) : null
    ]);
    return {"θ (deg)": theta, ...Object.fromEntries(levels)};
  });
}

const reach = ({radius, maxDb, rangeDb}: Dial, levelDb: number): number =>
  radius * clamp(1 + (levelDb - maxDb) / rangeDb, 0, 1);

/** Negative angles lie on the left. */
function point(angleDeg: number, distance: number): {x: number; y: number} {
  const angle = toRadians(angleDeg);
  return {x: Math.round(10 * distance * Math.sin(angle)) / 10, y: Math.round(-10 * distance * Math.cos(angle)) / 10};
}

function at(angleDeg: number, distance: number): string {
  const {x, y} = point(angleDeg, distance);
  return `${x},${y}`;
}

/** Clockwise, by up to half a turn, from the pen's position. */
const arcTo = (angleDeg: number, distance: number): string =>
  `A${distance},${distance} 0 0 1 ${at(angleDeg, distance)}`;

const ring = ({spanDeg}: Dial, distance: number): string =>
  `M${at(-spanDeg, distance)}${arcTo(0, distance)}${arcTo(spanDeg, distance)}`;

const ringLevels = ({maxDb, rangeDb}: Dial): number[] =>
  Array.from({length: Math.ceil(rangeDb / 10)}, (_, i) => maxDb - 10 * i);

function grid(dial: Dial): Node {
  const {radius, spanDeg} = dial;
  const every = (stepDeg: number): number[] =>
    Array.from({length: (2 * spanDeg) / stepDeg + 1}, (_, i) => i * stepDeg - spanDeg).filter((angle) => angle > -180);
  const rings = ringLevels(dial).map((level) => ring(dial, reach(dial, level)));
  const spokes = every(30).map((angle) => `M0,0L${at(angle, radius)}`);
  const ticks = every(5).map((angle) => `M${at(angle, radius)}L${at(angle, radius - (angle % 15 ? 3 : 6))}`);
  const labels = every(30).map((angle) => {
    const place = point(angle, radius + 13 + 6 * Math.abs(Math.sin(toRadians(angle))));
    return svg`<text ${place} dy="0.33em" text-anchor="middle">${angle === 0 ? "θ = 0°" : `${Math.abs(angle)}°`}</text>`;
  });
  return svg`<g>
    <path d=${ring(dial, radius)} fill="var(--paper-shade)" fill-opacity="0.55" />
    <path d=${[...rings, ...spokes].join("")} fill="none" stroke="var(--rule)" />
    <path d=${rings[0] + ticks.join("")} fill="none" stroke="var(--rule-strong)" stroke-width="0.75" />
    ${spanDeg === 90 ? svg`<path d="M${-radius},1H${radius}" stroke="var(--metal)" stroke-width="2" />` : null}${labels}
  </g>`;
}

/** Along the ground, or down the axis of a full circle, where a pattern has its null. */
function levelLabels(dial: Dial): Node[] {
  return ringLevels(dial).map((level, i) => {
    const distance = reach(dial, level);
    const place = dial.spanDeg === 90 ? {x: distance, y: 19} : {x: 0, y: distance - 8};
    return svg`<text ${place} text-anchor="middle">${formatNumber(level, 0)}${i === 0 ? ` ${dial.unit}` : ""}</text>`;
  });
}

function curve(dial: Dial, series: PatternSeries, offsetDb: number, isSubject: boolean): Node {
  const {thetaDeg, directivityDbi} = series.pattern;
  const sides = [1, -1].map((side) =>
    thetaDeg.map((theta, i) => at(side * theta, reach(dial, directivityDbi[i] - offsetDb))).join("L")
  );
  const shade = svg`<path d=${sides.map((side) => `M0,0L${side}Z`).join("")} fill=${colorOf(series)} fill-opacity="0.15"
    stroke=${colorOf(series)} stroke-opacity="0.45" stroke-linejoin="round" />`;
  return svg`<g>${isSubject ? shade : null}${seriesPath(series, sides.map((side) => `M${side}`).join(""))}</g>`;
}

/** The beamwidth on the right and the side lobe on the left, each with its value in the corner above. */
function annotations(dial: Dial, metrics: PatternMetrics, offsetDb: number, color: string): Node {
  const {radius} = dial;
  const {halfPowerAnglesDeg, beamwidthDeg, peakDirectivityDbi, sideLobeDb, sideLobeAngleDeg} = metrics;
  const [from, to] = halfPowerAnglesDeg;
  const [edge, top] = [radius + MARGIN.side - 2, -radius - (radius < 180 ? 24 : 8)];
  const corner = (side: 1 | -1, name: string, value: string, key: unknown): unknown =>
    svg`<g transform="translate(${side * edge},${top})" text-anchor=${side > 0 ? "end" : "start"}>
      <text>${name}</text><text class="strong" x=${-16 * side} y="18">${value}</text>
      <g transform="translate(${-5 * side},13)">${key}</g>
    </g>`;
  const thick = {fill: "none", stroke: color, "stroke-width": 4};
  const dot = (place = {x: 0, y: 0}): unknown =>
    svg`<circle cx=${place.x} cy=${place.y} r="4" fill="var(--paper)" stroke="var(--ink)" stroke-width="1.75" />`;

  let sideLobe = null;
  if (sideLobeDb !== null && sideLobeAngleDeg !== null) {
    const distance = reach(dial, peakDirectivityDbi + sideLobeDb - offsetDb);
    sideLobe = svg`<g><path d="M${at(-dial.spanDeg, distance)}${arcTo(0, distance)}" fill="none" stroke="var(--ink)"
      stroke-width="0.75" stroke-dasharray="2 3" />${distance > 0 ? dot(point(-sideLobeAngleDeg, distance)) : null}</g>`;
  }
  return svg`<g>
    <path d="M${at(from, radius)}L0,0L${at(to, radius)}" fill="none" stroke=${color} stroke-width="0.75" />
    <path d="M${at(from, radius + 2)}${arcTo(to, radius + 2)}" ${thick} />${sideLobe}
    ${corner(1, "Beamwidth", formatQuantity(beamwidthDeg, "°"), svg`<path d="M-1,-7Q2,-1 2,6" ${thick} />`)}
    ${corner(-1, "Side lobe", sideLobeDb === null ? "none" : formatQuantity(sideLobeDb, "dB"), dot())}
  </g>`;
}
