import type {Element} from "./line.js";

/** What the elements along one line must resolve. */
export interface Demands {
  /** Corners by their place along the line and their distance from it. */
  corners: {along: number; across: number; size: number}[];
  /** The largest wavenumber between two points. */
  wavenumber: (from: number, to: number) => number;
  orderFor: (from: number, to: number, wavenumber: number) => number;
  growth: number;
}

/** Radians of the shortest wave that one element may span. */
const LONGEST_PHASE = 7;

/** Elements between ascending break points: long and of high order in the open, shrinking geometrically into corners. */
export function gradedElements(breaks: number[], demands: Demands): Element[] {
  const elements: Element[] = [];
  const divide = (from: number, to: number): void => {
    const wavenumber = demands.wavenumber(from, to);
    const cut = cutPoint(from, to, (to - from) * wavenumber, demands);
    if (cut === null) return void elements.push({from, to, order: demands.orderFor(from, to, wavenumber)});
    divide(from, cut);
    divide(cut, to);
  };
  for (let i = 1; i < breaks.length; i++) divide(breaks[i - 1], breaks[i]);
  return elements;
}

function cutPoint(from: number, to: number, phase: number, {corners, growth}: Demands): number | null {
  const length = to - from;
  let nearest = NaN;
  let allowed = length / 1.01;
  for (const {along, across, size} of corners) {
    const beyond = Math.max(0, from - along, along - to);
    const limit = Math.max(size, growth * Math.sqrt(beyond * beyond + across * across));
    if (limit < allowed) [allowed, nearest] = [limit, along];
  }
  const rung = length / (1 + growth);
  if (nearest > from + rung / 2 && nearest < to - rung / 2) return nearest;
  const pieces = Math.ceil(phase / LONGEST_PHASE);
  if (pieces > 1) return from + (length * Math.floor(pieces / 2)) / pieces;
  if (Number.isNaN(nearest)) return null;
  return nearest < from + length / 2 ? from + rung : to - rung;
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
