// Patterns and designs, drawn as the rest of the book draws them.
import {least} from "d3-array";
import {html} from "npm:htl";
import {crossSection} from "../../components/antenna/cross-section.js";
import {formatQuantity, literalLabel} from "../../components/base/format.js";
import {type Readout, readouts} from "../../components/frame/readouts.js";
import {angleOnAxes} from "../../components/plots/pattern-axes.js";
import {patternRows, type PatternSeries, polarPlot} from "../../components/plots/polar-plot.js";
import {seriesColor} from "../../components/plots/series.js";
import {studioLink} from "../../components/state/studio-link.js";
import {shortNumber} from "../../lib/antenna/checks.js";
import {describeFeed} from "../../lib/antenna/feed.js";
import {parseAnyDesign} from "../../lib/antenna/parse-design.js";
import {toDegrees} from "../../lib/antenna/units.js";
import type {LabelledPattern} from "../protocol.js";
import {makeReadable, type Readable} from "./pointer.js";

const SOURCES = {analytical: "Analytical", "full-wave": "Full-wave"} as const;

const FIGURES: Record<string, Omit<Readout, "value">> = {
  horizonDirectivityDbi: {label: "Horizon directivity", unit: "dBi"},
  horizonRealizedGainDbi: {label: "Realised gain there", unit: "dBi"},
  s11Db: {label: "S_{11}", unit: "dB", digits: 1}
};

const FIGURES_OF_CUTS: typeof FIGURES = {
  peakDirectivityDbi: {label: "Peak directivity", unit: "dBi"},
  zenithDirectivityDbi: {label: "Along the axis", unit: "dBi"},
  realizedGainDbi: {label: "Peak realised gain", unit: "dBi"},
  s11Db: FIGURES.s11Db
};

/** The patterns take their models' colours while that tells them apart. */
export function patternsView(patterns: LabelledPattern[], figures: Record<string, number>, width: number): HTMLElement {
  const sources = patterns.map(({source}) => (source && Object.hasOwn(SOURCES, source) ? source : undefined));
  const isBySource = new Set(sources.filter(Boolean)).size === patterns.length;
  const series = patterns.map(({pattern, label}, i): PatternSeries => {
    const source = isBySource ? sources[i] : undefined;
    const fallback = source ? SOURCES[source] : patterns.length > 1 ? `Pattern ${i + 1}` : undefined;
    const name = label === undefined ? fallback : literalLabel(String(label));
    return {pattern, source, label: name, color: source ? undefined : seriesColor(i)};
  });
  const hasCut = patterns.some(({isCut}) => isCut);
  const items = Object.entries(hasCut ? FIGURES_OF_CUTS : FIGURES).flatMap(([key, readout]) =>
    key in figures ? [{...readout, value: Number(figures[key]), source: sources[0]}] : []
  );
  const plot = polarPlot(series, {width, maxRadius: 200, annotate: !hasCut});
  makeReadable(plot, byAngle(series));
  return html`<div>${plot}${items.length > 0 ? readouts(items) : null}</div>`;
}

/** Reads off every pattern in the pointer's direction. */
function byAngle(series: PatternSeries[]): Readable {
  const spanDeg = series.some(({pattern}) => Math.max(...pattern.thetaDeg) > 90) ? 180 : 90;
  return {
    rows: () => patternRows(series),
    at({x, y}, svg) {
      if (!svg.matches(".drawing")) return undefined; // a legend's swatch
      const angleDeg = svg.matches(".polar")
        ? Math.abs(toDegrees(Math.atan2(x, -y)))
        : angleOnAxes(x, svg.viewBox.baseVal.width, spanDeg);
      const values = least(patternRows(series), (row) => Math.abs(Number(row["θ (deg)"]) - angleDeg));
      return values && {values};
    }
  };
}

export function designView(value: unknown, width: number): Node {
  const design = parseAnyDesign(value);
  const {frequencyGHz, rings, parts = [], groundRadiusMm} = design;
  const facts = [
    `${shortNumber(frequencyGHz)} GHz`,
    `${rings.length} ${rings.length === 1 ? "ring" : "rings"}`,
    ...(parts.length > 0 ? [`${parts.length} ${parts.length === 1 ? "part" : "parts"}`] : []),
    describeFeed(design),
    groundRadiusMm === null ? "infinite ground" : `ground radius ${formatQuantity(groundRadiusMm, "mm", 0)}`
  ];
  const link = html`<a href=${studioLink(design)}>Open in the studio</a>`;
  return html`<div>
    ${crossSection(design, {width})}
    <p class="output-note">${facts.join(", ")}. ${link}</p>
  </div>`;
}
