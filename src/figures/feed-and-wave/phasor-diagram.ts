// Fields at the horizon, laid head to tail. A wave's phasor bends, since each ring adds a piece to it.
import {pictureHeight, shape} from "../../components/base/dom.js";
import type {Row} from "../../components/base/download.js";
import {formatQuantity, plainLabel} from "../../components/base/format.js";
import type {Place} from "../../components/plots/label-layout.js";
import {labelLayer} from "../../components/plots/labels.js";
import {fromDecibels, toDecibels, toDegrees} from "../../lib/antenna/units.js";
import {absSquared, add, type Complex, complex} from "../../lib/numerics/complex.js";
import type {Named} from "./sources.js";

export interface Phasor extends Named {
  /** Its running sum, from zero. */
  path: Complex[];
}

export interface DiagramOptions {
  width: number;
  /** The field from the origin to the nearest edge. */
  reach: number;
  /** Drawn thin underneath. */
  trace?: Complex[];
}

const CIRCLES_DBI = [5, 10];
const HEAD_PX = 11;

/** Each path moved to start at the tip of the one before. */
export function headToTail(phasors: Phasor[]): Phasor[] {
  let tip = complex(0);
  return phasors.map((phasor) => {
    const path = phasor.path.map((sum) => add(tip, sum));
    tip = path[path.length - 1];
    return {...phasor, path};
  });
}

/** A line through the places, with a head that lies along its last few pixels. */
function arrow(places: Place[], color: string, strokeWidth: number, dash = "none"): SVGElement | null {
  const [tipX, tipY] = places[places.length - 1];
  const neck = places.findLastIndex(([x, y]) => Math.hypot(x - tipX, y - tipY) > HEAD_PX);
  const [fromX, fromY] = places[Math.max(0, neck)];
  const head = Math.min(HEAD_PX, Math.hypot(tipX - fromX, tipY - fromY));
  if (head === 0) return null;
  const angle = Math.atan2(tipY - fromY, tipX - fromX);
  const base = [tipX - 0.8 * head * Math.cos(angle), tipY - 0.8 * head * Math.sin(angle)];
  return shape("g", {}, [
    shape("path", {
      d: `M${[...places.slice(0, neck + 1), base].join("L")}`,
      style: `fill: none; stroke: ${color}; stroke-width: ${strokeWidth}; stroke-dasharray: ${dash}; stroke-linejoin: round`
    }),
    shape("path", {
      d: `M0,0l${-head},${0.45 * head}v${-0.9 * head}z`,
      fill: color,
      transform: `translate(${tipX},${tipY}) rotate(${toDegrees(angle)})`
    })
  ]);
}

/** Where a label may stand: about the middle of the line. */
function middleOf(places: Place[]): Place[] {
  if (places.length > 2) return places.slice(Math.floor(0.25 * places.length), Math.ceil(0.7 * places.length));
  const [[x0, y0], [x1, y1]] = places;
  return [0.5, 0.65, 0.35, 0.8].map((share) => [x0 + share * (x1 - x0), y0 + share * (y1 - y0)]);
}

export function phasorDiagram(phasors: Phasor[], {width, reach, trace}: DiagramOptions): SVGElement {
  const height = Math.min(width, pictureHeight(Infinity), Math.max(300, pictureHeight(width)));
  const unit = height / 2 / reach;
  const placeOf = ({re, im}: Complex): Place => [width / 2 + unit * re, height / 2 - unit * im];
  const [x0, y0] = placeOf(complex(0));
  const chain = headToTail(phasors);
  const sum = chain.at(-1)?.path.at(-1) ?? complex(0);
  const lines = chain.map(({path, ...named}) => ({...named, places: path.map(placeOf)}));
  const total: Place[] = [[x0, y0], placeOf(sum)];
  const circles = CIRCLES_DBI.map((dbi) => ({dbi, radius: unit * Math.sqrt(fromDecibels(dbi))}));
  const label = `Phasors at the horizon, head to tail: ${chain.map(({label}) => plainLabel(label)).join("; ")}.`;
  const viewBox = `0 0 ${width} ${height}`;
  return shape("svg", {class: "drawing", role: "img", "aria-label": label, width, height, viewBox}, [
    shape("path", {d: `M${x0 - height / 2},${y0}h${height}M${x0},0V${height}`, stroke: "var(--rule)"}),
    ...circles.flatMap(({dbi, radius}) => [
      shape("circle", {cx: x0, cy: y0, r: radius, fill: "none", stroke: "var(--rule)"}),
      shape("text", {x: x0 + 4, y: y0 - radius + 14}, [`${dbi} dBi`])
    ]),
    trace && shape("path", {d: `M${trace.map(placeOf).join("L")}`, fill: "none", stroke: "var(--rule-strong)"}),
    arrow(total, "var(--analytical)", 2, "var(--analytical-dash)"),
    ...lines.map(({places, color}) => arrow(places, color, 3)),
    shape("circle", {cx: x0, cy: y0, r: 3, fill: "var(--ink)"}),
    labelLayer({
      bounds: {left: 0, right: width, top: 0, bottom: height},
      curves: [...lines.map((line) => ({...line, anchors: middleOf(line.places)})), {places: total}],
      pins: chain.slice(-1).map(() => ({
        place: total[1],
        source: "analytical",
        text: `${formatQuantity(toDecibels(absSquared(sum)), "dBi")}\nthe sum`
      })),
      boxes: circles.map(({radius}) => ({left: x0, right: x0 + 48, top: y0 - radius, bottom: y0 - radius + 18}))
    })
  ]);
}

export const phasorRows = (phasors: Phasor[]): Row[] =>
  phasors.flatMap(({label, path}) =>
    path.slice(1).map(({re, im}, i) => ({
      Phasor: plainLabel(label),
      "Pieces summed": i + 1,
      "Real part": re,
      "Imaginary part": im
    }))
  );
