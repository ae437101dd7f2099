// Sources on a line, seen from one direction, and their phasors laid head to tail.
import {extent} from "d3-array";
import {pictureHeight, shape} from "../../components/base/dom.js";
import type {Row} from "../../components/base/download.js";
import {formatNumber} from "../../components/base/format.js";
import type {Place} from "../../components/plots/label-layout.js";
import {labelLayer} from "../../components/plots/labels.js";
import {pathThrough, type PatternSeries} from "../../components/plots/pattern-scale.js";
import {colorOf, seriesPath} from "../../components/plots/series.js";
import {type CurrentElement, runningIntegral} from "../../lib/analytical/dipole.js";
import {directivityAt} from "../../lib/antenna/pattern.js";
import {toRadians} from "../../lib/antenna/units.js";
import {abs, add, type Complex, conjugate, multiply, scale} from "../../lib/numerics/complex.js";
import {sum} from "../../lib/numerics/sequences.js";

export interface Chain {
  elements: CurrentElement[];
  thetaDeg: number;
  /** The running sum. It would reach 1 if every phasor were in line. */
  sums: Complex[];
  /** The length of the whole sum. */
  share: number;
}

/** Turned so that the sum at θ = 90° is real. */
export function chainOf(elements: CurrentElement[], thetaDeg: number): Chain {
  const broadside = elements.map(({moment}) => moment).reduce(add);
  const turn = scale(conjugate(broadside), 1 / (abs(broadside) * sum(elements.map(({moment}) => abs(moment)))));
  const sums = runningIntegral(elements, toRadians(thetaDeg)).map((value) => multiply(value, turn));
  return {elements, thetaDeg, sums, share: abs(sums[elements.length])};
}

export const describeChain = ({thetaDeg, share}: Chain): string =>
  `At θ = ${thetaDeg}°, the phasors add up to ${formatNumber(100 * share, 0)} % of their total length.`;

export const chainRows = ({elements, sums}: Chain): Row[] =>
  elements.map(({z}, i) => ({
    "z (λ₀)": z,
    "Running sum, real": sums[i + 1].re,
    "Running sum, imaginary": sums[i + 1].im
  }));

function arrow([x0, y0]: Place, [x1, y1]: Place, stroke: string, width: number): SVGElement {
  const length = Math.hypot(x1 - x0, y1 - y0);
  const head = Math.min(9, 0.45 * length) / (length || 1);
  const [dx, dy] = [head * (x0 - x1), head * (y0 - y1)];
  const d = `M${x0},${y0}L${x1},${y1}m${dx - dy / 2},${dy + dx / 2}L${x1},${y1}l${dx + dy / 2},${dy - dx / 2}`;
  return shape("path", {d, stroke, "stroke-width": width, fill: "none", "stroke-linecap": "round"});
}

export interface ChainOptions {
  width: number;
  /** Drawn round the sources, with the words for the point on it that is being added up. */
  beam: PatternSeries;
  fieldName: string;
  /** The sources are the pieces of one wire. */
  isWire?: boolean;
}

export function chainPicture(chain: Chain, {width, beam, fieldName, isWire}: ChainOptions): SVGElement {
  const {elements, thetaDeg, sums, share} = chain;
  const height = pictureHeight(width);
  const last = elements.length - 1;
  const colorAt = (i: number): string => `color-mix(in oklch, var(--series-2) ${(100 * i) / last}%, var(--series-1))`;

  const [x0, y0, reach] = [24, height / 2, Math.min(0.34 * width, 0.62 * height)];
  const toward = (degrees: number, distance: number, fromY = y0): Place => [
    x0 + distance * Math.sin(toRadians(degrees)),
    fromY - distance * Math.cos(toRadians(degrees))
  ];
  const stepPx = (0.62 * height) / elements.length;
  const sources = elements.flatMap((_, i) => {
    const y = y0 - (i - last / 2) * stepPx;
    const ray = shape("path", {
      d: `M${x0},${y}L${toward(thetaDeg, 0.17 * height, y)}`,
      stroke: colorAt(i),
      opacity: 0.55
    });
    const body = isWire
      ? shape("rect", {x: x0 - 3, y: y - stepPx / 2, width: 6, height: stepPx - 1, fill: colorAt(i)})
      : shape("circle", {cx: x0, cy: y, r: 5, fill: colorAt(i)});
    return [ray, body];
  });
  const {pattern} = beam;
  const peakDb = Math.max(...pattern.directivityDbi);
  const onBeam = (degrees: number, dbi: number): Place => toward(degrees, reach * 10 ** ((dbi - peakDb) / 20));
  const outline = pattern.thetaDeg.map((degrees, i) => onBeam(degrees, pattern.directivityDbi[i]));
  const tip = toward(thetaDeg, Math.min(reach + 14, (y0 - 8) / Math.abs(Math.cos(toRadians(thetaDeg)))));

  const left = x0 + reach + 0.05 * width;
  const size = Math.min(width - left - 14, 1.7 * height);
  const [[west = 0, east = 0], [south = 0, north = 0]] = [extent(sums, ({re}) => re), extent(sums, ({im}) => im)];
  const places = sums.map(({re, im}): Place => [
    (left + width) / 2 + size * (re - (west + east) / 2),
    y0 - size * (im - (south + north) / 2)
  ]);
  const [start, end] = [places[0], places[last + 1]];

  const label = `The sources and their phasors. ${describeChain(chain)}`;
  return shape(
    "svg",
    {class: "drawing", role: "img", "aria-label": label, width, height, viewBox: `0 0 ${width} ${height}`},
    [
      shape("path", {d: `M${x0},0V${height}`, stroke: "var(--rule-strong)", "stroke-dasharray": "1 4"}),
      shape("path", {d: `M${pathThrough(outline)}Z`, fill: colorOf(beam), "fill-opacity": 0.08}),
      seriesPath({...beam, faint: true}, `M${pathThrough(outline)}`),
      ...sources,
      arrow([x0, y0], tip, "var(--ink-muted)", 1),
      arrow(start, end, "var(--ink)", 1.5),
      ...elements.map((_, i) => arrow(places[i], places[i + 1], colorAt(i), 2.6)),
      labelLayer({
        bounds: {left: x0 + 8, right: width, top: 0, bottom: height},
        curves: [{places}, {places: [start, end]}, {places: outline}, {places: [[x0, y0], tip]}],
        pins: [
          {text: `θ = ${thetaDeg}°`, place: tip, dot: false},
          {text: fieldName, place: onBeam(thetaDeg, directivityAt(pattern, thetaDeg)), source: beam.source},
          {text: `Sum: ${formatNumber(100 * share, 0)} %\nof the chain`, place: end}
        ]
      })
    ]
  );
}
