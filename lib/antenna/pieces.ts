// What a section's trapezoids add up to: connected pieces, their outlines and their volumes.
import {group} from "d3-array";
import {distanceBetween, type Segment, turnOf} from "../numerics/polygon.js";
import {type Body, type Heights, middleHeight, type Section} from "./cross-section.js";
import type {Point} from "./design.js";

export interface Trapezoid {
  /** Its strip's place in the section. */
  strip: number;
  inner: number;
  outer: number;
  bottom: Heights;
  top: Heights;
}

/** The chosen bodies as one: a stack of trapezoids for each strip, joined where they lie on each other. */
export function trapezoidsOf({bodies, strips}: Section, isChosen: (body: Body) => boolean): Trapezoid[][] {
  return strips.map(({inner, outer, regions}, strip) => {
    const stack: Trapezoid[] = [];
    for (const {body, bottom, top} of regions) {
      if (!isChosen(bodies[body])) continue;
      const below = stack.at(-1);
      if (below && middleHeight(below.top) === middleHeight(bottom)) below.top = top;
      else stack.push({strip, inner, outer, bottom, top});
    }
    return stack;
  });
}

/** All that is not metal, up and down to infinity. */
export function openSpaceOf(section: Section): Trapezoid[][] {
  return trapezoidsOf(section, ({material}) => !material).map((metal, strip) => {
    const {inner, outer} = section.strips[strip];
    const floors: Heights[] = [[-Infinity, -Infinity], ...metal.map(({top}) => top)];
    return floors.map((bottom, i) => ({strip, inner, outer, bottom, top: metal[i]?.bottom ?? [Infinity, Infinity]}));
  });
}

/** Groups the trapezoids that share some length of a side. A corner alone joins nothing. */
export function connectedPieces(stacks: Trapezoid[][]): Trapezoid[][] {
  const touch = (inner: Trapezoid, outer: Trapezoid): boolean =>
    Math.max(inner.bottom[1], outer.bottom[0]) < Math.min(inner.top[1], outer.top[0]);
  const unseen = new Set(stacks.flat());
  const pieces: Trapezoid[][] = [];
  for (const first of unseen) {
    const piece = new Set([first]);
    for (const own of piece) {
      unseen.delete(own);
      for (const other of stacks[own.strip - 1] ?? []) if (touch(other, own)) piece.add(other);
      for (const other of stacks[own.strip + 1] ?? []) if (touch(own, other)) piece.add(other);
    }
    pieces.push([...piece]);
  }
  return pieces;
}

/** 2π ∫ ρ dρ dz, in mm³. */
export function revolvedVolume(trapezoids: Trapezoid[]): number {
  return trapezoids.reduce((volume, {inner, outer, bottom, top}) => {
    const moment = (top[0] - bottom[0]) * (2 * inner + outer) + (top[1] - bottom[1]) * (inner + 2 * outer);
    return volume + (Math.PI / 3) * (outer - inner) * moment;
  }, 0);
}

/** Every edge between the trapezoids and their surroundings, with the inside on its left. A strip may be left out. */
export function boundaryOf(stacks: (Trapezoid[] | undefined)[]): Segment[] {
  const edges: Segment[] = [];
  const add = (from: Point, to: Point): unknown => edges.push([from, to]);
  for (const stack of stacks) {
    for (const own of stack ?? []) {
      const {strip, inner, outer, bottom, top} = own;
      add([inner, bottom[0]], [outer, bottom[1]]);
      forEachBareSpan(own, 1, stacks[strip + 1], (low, high) => add([outer, low], [outer, high]));
      add([outer, top[1]], [inner, top[0]]);
      forEachBareSpan(own, 0, stacks[strip - 1], (low, high) => add([inner, high], [inner, low]));
    }
  }
  return edges;
}

/** The stretches of one side that have none of `neighbours` beside them. */
function forEachBareSpan(
  {bottom, top}: Trapezoid,
  side: 0 | 1,
  neighbours: Trapezoid[] = [],
  visit: (low: number, high: number) => void
): void {
  let low = bottom[side];
  for (const other of neighbours) {
    if (other.bottom[1 - side] >= other.top[1 - side]) continue;
    const high = Math.min(other.bottom[1 - side], top[side]);
    if (low < high) visit(low, high);
    low = Math.max(other.top[1 - side], bottom[side]);
  }
  if (low < top[side]) visit(low, top[side]);
}

/** A corner that bends less than this, in radians, is a point on a straight edge. */
const STRAIGHT = 1e-7;

/** The angle through which the way from a to b turns left at b, towards c. */
const bendAt = (a: Point, b: Point, c: Point): number =>
  Math.atan2(turnOf(a, b, c), (b[0] - a[0]) * (c[0] - b[0]) + (b[1] - a[1]) * (c[1] - b[1]));

/**
 * Closed outlines with the inside on the left: anticlockwise, but clockwise round a cavity. Where two pieces meet only
 * at a corner, each keeps its own outline, and that corner is drawn back by `insetMm`.
 */
export function outlinesOf(stacks: Trapezoid[][], insetMm = 0): Point[][] {
  const unused = new Set(boundaryOf(stacks));
  const leaving = group(unused, ([from]) => from[0]);
  const outlines: Point[][] = [];
  for (let edge of unused) {
    const outline: Point[] = [];
    while (unused.delete(edge)) {
      const [from, corner] = edge;
      const ways = (leaving.get(corner[0]) as Segment[]).filter(([start]) => start[1] === corner[1]);
      edge = ways.reduce((a, b) => (bendAt(from, corner, b[1]) > bendAt(from, corner, a[1]) ? b : a));
      const to = edge[1];
      if (Math.abs(bendAt(from, corner, to)) < STRAIGHT) continue;
      const inset = ways.length > 1 ? insetMm : 0;
      const towards = (end: Point, axis: number): number => (end[axis] - corner[axis]) / distanceBetween(end, corner);
      outline.push(corner.map((x, axis) => x + inset * (towards(from, axis) + towards(to, axis))) as Point);
    }
    outlines.push(outline);
  }
  return outlines;
}
