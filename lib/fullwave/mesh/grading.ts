import {type Element, elementOf} from "./line.js";
import type {Resolution} from "./resolution.js";

/** A corner by its place along a line and its distance from it. */
export interface NearCorner {
  along: number;
  across: number;
  size: number;
}

/** What the elements along one line must resolve. */
export interface Demands {
  corners: NearCorner[];
  /** The order that the wave needs between two points, the radians that it turns through, and whether no order will do. */
  wave: (from: number, to: number) => {order: number; phase: number; isTooSteep?: boolean};
  /** One rung of every corner's ladder of cuts is this far from it. */
  unit: number;
}

/** Radians of the shortest wave that one element may span. */
export const LONGEST_PHASE = 7;

/** A corner may raise an element's order by this much before the element is cut instead. */
const SPARE_ORDERS = 2;

/** A corner more than this many of an element's lengths away asks no more than the least order of it. */
const CORNER_REACH = 1.2;

/** The ratio between one rung's distance from a corner and the next. */
const LADDER = 4;

/**
 * Elements between ascending break points: long and of high order in the open, shrinking geometrically into corners.
 * The nodes of an element of order p crowd to within 1/p² of its ends, so a corner can be met by order as well as by size.
 */
export function gradedElements(breaks: number[], demands: Demands, {growth, cornerOrder}: Resolution): Element[] {
  const elements: Element[] = [];
  const divide = (from: number, to: number, candidates: NearCorner[]): void => {
    const length = to - from;
    const reach = CORNER_REACH * length;
    const corners = candidates.filter(
      ({along, across}) => across < reach && along > from - reach && along < to + reach
    );
    const wave = demands.wave(from, to);
    const {allowed, along} = tightestCorner(from, to, corners, growth);
    const order = Math.max(wave.order, Math.ceil(cornerOrder * Math.sqrt(length / allowed) - 0.05));
    const isTooCoarse = wave.isTooSteep || order > Math.max(wave.order, cornerOrder + SPARE_ORDERS);
    const pieces = Math.ceil(wave.phase / LONGEST_PHASE);
    if (!isTooCoarse && pieces === 1) return void elements.push(elementOf(from, to, order));

    let cut = from + (length * Math.floor(pieces / 2)) / pieces;
    if (isTooCoarse && along > from + length / 8 && along < to - length / 8) cut = along;
    else if (pieces === 1) cut = rungTowards(along || 0, from, to, demands.unit);
    divide(from, cut, corners);
    divide(cut, to, corners);
  };
  for (let i = 1; i < breaks.length; i++) divide(breaks[i - 1], breaks[i], demands.corners);
  return elements;
}

/** A cut near the end that the corner is at. Neighbouring lines choose from the same rungs, so their elements nest. */
function rungTowards(corner: number, from: number, to: number, unit: number): number {
  const length = to - from;
  const [near, direction] = corner < from + length / 2 ? [from, 1] : [to, -1];
  const offset = direction * (near - corner);
  const rung = unit * LADDER ** Math.floor(Math.log((offset + 0.6 * length) / unit) / Math.log(LADDER));
  return rung > offset + length / 10 ? corner + direction * rung : near + (direction * length) / LADDER;
}

/**
 * The length that the corners allow here, and the place of the one that sets it. Polynomials converge at a rate set by the
 * ellipse through the corner that has the element's ends for foci, so the clearance is how far that ellipse overshoots them.
 */
function tightestCorner(
  from: number,
  to: number,
  corners: NearCorner[],
  growth: number
): {allowed: number; along: number} {
  let allowed = Infinity;
  let tightest = NaN;
  for (const {along, across, size} of corners) {
    const offsetSquared = Math.max(across, (2 * size) / growth) ** 2;
    const major = Math.sqrt((along - from) ** 2 + offsetSquared) + Math.sqrt((along - to) ** 2 + offsetSquared);
    const limit = (growth * (major - (to - from))) / 2;
    if (limit >= allowed) continue;
    allowed = limit;
    tightest = along;
  }
  return {allowed, along: tightest};
}

/**
 * The lowest order p that carries a wave over an element of `phase` radians with a given relative error in its
 * wavenumber. That error is ½ (p!/(2p)!)² phase²ᵖ / (2p + 1) (Ainsworth, 2004).
 */
export function orderForError(phase: number, relativeError: number): number {
  let order = 1;
  for (let term = phase / 2; (term * term) / (4 * order + 2) > relativeError; term *= phase / (4 * order - 2)) order++;
  return order;
}
