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

/** Nodes that the same pieces hold, as those along one side are, count as one of a greater size. Each piece lists its own. */
function groupsOf(pieces: Piece[], nodeCount: number): {held: number[][]; sizes: number[]} {
  const groupOf = new Int32Array(nodeCount);
  /** By group: the piece that last split it, and the group that this made. */
  const [splitBy, heirs] = [[-1], [0]];
  pieces.forEach(({nodes}, piece) => {
    for (const node of nodes) {
      const group = groupOf[node];
      if (splitBy[group] !== piece) {
        splitBy[group] = piece;
        heirs[group] = splitBy.push(-1) - 1;
        heirs.push(0);
      }
      groupOf[node] = heirs[group];
    }
  });
  const sizes = splitBy.map(() => 0);
  for (const group of groupOf) sizes[group]++;
  const held = pieces.map(({nodes}, piece) => {
    const groups: number[] = [];
    for (const node of nodes) {
      if (heirs[groupOf[node]] === -1 - piece) continue;
      heirs[groupOf[node]] = -1 - piece;
      groups.push(groupOf[node]);
    }
    return groups;
  });
  return {held, sizes};
}

/** Each stretch is parted, across one axis or the other, where fewest nodes are shared for the size of the two sides. */
export function dissect(pieces: Piece[], nodeCount: number): Dissection {
  const {held, sizes} = groupsOf(pieces, nodeCount);
  /** By group, how many pieces of a stretch hold it, and how many of those a cut has passed. */
  const [holders, passed] = [new Int32Array(sizes.length), new Int32Array(sizes.length)];
  const isBefore = new Uint8Array(pieces.length);
  const order: number[] = [];
  const middles = new Map<number, number>();

  function bestCut(line: number[]): {cost: number; at: number} {
    const best = {cost: Infinity, at: 1};
    for (let t = 1, shared = 0; t <= line.length; t++) {
      const groups = held[line[t - 1]];
      for (let g = 0; g < groups.length; g++) {
        const group = groups[g];
        if (passed[group]++ === 0) shared += sizes[group];
        if (passed[group] < holders[group]) continue;
        shared -= sizes[group];
        passed[group] = 0;
      }
      const cost = shared / Math.sqrt(t * (line.length - t));
      if (cost < best.cost) Object.assign(best, {cost, at: t});
    }
    return best;
  }

  /** `lines` holds the same pieces twice, in their order along each axis. */
  function part(lines: number[][]): void {
    const count = lines[0].length;
    if (count === 1) return void order.push(lines[0][0]);
    for (const piece of lines[0]) for (const group of held[piece]) holders[group]++;
    const cuts = lines.map(bestCut);
    for (const piece of lines[0]) for (const group of held[piece]) holders[group] = 0;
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
