// The steps of a multifrontal L D Lᵀ. A front's matrix is dense and symmetric, and only its upper triangle is read.
import {Complexes, multiply, negative, reciprocal, subtract} from "./complex";
import {giveBackTo} from "./memory";
import {Front, Numbers} from "./records";

/** Adds what is left of `part` after its elimination. `places` is room for an integer for every unknown. */
export function addToFront(front: Front, sum: Complexes, part: Front, matrix: Complexes, places: Numbers<i32>): void {
  // prettier-ignore
  const n = front.size, size = part.size, nodes = part.nodes;
  for (let i = 0; i < n; i++) places[front.nodes[i]] = i;
  const own = Numbers.take<i32>(size);
  for (let i = part.count; i < size; i++) own[i] = places[nodes[i]];
  for (let i = part.count; i < size; i++) {
    const row = own[i];
    const source = matrix.from(i * size);
    for (let j = i; j < size; j++) {
      const column = own[j];
      sum.add(row < column ? row * n + column : column * n + row, source[j]);
    }
  }
  giveBackTo(changetype<usize>(own));
}

/** The rest of a front is updated once for this many pivots. */
const PANEL = 16;

export function eliminateFront(front: Front, a: Complexes): void {
  const n = front.size;
  /** By node and pivot: the panel's part of L·D, and of L. */
  const undivided = Complexes.take(2 * PANEL * n);
  const divided = undivided.from(PANEL * n);
  for (let start = 0; start < front.count; start += PANEL) {
    const count = min(PANEL, front.count - start);
    for (let k = 0; k < count; k++) {
      const i = start + k;
      const row = a.from(i * n);
      subtractFromRow(row, i, n, divided, undivided, k);
      const inverse = reciprocal(row[i]);
      row[i] = inverse;
      for (let j = i + 1; j < n; j++) {
        undivided[PANEL * j + k] = row[j];
        divided[PANEL * j + k] = multiply(row[j], inverse);
      }
    }
    let i = start + count;
    if ((n - i) % 2) subtractFromRow(a.from(i * n), i++, n, divided, undivided, count);
    for (; i < n; i += 2) {
      // prettier-ignore
      const x = a.from(i * n), y = x.from(n), p = divided.from(PANEL * i), q = p.from(PANEL);
      for (let j = i; j < n; j += 2) {
        x.from(j).subtractTile(y.from(j), p, q, undivided.from(PANEL * j), undivided.from(PANEL * (j + 1)), count);
      }
    }
  }
  giveBackTo(changetype<usize>(undivided));
  front.rows.copy(a, front.count * n);
}

/** Updates row i for the panel's first `count` pivots. */
function subtractFromRow(row: Complexes, i: i32, n: i32, divided: Complexes, undivided: Complexes, count: i32): void {
  const own = divided.from(PANEL * i);
  for (let j = i; j < n; j++) row[j] = subtract(row[j], own.dot(undivided.from(PANEL * j), count));
}

export function solveFrontForward(front: Front, x: Complexes): void {
  // prettier-ignore
  const n = front.size, nodes = front.nodes;
  for (let k = 0; k < front.count; k++) {
    const row = front.rows.from(k * n);
    if (!v128.any_true(x[nodes[k]])) continue;
    const factor = negative(multiply(x[nodes[k]], row[k]));
    for (let i = k + 1; i < n; i++) x.add(nodes[i], multiply(factor, row[i]));
  }
}

export function solveFrontBackward(front: Front, x: Complexes): void {
  // prettier-ignore
  const n = front.size, nodes = front.nodes;
  for (let k = front.count - 1; k >= 0; k--) {
    const row = front.rows.from(k * n);
    let rest = x[nodes[k]];
    for (let i = k + 1; i < n; i++) rest = subtract(rest, multiply(row[i], x[nodes[i]]));
    x[nodes[k]] = multiply(rest, row[k]);
  }
}
