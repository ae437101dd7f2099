// What the 3D view shows, whichever way it is drawn.
import {type Design, radiusMm, slabHeightMm} from "../../lib/antenna/design.js";
import type {Pattern} from "../../lib/antenna/pattern.js";
import {hasLayers} from "../../lib/antenna/stack.js";
import {toRadians} from "../../lib/antenna/units.js";
import {densestOf, shadeOf, solidBlocks} from "./shading.js";

/** Circles about the axis, as [ρ, z], in units of the pattern's greatest reach. */
export type Profile = [rho: number, z: number][];

export type Section = Record<"inner" | "outer" | "bottom" | "top", number>;

export interface Solids {
  rings: (Section & {shade: number})[];
  /** Layers can hide one another, so such rings are shown cut open. */
  isCutOpen: boolean;
  groundRadius: number;
  probeHeight: number;
  pattern: Profile;
}

export interface Viewpoint {
  width: number;
  height: number;
  azimuthDeg: number;
  elevationDeg: number;
}

/** How far an infinite ground is drawn. */
const GROUND_REACH = 1.08;

/** Half the width of the view, in the solids' units. */
export const HALF_VIEW = 1.2;

const RANGE_DB = 25;
const ANTENNA_REACH = 0.62;

export function solidsOf(design: Design, {thetaDeg, directivityDbi}: Pattern): Solids {
  const {groundRadiusMm, probe} = design;
  const scale =
    ANTENNA_REACH / Math.max(radiusMm(design), groundRadiusMm ?? 0, slabHeightMm(design), 4 * probe.heightMm);
  const blocks = solidBlocks(design);
  const densest = densestOf(blocks, 2);
  const peak = Math.max(...directivityDbi);
  return {
    rings: blocks.map(({innerMm, outerMm, bottomMm, topMm, permittivity}) => ({
      inner: scale * innerMm,
      outer: scale * outerMm,
      bottom: scale * bottomMm,
      top: scale * topMm,
      shade: shadeOf(permittivity, densest)
    })),
    isCutOpen: hasLayers(design),
    groundRadius: groundRadiusMm === null ? GROUND_REACH : scale * groundRadiusMm,
    probeHeight: scale * probe.heightMm,
    pattern: thetaDeg.map((theta, i) => {
      const reach = Math.max(0, 1 + (directivityDbi[i] - peak) / RANGE_DB);
      return [reach * Math.sin(toRadians(theta)), reach * Math.cos(toRadians(theta))];
    })
  };
}
