// A column that is a sum of small dense matrices. Everything but the nodes that its interfaces reach is eliminated.
import {FrontalFactors, type Term} from "../../numerics/frontal.js";
import {type Address, kernel, putIntegers, putReals} from "../../numerics/kernel.js";
import type {HeldChain} from "./interface-chain.js";

/** The real, sparse matrix that takes the `size` unknowns of both interfaces, the inner first, to the column's own. */
export interface Coupling {
  size: number;
  fineNodes: number[];
  interfaceNodes: number[];
  weights: number[];
}

/** Lives in the kernel, so it is made within a link's `condense`. */
export class FrontalLink {
  private readonly factors: FrontalFactors;
  private readonly faces: Address;

  /** Adds Pᵀ S P to the chain, where the inner interface starts at `row`. The nodes that are `held` stay at zero. */
  constructor(
    terms: Term[],
    nodeCount: number,
    {size, fineNodes, interfaceNodes, weights}: Coupling,
    held: number[],
    row: number,
    chain: HeldChain
  ) {
    const isKept = new Array<boolean>(nodeCount).fill(false);
    for (const node of fineNodes) isKept[node] = true;
    for (const node of held) isKept[node] = true;
    const putFaces = (fine: number[], shared: number[], shares: number[]): Address =>
      putIntegers([row, size, putIntegers([shares.length, putIntegers(fine), putIntegers(shared), putReals(shares)])]);
    const nothing = held.map(() => 0);
    this.faces = putFaces(fineNodes.concat(held), interfaceNodes.concat(nothing), weights.concat(nothing));
    this.factors = new FrontalFactors(terms, isKept);
    this.factors.factor((matrix, nodes) => {
      const places = new Array<number>(nodeCount);
      nodes.forEach((node, i) => (places[node] = i));
      const faces = putFaces(
        fineNodes.map((node) => places[node]),
        interfaceNodes,
        weights
      );
      kernel.addToChain(matrix, nodes.length, faces, faces, chain.values, chain.shape);
    });
  }

  reduce(nodal: Address, onChain: Address): void {
    this.factors.forward(nodal);
    kernel.addToInterface(this.faces, nodal, onChain);
  }

  recover(nodal: Address, onChain: Address): void {
    kernel.setFromInterface(this.faces, nodal, onChain);
    this.factors.backward(nodal);
  }
}
