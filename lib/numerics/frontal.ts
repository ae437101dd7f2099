// Multifrontal L D Lᵀ of a complex symmetric matrix that is a sum of small dense ones, without pivoting. The order of
// elimination is planned here, and the factors lie in the kernel.
import {type Address, COMPLEX_BYTES, inKernel, kernel, putIntegers, take, takeZeros} from "./kernel.js";

/** A dense symmetric matrix on some of the unknowns. */
export interface Term {
  nodes: number[];
  /** Puts it in the kernel, row by row. Only its upper triangle is read. */
  put(): Address;
}

/** A term, or else a sum whose first `count` nodes are eliminated. */
interface Front {
  nodes: number[];
  count: number;
  record: Address;
  source: Term | Front[];
}

/** Eliminates every unknown that is not kept, and leaves the Schur complement on those that are. */
export class FrontalFactors {
  /** In order of elimination. */
  private readonly records: Address[] = [];
  private readonly root: Front;
  /** The first and last of the terms that hold each node. A kept node has no last. */
  private readonly firstTerms: number[];
  private readonly lastTerms: number[];
  /** For planning: the nodes of the front at hand, and the front in which each node was last met. */
  private readonly scratch: {done: number[]; rest: number[]; seenIn: number[]};

  /**
   * Takes room in the kernel. Neighbours in `terms` should be neighbours in space, since they are joined by halves,
   * which part at `middleOf`.
   */
  constructor(
    private readonly terms: Term[],
    isKept: boolean[],
    private readonly middleOf = (start: number, end: number): number => (start + end) >> 1
  ) {
    const blank = (): number[] => new Array<number>(isKept.length).fill(-1);
    [this.firstTerms, this.lastTerms] = [blank(), blank()];
    this.scratch = {done: blank(), rest: blank(), seenIn: blank()};
    terms.forEach(({nodes}, t) => {
      for (const node of nodes) {
        if (this.firstTerms[node] < 0) this.firstTerms[node] = t;
        this.lastTerms[node] = isKept[node] ? terms.length : t;
      }
    });
    this.root = this.plan(0, terms.length);
  }

  /** Factors, and lends out the last front: its matrix holds the Schur complement in the rows of the kept nodes. */
  factor(read: (matrix: Address, nodes: number[]) => void): void {
    inKernel(() => read(this.eliminate(this.root, take(4 * this.firstTerms.length)), this.root.nodes));
  }

  /** Overwrites a load with L⁻¹ times it, which on the kept nodes is the load for the Schur complement. */
  forward(x: Address): void {
    for (const record of this.records) kernel.solveFrontForward(record, x);
  }

  /** Overwrites the result of `forward`, whose kept nodes now hold the solution, with the whole solution. */
  backward(x: Address): void {
    for (let i = this.records.length - 1; i >= 0; i--) kernel.solveFrontBackward(this.records[i], x);
  }

  /** The sum of the terms from `start` up to `end`, in which the nodes that no other term holds are eliminated. */
  private plan(start: number, end: number): Front {
    const middle = end - start > 1 ? this.middleOf(start, end) : end;
    const parts =
      middle < end
        ? [this.plan(start, middle), this.plan(middle, end)]
        : [frontOf(this.terms[start].nodes, 0, this.terms[start])];
    const {done, rest, seenIn} = this.scratch;
    const stamp = start * this.terms.length + end;
    let count = 0;
    let kept = 0;
    for (const part of parts) {
      for (let i = part.count; i < part.nodes.length; i++) {
        const node = part.nodes[i];
        if (seenIn[node] === stamp) continue;
        seenIn[node] = stamp;
        if (this.firstTerms[node] >= start && this.lastTerms[node] < end) done[count++] = node;
        else rest[kept++] = node;
      }
    }
    if (count === 0 && parts.length === 1) return parts[0];
    for (let i = 0; i < kept; i++) done[count + i] = rest[i];
    const front = frontOf(done.slice(0, count + kept), count, parts);
    this.records.push(front.record);
    return front;
  }

  private eliminate({nodes, record, source}: Front, places: Address): Address {
    if (!Array.isArray(source)) return source.put();
    const sum = takeZeros(nodes.length ** 2);
    for (const part of source) {
      const start = kernel.take(0);
      kernel.addToFront(record, sum, part.record, this.eliminate(part, places), places);
      kernel.giveBackTo(start);
    }
    kernel.eliminateFront(record, sum);
    return sum;
  }
}

function frontOf(nodes: number[], count: number, source: Front["source"]): Front {
  const record = putIntegers([nodes.length, count, putIntegers(nodes), take(COMPLEX_BYTES * count * nodes.length)]);
  return {nodes, count, record, source};
}
