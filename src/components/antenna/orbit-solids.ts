// What the 3D view shows, whichever way it is drawn.
import {type Design, extentOf, hasLayers, hasParts} from "../../lib/antenna/design.js";
import type {Pattern} from "../../lib/antenna/pattern.js";
import {toRadians} from "../../lib/antenna/units.js";
import {cornersOf, densestOf, mastDownTo, shadeOf, type Shape, shapesOf} from "./shading.js";

/** Circles about the axis, as [ρ, z], in units of the pattern's greatest reach. */
export type Profile = [rho: number, z: number][];

export interface Solid {
  outlines: Profile[];
  /** What a cut through it shows, in convex pieces. */
  faces: Profile[];
}

export interface Solids {
  dielectrics: (Solid & {shade: number; isGiven: boolean})[];
  metal: Solid;
  givenMetal: Solid;
  /** It runs out of the picture. */
  mast: Solid | null;
  /** Layers and parts can hide one another, so they are shown cut open. */
  isCutOpen: boolean;
  /** As far as an infinite ground is drawn; null for a plate, which is part of the metal. */
  groundRadius: number | null;
  /** The probe's own radius may be too small to see. */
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

/** How much larger the view is than what it shows. */
const MARGIN = 1.08;

/** Pixels to a unit, and the share of the view's height above the antenna, so that all but a mast is in view at any tilt. */
export function framingOf(solids: Solids, {width, height, elevationDeg}: Viewpoint): {scale: number; above: number} {
  const {dielectrics, metal, givenMetal, groundRadius, probeHeight, pattern} = solids;
  const corners = [...dielectrics, metal, givenMetal].flatMap(({outlines}) => outlines.flat());
  const circles: Profile = [...pattern, ...corners, [groundRadius ?? 0, 0], [0, probeHeight]];
  const [sin, cos] = [Math.sin(toRadians(elevationDeg)), Math.cos(toRadians(elevationDeg))];
  const [up, down] = [cos, -cos].map((rise) =>
    circles.reduce((most, [rho, z]) => Math.max(most, rho * sin + z * rise), 0)
  );
  const scale = Math.min(width / (2 * GROUND_REACH), height / (up + down)) / MARGIN;
  return {scale, above: 0.5 + (scale * (up - down)) / (2 * height)};
}

const RANGE_DB = 25;
const ANTENNA_REACH = 0.62;
const MAST_REACH = 3.5;

export function solidsOf(design: Design, {thetaDeg, directivityDbi}: Pattern): Solids {
  const {groundRadiusMm, probe} = design;
  const {radiusMm, bottomMm, topMm} = extentOf(design);
  const tallest = hasParts(design) ? 1.3 * Math.max(topMm, -bottomMm) : Math.max(topMm, 4 * probe.heightMm);
  const scale = ANTENNA_REACH / Math.max(radiusMm, tallest);
  const scaled = (outline: Profile): Profile => outline.map(([rho, z]) => [scale * rho, scale * z]);
  const solid = ({outlines, trapezoids}: Shape): Solid => ({
    outlines: outlines.map(scaled),
    faces: trapezoids.map(cornersOf).map(scaled)
  });
  const {dielectrics, metal, givenMetal} = shapesOf(design);
  const mast = mastDownTo(design, -MAST_REACH / scale);
  const densest = densestOf(dielectrics, 2);
  const peak = Math.max(...directivityDbi);
  return {
    dielectrics: dielectrics.map((shape) => ({
      ...solid(shape),
      shade: shadeOf(shape.permittivity, densest),
      isGiven: shape.isGiven
    })),
    metal: solid(metal),
    givenMetal: solid(givenMetal),
    mast: mast && {outlines: [scaled(mast)], faces: [scaled(mast)]},
    isCutOpen: hasLayers(design) || hasParts(design),
    groundRadius: groundRadiusMm === null ? GROUND_REACH : null,
    probeHeight: scale * probe.heightMm,
    pattern: thetaDeg.map((theta, i) => {
      const reach = Math.max(0, 1 + (directivityDbi[i] - peak) / RANGE_DB);
      return [reach * Math.sin(toRadians(theta)), reach * Math.cos(toRadians(theta))];
    })
  };
}
