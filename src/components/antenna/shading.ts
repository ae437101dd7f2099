// How every drawing of an antenna shows its section: metal solid, and dielectric the darker the higher its permittivity.
import {type Body, sectionOf} from "../../lib/antenna/cross-section.js";
import {type AnyDesign, type Material, type Point, rectangle} from "../../lib/antenna/design.js";
import {outlinesOf, type Trapezoid, trapezoidsOf} from "../../lib/antenna/pieces.js";
import {simplified} from "../../lib/antenna/stack.js";
import {edgesOf} from "../../lib/numerics/polygon.js";
import {shape} from "../base/dom.js";
import {formatNumber} from "../base/format.js";

export interface Shape {
  /** Closed, with the inside on the left. */
  outlines: Point[][];
  trapezoids: Trapezoid[];
}

export interface Shapes {
  /** One for each block of a ring and each part. Air is left out. */
  dielectrics: (Shape & Material & {isPart: boolean; isGiven: boolean})[];
  /** The edges round all the dielectric together, but for those on the axis. */
  silhouette: Point[][];
  /** All of it but an infinite ground, a mast and given parts. */
  metal: Shape;
  givenMetal: Shape;
}

export const cornersOf = ({inner, outer, bottom, top}: Trapezoid): Point[] => [
  [inner, bottom[0]],
  [outer, bottom[1]],
  [outer, top[1]],
  [inner, top[0]]
];

function shapeOf(trapezoids: Trapezoid[]): Shape {
  if (trapezoids.length === 1) return {trapezoids, outlines: trapezoids.map(cornersOf)};
  const stacks: Trapezoid[][] = [];
  for (const trapezoid of trapezoids) (stacks[trapezoid.strip] ??= []).push(trapezoid);
  return {trapezoids, outlines: outlinesOf(stacks)};
}

const known = new WeakMap<AnyDesign, Shapes>();

export function shapesOf(design: AnyDesign): Shapes {
  const shapes = known.get(design) ?? readShapes(design);
  known.set(design, shapes);
  return shapes;
}

function readShapes(design: AnyDesign): Shapes {
  const section = sectionOf(simplified(design));
  const byBody = section.bodies.map((): Trapezoid[] => []);
  section.strips.forEach(({inner, outer, regions}, strip) => {
    for (const {body, bottom, top} of regions) byBody[body].push({strip, inner, outer, bottom, top});
  });
  const isInfinite = design.groundRadiusMm === null;
  const metal = trapezoidsOf(
    section,
    ({kind, material, given}) => !material && !given && !(isInfinite && kind === "plate")
  ).flat();
  const aboveGround = (own: Trapezoid): Trapezoid => (own.bottom[0] < 0 ? {...own, bottom: [0, 0]} : own);
  const isDielectric = ({kind, material}: Body): boolean => kind !== "coax" && (material?.permittivity ?? 1) > 1;
  return {
    dielectrics: section.bodies.flatMap(({kind, material, given}, body) =>
      material && isDielectric(section.bodies[body]) && byBody[body].length > 0
        ? {...material, ...shapeOf(byBody[body]), isPart: kind === "part", isGiven: given}
        : []
    ),
    silhouette: outlinesOf(trapezoidsOf(section, isDielectric))
      .flatMap(edgesOf)
      .filter((edge) => edge.some(([rho]) => rho > 0)),
    metal: shapeOf(isInfinite ? metal.map(aboveGround) : metal),
    givenMetal: shapeOf(
      trapezoidsOf(section, ({kind, material, given}) => given && !material && kind === "part").flat()
    )
  };
}

/** An endless mast, down to where a picture ends. It is null if there is none, or none of it is in sight. */
export const mastDownTo = ({mast}: AnyDesign, floorMm: number): Point[] | null =>
  mast && floorMm < mast.topMm ? rectangle(0, mast.radiusMm, floorMm, mast.topMm) : null;

