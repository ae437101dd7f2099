// With the columns' interiors eliminated, the interfaces form a block-tridiagonal chain, which is assembled and factored in
// one pass outward. The kernel holds the factors of one chain at a time; an earlier one factors again if it is asked to solve.
import {addToEntry, type ComplexArray, complexArray, entry} from "../../numerics/complex-array.js";
import {
  type Address,
  COMPLEX_BYTES,
  complexesAt,
  inKernel,
  kernel,
  leaveKernel,
  occupyKernel,
  take,
  takeZeros
} from "../../numerics/kernel.js";
import {putSkyline, type Skyline, skyline} from "../../numerics/skyline-matrix.js";

/** Values on the nodes of every column, radial node by radial node. */
export type Field = ComplexArray[];

/** A right-hand side in the same layout; columns without a load are left out. */
export type Load = (ComplexArray | undefined)[];

/** The chain's matrix in the kernel. */
export interface HeldChain {
  values: Address;
  shape: Address;
}

/** A column between two interfaces. `nodal` is a vector on its own nodes, and `onChain` one on all the interfaces. */
export interface Link {
  readonly nodeCount: number;
  /**
   * Adds the column's Schur complement to the chain, where its inner interface starts at `row`. What it takes in the
   * kernel stays there as long as the chain does.
   */
  condense(row: number, chain: HeldChain): void;
  /** Eliminates the interior from a load, in place, and adds what is left to the interfaces' load. */
  reduce(nodal: Address, onChain: Address): void;
  /** Turns the reduced load into the field, given that on the interfaces. */
  recover(nodal: Address, onChain: Address): void;
}

/** Where each of some blocks starts when they are laid end to end, and then where the last ends. */
function startsOf(sizes: number[]): number[] {
  const starts = [0];
  sizes.forEach((size, i) => starts.push(starts[i] + size));
  return starts;
}

export class InterfaceChain {
  private readonly rowStarts: number[];
  private readonly nodeStarts: number[];
  private readonly shape: Skyline;
  private readonly held: HeldChain = {values: 0, shape: 0};

  /**
   * Interface i is the inner side of link i, and `diagonals[i]` is added to its own diagonal. For as far as `apart` goes,
   * it counts each interface's first nodes that nothing joins to the rest.
   */
  constructor(
    private readonly links: Link[],
    interfaceSizes: number[],
    private readonly diagonals: (ComplexArray | null)[] = [],
    private readonly apart: number[] = []
  ) {
    const starts = (this.rowStarts = startsOf(interfaceSizes));
    this.nodeStarts = startsOf(links.map(({nodeCount}) => nodeCount));
    const firstColumns: number[] = [];
    for (let face = 0; face <= links.length; face++) {
      while (firstColumns.length < starts[face + 1]) firstColumns.push(starts[Math.max(0, face - 1)]);
    }
    this.shape = skyline(firstColumns);
    this.hold();
  }

  solve(load: Load): Field {
    const {links, nodeStarts, held} = this;
    this.hold();
    return inKernel(() => {
      const onChain = takeZeros(this.shape.first.length);
      const nodal = takeZeros(nodeStarts[links.length]);
      const startOf = (link: number): Address => nodal + COMPLEX_BYTES * nodeStarts[link];
      load.forEach((values, i) => {
        if (!values) return;
        complexesAt(startOf(i), links[i].nodeCount).set(values);
        links[i].reduce(startOf(i), onChain);
      });
      kernel.solveRows(held.values, held.shape, onChain);
      links.forEach((link, i) => link.recover(startOf(i), onChain));
      return this.byLink(complexesAt(nodal, nodeStarts[links.length]).slice());
    });
  }

  blankField(): Field {
    return this.byLink(complexArray(this.nodeStarts[this.links.length]));
  }

  /** Lets go of the factors' memory, if they took much. */
  release(): void {
    leaveKernel(this);
  }

  private byLink(values: ComplexArray): Field {
    return this.links.map((_, i) => values.subarray(2 * this.nodeStarts[i], 2 * this.nodeStarts[i + 1]));
  }

  private hold(): void {
    occupyKernel(this, () => this.factor());
  }

  private factor(): void {
    const {links, rowStarts: starts, held} = this;
    const {first, origin, entries} = this.shape;
    held.shape = putSkyline(this.shape);
    held.values = take(COMPLEX_BYTES * entries);
    const offsetOf = (row: number): number => (row < first.length ? origin[row] + first[row] : entries);
    // Rows are cleared just before their use, which leaves them in the cache.
    const clear = (face: number): unknown =>
      complexesAt(held.values, entries).fill(0, 2 * offsetOf(starts[face]), 2 * offsetOf(starts[face + 1]));
    clear(0);
    for (let face = 0; face <= links.length; face++) {
      if (face < links.length) {
        clear(face + 1);
        links[face].condense(starts[face], held);
      }
      const diagonal = this.diagonals[face];
      if (diagonal) {
        const values = complexesAt(held.values, entries);
        for (let row = starts[face]; row < starts[face + 1]; row++) {
          addToEntry(values, origin[row] + row, entry(diagonal, row - starts[face]));
        }
      }
      this.factorFace(face);
    }
  }

  private factorFace(face: number): void {
    const {values, shape} = this.held;
    const before = Math.max(0, face - 1);
    const [inner, from, to] = [before, face, face + 1].map((i) => this.rowStarts[i]);
    if (face === 0 || face >= this.apart.length) return kernel.factorBlock(values, shape, from, to, inner, from);
    const [innerCut, cut] = [inner + this.apart[before], from + this.apart[face]];
    kernel.factorBlock(values, shape, from, cut, inner, innerCut);
    kernel.factorBlock(values, shape, cut, to, innerCut, from);
  }
}
