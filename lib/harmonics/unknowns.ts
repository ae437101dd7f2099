// Which of the system's unknowns make up each cell's own. On a column's sides u and g_z are those of the interface, whose
// elements may be longer. An integral between two nodes is a difference of values there, so one prolongation serves both.
import {middleOf} from "../fullwave/mesh/line.js";
import {type Mesh, type Side, SIDES} from "../fullwave/mesh/mesh.js";
import {Prolongation} from "../fullwave/system/prolongation.js";
import {addToEntry, type ComplexArray, complexArray} from "../numerics/complex-array.js";
import {countOf} from "./basis.js";
import {AZIMUTHAL, type Cell, KINDS, type Part, PARTS, partStartsOf, RADIAL, VERTICAL} from "./cells.js";
import type {Harmonic} from "./harmonic.js";

/** A sparse, real vector. */
interface Shares {
  places: number[];
  weights: number[];
}

/** The real matrix T that takes the system's unknowns to a cell's own, column by column. */
export class Gathering {
  /** The system's unknowns that the cell reads: first those that are just one of its own, and then the rest. */
  readonly nodes: number[] = [];
  /** Which of its own each of the first is, ascending. */
  readonly plain: number[] = [];
  readonly mixed: Shares[] = [];

  /** `size` is the number of the cell's own. */
  constructor(readonly size: number) {}

  /** T x */
  gather(x: ComplexArray): ComplexArray {
    const {nodes, plain} = this;
    const own = complexArray(this.size);
    for (let a = 0; a < plain.length; a++) {
      own[2 * plain[a]] = x[2 * nodes[a]];
      own[2 * plain[a] + 1] = x[2 * nodes[a] + 1];
    }
    this.mixed.forEach(({places, weights}, b) => {
      const at = 2 * nodes[plain.length + b];
      for (let k = 0; k < places.length; k++) {
        own[2 * places[k]] += weights[k] * x[at];
        own[2 * places[k] + 1] += weights[k] * x[at + 1];
      }
    });
    return own;
  }

  /** Tᵀ times a real vector on the cell's own unknowns, in the order of `nodes`. */
  spread(own: Float64Array): number[] {
    return [
      ...this.plain.map((place) => own[place]),
      ...this.mixed.map(({places, weights}) => places.reduce((total, place, k) => total + weights[k] * own[place], 0))
    ];
  }

  /** Adds `factor` times that to a load. */
  addTo(load: ComplexArray, own: Float64Array, factor = {re: 1, im: 0}): void {
    this.spread(own).forEach((value, a) => addToEntry(load, this.nodes[a], factor, value));
  }
}

export interface Unknowns {
  /** One more than the highest number. Not every number is used. */
  span: number;
  count: number;
  /** For each cell. */
  gatherings: Gathering[];
}

/** The same for every order above 0. */
export function unknownsOf(mesh: Mesh, cells: Cell[], {family}: Harmonic): Unknowns {
  let span = 0;
  const take = (count: number): number => (span += count) - count;
  const interfaceStarts = mesh.interfaces.map(({nodeCount}) => take(2 * nodeCount));
  const columnStarts = mesh.columns.map(({radial, vertical}) => take(3 * radial.nodeCount * vertical.nodeCount));
  const sides = mesh.columns.map((_, c) => SIDES.map((side) => sideOf(mesh, c, side, interfaceStarts[c + side])));

  const gatherings = cells.map((cell) =>
    gatheringOf(cell, family, sides[cell.columnIndex], columnStarts[cell.columnIndex])
  );
  const isUsed = new Uint8Array(span);
  for (const {nodes} of gatherings) for (const node of nodes) isUsed[node] = 1;
  return {span, count: isUsed.reduce((count, used) => count + used, 0), gatherings};
}

/** By part and by node up a column's side, the interface's unknowns that give it. Those that it does not reach are left out. */
type SideShares = Partial<Record<Part, Shares[]>>;

