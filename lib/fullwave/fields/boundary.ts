// The field on the edge of real space, in weak form. For each node there, with basis function φ, a trace holds ∮ u φ dl/ρ and
// ∮ (∂u/∂n) φ dl/ρ. The second is the node's row of the matrix, over real elements only, which converges twice as fast as a slope.
import {type Complex, complex, conjugate, multiply} from "../../numerics/complex.js";
import {addToEntry, type ComplexArray, complexArray, entry} from "../../numerics/complex-array.js";
import {lagrangeStiffness} from "../../numerics/lagrange.js";
import {gaussLobatto} from "../../numerics/quadrature.js";
import type {Line} from "../mesh/line.js";
import {nodeRadii} from "../system/radial.js";
import type {Field, System} from "../system/system.js";

/** A real element of a line in z. */
interface Span {
  from: number;
  length: number;
  order: number;
  first: number;
}

/** A basis function's course in z, from node `first` of a column's line: its values, and its rows of ∫ u v dz and ∫ u′v′ dz. */
interface Profile {
  first: number;
  values: number[];
  masses: number[];
  slopes: number[];
}

/** What a boundary point's φ has at radial node i of a column. */
interface Piece {
  point: number;
  column: number;
  i: number;
  profile: Profile;
}

/** Says that an entry of the trace holds `weight` times a node of a column. */
type Term = (entry: number, column: number, node: number, weight: number) => void;

function spansOf({elements, firstNodes}: Line): Span[] {
  const spans: Span[] = [];
  elements.forEach(({from, to, order, complexLength}, e) => {
    if (!complexLength) spans.push({from, length: to - from, order, first: firstNodes[e]});
  });
  return spans;
}

/** The node on the upper lid or on the lower one. */
function lidOf(spans: Span[], outward: 1 | -1): number {
  const span = spans[outward > 0 ? spans.length - 1 : 0];
  return span.first + (outward > 0 ? span.order : 0);
}

/** Of the function that has these values at a line's nodes. */
function profileOf(spans: Span[], valueAt: (node: number) => number): Profile {
  const profile: Profile = {first: -1, values: [], masses: [], slopes: []};
  const {values, masses, slopes} = profile;
  for (const {first, order, length} of spans) {
    for (let j = 0; j <= order; j++) {
      const value = valueAt(first + j);
      if (value === 0) continue;
      if (profile.first < 0) profile.first = first;
      const start = first - profile.first;
      while (values.length <= start + order) for (const row of [values, masses, slopes]) row.push(0);
      values[start + j] = value;
      masses[start + j] += value * gaussLobatto(order + 1).weights[j] * length;
      const row = lagrangeStiffness(order)[j];
      for (let l = 0; l <= order; l++) slopes[start + l] += (value * row[l]) / length;
    }
  }
  return profile;
}

const nodalProfile = (spans: Span[], own: number): Profile =>
  profileOf(
    spans.filter(({first, order}) => first <= own && own <= first + order),
    (node) => Number(node === own)
  );

/** The points are each of `radii` on each of `lids`, and then each of `heights` on the rim. */
export class Boundary {
  readonly lids: {z: number; outward: 1 | -1}[];
  readonly radii = [0];
  readonly heights: number[] = [];
  /** Of a trace. */
  readonly length: number;
  private readonly pieces: Piece[] = [];
  /** Where each point's own value lies. A point inside the mast has none. */
  private readonly nodes: {column: number; node: number}[] = [];
  /** The terms of ∮ u φ dl/ρ: on a lid, a row of M at a `level` of the column, and on the rim, one weight. */
  private readonly onLids: {point: number; column: number; i: number; level: number}[] = [];
  private readonly onRim: {point: number; column: number; node: number; weight: number}[] = [];

  constructor(private readonly system: System) {
    const {box, columns, geometry} = system.mesh;
    this.lids = [{z: box.top, outward: 1}];
    if (geometry.disc) this.lids.push({z: box.bottom, outward: -1});
    const last = columns.findLastIndex(({radial}) => !radial.elements[0].complexLength);
    for (let c = 0; c <= last; c++) this.radii.push(...nodeRadii(columns[c].radial).slice(1));
    this.lids.forEach(({outward}, lid) => {
      for (let c = 0, point = lid * this.radii.length; c <= last; point += columns[c++].radial.nodeCount - 1) {
        if (outward > 0 || columns[c].outer > geometry.mastRadius) this.addLid(point, c, outward, c === last);
      }
    });
    this.addRim(this.lids.length * this.radii.length, last);
    this.length = 2 * (this.lids.length * this.radii.length + this.heights.length);
  }

  traceOf(field: Field): ComplexArray {
    const trace = complexArray(this.length);
    this.forEachTerm((entry, column, node, weight) => {
      trace[2 * entry] += weight * field[column][2 * node];
      trace[2 * entry + 1] += weight * field[column][2 * node + 1];
    });
    return trace;
  }

