// The mesh as a list of rectangles, each with what is needed to integrate over it. Nothing here depends on the order.
import {type Element, lengthOf} from "../fullwave/mesh/line.js";
import type {Column, Mesh} from "../fullwave/mesh/mesh.js";
import {type Upright, uprightsOf} from "../fullwave/system/cut-element.js";
import {add, type Complex, complex} from "../numerics/complex.js";
import {addScaled, complexArray} from "../numerics/complex-array.js";
import {gaussLegendre} from "../numerics/quadrature.js";
import {
  countOf,
  EDGE,
  functionsAt,
  type Kind,
  LAYER_PRODUCTS,
  NODAL,
  productsBy,
  productsOver,
  radialProducts,
  type RadialProducts,
  ruleThrough,
  sizeOf
} from "./basis.js";

/** A piece of a cell over which an integral is one in ρ times one in z, the second on [0, 1]. */
export interface Patch extends RadialProducts {
  vertical: Float64Array;
}

export interface Cell {
  /** Its place in the list, its column's, and those of its two elements in that column's lines. */
  index: number;
  columnIndex: number;
  radialIndex: number;
  verticalIndex: number;
  column: Column;
  across: Element;
  up: Element;
  /** 1/ε */
  inverse: Complex;
  whole: Patch;
  /** What lies on its own side of a sloping edge; null if that is all of it. */
  pieces: Patch[] | null;
}

/** The unknowns of a cell are three tables of products of functions in ρ and in z, one after the other. */
export const [RADIAL, AZIMUTHAL, VERTICAL] = [0, 1, 2] as const;
export type Part = typeof RADIAL | typeof AZIMUTHAL | typeof VERTICAL;
export const PARTS: Part[] = [RADIAL, AZIMUTHAL, VERTICAL];
export const KINDS: [across: Kind, up: Kind][] = [
  [EDGE, NODAL],
  [NODAL, NODAL],
  [NODAL, EDGE]
];

/** Where each part starts, and then how many unknowns there are. */
export function partStartsOf({across, up}: Pick<Cell, "across" | "up">): number[] {
  const starts = [0];
  KINDS.forEach(([a, b], part) => starts.push(starts[part] + countOf(a, across.order) * countOf(b, up.order)));
  return starts;
}

/** Column by column, then outward, then in the order of the column's line in z. */
export function cellsOf({columns, inverses}: Mesh): Cell[] {
  const cells: Cell[] = [];
  let start = complex(0);
  columns.forEach((column, columnIndex) => {
    column.radial.elements.forEach((across, radialIndex) => {
      const {byRho, overRho} = radialProducts(across.order, start, lengthOf(across), gaussLegendre(across.order + 3));
      start = add(start, lengthOf(across));
      const axis = across.from === 0 ? axisProducts(across) : null;
      if (axis) addScaled(overRho, 0, 1, 0, axis.overRho, 0, overRho.length / 2);
      column.vertical.elements.forEach((up, verticalIndex) => {
        const uprights = column.isSloping ? uprightsOf(column, verticalIndex) : null;
        const vertical = up.complexLength ? LAYER_PRODUCTS : productsOver(up.order);
        cells.push({
          index: cells.length,
          columnIndex,
          radialIndex,
          verticalIndex,
          column,
          across,
          up,
          inverse: inverses[column.regions[verticalIndex].body],
          whole: {byRho, overRho, vertical},
          pieces: uprights && [...piecesOf(across, up, uprights), ...(axis ? [{...axis, vertical}] : [])]
        });
      });
    });
  });
  return cells;
}

/** ∫ dρ/ρ is infinite at the axis, which holds g_ρ to zero there. Gauss's rule misses that, so this stands for it. */
const AXIS_WEIGHT = 1e7;

function axisProducts({order, to}: Element): RadialProducts {
  const size = sizeOf(order);
  const values = functionsAt(order, 0).map((value, i) => (i > order ? value / to : value));
  const overRho = complexArray(size * size);
  values.forEach((a, i) => values.forEach((b, k) => (overRho[2 * (i * size + k)] = AXIS_WEIGHT * a * b)));
  return {byRho: complexArray(size * size), overRho};
}

/** Neighbouring uprights of the same heights make one patch. */
function piecesOf(across: Element, up: Element, uprights: Upright[]): Patch[] {
  const groups: Upright[][] = [];
  uprights.forEach((upright, i) => {
    if (upright.low !== uprights[i - 1]?.low || upright.high !== uprights[i - 1].high) groups.push([]);
    groups[groups.length - 1].push(upright);
  });
  const width = across.to - across.from;
  return groups.map((group) => {
    const rule = {
      nodes: group.map(({rho}) => shareOf(across, rho)),
      weights: group.map(({weight}) => weight / width)
    };
    const {byRho, overRho} = radialProducts(across.order, complex(across.from), complex(width), rule);
    const heights = ruleThrough([shareOf(up, group[0].low), shareOf(up, group[0].high)], up.order + 1);
    return {byRho, overRho, vertical: productsBy(up.order, heights)};
  });
}

/** How far along an element a place is. */
export const shareOf = ({from, to}: Element, x: number): number => (x - from) / (to - from);

export const isAbsorber = ({across, up}: Cell): boolean => Boolean(across.complexLength ?? up.complexLength);

/** The same for the whole cells that differ only in their height above the ground, as those of a rod's storeys do. */
export function likenessOf({columnIndex, radialIndex, up, inverse, pieces}: Cell): string | undefined {
  if (pieces || up.complexLength) return undefined;
  return [columnIndex, radialIndex, up.order, (up.to - up.from).toPrecision(10), inverse.re, inverse.im].join();
}