/** `columnStart` is the number of the column's first own unknown. */
function gatheringOf(cell: Cell, family: Harmonic["family"], sides: SideShares[], columnStart: number): Gathering {
  const {
    column: {radial, vertical},
    across,
    up
  } = cell;
  const starts = partStartsOf(cell);
  const gathering = new Gathering(starts[3]);
  const mixed = new Map<number, Shares>();
  const firstUp = vertical.firstNodes[cell.verticalIndex];
  for (const part of PARTS) {
    if (family && (part === AZIMUTHAL) !== (family === "TM")) continue;
    const height = countOf(KINDS[part][1], up.order);
    for (let i = 0; i < countOf(KINDS[part][0], across.order); i++) {
      const ring = radial.firstNodes[cell.radialIndex] + i;
      // On the axis u is 0, and so is g_z. Only a TE field of order 0 runs along it.
      if (part !== RADIAL && ring === 0 && cell.columnIndex === 0 && family !== "TE") continue;
      const shared = ring === 0 ? sides[0][part] : ring === radial.nodeCount - 1 ? sides[1][part] : null;
      const isMixed = shared?.slice(firstUp, firstUp + height).some(isMixture);
      for (let j = 0; j < height; j++) {
        const place = starts[part] + i * height + j;
        const row = shared?.[firstUp + j];
        if (row && isMixed) addMixture(mixed, place, row);
        else {
          gathering.plain.push(place);
          gathering.nodes.push(
            row ? row.places[0] : columnStart + 3 * (ring * vertical.nodeCount + firstUp + j) + part
          );
        }
      }
    }
  }
  gathering.nodes.push(...mixed.keys());
  gathering.mixed.push(...mixed.values());
  return gathering;
}

const isMixture = ({places, weights}: Shares): boolean => places.length !== 1 || weights[0] !== 1;

/** Notes, under each of the system's unknowns in `row`, its share in the cell's own at `place`. */
function addMixture(mixed: Map<number, Shares>, place: number, row: Shares): void {
  row.places.forEach((node, k) => {
    const shares = mixed.get(node) ?? {places: [], weights: []};
    shares.places.push(place);
    shares.weights.push(row.weights[k]);
    mixed.set(node, shares);
  });
}

function sideOf({columns, interfaces}: Mesh, index: number, side: Side, start: number): SideShares {
  const {vertical, regions} = columns[index];
  const {fineNodes, interfaceNodes, weights} = new Prolongation(interfaces[index + side], vertical, (e) => {
    const z = middleOf(vertical.elements[e]);
    return regions[e].bottom[side] < z && z < regions[e].top[side];
  });
  const values: Shares[] = [];
  fineNodes.forEach((node, k) => {
    values[node] ??= {places: [], weights: []};
    values[node].places.push(interfaceNodes[k]);
    values[node].weights.push(weights[k]);
  });
  const integrals: Shares[] = [];
  vertical.elements.forEach(({order}, e) => {
    for (let first = vertical.firstNodes[e], j = first; j < first + order; j++) {
      if (values[j] && values[j + 1]) integrals[j] = integralBetween(values[j], values[j + 1]);
    }
  });
  const numbered = (rows: Shares[], offset: number): Shares[] =>
    rows.map(({places, weights}) => ({places: places.map((node) => start + 2 * node + offset), weights}));
  return {[AZIMUTHAL]: numbered(values, 0), [VERTICAL]: numbered(integrals, 1)};
}

/** The interface's edge k lies between its nodes k and k + 1, and adds to the value at every node above. */
function integralBetween(lower: Shares, upper: Shares): Shares {
  const above = ({places, weights}: Shares, edge: number): number =>
    places.reduce((total, node, k) => (node > edge ? total + weights[k] : total), 0);
  const integral: Shares = {places: [], weights: []};
  const end = Math.max(...lower.places, ...upper.places);
  for (let edge = Math.min(...lower.places, ...upper.places); edge < end; edge++) {
    integral.places.push(edge);
    integral.weights.push(above(upper, edge) - above(lower, edge));
  }
  return integral;
}
