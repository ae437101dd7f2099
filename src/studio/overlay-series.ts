import type {Solved} from "../components/antenna/full-wave-view.js";
import {literalLabel} from "../components/base/format.js";
import type {PatternSeries} from "../components/plots/polar-plot.js";
import {patternMetrics} from "../lib/antenna/metrics.js";
import type {Overlay} from "../lib/formats/workspace.js";

/** The part of a file's cut that lies within the antenna's own span, lifted to its peak if that is wanted. */
export function overlaySeries({file, pattern}: Overlay, own: Solved, matchPeaks: boolean): PatternSeries {
  const spanDeg = own.design.groundRadiusMm === null ? 90 : 180;
  const within = pattern.thetaDeg.filter((theta) => theta <= spanDeg).length;
  const thetaDeg = within < 2 ? pattern.thetaDeg : pattern.thetaDeg.slice(0, within);
  const levels = pattern.directivityDbi.slice(0, thetaDeg.length);
  const lift = matchPeaks
    ? own.peakDirectivityDbi - patternMetrics({thetaDeg, directivityDbi: levels}).peakDirectivityDbi
    : 0;
  return {
    label: literalLabel(file),
    color: "var(--ink)",
    pattern: {thetaDeg, directivityDbi: levels.map((level) => level + lift)}
  };
}
