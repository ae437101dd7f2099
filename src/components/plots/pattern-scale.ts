// What every plot of patterns shares, whichever its axes: the levels that it spans, its curves and its pins.
import simplify from "simplify-js";
import type {PatternMetrics} from "../../lib/antenna/metrics.js";
import {directivityAt, type Pattern} from "../../lib/antenna/pattern.js";
import {clamp} from "../../lib/numerics/sequences.js";
import {formatQuantity} from "../base/format.js";
import type {Place} from "./label-layout.js";
import type {LabelScene, Pin} from "./labels.js";
import {colorOf, type Series} from "./series.js";

export interface PatternSeries extends Series {
  pattern: Pattern;
  /** The half across the axis, where it differs. */
  left?: Pattern;
}

/** A side below zero is the left. */
export const halfOf = ({pattern, left = pattern}: PatternSeries, side: number): Pattern => (side < 0 ? left : pattern);

export interface PatternPin extends Pin {
  /** Negative on the left of the axis. */
  thetaDeg: number;
  /** Which of the patterns it is on; the first unless given. */
  on?: number;
}

export interface ScaleOptions {
  /** Each pattern relative to its own peak, in place of dBi. */
  normalize?: boolean;
  /** Holds the top of the scale still, for a figure whose point is that a pattern grows. A higher peak still lifts it. */
  topDb?: number;
  /** Holds the scale's span still. */
  rangeDb?: number;
}

export interface PatternScale {
  /** With what is taken off their levels, to make them relative if that was asked for. */
  curves: (PatternSeries & {offsetDb: number})[];
  topDb: number;
  floorDb: number;
  unit: string;
  spanDeg: 90 | 180;
}

/** Both from the zenith. */
export interface AngleMarks {
  /** A direction that is being read. */
  rayDeg?: number;
  /** The directions that matter, shaded. */
  sectorDeg?: readonly [from: number, to: number];
}

export const RAY = {stroke: "var(--accent)", "stroke-width": 1.5};
export const SECTOR = {fill: "var(--accent)", "fill-opacity": 0.16};

export interface PatternScene extends PatternScale, AngleMarks {
  /** The first pattern's beam and side lobe, if they are to be marked. */
  marked?: PatternMetrics;
  pins: PatternPin[];
  description: string;
}

/** A curve is drawn through as few of its samples as keep it this close to all of them. */
const STRAY_PX = 0.15;

/** The share of the first pattern's angles that may lie under the floor: its nulls. */
const NULL_SHARE = 0.15;

/** The top is just above the highest peak. Both ends move in steps, so that they mostly hold still in a drag. */
export function fitScale(series: PatternSeries[], metrics: PatternMetrics[], options: ScaleOptions): PatternScale {
  const highest = series.map(({left}, i) => Math.max(metrics[i].peakDirectivityDbi, ...(left?.directivityDbi ?? [])));
  const curves = series.map((entry, i) => ({...entry, offsetDb: options.normalize ? highest[i] : 0}));
  const peaks = curves.map(({offsetDb}, i) => highest[i] - offsetDb);
  const topDb = Math.max(options.topDb ?? -Infinity, 2 * Math.ceil((peaks.length > 0 ? Math.max(...peaks) : 0) / 2));
  const ascending = Float64Array.from(curves.at(0)?.pattern.directivityDbi ?? [topDb]).sort();
  const lowDb = clamp(
    ascending[Math.floor(NULL_SHARE * ascending.length)] - (curves.at(0)?.offsetDb ?? 0),
    topDb - 32,
    topDb - 15
  );
  return {
    curves,
    topDb,
    floorDb: options.rangeDb === undefined ? 10 * Math.floor(lowDb / 10) : topDb - options.rangeDb,
    unit: options.normalize ? "dB" : "dBi",
    spanDeg: series.some(({pattern}) => pattern.thetaDeg.some((theta) => theta > 90)) ? 180 : 90
  };
}

/** A level's place on the scale, from 0 at the floor to 1 at the top. */
export const shareOf = ({topDb, floorDb}: PatternScale, levelDb: number): number =>
  clamp((levelDb - floorDb) / (topDb - floorDb), 0, 1);

/** Where a plot puts a direction, which is negative on the left, and a level. */
export type Projection = (thetaDeg: number, levelDb: number) => Place;

export function traceOf(curve: PatternScale["curves"][number], side: number, project: Projection): Place[] {
  const {thetaDeg, directivityDbi} = halfOf(curve, side);
  return thetaDeg.map((theta, i) => project(side * theta, directivityDbi[i] - curve.offsetDb));
}

export const pathThrough = (places: Place[]): string =>
  simplify(
    places.map(([x, y]) => ({x, y})),
    STRAY_PX,
    true
  )
    .map(({x, y}) => `${x.toFixed(1)},${y.toFixed(1)}`)
    .join("L");

/** The scene's own pins, then the beamwidth and the side lobe, which lies on `lobeSide`. */
export function pinsOf({curves, pins, marked}: PatternScene, project: Projection, lobeSide = 1): LabelScene["pins"] {
  const all = [...pins];
  if (marked) {
    const {halfPowerAnglesDeg, beamwidthDeg, sideLobeDb, sideLobeAngleDeg} = marked;
    const edgeDeg = halfPowerAnglesDeg[0] || halfPowerAnglesDeg[1];
    all.push({thetaDeg: edgeDeg, text: `${formatQuantity(beamwidthDeg, "°")}\nbeamwidth`});
    if (sideLobeAngleDeg !== null) {
      const side = curves[0].left ? 1 : lobeSide;
      all.push({thetaDeg: side * sideLobeAngleDeg, text: `${formatQuantity(sideLobeDb, "dB")}\nside lobe`});
    }
  }
  return all.map(({thetaDeg, on = 0, ...pin}) => {
    const levelDb = directivityAt(halfOf(curves[on], thetaDeg), Math.abs(thetaDeg)) - curves[on].offsetDb;
    return {color: pin.source ? undefined : colorOf(curves[on]), ...pin, place: project(thetaDeg, levelDb)};
  });
}

/** The round levels above the floor, highest first. */
export function gridLevels({topDb, floorDb}: PatternScale): number[] {
  const stepDb = topDb - floorDb < 20 ? 5 : 10;
  const highest = stepDb * Math.floor(topDb / stepDb);
  return Array.from({length: Math.ceil((highest - floorDb) / stepDb)}, (_, i) => highest - stepDb * i);
}
