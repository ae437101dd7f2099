import type {ComplexArray} from "../numerics/complex-array.js";
import {lagrangeBasis} from "../numerics/lagrange.js";
import {gaussLobatto} from "../numerics/quadrature.js";
import {elementAt, type Line, middleOf} from "./line.js";

/** The real, sparse matrix P that takes values on a wall to the nodes of a column's finer line. */
export class Prolongation {
  private readonly fineNodes: number[] = [];
  private readonly wallNodes: number[] = [];
  private readonly weights: number[] = [];

  constructor(
    readonly wall: Line,
    private readonly fine: Line
  ) {
    for (let e = 0, nextNode = 0; e < fine.elements.length; e++) {
      const element = fine.elements[e];
      const parent = elementAt(wall, middleOf(element));
      if (parent < 0) continue;
      const {from, to, order} = wall.elements[parent];
      const isSame = from === element.from && to === element.to && order === element.order;
      const {nodes} = gaussLobatto(element.order + 1);
      const first = fine.firstNodes[e];
      const wallFirst = wall.firstNodes[parent];
      for (let i = Math.max(0, nextNode - first); i < nodes.length; i++) {
        if (isSame) {
          this.add(first + i, wallFirst + i, 1);
          continue;
        }
        const z = element.from * (1 - nodes[i]) + element.to * nodes[i];
        const {values} = lagrangeBasis(order, (z - from) / (to - from));
        for (let j = 0; j <= order; j++) if (Math.abs(values[j]) > 1e-13) this.add(first + i, wallFirst + j, values[j]);
      }
      nextNode = first + nodes.length;
    }
  }

  /** P · x */
  toColumn(x: ComplexArray, into: ComplexArray): ComplexArray {
    return this.product(into.fill(0, 0, 2 * this.fine.nodeCount), this.fineNodes, this.wallNodes, x, 1);
  }

  /** Pᵀ · X, for an X of `width` columns. The product overwrites the start of `into`. */
  toWall(x: ComplexArray, width: number, into: ComplexArray): ComplexArray {
    return this.product(into.fill(0, 0, 2 * this.wall.nodeCount * width), this.wallNodes, this.fineNodes, x, width);
  }

  /** X · P, for an X of `height` rows. */
  rowsToWall(x: ComplexArray, height: number, into: ComplexArray): ComplexArray {
    const {fineNodes, wallNodes, weights} = this;
    const fineStride = 2 * this.fine.nodeCount;
    const wallStride = 2 * this.wall.nodeCount;
    into.fill(0, 0, height * wallStride);
    for (let k = 0; k < weights.length; k++) {
      const weight = weights[k];
      for (
        let row = 0, i = 2 * fineNodes[k], j = 2 * wallNodes[k];
        row < height;
        row++, i += fineStride, j += wallStride
      ) {
        into[j] += weight * x[i];
        into[j + 1] += weight * x[i + 1];
      }
    }
    return into;
  }

  private add(fineNode: number, wallNode: number, weight: number): void {
    this.fineNodes.push(fineNode);
    this.wallNodes.push(wallNode);
    this.weights.push(weight);
  }

  private product(result: ComplexArray, to: number[], from: number[], x: ComplexArray, width: number): ComplexArray {
    for (let k = 0; k < to.length; k++) {
      const weight = this.weights[k];
      for (let i = 2 * width * from[k], j = 2 * width * to[k], end = i + 2 * width; i < end; i += 2, j += 2) {
        result[j] += weight * x[i];
        result[j + 1] += weight * x[i + 1];
      }
    }
    return result;
  }
}