  /** The power that leaves, −π Im ∮ u* ∂u/∂n dl/ρ. */
  flux(field: Field): number {
    const trace = this.traceOf(field);
    return this.nodes.reduce((power, {column, node}, point) => {
      return power - Math.PI * multiply(conjugate(entry(field[column], node)), entry(trace, 2 * point + 1)).im;
    }, 0);
  }

  /** `factor` times that power changes by the real part of what this adds to a trace's `weights` and to a `load`. */
  addFluxSlopes(field: Field, factor: number, weights: ComplexArray, load: Field): void {
    const trace = this.traceOf(field);
    const turned = (value: Complex): Complex => multiply(complex(0, Math.PI), conjugate(value));
    this.nodes.forEach(({column, node}, point) => {
      addToEntry(weights, 2 * point + 1, turned(entry(field[column], node)), factor);
      addToEntry(load[column], node, turned(entry(trace, 2 * point + 1)), -factor);
    });
  }

  /** The transpose of `traceOf`: it adds the load whose value on any field is `weights` · its trace. */
  addLoad(load: Field, weights: ComplexArray): Field {
    this.forEachTerm((entry, column, node, weight) => {
      load[column][2 * node] += weight * weights[2 * entry];
      load[column][2 * node + 1] += weight * weights[2 * entry + 1];
    });
    return load;
  }

  /** Takes Σ φ, with the weights of the slopes, from a field. */
  subtractBasis(field: Field, weights: ComplexArray): void {
    for (const {point, column, i, profile} of this.pieces) {
      const start = i * this.system.mesh.columns[column].vertical.nodeCount + profile.first;
      profile.values.forEach((value, l) => addToEntry(field[column], start + l, entry(weights, 2 * point + 1), -value));
    }
  }

  private addLid(firstPoint: number, column: number, outward: 1 | -1, isLast: boolean): void {
    const {mesh, columns} = this.system;
    const {radial, vertical} = mesh.columns[column];
    const spans = spansOf(vertical);
    const level = lidOf(spans, outward);
    const own = nodalProfile(spans, level);
    for (let i = column === 0 ? 1 : 0, width = radial.nodeCount; i < width; i++) {
      const point = firstPoint + i;
      this.nodes[point] = {column, node: i * vertical.nodeCount + level};
      this.onLids.push({point, column, i, level});
      const side = i === 0 ? 0 : 1;
      const shared = mesh.interfaces[column + side];
      if (shared === vertical || (i > 0 && (i < width - 1 || isLast))) {
        this.pieces.push({point, column, i, profile: own});
        continue;
      }
      // Between two columns φ is their interface's, which may reach over several of the column's spans.
      const unit = complexArray(shared.nodeCount);
      unit[2 * lidOf(spansOf(shared), outward)] = 1;
      const phi = columns[column].fromInterface(side, unit);
      this.pieces.push({point, column, i, profile: profileOf(spans, (node) => phi[2 * node])});
    }
  }

  private addRim(firstPoint: number, column: number): void {
    const {columns, box} = this.system.mesh;
    const {radial, vertical} = columns[column];
    const spans = spansOf(vertical);
    const lidLevels = this.lids.map(({outward}) => lidOf(spans, outward));
    const i = radial.nodeCount - 1;
    for (const span of spans) {
      const {nodes, weights} = gaussLobatto(span.order + 1);
      nodes.forEach((x, j) => {
        const level = span.first + j;
        const point = firstPoint + level - spans[0].first;
        const node = i * vertical.nodeCount + level;
        if (!this.nodes[point] && !lidLevels.includes(level)) {
          this.pieces.push({point, column, i, profile: nodalProfile(spans, level)});
        }
        this.nodes[point] = {column, node};
        this.heights[point - firstPoint] = span.from + x * span.length;
        this.onRim.push({point, column, node, weight: (weights[j] * span.length) / box.radius});
      });
    }
  }

  private forEachTerm(term: Term): void {
    const {mesh, columns} = this.system;
    for (const {point, column, node, weight} of this.onRim) term(2 * point, column, node, weight);
    for (const {point, column, i, level} of this.onLids) {
      const {width, mass} = columns[column].radial;
      const height = mesh.columns[column].vertical.nodeCount;
      for (let k = 0; k < width; k++) term(2 * point, column, k * height + level, mass[2 * (i * width + k)]);
    }
    // The rows of K ⊗ mass + M ⊗ wave, in air.
    for (const {point, column, i, profile} of this.pieces) {
      const {width, stiffness, mass} = columns[column].radial;
      const {first, masses, slopes} = profile;
      const height = mesh.columns[column].vertical.nodeCount;
      for (let k = 0, at = 2 * i * width; k < width; k++, at += 2) {
        if (mass[at] === 0) continue;
        for (let l = 0; l < masses.length; l++) {
          const weight = (stiffness[at] - mass[at]) * masses[l] + mass[at] * slopes[l];
          term(2 * point + 1, column, k * height + first + l, weight);
        }
      }
    }
  }
}
