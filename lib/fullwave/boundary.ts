// The field on the edge of real space, in weak form. For each node there, with basis function φ, it holds ∮ u φ dl/ρ and
// ∮ (∂u/∂n) φ dl/ρ. The second is the node's row of the matrix, over real elements only, which converges twice as fast as a slope.
import {type ComplexArray, complexArray} from "../numerics/complex-array.js";
import {lagrangeStiffness} from "../numerics/lagrange.js";
import {gaussLobatto} from "../numerics/quadrature.js";
import type {Line} from "./line.js";
import {nodeRadii} from "./radial.js";
import type {Field, Load, System} from "./system.js";

/** Says that entry `entry` of the trace holds `weight` times node `node` of a column. */
type Term = (entry: number, column: number, node: number, weight: number) => void;

/** A real element of a line in z. */
interface Span {
  from: number;
  length: number;
  order: number;
  first: number;
}

const spansOf = ({elements, firstNodes}: Line): Span[] => {
  const spans: Span[] = [];
  elements.forEach(({from, to, order, complexLength}, e) => {
    if (!complexLength) spans.push({from, length: to - from, order, first: firstNodes[e]});
  });
  return spans;
};

/** The element under the upper lid or over the lower one, and which of its nodes is on the lid. */
function lidOf(spans: Span[], outward: 1 | -1): {span: Span; j: number} {
  const span = spans[outward > 0 ? spans.length - 1 : 0];
  return {span, j: outward > 0 ? span.order : 0};
}

/** A trace has those two entries for each of `radii` on each of `lids`, and then for each of `heights` on the rim. */
export class Boundary {
  readonly lids: {z: number; outward: 1 | -1}[];
  readonly radii = [0];
  readonly heights: number[] = [];
  readonly length: number;
  /** The last column of real space. */
  private readonly last: number;

  constructor(private readonly system: System) {
    const {box, columns, geometry} = system.mesh;
    this.lids = [{z: box.top, outward: 1}];
    if (geometry.disc) this.lids.push({z: box.bottom, outward: -1});
    this.last = columns.findLastIndex(({radial}) => !radial.elements[0].complexLength);
    for (let c = 0; c <= this.last; c++) this.radii.push(...nodeRadii(columns[c].radial).slice(1));
    const spans = spansOf(columns[this.last].vertical);
    for (const {from, length, order, first} of spans) {
      gaussLobatto(order + 1).nodes.forEach((x, i) => (this.heights[first - spans[0].first + i] = from + x * length));
    }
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

  /** The transpose: the load whose value on any field is `weights` · its trace. */
  loadOf(weights: ComplexArray): Load {
    const load = this.system.mesh.columns
      .slice(0, this.last + 1)
      .map(({radial, vertical}) => complexArray(radial.nodeCount * vertical.nodeCount));
    this.forEachTerm((entry, column, node, weight) => {
      load[column][2 * node] += weight * weights[2 * entry];
      load[column][2 * node + 1] += weight * weights[2 * entry + 1];
    });
    return load;
  }

  private forEachTerm(term: Term): void {
    const {columns, box} = this.system.mesh;
    let point = 0;
    for (const {outward} of this.lids) {
      for (let c = 0; c <= this.last; c++) {
        this.lidTerms(term, point, c, outward);
        point += columns[c].radial.nodeCount - 1;
      }
      point++;
    }

    const {radial, vertical} = columns[this.last];
    const spans = spansOf(vertical);
    const i = radial.nodeCount - 1;
    for (const span of spans) {
      gaussLobatto(span.order + 1).weights.forEach((weight, j) => {
        const level = span.first - spans[0].first + j;
        term(
          2 * (point + level),
          this.last,
          i * vertical.nodeCount + span.first + j,
          (weight * span.length) / box.radius
        );
        const isOnLid = level === this.heights.length - 1 || (level === 0 && this.lids.length === 2);
        if (!isOnLid) this.matrixRow(term, 2 * (point + level) + 1, this.last, i, span, j, 1);
      });
    }
  }

  private lidTerms(term: Term, point: number, c: number, outward: 1 | -1): void {
    const {radial, vertical} = this.system.mesh.columns[c];
    const column = this.system.columns[c];
    const spans = spansOf(vertical);
    const lid = lidOf(spans, outward);
    for (let i = c === 0 ? 1 : 0, width = radial.nodeCount; i < width; i++) {
      const entry = 2 * (point + i);
      for (let k = 0; k < width; k++) {
        const overlap = column.radial.mass[2 * (i * width + k)];
        if (overlap !== 0) term(entry, c, k * vertical.nodeCount + lid.span.first + lid.j, overlap);
      }
      const side = i === 0 ? 0 : 1;
      const wall = this.system.mesh.walls[c + side];
      if ((i > 0 && i < width - 1) || wall === vertical || (side === 1 && c === this.last)) {
        this.matrixRow(term, entry + 1, c, i, lid.span, lid.j, 1);
        continue;
      }
      // Between two columns φ is the wall's, which may reach over several of the column's elements.
      const {span, j} = lidOf(spansOf(wall), outward);
      const unit = complexArray(wall.nodeCount);
      unit[2 * (span.first + j)] = 1;
      const phi = column.fromWall(side, unit);
      for (const part of spans) {
        for (let l = 0; l <= part.order; l++) {
          const value = phi[2 * (part.first + l)];
          if (value !== 0) this.matrixRow(term, entry + 1, c, i, part, l, value);
        }
      }
    }
  }

  /** One element of air's share of the row of K ⊗ mass + M ⊗ wave for radial node i of a column and node j of the element. */
  private matrixRow(
    term: Term,
    entry: number,
    column: number,
    i: number,
    {length, order, first}: Span,
    j: number,
    factor: number
  ): void {
    const {radial, vertical} = this.system.mesh.columns[column];
    const {stiffness, mass} = this.system.columns[column].radial;
    const weight = gaussLobatto(order + 1).weights[j] * length;
    const slopes = lagrangeStiffness(order)[j];
    for (let k = 0, at = 2 * i * radial.nodeCount; k < radial.nodeCount; k++, at += 2) {
      if (mass[at] === 0) continue;
      const node = k * vertical.nodeCount + first;
      term(entry, column, node + j, factor * (stiffness[at] - mass[at]) * weight);
      for (let l = 0; l <= order; l++) term(entry, column, node + l, (factor * mass[at] * slopes[l]) / length);
    }
  }
}
