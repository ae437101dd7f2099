// Nested dissection of finite elements in a plane: an order in which to join them by halves that keeps the fronts small.

export interface Piece {
  nodes: number[];
  place: [number, number];
}

export interface Dissection {
  /** The pieces' indices, in their new order. */
  order: number[];
  /** Where the stretch of that order from `start` up to `end` is parted. */
  middleOf: (start: number, end: number) => number;
}

/** Each stretch is parted, across one axis or the other, where fewest nodes are shared for the size of the two sides. */
export function dissect(pieces: Piece[], nodeCount: number): Dissection {
  const [first, last] = [new Int32Array(nodeCount), new Int32Array(nodeCount)];
  const holders = new Int32Array(nodeCount);
  for (const {nodes} of pieces) for (const node of nodes) holders[node]++;
  const shared = pieces.map(({nodes}) => nodes.filter((node) => holders[node] > 1));
  const order: number[] = [];
  const middles = new Map<number, number>();

  function bestCut(line: number[]): {cost: number; at: number} {
    for (let t = line.length - 1; t >= 0; t--) for (const node of shared[line[t]]) first[node] = t;
    for (let t = 0; t < line.length; t++) for (const node of shared[line[t]]) last[node] = t;
    const best = {cost: Infinity, at: 1};
    for (let t = 0, open = 0; t < line.length - 1; t++) {
      for (const node of shared[line[t]]) open += (first[node] === t ? 1 : 0) - (last[node] === t ? 1 : 0);
      const cost = open / Math.sqrt((t + 1) * (line.length - t - 1));
      if (cost < best.cost) [best.cost, best.at] = [cost, t + 1];
    }
    return best;
  }

  const isBefore = new Uint8Array(pieces.length);
  /** `lines` holds the same pieces twice, in their order along each axis. */
  function part(lines: number[][]): void {
    const count = lines[0].length;
    if (count === 1) return void order.push(lines[0][0]);
    const cuts = lines.map(bestCut);
    const axis = cuts[0].cost <= cuts[1].cost ? 0 : 1;
    middles.set(order.length * (pieces.length + 1) + count, order.length + cuts[axis].at);
    lines[axis].forEach((piece, t) => (isBefore[piece] = t < cuts[axis].at ? 1 : 0));
    [1, 0].map((side) => lines.map((line) => line.filter((piece) => isBefore[piece] === side))).forEach(part);
  }

  const along = (axis: number): number[] =>
    [...pieces.keys()].sort(
      (a, b) => pieces[a].place[axis] - pieces[b].place[axis] || pieces[a].place[1 - axis] - pieces[b].place[1 - axis]
    );
  part([along(0), along(1)]);
  return {order, middleOf: (start, end) => middles.get(start * (pieces.length + 1) + end - start) as number};
}
