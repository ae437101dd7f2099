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
  const middles = new Map<number, number>();
  const along = (axis: number): Int32Array =>
    Int32Array.from(pieces.keys()).sort(
      (a, b) => pieces[a].place[axis] - pieces[b].place[axis] || pieces[a].place[1 - axis] - pieces[b].place[1 - axis]
    );
  /** The pieces in their order along each axis. A stretch holds the same ones in both. */
  const lines = [along(0), along(1)];
  const spare = new Int32Array(pieces.length);

  function tally(start: number, end: number, change: number): void {
    for (let t = start; t < end; t++) {
      const groups = held[lines[0][t]];
      for (let g = 0; g < groups.length; g++) holders[groups[g]] += change;
    }
  }

  function bestCut(line: Int32Array, start: number, end: number): {cost: number; at: number} {
    let [least, at] = [Infinity, start + 1];
    for (let t = start + 1, shared = 0; t <= end; t++) {
      const groups = held[line[t - 1]];
      for (let g = 0; g < groups.length; g++) {
        const group = groups[g];
        if (passed[group]++ === 0) shared += sizes[group];
        if (passed[group] < holders[group]) continue;
        shared -= sizes[group];
        passed[group] = 0;
      }
      const cost = shared / ((t - start) * (end - t));
      if (cost < least) [least, at] = [cost, t];
    }
    return {cost: least, at};
  }

  /** Moves the pieces that `cut` has before `at` to the front of the other line's stretch, in their order there. */
  function follow(cut: Int32Array, other: Int32Array, start: number, at: number, end: number): void {
    for (let t = start; t < end; t++) isBefore[cut[t]] = t < at ? 1 : 0;
    for (let t = start, before = start, after = at; t < end; t++)
      spare[isBefore[other[t]] ? before++ : after++] = other[t];
    for (let t = start; t < end; t++) other[t] = spare[t];
  }

  function part(start: number, end: number): void {
    if (end - start === 1) return;
    tally(start, end, 1);
    const [across, up] = [bestCut(lines[0], start, end), bestCut(lines[1], start, end)];
    tally(start, end, -1);
    const axis = across.cost <= up.cost ? 0 : 1;
    const {at} = axis ? up : across;
    middles.set(start * pieces.length + end, at);
    follow(lines[axis], lines[1 - axis], start, at, end);
    part(start, at);
    part(at, end);
  }

  part(0, pieces.length);
  return {order: [...lines[0]], middleOf: (start, end) => middles.get(start * pieces.length + end) as number};
}
