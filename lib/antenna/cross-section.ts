// A design compiled into what stands where in the (ρ, z) half-plane. The half-plane is cut into upright strips, at every
// corner and wherever two edges cross, so that each strip holds a plain stack of trapezoids. Lengths are in millimetres.
import {merge} from "d3-array";
import {areNear, crossingOf, edgesOf, type Segment} from "../numerics/polygon.js";
import {InputError} from "./checks.js";
import {
  extentOf,
  GROUND_THICKNESS_MM,
  type Material,
  mouthOf,
  type Point,
  rectangle,
  ringEdgesMm,
  type Structure
} from "./design.js";
import {withoutFeed} from "./feed.js";
import {blocksOf} from "./stack.js";

/** One layer of a ring, one part, or one piece of the feed. */
export interface Body {
  /** "coax" is the filling of the line that feeds it, which in a waveguide reaches the axis. */
  kind: "ring" | "part" | "mast" | "plate" | "probe" | "coax";
  /** Which ring or part. */
  index: number;
  /** null is metal. */
  material: Material | null;
  /** A part that is already there, or the mast. */
  given: boolean;
}

/** The height of a straight edge at a strip's inner and outer radius. */
export type Heights = [inner: number, outer: number];

export interface Region {
  /** Its place in the section's `bodies`. */
  body: number;
  bottom: Heights;
  top: Heights;
}

export interface Strip {
  inner: number;
  outer: number;
  /** Lowest first. Whatever they leave is air. */
  regions: Region[];
}

export interface Section {
  /** Every layer of every ring in order, then the parts, and then the mast, the plate, the probe and the coax. */
  bodies: Body[];
  /** Touching, from the axis outward. An infinite ground is a plate as wide as they are. */
  strips: Strip[];
  /** The mouth of the coax or waveguide, at z = 0. It has no width if the feed is closed or off the axis. */
  port: {inner: number; outer: number};
}

/** The coax ends in a matched load this far into the plate. */
export const COAX_DEPTH_MM = GROUND_THICKNESS_MM / 2;

/** Outlines that criss-cross cut the half-plane into more strips than anything could use. */
const MAX_STRIPS = 10_000;

export const middleHeight = (edge: Heights): number => (edge[0] + edge[1]) / 2;

export const isLevel = (edge: Heights): boolean => edge[0] === edge[1];

export const heightAt = (edge: Heights, {inner, outer}: Pick<Strip, "inner" | "outer">, rho: number): number =>
  rho === outer || isLevel(edge) ? edge[1] : edge[0] + ((edge[1] - edge[0]) * (rho - inner)) / (outer - inner);

/** Coordinates that differ by less than `toleranceMm`, as sums of lengths may, are made equal. */
export function sectionOf(design: Structure, toleranceMm = 1e-10 * extentOf(design).radiusMm): Section {
  const {bodies, outlines, ringBodies} = bodiesOf(design);
  const points = merge<Point>(outlines);
  const [rho, z] = [0, 1].map((axis) => snapper([0, ...points.map((point) => point[axis])], toleranceMm));
  const shapes = outlines.map((outline) => edgesOf(outline.map((point): Point => [rho(point[0]), z(point[1])])));
  const crossings = crossingRadii(shapes);
  const cuts = cutsAt(
    points.map((point) => rho(point[0])),
    crossings,
    toleranceMm
  );
  const strips = cuts.slice(1).map((outer, i): Strip => ({inner: cuts[i], outer, regions: []}));
  const stripFrom = new Map(cuts.map((cut, i) => [cut, i]));

  shapes.forEach((edges, body) => {
    for (const [strip, stack] of edgesByStrip(edges, strips, stripFrom)) {
      for (let i = 0; i < stack.length; i += 2) {
        const region = {body, bottom: stack[i], top: stack[i + 1]};
        if (body < ringBodies) strip.regions.push(region);
        else strip.regions = paintedOver(strip.regions, region);
      }
    }
  });
  const isPlain = !design.parts && !design.mast;
  const {innerMm, outerMm} = mouthOf(revolved(design));
  if (!isPlain) tidy(strips, toleranceMm);
  return {
    bodies,
    strips: isPlain ? strips : withoutHiddenCuts(strips, toleranceMm),
    port: {inner: rho(innerMm), outer: rho(outerMm)}
  };
}

