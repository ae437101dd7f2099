// Names on curves and numbers at points, for any SVG drawing.
import {clamp, sum} from "../../lib/numerics/sequences.js";
import {shape} from "../base/dom.js";
import {splitSubscripts} from "../base/format.js";
import {around, type Box, isWithin, layOutLabels, type Place, type Placed, type Wish} from "./label-layout.js";
import {colorOf, type Series} from "./series.js";

/** Words or a number at a point. Its source or colour is the text's. */
export interface Pin extends Pick<Series, "source" | "color"> {
  /** "\n" starts a line, and of several lines only the first is bold. */
  text: string;
  /** False for words that name a region or a line, which get no dot and are not bold. */
  dot?: boolean;
}

export interface LabelScene {
  bounds: Box;
  /** Those with a label are named. `anchors` are where that is best done, and otherwise it is toward the end. */
  curves?: (Series & {places: Place[]; anchors?: Place[]})[];
  pins?: (Pin & {place: Place})[];
  /** What else labels must not cover. */
  boxes?: Box[];
}

const LINE_PX = 16;
const ANCHORS = 24;

/** The widths of the book's sans-serif, which need not have loaded yet. */
const LETTER_PX = {narrow: 4, usual: 7.1, wide: 9.3, boldRatio: 1.17};
const [NARROW, WIDE] = [/[ .,:;()/'°fijlrtI]/, /[A-Zmw%×]/];

/** Where the labels were last put, by their drawing's bounds and their words. */
const lastPlaces = new Map<string, Placed>();

/** Every label of a drawing, to lay over it. */
export function labelLayer({bounds, curves = [], pins = [], boxes = []}: LabelScene): SVGElement {
  const shown = pins.filter(({place}) => isWithin(place, bounds));
  const dotted = shown.filter(({dot}) => dot !== false);
  const labels = [
    ...shown.map((pin) => ({...pin, isBold: pin.dot !== false, anchors: [pin.place], line: undefined})),
    ...curves.flatMap(({label, places, anchors = places.toReversed(), ...series}, line) => {
      const inside = anchors.filter((place) => isWithin(place, bounds));
      return label && inside.length > 0 ? {...series, text: label, isBold: false, anchors: spread(inside), line} : [];
    })
  ];
  const room = bounds.right - bounds.left;
  const texts = labels.map(({text, isBold}) => linesOf(text, isBold, room));
  const keys = labels.map(({text}, i) => [bounds.right, bounds.bottom, i, text.replace(/[−\d.]/g, "")].join());
  const wishes = labels.map(({anchors, line}, i): Wish => {
    const size = {width: Math.max(...texts[i].map(widthOf)), height: LINE_PX * texts[i].length};
    return {anchors, line, ...size, held: lastPlaces.get(keys[i])};
  });
  const placed = layOutLabels(wishes, {
    bounds,
    lines: curves.map(({places}) => places),
    boxes: [...boxes, ...dotted.map(({place}) => around(place, 5))]
  });
  keys.forEach((key, i) => lastPlaces.set(key, placed[i]));
  return shape("g", {class: "labels"}, [
    ...dotted.map((pin) => shape("circle", {cx: pin.place[0], cy: pin.place[1], r: 4.5, fill: colorOf(pin)})),
    ...labels.map((label, i) => shape("g", {}, drawLabel(texts[i], placed[i], colorOf(label))))
  ]);
}

const spread = (places: Place[]): Place[] => places.filter((_, i) => i % Math.ceil(places.length / ANCHORS) === 0);

interface Line {
  text: string;
  isBold: boolean;
}

function widthOf({text, isBold}: Line): number {
  const letters = [...splitSubscripts(text).join("")];
  const widths = letters.map((one) => LETTER_PX[NARROW.test(one) ? "narrow" : WIDE.test(one) ? "wide" : "usual"]);
  return sum(widths) * (isBold ? LETTER_PX.boldRatio : 1);
}

/** A line that would take most of the drawing's width is broken between words, but not after a number. */
function linesOf(text: string, isBold: boolean, room: number): Line[] {
  return text.split("\n").flatMap((whole, i) => {
    const lines: Line[] = [];
    for (const word of whole.split(/(?<!\d) /)) {
      const last = lines.at(-1);
      if (last && widthOf({...last, text: `${last.text} ${word}`}) < 0.62 * room) last.text += ` ${word}`;
      else lines.push({text: word, isBold: isBold && i === 0});
    }
    return lines;
  });
}

function drawLabel(lines: Line[], {box, anchor: [x, y], isFar}: Placed, color: string): SVGElement[] {
  // The width is an estimate, so the text keeps to the side of its box that faces the anchor.
  const [align, edge] =
    x <= box.left ? ["start", box.left] : x >= box.right ? ["end", box.right] : ["middle", (box.left + box.right) / 2];
  const texts = lines.map(({text, isBold}, i) => {
    const place = {x: edge, y: box.top + LINE_PX * i + 12.5, "text-anchor": align};
    return shape("text", {...place, fill: color, class: isBold ? "number" : "name"}, svgLabel(text));
  });
  const end = [clamp(x, box.left - 2, box.right + 2), clamp(y, box.top, box.bottom)];
  return isFar ? [shape("path", {d: `M${x},${y}L${end}`, stroke: color, "stroke-width": 0.75}), ...texts] : texts;
}

/** A label as the content of an SVG's text, with each _{…} as a subscript. */
export const svgLabel = (label: string): (SVGElement | string)[] =>
  splitSubscripts(label).map((text, i) =>
    i === 0 ? text : shape("tspan", i % 2 ? {dy: 3, "font-size": "75%"} : {dy: -3}, [text || "\u200b"])
  );
