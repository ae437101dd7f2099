import {svg} from "npm:htl";
import type {Complex} from "../../lib/numerics/complex.js";
import {uniqueId} from "../base/dom.js";
import {type Series, seriesPath} from "./series.js";

/** Resistances and reactances, relative to the reference, that have a grid line. */
const GRID = [0.2, 0.5, 1, 2, 5];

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
  const marks = [path[0], path[path.length >> 1], path[path.length - 1]].map(({re, im}, i) => {
    const place = {x: r * re, y: -r * im};
    return svg`<g><circle cx=${place.x} cy=${place.y} r=${i === 1 ? 5 : 3} fill="var(--full-wave)" />
      <text ${place} dy=${i === 2 ? 17 : -8} text-anchor="middle" fill="var(--ink)" stroke="var(--paper)" stroke-width="3" paint-order="stroke">${labels[i]}</text></g>`;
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