/** A probe off the axis is no body of revolution, so the section leaves it out. */
const revolved = (design: Structure): Structure => (design.probe?.offsetMm ? withoutFeed(design) : design);

/** An endless mast is cut off here, which shows it running on below all else. */
function mastFootMm(design: Structure): number {
  const {radiusMm, bottomMm, topMm} = extentOf(design);
  return bottomMm - Math.max(radiusMm, topMm - bottomMm) / 4;
}

/** In the order in which they replace each other. */
export function bodiesOf(design: Structure): {bodies: Body[]; outlines: Point[][]; ringBodies: number} {
  const {rings, parts = [], probe, coax, waveguide, groundRadiusMm, mast} = revolved(design);
  const bodies: Body[] = [];
  const outlines: Point[][] = [];
  const add = (kind: Body["kind"], index: number, material: Material | null, outline: Point[]): void => {
    bodies.push({kind, index, material, given: kind === "mast" || (kind === "part" && parts[index].given === true)});
    outlines.push(outline);
  };
  const edges = ringEdgesMm(design);
  rings.forEach((ring, i) => {
    for (const {bottomMm, topMm, permittivity, lossTangent} of blocksOf(ring)) {
      add("ring", i, {permittivity, lossTangent}, rectangle(edges[i], edges[i + 1], bottomMm, topMm));
    }
  });
  const ringBodies = bodies.length;
  parts.forEach((part, i) => {
    const material = part.metal ? null : {permittivity: part.permittivity, lossTangent: part.lossTangent};
    add("part", i, material, part.outlineMm);
  });
  const filling = {permittivity: (coax ?? waveguide)?.permittivity ?? 1, lossTangent: 0};
  const {innerMm, outerMm} = mouthOf({...design, probe, coax});
  add("mast", 0, null, mast ? rectangle(0, mast.radiusMm, mastFootMm(design), mast.topMm) : []);
  add("plate", 0, null, rectangle(0, groundRadiusMm ?? extentOf(design).radiusMm, -GROUND_THICKNESS_MM, 0));
  add("probe", 0, null, probe ? rectangle(0, probe.radiusMm, -COAX_DEPTH_MM, probe.heightMm) : []);
  add("coax", 0, filling, outerMm > 0 ? rectangle(innerMm, outerMm, -COAX_DEPTH_MM, 0) : []);
  return {bodies, outlines, ringBodies};
}

/** Maps each of `values` to one that stands for all those near it. 0 stands for itself. */
function snapper(values: number[], tolerance: number): (value: number) => number {
  const moved = new Map<number, number>();
  let kept = -Infinity;
  for (const value of new Float64Array(values).sort()) {
    if (Math.abs(value) <= tolerance) kept = 0;
    else if (value - kept > tolerance) kept = value;
    if (!Object.is(value, kept)) moved.set(value, kept);
  }
  return (value) => (moved.get(value) ?? value) + 0;
}

/** Where a sloping edge crosses an edge of another shape. */
function crossingRadii(shapes: Segment[][]): number[] {
  const radii: number[] = [];
  shapes.forEach((edges, i) => {
    for (const edge of edges) {
      if (edge[0][0] === edge[1][0] || edge[0][1] === edge[1][1]) continue;
      shapes.forEach((others, j) => {
        for (const other of j === i ? [] : others) {
          const crossing = areNear(edge, other, 0) && crossingOf(edge, other);
          if (crossing) radii.push(crossing[0]);
        }
      });
      if (radii.length > MAX_STRIPS) {
        throw new InputError("parts", `have edges that cross more than ${MAX_STRIPS} times, which is the limit`);
      }
    }
  });
  return radii;
}

