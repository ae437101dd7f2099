// An upright column's share of the matrix is K ⊗ mass + M ⊗ wave. With K and M diagonalised, its interior falls apart into
// one banded system in z per radial mode, T = λ mass + wave, and can be eliminated in O(n²) per mode instead of O(n³).
import type {ComplexArray} from "../../numerics/complex-array.js";
import {type Address, kernel, putIntegers} from "../../numerics/kernel.js";
import {sameLine} from "../mesh/line.js";
import {type Mesh, type Side, SIDES} from "../mesh/mesh.js";
import type {HeldChain, Link} from "./interface-chain.js";
import {Prolongation} from "./prolongation.js";
import {putRadial, type RadialMatrices} from "./radial.js";
import {putElements} from "./vertical.js";

export class UprightColumn implements Link {
  readonly nodeCount: number;
  /** From each interface's nodes to the column's; null where they are the same. */
  private readonly prolongations: (Prolongation | null)[];
  private factors: Address = 0;

  constructor(
    private readonly mesh: Mesh,
    private readonly index: number,
    readonly radial: RadialMatrices
  ) {
    const {vertical} = mesh.columns[index];
    this.nodeCount = radial.width * vertical.nodeCount;
    this.prolongations = SIDES.map((side) => {
      const face = mesh.interfaces[index + side];
      return sameLine(face, vertical) ? null : new Prolongation(face, vertical, () => true);
    });
  }

  condense(row: number, chain: HeldChain): void {
    const {mesh, index} = this;
    const elements = putElements(mesh, mesh.columns[index]);
    const inner = this.putInterface(0, row);
    const outer = this.putInterface(1, row + mesh.interfaces[index].nodeCount);
    this.factors = kernel.condenseColumn(elements, putRadial(this.radial), inner, outer, chain.values, chain.shape);
  }

  reduce(nodal: Address, onChain: Address): void {
    kernel.reduceLoad(this.factors, nodal, onChain);
  }

  recover(nodal: Address, onChain: Address): void {
    kernel.recoverColumn(this.factors, nodal, onChain);
  }

  /** Values on an interface's nodes, on the column's. */
  fromInterface(side: Side, values: ComplexArray): ComplexArray {
    return this.prolongations[side]?.toColumn(values) ?? values;
  }

  private putInterface(side: Side, row: number): Address {
    const {nodeCount} = this.mesh.interfaces[this.index + side];
    return putIntegers([row, nodeCount, this.prolongations[side]?.putInKernel() ?? 0]);
  }
}
