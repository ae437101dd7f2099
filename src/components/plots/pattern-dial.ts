// Patterns on polar axes: a vertical cut through the antenna's axis, with the zenith up and the horizon horizontal.
import {svg} from "npm:htl";
import type {PatternMetrics} from "../../lib/antenna/metrics.js";
import {MAST_SPAN_DEG} from "../../lib/antenna/pattern.js";
import {toRadians} from "../../lib/antenna/units.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {shape, TALLEST_PICTURE_PX} from "../base/dom.js";
import {formatNumber} from "../base/format.js";
import {around, type Box, type Place} from "./label-layout.js";
import {labelLayer} from "./labels.js";
import {
  gridLevels,
  pathThrough,
  type PatternScene,
  pinsOf,
  type Projection,
  RAY,
  SECTOR,
  shareOf,
  traceOf
} from "./pattern-scale.js";
import {colorOf, type Series, seriesPath} from "./series.js";

/** In pixels. `top` is the height above the antenna, which is at the origin. */
export type DialSize = Record<"radius" | "top" | "width" | "height", number>;

type Dial = PatternScene & DialSize;

const MARGIN = {side: 30, top: 26, bottom: 24};

/** The grid that was drawn last. In a drag it seldom changes, and a copy is much quicker than a new one. */
let lastGrid: {key: string; node: Node} | undefined;

export function dialSize({spanDeg}: PatternScene, room: number, maxRadius = Infinity): DialSize {
  const radii = spanDeg === 90 ? 1 : 2;
  const radius = Math.min(room / 2 - MARGIN.side, maxRadius, (TALLEST_PICTURE_PX - MARGIN.top - MARGIN.bottom) / radii);
  const top = radius + MARGIN.top + (spanDeg === 90 && radius < 180 ? 24 : 0); // a small dial's labels need room
  return {radius, top, width: room, height: top + (radii - 1) * radius + MARGIN.bottom};
}

export function dial(scene: PatternScene, size: DialSize): SVGElement {
  const face = {...scene, ...size};
  const {width, height, top, radius} = size;
  const project: Projection = (thetaDeg, levelDb) => {
    const [angle, distance] = [toRadians(thetaDeg), reach(face, levelDb)];
    return [distance * Math.sin(angle), -distance * Math.cos(angle)];
  };
  const halves = scene.curves.map((series) => [1, -1].map((side) => traceOf(series, side, project)));
  const curves = scene.curves.map((series, i) => curve(series, halves[i].map(pathThrough), i === 0)).reverse();
  const labels = labelLayer({
    bounds: {left: -width / 2, right: width / 2, top: -top, bottom: scene.spanDeg === 90 ? 1 : height - top},
    curves: scene.curves.map((series, i) => {
      const places = halves[i].flatMap((half): Place[] => [...half, [NaN, NaN]]);
      const farthest = Math.max(...places.map((place) => Math.hypot(...place) || 0));
      return {
        ...series,
        places,
        anchors: places.filter((place) => Math.hypot(...place) > Math.min(0.4 * radius, 0.8 * farthest))
      };
    }),
    pins: pinsOf(scene, project, -1),
    boxes: [...gridBoxes(face), ...(scene.marked ? arcBoxes(face, scene.marked) : [])]
  });
  const viewBox = `${-width / 2} ${-top} ${width} ${height}`;
  return shape("svg", {class: "drawing polar", role: "img", "aria-label": scene.description, width, height, viewBox}, [
    copyOfGrid(face),
    angleMarks(face),
    mastCone(face),
    ...curves,
    scene.marked && beamwidthMark(face, scene.marked),
    labels
  ]);
}

const reach = (dial: Dial, levelDb: number): number => dial.radius * shareOf(dial, levelDb);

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

function copyOfGrid(dial: Dial): Node {
  const key = [dial.radius, dial.width, dial.spanDeg, dial.topDb, dial.floorDb, dial.unit].join();
  if (lastGrid?.key !== key) lastGrid = {key, node: grid(dial)};
  return lastGrid.node.cloneNode(true);
}

function grid(dial: Dial): Node {
  const {radius, spanDeg} = dial;
  const every = (stepDeg: number): number[] =>
    Array.from({length: (2 * spanDeg) / stepDeg + 1}, (_, i) => i * stepDeg - spanDeg).filter((angle) => angle > -180);
  const rings = gridLevels(dial).map((level) => ring(dial, reach(dial, level)));
  const spokes = every(30).map((angle) => `M0,0L${at(angle, radius)}`);
  const ticks = every(5).map((angle) => `M${at(angle, radius)}L${at(angle, radius - (angle % 15 ? 3 : 6))}`);
  const labels = angleLabels(dial).map(
    ({text, x, y}) => svg`<text x=${x} y=${y} dy="0.33em" text-anchor="middle">${text}</text>`
  );
  const horizon = spanDeg === 90 ? {stroke: "var(--metal)", "stroke-width": 3} : {stroke: "var(--rule-strong)"};
  const edge = Math.min(dial.width / 2, radius + 110);
  return svg`<g>
    <path d=${ring(dial, radius)} fill="var(--paper-shade)" fill-opacity="0.55" />
    <path d=${[...rings, ...spokes].join("")} fill="none" stroke="var(--rule)" />
    <path d=${ring(dial, radius) + ticks.join("")} fill="none" stroke="var(--rule-strong)" stroke-width="0.75" />
    <path d="M${-edge},${spanDeg === 90 ? 1.5 : 0}H${edge}" ${horizon} />${labels}${levelLabels(dial)}
    <text x=${-edge} y="18">Horizon</text>
  </g>`;
}

