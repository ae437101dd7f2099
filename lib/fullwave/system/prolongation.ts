import {addToEntry, type ComplexArray, complexArray, entry} from "../../numerics/complex-array.js";
import {type Address, putIntegers, putReals} from "../../numerics/kernel.js";
import {lagrangeBasis} from "../../numerics/lagrange.js";
import {gaussLobatto} from "../../numerics/quadrature.js";
import {elementAt, type Line, middleOf} from "../mesh/line.js";

/** The real, sparse matrix P that takes values on an interface to the nodes of a column's finer line. */
export class Prolongation {
  readonly fineNodes: number[] = [];
  readonly interfaceNodes: number[] = [];
  readonly weights: number[] = [];

  /** Only the elements that `reachesIt` take their values from the interface. */
  constructor(
    readonly face: Line,
    private readonly fine: Line,
    reachesIt: (e: number) => boolean
  ) {
    for (let e = 0, nextNode = 0; e < fine.elements.length; e++) {
      const element = fine.elements[e];
      const parent = elementAt(face, middleOf(element));
      if (parent < 0 || !reachesIt(e)) continue;
      const {from, to, order} = face.elements[parent];
      const isSame = from === element.from && to === element.to && order === element.order;
      const {nodes} = gaussLobatto(element.order + 1);
      const first = fine.firstNodes[e];
      const interfaceFirst = face.firstNodes[parent];
      for (let i = Math.max(0, nextNode - first); i < nodes.length; i++) {
        if (isSame) {
          this.add(first + i, interfaceFirst + i, 1);
          continue;
        }
        const z = element.from * (1 - nodes[i]) + element.to * nodes[i];
        const {values} = lagrangeBasis(order, (z - from) / (to - from));
        for (let j = 0; j <= order; j++)
          if (Math.abs(values[j]) > 1e-13) this.add(first + i, interfaceFirst + j, values[j]);
      }
      nextNode = first + nodes.length;
    }
  }

  /** P · x */
  toColumn(x: ComplexArray): ComplexArray {
    const result = complexArray(this.fine.nodeCount);
    const {fineNodes, interfaceNodes, weights} = this;
    for (let k = 0; k < weights.length; k++) addToEntry(result, fineNodes[k], entry(x, interfaceNodes[k]), weights[k]);
    return result;
  }

  putInKernel(): Address {
    const {fineNodes, interfaceNodes, weights} = this;
    return putIntegers([weights.length, putIntegers(fineNodes), putIntegers(interfaceNodes), putReals(weights)]);
  }

  private add(fineNode: number, interfaceNode: number, weight: number): void {
    this.fineNodes.push(fineNode);
    this.interfaceNodes.push(interfaceNode);
    this.weights.push(weight);
  }
}
