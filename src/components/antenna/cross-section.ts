import {svg} from "npm:htl";
import {
  type AnyDesign,
  extentOf,
  hasLayers,
  hasParts,
  type Point,
  radiusMm,
  slabHeightMm
} from "../../lib/antenna/design.js";
import {describeFeed} from "../../lib/antenna/feed.js";
import {formatNumber, formatQuantity} from "../base/format.js";
import {describePermittivities, feedMark, mastDownTo, shadedShapes, shapesOf} from "./shading.js";

export interface CrossSectionOptions {
  width: number;
  /** The room for the antenna, in pixels. Fixed, so that nothing moves when it grows. */
  height?: number;
  /** The permittivity that is shaded darkest; unless given, the design's highest, but no less than 2.5. */
  maxPermittivity?: number;
}

const MARGIN = {side: 30, top: 6, bottom: 26};
const MIN_HEIGHT_PX = 10;

/** How much of a mast is shown, as a share of the antenna's height. Dashes carry it on. */
const MAST_SHARE = 0.25;

/** A cut through the axis, to scale unless the antenna is too flat to see, which the drawing then says. */
export function crossSection(design: AnyDesign, options: CrossSectionOptions): SVGSVGElement {
  const {rings, parts = [], groundRadiusMm, mast} = design;
  const isWhole = hasParts(design) || mast !== undefined;
  const {width, height = Math.round(isWhole ? Math.min(180, width / 2.5) : Math.min(80, width / 7))} = options;
  const extent = extentOf(design);
  const mastMm = mast ? MAST_SHARE * (extent.topMm - extent.bottomMm) : 0;
  const footMm = isWhole ? extent.bottomMm - mastMm : 0;
  const tallest = extent.topMm - footMm;
  const scale = Math.min((width / 2 - MARGIN.side) / extent.radiusMm, height / tallest);
  const stretch = Math.ceil(MIN_HEIGHT_PX / (scale * tallest));
  // A bare plate lies in the margin, where it must not grow with the scale.
  const y = (zMm: number): number => Math.min(2, (footMm - zMm) * scale * stretch);
  const path = (outline: Point[]): string =>
    [scale, -scale]
      .map((across) => `M${outline.map(([rho, z]) => [across * rho, y(z)].map((x) => x.toFixed(2))).join("L")}Z`)
      .join("");

  const notes = describe(design, stretch);
  const contents = `${rings.length} rings${parts.length > 0 ? ` and ${parts.length} part${parts.length > 1 ? "s" : ""}` : ""}`;
  const label = `Cross-section: ${contents}, fed by a ${describeFeed(design)}${mast ? ", on an endless mast" : ""}. ${notes.join("; ")}`;
  const ground =
    groundRadiusMm === null
      ? svg`<path d="M${-width / 2},1.5h${width}" stroke="var(--metal)" stroke-width="3" />`
      : null;
  const onward =
    mast &&
    svg`<path d=${[scale, -scale].map((across) => `M${across * mast.radiusMm},0V10`).join("")}
      stroke="var(--metal)" stroke-width="1.8" stroke-dasharray="2 2" />`;
  const [top, fullHeight] = [height + MARGIN.top, height + MARGIN.top + MARGIN.bottom];
  return svg<SVGSVGElement>`<svg class="drawing" role="img" aria-label=${label} width=${width} height=${fullHeight}
    viewBox="${-width / 2} ${-top} ${width} ${fullHeight}">
    ${shadedShapes(shapesOf(design), {path, pixelsPerMm: scale, densest: options.maxPermittivity, mast: mastDownTo(design, footMm)})}${ground}${onward}
    ${feedMark(design, (rhoMm) => scale * rhoMm, y)}
    <text x=${-width / 2} y="20">${notes[0]}</text><text x=${width / 2} y="20" text-anchor="end">${notes[1]}</text>
  </svg>`;
}

/** The size is the rings', or with parts the whole antenna's. */
function describe(design: AnyDesign, stretch: number): [materials: string, size: string] {
  const {rings} = design;
  const {dielectrics} = shapesOf(design);
  const size = (radius: number, height: number): string =>
    `${formatNumber(radius, 0)} mm radius, ${formatQuantity(height, "mm", Math.max(height, design.probe?.heightMm ?? 0) < 30 ? 1 : 0)} high` +
    (stretch > 1 ? ` (drawn ×${stretch})` : "");
  if (hasParts(design) || design.mast) {
    const {radiusMm, bottomMm, topMm} = extentOf(design);
    return [
      dielectrics.length > 0 ? describePermittivities(dielectrics) : "Metal alone",
      size(radiusMm, topMm - bottomMm)
    ];
  }
  if (rings.length === 0) return ["No rings", ""];
  const ends = [rings[0], rings.at(-1)].map((ring) => formatNumber(ring?.permittivity));
  const isMapped = hasLayers(design) && dielectrics.length > 0;
  return [
    isMapped ? describePermittivities(dielectrics) : `ε ${[...new Set(ends)].join(" to ")}`,
    size(radiusMm(design), slabHeightMm(design))
  ];
}