/** Every corner's radius, and each crossing that is clear of the other cuts. */
function cutsAt(corners: number[], crossings: number[], tolerance: number): number[] {
  const cuts = [...new Set(corners)].sort((a, b) => a - b);
  for (const crossing of crossings) {
    const next = cuts.findIndex((cut) => cut > crossing - tolerance);
    if (cuts[next] > crossing + tolerance) cuts.splice(next, 0, crossing);
  }
  return cuts;
}

/** The edges of one outline that span each strip, lowest first, so that its inside lies between each pair. */
function edgesByStrip(edges: Segment[], strips: Strip[], stripFrom: Map<number, number>): Map<Strip, Heights[]> {
  const stacks = new Map<Strip, Heights[]>();
  for (const [a, b] of edges) {
    const [from, to] = a[0] < b[0] ? [a, b] : [b, a];
    const edge: Heights = [from[1], to[1]];
    const span = {inner: from[0], outer: to[0]};
    for (let i = stripFrom.get(from[0]) as number; strips[i]?.outer <= to[0]; i++) {
      const stack = stacks.get(strips[i]) ?? [];
      stack.push([heightAt(edge, span, strips[i].inner), heightAt(edge, span, strips[i].outer)]);
      stacks.set(strips[i], stack);
    }
  }
  for (const stack of stacks.values()) {
    if (stack.length > 2) stack.sort((a, b) => middleHeight(a) - middleHeight(b));
    else if (middleHeight(stack[0]) > middleHeight(stack[1])) stack.reverse();
  }
  return stacks;
}

/** No two edges cross inside a strip, so their middles put them in order. */
function paintedOver(regions: Region[], fresh: Region): Region[] {
  const bottom = middleHeight(fresh.bottom);
  const top = middleHeight(fresh.top);
  const below = regions.filter((region) => middleHeight(region.bottom) < bottom);
  const above = regions.filter((region) => middleHeight(region.top) > top);
  const under = below.at(-1);
  if (under && middleHeight(under.top) > bottom) below[below.length - 1] = {...under, top: fresh.bottom};
  if (above[0] && middleHeight(above[0].bottom) < top) above[0] = {...above[0], bottom: fresh.top};
  return [...below, fresh, ...above];
}

/** Makes edges that meet agree on where, despite rounding, and drops the regions that this leaves empty. */
function tidy(strips: Strip[], tolerance: number): void {
  const heights = new Set<number>();
  for (const {regions} of strips) {
    for (const {bottom, top} of regions) heights.add(bottom[0]).add(bottom[1]).add(top[0]).add(top[1]);
  }
  const z = snapper([...heights], tolerance);
  for (const strip of strips) {
    let reached: Heights = [-Infinity, -Infinity];
    const next = (edge: Heights): Heights =>
      (reached = [Math.max(reached[0], z(edge[0])), Math.max(reached[1], z(edge[1]))]);
    strip.regions = strip.regions
      .map(({body, bottom, top}) => ({body, bottom: next(bottom), top: next(top)}))
      .filter(({bottom, top}) => middleHeight(bottom) < middleHeight(top));
  }
}

/** Joins neighbours whose cut was made for a corner that a later body covers. */
function withoutHiddenCuts(strips: Strip[], tolerance: number): Strip[] {
  const kept = [strips[0]];
  for (const next of strips.slice(1)) {
    const last = kept[kept.length - 1];
    const both = {inner: last.inner, outer: next.outer};
    const goesOn = (a: Heights, b: Heights): boolean =>
      a[1] === b[0] && Math.abs(heightAt([a[0], b[1]], both, next.inner) - b[0]) <= tolerance;
    const pairs = last.regions.map((region, i) => [region, next.regions[i]]);
    const isSame =
      last.regions.length === next.regions.length &&
      pairs.every(([a, b]) => a.body === b.body && goesOn(a.bottom, b.bottom) && goesOn(a.top, b.top));
    if (!isSame) kept.push(next);
    else {
      const regions = pairs.map(([a, b]): Region => ({
        body: a.body,
        bottom: [a.bottom[0], b.bottom[1]],
        top: [a.top[0], b.top[1]]
      }));
      kept[kept.length - 1] = {...both, regions};
    }
  }
  return kept;
}