function angleLabels({radius, spanDeg}: Dial): {text: string; x: number; y: number}[] {
  const angles = Array.from({length: spanDeg / 15 + 1}, (_, i) => 30 * i - spanDeg).filter((angle) => angle > -180);
  return angles.map((angle) => {
    const {x, y} = point(angle, radius + 13 + 4 * Math.abs(Math.sin(toRadians(angle))));
    return {text: angle === 0 ? "θ = 0°" : `${Math.abs(angle)}°`, x, y: Math.abs(angle) === 90 ? -10 : y};
  });
}

/** Where the grid has words, and the horizon. */
function gridBoxes(dial: Dial): Box[] {
  const {radius, width} = dial;
  const edge = Math.min(width / 2, radius + 110);
  return [
    ...angleLabels(dial).map(({x, y}) => ({left: x - 17, right: x + 17, top: y - 7, bottom: y + 7})),
    {left: -edge, right: edge, top: -3, bottom: 3},
    {left: -edge, right: 50 - edge, top: 5, bottom: 20},
    {left: 0, right: 44, top: 5, bottom: radius}
  ];
}

function angleMarks({radius, spanDeg, rayDeg = Infinity, sectorDeg: [from, to] = [0, 0]}: Dial): Node | null {
  if (from >= to && rayDeg > spanDeg) return null;
  const sector = `M0,0L${at(from, radius)}${arcTo(Math.min(to, spanDeg), radius)}Z`;
  return svg`<g>${from < to ? [1, -1].map((side) => svg`<path d=${sector} transform="scale(${side},1)" ${SECTOR} />`) : null}
    ${rayDeg <= spanDeg ? svg`<path d="M0,0L${at(rayDeg, radius)}" ${RAY} />` : null}</g>`;
}

/** Where a pattern on a mast ends. Left blank, it would read as a null. */
function mastCone({curves, radius}: Dial): Node | null {
  if (curves.at(0)?.pattern.thetaDeg.at(-1) !== MAST_SPAN_DEG) return null;
  const cone = `M0,0L${at(MAST_SPAN_DEG, radius)}${arcTo(-MAST_SPAN_DEG, radius)}Z`;
  return svg`<g><path d=${cone} fill="var(--metal)" fill-opacity="0.12" />
    <text x="-5" y=${0.68 * radius} text-anchor="end">mast:<tspan x="-5" dy="1.1em">omitted</tspan></text></g>`;
}

const HALO = {stroke: "var(--paper)", "stroke-width": 3, "paint-order": "stroke"};

/** Along the ground, or down the axis of a full circle. */
function levelLabels(dial: Dial): Node[] {
  return gridLevels(dial).map((level, i) => {
    const distance = reach(dial, level);
    const place =
      dial.spanDeg === 90 ? {x: distance, y: 19, "text-anchor": "middle"} : {x: 3, y: distance - 4, ...HALO};
    return svg`<text ${place}>${formatNumber(level, 0)}${i === 0 ? ` ${dial.unit}` : ""}</text>`;
  });
}

function curve(series: Series, halves: string[], isSubject: boolean): Node {
  const inside = halves.map((half) => `M0,0L${half}Z`).join("");
  return shape("g", {}, [
    isSubject ? shape("path", {d: inside, fill: colorOf(series), "fill-opacity": 0.15}) : null,
    seriesPath(series, halves.map((half) => `M${half}`).join(""))
  ]);
}

/** Along the arc of the beamwidth's mark. */
const arcBoxes = ({radius}: Dial, {halfPowerAnglesDeg: [from, to]}: PatternMetrics): Box[] =>
  linspace(from, to, 9).map((angle) => {
    const {x, y} = point(angle, radius + 2);
    return around([x, y], 5);
  });

/** The angle between the half-power points. */
function beamwidthMark(dial: Dial, {halfPowerAnglesDeg: [from, to]}: PatternMetrics): Node {
  const {radius} = dial;
  return shape("g", {fill: "none", stroke: colorOf(dial.curves[0])}, [
    shape("path", {d: `M${at(from, radius)}L0,0L${at(to, radius)}`, "stroke-width": 0.75}),
    shape("path", {d: `M${at(from, radius + 2)}${arcTo(to, radius + 2)}`, "stroke-width": 4})
  ]);
}
