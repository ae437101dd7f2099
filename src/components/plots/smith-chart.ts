import {svg} from "npm:htl";
import type {Complex} from "../../lib/numerics/complex.js";
import {uniqueId} from "../base/dom.js";
import {type Series, seriesPath} from "./series.js";

/** Resistances and reactances, relative to the reference, that have a grid line. */
const GRID = [0.2, 0.5, 1, 2, 5];

/** Where a label may stand from its dot, in pixels, in order of preference. */
const LABEL_OFFSETS = [0, -26, 26].flatMap((dx) => [-13, 13, -26, 26].map((dy) => [dx, dy]));

type Place = Record<"x" | "y", number>;

export interface SmithOptions {
  width: number;
  /** The magnitude of the dashed circle. */
  matched: number;
  /** For the first, the middle and the last point. */
  labels: [string, string, string];
  /** A second path, in ink. */
  measured?: Complex[];
}

/** A reflection coefficient's path through the unit disc. */
export function smithChart(path: Complex[], {width, matched, labels, measured = []}: SmithOptions): Node {
  const r = Math.min(width / 2 - 26, 130);
  const clip = uniqueId();
  const trace = (series: Series, points: Complex[]): SVGElement =>
    seriesPath(
      series,
      points.map(({re, im}, i) => `${i ? "L" : "M"}${(r * re).toFixed(1)},${(-r * im).toFixed(1)}`).join("")
    );
  const resistances = GRID.map((value) => svg`<circle cx=${(r * value) / (1 + value)} r=${r / (1 + value)} />`);
  const reactances = GRID.flatMap((value) =>
    [1, -1].map((side) => svg`<circle cx=${r} cy=${(side * r) / value} r=${r / value} />`)
  );
  const dots = [path[0], path[path.length >> 1], path[path.length - 1]].map(({re, im}) => ({x: r * re, y: -r * im}));
  const taken = [...dots];
  const marks = [1, 0, 2].map((i) => {
    const places = LABEL_OFFSETS.map(([dx, dy]) => ({x: dots[i].x + dx, y: dots[i].y + dy}));
    const isClear = ({x, y}: Place): boolean =>
      Math.abs(x) < r + 12 &&
      taken.every((other) => other === dots[i] || Math.abs(other.x - x) > 36 || Math.abs(other.y - y) > 12);
    const place = places.find(isClear) ?? places[0];
    taken.push(place);
    return svg`<g><circle cx=${dots[i].x} cy=${dots[i].y} r=${i === 1 ? 5 : 3} fill="var(--full-wave)" />
      <text ${place} dy="0.33em" text-anchor="middle" fill="var(--ink)" stroke="var(--paper)" stroke-width="3" paint-order="stroke">${labels[i]}</text></g>`;
  });
  return svg`<svg class="drawing" role="img" aria-label="Smith chart of S11" width=${2 * r + 52} height=${2 * r + 40}
    viewBox="${-r - 30} ${-r - 20} ${2 * r + 52} ${2 * r + 40}">
    <clipPath id=${clip}><circle r=${r} /></clipPath>
    <g clip-path="url(#${clip})" fill="none" stroke="var(--rule)">${resistances}${reactances}<path d="M${-r},0H${r}" /></g>
    <g fill="none" stroke="var(--rule-strong)"><circle r=${r} /><circle r=${r * matched} stroke-dasharray="3 3" /></g>
    <text x=${-r - 5} dy="0.33em" text-anchor="end">0 Ω</text><text x=${r + 5} dy="0.33em">∞</text>
    <text y=${-r - 5} text-anchor="middle">+j50 Ω</text><text y=${r + 15} text-anchor="middle">−j50 Ω</text>
    ${measured.length > 0 ? trace({faint: true}, measured) : null}${trace({source: "full-wave"}, path)}${marks}</svg>`;
}
