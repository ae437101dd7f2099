// Patterns on straight axes: level against θ, where a thin beam has room.
import {shape} from "../base/dom.js";
import {formatNumber} from "../base/format.js";
import type {Place} from "./label-layout.js";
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
import {colorOf, seriesPath} from "./series.js";

const MARGIN = {left: 34, right: 14, top: 26, bottom: 38};

/** The angle from the zenith at `x` pixels from the drawing's left. */
export const angleOnAxes = (x: number, width: number, spanDeg: number): number =>
  (spanDeg * (x - MARGIN.left)) / (width - MARGIN.right - MARGIN.left);

export function straightAxes(scene: PatternScene, width: number, height: number): SVGElement {
  const {curves, spanDeg, marked, rayDeg = Infinity, sectorDeg} = scene;
  const [left, right, top, bottom] = [MARGIN.left, width - MARGIN.right, MARGIN.top, height - MARGIN.bottom];
  const sides = curves.some((series) => series.left) ? [-1, 1] : [1];
  const firstDeg = Math.min(0, sides[0] * spanDeg);
  const x = (thetaDeg: number): number => left + ((right - left) * (thetaDeg - firstDeg)) / (spanDeg - firstDeg);
  const y = (levelDb: number): number => bottom - (bottom - top) * shareOf(scene, levelDb);
  const project: Projection = (thetaDeg, levelDb) => [x(sides.length > 1 ? thetaDeg : Math.abs(thetaDeg)), y(levelDb)];

  const stepDeg = [15, 30, 45].find((step) => x(step) - x(0) > 42) ?? 90;
  const angles = Array.from({length: (spanDeg - firstDeg) / stepDeg + 1}, (_, i) => firstDeg + i * stepDeg);
  const levels = [...gridLevels(scene), scene.floorDb];
  const grid = [
    ...angles.map((theta) => `M${x(theta)},${top}V${bottom}`),
    ...levels.map((db) => `M${left},${y(db)}H${right}`)
  ];
  const traces = curves.map((series) =>
    sides.flatMap((side) => traceOf(series, side, project)).sort((a, b) => a[0] - b[0])
  );
  const horizons = sides.map((side) => [top - 5, bottom].map((end): Place => [x(90 * side), end]));
  const paths = traces.map(pathThrough);
  const shades = traces.slice(0, 1).map((trace) => {
    const d = `M${trace[0][0]},${bottom}L${paths[0]}V${bottom}Z`;
    return shape("path", {d, fill: colorOf(curves[0]), "fill-opacity": 0.15});
  });
  const text = (words: string, x: number, y: number, align = "middle"): SVGElement =>
    shape("text", {x, y, "text-anchor": align}, [words]);
  const [from, to] = marked?.halfPowerAnglesDeg ?? [0, 0];

  const viewBox = `0 0 ${width} ${height}`;
  return shape(
    "svg",
    {class: "drawing straight", role: "img", "aria-label": scene.description, width, height, viewBox},
    [
      shape("path", {d: grid.join(""), fill: "none", stroke: "var(--rule)"}),
      shape("path", {d: `M${left},${bottom}H${right}`, stroke: "var(--rule-strong)"}),
      shape("path", {
        d: horizons.map((ends) => `M${ends.join("L")}`).join(""),
        stroke: "var(--metal)",
        "stroke-width": 2
      }),
      text("Horizon", x(90), top - 10, spanDeg === 90 ? "end" : "middle"),
      ...angles.map((theta) => text(`${Math.abs(theta)}°`, x(theta), bottom + 16)),
      ...levels.map((db) => text(formatNumber(db, 0), left - 6, y(db) + 4, "end")),
      text(scene.unit, left - 6, 11, "end"),
      text("θ, from the zenith", (left + right) / 2, height - 4),
      sectorDeg &&
        shape("path", {
          d: `M${x(sectorDeg[0])},${top}V${bottom}H${x(Math.min(sectorDeg[1], spanDeg))}V${top}Z`,
          ...SECTOR
        }),
      rayDeg <= spanDeg ? shape("path", {d: `M${x(rayDeg)},${top}V${bottom}`, ...RAY}) : null,
      ...shades,
      ...curves.map((series, i) => seriesPath(series, `M${paths[i]}`)).reverse(),
      marked &&
        shape("path", {
          d: `M${x(from)},${y(marked.peakDirectivityDbi - curves[0].offsetDb - 3)}H${x(Math.min(to, spanDeg))}`,
          stroke: colorOf(curves[0]),
          "stroke-width": 4
        }),
      labelLayer({
        bounds: {left, right: right + 1, top: top - 6, bottom: bottom + 1},
        curves: [
          ...curves.map((series, i) => ({...series, places: traces[i]})),
          ...horizons.map((places) => ({places}))
        ],
        pins: pinsOf(scene, project)
      })
    ]
  );
}
