// Patterns drawn from the antenna outward. The distance in each direction is the far field's strength, √D.
import {patternMetrics} from "../../lib/antenna/metrics.js";
import {directivityAt, type Pattern} from "../../lib/antenna/pattern.js";
import {toRadians} from "../../lib/antenna/units.js";
import {clamp} from "../../lib/numerics/sequences.js";
import {shape, uniqueId} from "../base/dom.js";
import {formatNumber, formatQuantity} from "../base/format.js";
import type {Box, Place} from "../plots/label-layout.js";
import type {LabelScene} from "../plots/labels.js";
import {halfOf, pathThrough, type PatternPin, type PatternSeries} from "../plots/pattern-scale.js";
import {colorOf, seriesPath} from "../plots/series.js";

/** In pixels. */
export interface BeamRoom {
  origin: Place;
  bounds: Box;
  /** 1 is the right of the axis, and −1 its left. */
  sides: (1 | -1)[];
}

const strengthOf = (levelDb: number): number => 10 ** (levelDb / 20);

const MARGIN_PX = 12;

/** More at the top, for the picture's key and buttons. */
const HEAD_PX = 12;

/** Of the room, what a beam takes at first, and the least that it may shrink to. */
const FILL = {first: 0.9, least: 0.45};

const LEVELS_DBI = [-10, 0, 5, 10, 15, 20, 25];

/**
 * The pixels for a directivity of 0 dBi. The scale that was `held` stays while every pattern fits and is not lost in the
 * room, so that a beam is seen to grow. `topDb` is a level at the horizon to leave room for.
 */
export function beamScale(series: PatternSeries[], room: BeamRoom, held?: number, topDb?: number): number {
  const {origin, bounds, sides} = room;
  const [across, up, down] = [
    bounds.right - origin[0],
    origin[1] - bounds.top - HEAD_PX,
    bounds.bottom - origin[1]
  ].map((px) => Math.max(MARGIN_PX, px - MARGIN_PX));
  let need = 0;
  for (const {thetaDeg, directivityDbi} of series.flatMap((entry) => sides.map((side) => halfOf(entry, side)))) {
    for (let i = 0; i < thetaDeg.length; i++) {
      const theta = toRadians(thetaDeg[i]);
      const cos = Math.cos(theta);
      need = Math.max(need, strengthOf(directivityDbi[i]) * Math.max(Math.sin(theta) / across, cos / up, -cos / down));
    }
  }
  if (topDb !== undefined) return Math.min(1 / need, across / strengthOf(topDb));
  return clamp(held ?? FILL.first / need, FILL.least / need, 1 / need);
}

/** The first pattern is the subject. Unless there are `pins`, its peak gets one. Its `body` goes under the antenna. */
export function beam(
  series: PatternSeries[],
  {origin: [x0, y0], bounds, sides}: BeamRoom,
  scale: number,
  pins: PatternPin[] = [peakPin(series[0])]
): Record<"body" | "outlines" | "ruler", SVGElement> & Required<Pick<LabelScene, "curves" | "pins">> {
  const toward = (thetaDeg: number, distance: number): Place => [
    x0 + distance * Math.sin(toRadians(thetaDeg)),
    y0 - distance * Math.cos(toRadians(thetaDeg))
  ];
  const trace = ({thetaDeg, directivityDbi}: Pattern, side: number): Place[] =>
    thetaDeg.map((theta, i) => toward(side * theta, scale * strengthOf(directivityDbi[i])));
  const distanceOf = ([x, y]: Place): number => Math.hypot(x - x0, y - y0);

  const halves = series.map((entry) => sides.map((side) => trace(halfOf(entry, side), side)));
  const outlines = halves.map((own) => own.map(pathThrough));
  const inside = outlines[0].map((half) => `M${x0},${y0}L${half}Z`).join("");
  const [subject, ...others] = outlines.map((own) => own.map((half) => `M${half}`).join(""));
  const drawing = shape("g", {class: "beam"}, [
    shape("path", {d: subject + others.join(""), class: "halo"}),
    ...others.map((path, i) => seriesPath(series[i + 1], path)).reverse(),
    seriesPath(series[0], subject)
  ]);
  const reaches = series.map(
    (entry) => scale * strengthOf(Math.max(...sides.map((side) => Math.max(...halfOf(entry, side).directivityDbi))))
  );
  return {
    body: glow(inside, [x0, y0], reaches[0], colorOf(series[0])),
    outlines: drawing,
    ruler: shape("g", {}, ruler(x0, y0, bounds.right - x0, scale)),
    curves: series.map((entry, i) => {
      const places = halves[i].reduce((joined, half) => joined.concat([[NaN, NaN]], half));
      if (series.length === 1) return {...entry, label: undefined, places, anchors: []};
      return {...entry, places, anchors: places.filter((place) => distanceOf(place) > 0.45 * reaches[i])};
    }),
    pins: pins.map(({thetaDeg, on = 0, ...pin}) => {
      const levelDb = directivityAt(halfOf(series[on], Math.sign(thetaDeg)), Math.abs(thetaDeg));
      return {
        color: pin.source ? undefined : colorOf(series[on]),
        ...pin,
        place: toward(thetaDeg, scale * strengthOf(levelDb))
      };
    })
  };
}

/** Clear at the antenna, which shows through, and deepest at the tip. The paper under it quietens the wave. */
function glow(d: string, [cx, cy]: Place, r: number, color: string): SVGElement {
  const id = uniqueId();
  const stop = (offset: number, opacity: number): SVGElement =>
    shape("stop", {offset, "stop-color": color, "stop-opacity": opacity});
  return shape("g", {}, [
    shape("radialGradient", {id, cx, cy, r, gradientUnits: "userSpaceOnUse"}, [stop(0, 0.06), stop(1, 0.5)]),
    shape("path", {d, fill: "var(--paper)", "fill-opacity": 0.5}),
    shape("path", {d, fill: `url(#${id})`})
  ]);
}

function peakPin(subject: PatternSeries): PatternPin {
  const [right, left] = [1, -1].map((side) => patternMetrics(halfOf(subject, side)));
  const side = left.peakDirectivityDbi > right.peakDirectivityDbi + 0.01 ? -1 : 1;
  const {peakAngleDeg, peakDirectivityDbi} = side > 0 ? right : left;
  const where = Math.abs(peakAngleDeg - 90) < 0.5 ? "" : ` at θ = ${formatQuantity(peakAngleDeg, "°", 0)}`;
  return {thetaDeg: side * peakAngleDeg, text: `${formatQuantity(peakDirectivityDbi, "dBi")}\ndirectivity${where}`};
}

/** What a length means, marked along the horizon. */
function ruler(x0: number, y0: number, room: number, scale: number): SVGElement[] {
  let last = 10;
  return LEVELS_DBI.flatMap((levelDb) => {
    const distance = scale * strengthOf(levelDb);
    if (distance < last + 48 || distance > room - 125) return [];
    last = distance;
    return [
      shape("path", {d: `M${x0 + distance},${y0}v5`, stroke: "var(--ink-muted)"}),
      shape("text", {x: x0 + distance, y: y0 + 18, "text-anchor": "middle"}, [`${formatNumber(levelDb, 0)} dBi`])
    ];
  });
}