/** What the section leaves out: a probe off the axis, or the line that leads to a waveguide's mouth. It is drawn over the ground. */
export function feedMark(
  {probe, waveguide}: AnyDesign,
  x: (rhoMm: number) => number,
  y: (zMm: number) => number
): SVGElement | null {
  if (waveguide) {
    const [left, right] = [x(-waveguide.radiusMm), x(waveguide.radiusMm)];
    return shape("g", {class: "waveguide"}, [
      shape("path", {d: `M${left},${y(0)}H${right}`, stroke: "var(--paper)", "stroke-width": 4}),
      shape("path", {d: `M${left},${y(0)}v${GUIDE_PX}M${right},${y(0)}v${GUIDE_PX}`, ...METAL_PAINT})
    ]);
  }
  if (!probe.offsetMm) return null;
  const {offsetMm, radiusMm, heightMm} = probe;
  const d = `M${x(offsetMm - radiusMm)},${y(0)}V${y(heightMm)}H${x(offsetMm + radiusMm)}V${y(0)}Z`;
  return shape("path", {class: "offset-probe", d, ...METAL_PAINT});
}

const GUIDE_PX = 10;

/** The permittivity that is shaded darkest: the highest, but no less than `least`. */
export const densestOf = (materials: Material[], least = 2.5): number =>
  materials.reduce((most, {permittivity}) => Math.max(most, permittivity), least);

export const shadeOf = (permittivity: number, densest: number): number =>
  0.08 + 0.67 * Math.min(1, (permittivity - 1) / (densest - 1));

/** "ε 1.37 to 1.40" */
export function describePermittivities(materials: Material[]): string {
  const least = materials.reduce((lowest, {permittivity}) => Math.min(lowest, permittivity), Infinity);
  return `ε ${[...new Set([least, densestOf(materials, 1)].map((value) => formatNumber(value)))].join(" to ")}`;
}

export interface ShadingOptions {
  /** An outline's closed path, in pixels. */
  path: (outline: Point[]) => string;
  pixelsPerMm: number;
  densest?: number;
  /** From `mastDownTo`. */
  mast?: Point[] | null;
  /** Below 1, what lies behind shows through more. */
  strength?: number;
  /** Drawn over the dielectric, but not over the metal. */
  between?: Node;
}

const SHADES = 50;

/** The stroke keeps the thinnest sheet or wire in sight. */
export const METAL_PAINT = {
  fill: "var(--metal)",
  "fill-opacity": 0.6,
  stroke: "var(--metal)",
  "stroke-width": 1.8,
  "stroke-linejoin": "round"
};

/** Laid over a given part. */
export const GIVEN_PAINT = {
  fill: "var(--paper)",
  "fill-opacity": 0.45,
  stroke: "var(--ink)",
  "stroke-dasharray": "3 3"
};

/** One path for each shade, which keeps a cross-section of hundreds of cells quick to draw. */
export function shadedShapes(shapes: Shapes, options: ShadingOptions): SVGElement {
  const {dielectrics, silhouette, metal, givenMetal} = shapes;
  const {path, pixelsPerMm, mast, densest = densestOf(dielectrics), strength = 1} = options;
  const given = [givenMetal, ...dielectrics.filter(({isGiven}) => isGiven)].flatMap(({outlines}) => outlines);
  const paths = new Map<string, string>();
  for (const {permittivity, outlines, trapezoids} of dielectrics) {
    const opacity = (strength * Math.round(SHADES * shadeOf(permittivity, densest))) / SHADES;
    const widthMm = trapezoids[trapezoids.length - 1].outer - trapezoids[0].inner;
    const key = `${opacity} ${Math.min(0.6, (pixelsPerMm * widthMm) / 10).toPrecision(1)}`;
    paths.set(key, (paths.get(key) ?? "") + outlines.map(path).join(""));
  }
  const shaded = [...paths].map(([key, d]) => {
    const [opacity, edge] = key.split(" ");
    return shape("path", {d, "fill-opacity": opacity, "stroke-width": edge});
  });
  const paint = {fill: "var(--dielectric)", stroke: "var(--dielectric)"};
  return shape("g", {}, [
    shape("g", {...paint, "stroke-opacity": 0.35}, shaded),
    shape("path", {d: silhouette.map(path).join(""), ...paint, fill: "none", "stroke-width": 1.25}),
    options.between,
    mast && shape("path", {class: "mast", d: path(mast), ...METAL_PAINT}),
    shape("path", {class: "metal", d: [...metal.outlines, ...givenMetal.outlines].map(path).join(""), ...METAL_PAINT}),
    given.length > 0 ? shape("path", {class: "given", d: given.map(path).join(""), ...GIVEN_PAINT}) : null
  ]);
}
