// Multifrontal L D Lᵀ of a complex symmetric matrix that is a sum of small dense ones, without pivoting. The order of
// elimination is planned here, and the factors lie in the kernel.
import {type Address, COMPLEX_BYTES, inKernel, kernel, putIntegers, take, takeZeros} from "./kernel.js";

/** A dense symmetric matrix on some of the unknowns. */
export interface Term {
  nodes: number[];
  /** Puts it in the kernel, row by row. Only its upper triangle is read. */
  put(): Address;
  /** Terms with the same likeness have the same matrix, which is then made and condensed once. */
  likeness?: string;
}

/** A term, or else a sum whose first `count` nodes are eliminated. */
interface Front {
  nodes: number[];
  count: number;
  record: Address;
  rows: Address;
  source: Term | Front[];
  /** An earlier front with the same matrix. */
  twin?: Front;
}

/** Eliminates every unknown that is not kept, and leaves the Schur complement on those that are. */
export class FrontalFactors {
  /** In order of elimination. */
  private readonly records: Address[] = [];
  private readonly root: Front;
  /** The first front of each likeness and choice of eliminated nodes, and the matrices of those that have twins. */
  private readonly originals = new Map<string, Front>();
  private readonly shared = new Map<Front, Address>();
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
    inKernel(() => {
      const places = take(4 * this.firstTerms.length);
      for (const front of this.shared.keys()) this.shared.set(front, this.eliminate(front, places));
      read(this.eliminate(this.root, places), this.root.nodes);
    });
  }

  /** Overwrites each load with L⁻¹ times it, which on the kept nodes is the load for the Schur complement. */
  forward(...loads: Address[]): void {
    for (const record of this.records) for (const x of loads) kernel.solveFrontForward(record, x);
  }

  /** Overwrites each result of `forward`, whose kept nodes now hold the solution, with the whole solution. */
  backward(...loads: Address[]): void {
    for (let i = this.records.length - 1; i >= 0; i--)
      for (const x of loads) kernel.solveFrontBackward(this.records[i], x);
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
    const nodes = done.slice(0, count + kept);
    const front = parts.length === 1 ? this.condensed(nodes, count, parts[0]) : frontOf(nodes, count, parts);
    this.records.push(front.record);
    return front;
  }

  /** The front of a single term. */
  private condensed(nodes: number[], count: number, part: Front): Front {
    const {likeness} = part.source as Term;
    if (!likeness) return frontOf(nodes, count, [part]);
    const key = `${likeness}: ${nodes.slice(0, count).map((node) => part.nodes.indexOf(node))}`;
    const twin = this.originals.get(key);
    const front = frontOf(nodes, count, [part], twin);
    if (twin) this.shared.set(twin, 0);
    else this.originals.set(key, front);
    return front;
  }

  private eliminate(front: Front, places: Address): Address {
    const {nodes, record, source, twin = front} = front;
    if (!Array.isArray(source)) return source.put();
    const known = this.shared.get(twin);
    if (known) return known;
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

function frontOf(nodes: number[], count: number, source: Front["source"], twin?: Front): Front {
  const rows = twin?.rows ?? take(COMPLEX_BYTES * count * nodes.length);
  return {nodes, count, record: putIntegers([nodes.length, count, putIntegers(nodes), rows]), rows, source, twin};
}
