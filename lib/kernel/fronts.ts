// The steps of a multifrontal L D Lᵀ. A front's matrix is dense and symmetric, and only its upper triangle is read.
import {Complex, Complexes, multiply, negative, reciprocal, subtract} from "./complex";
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

/** The rest of a front is updated once for this many pivots. It is even. */
const PANEL = 32;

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
      if (k % 2) subtractPivot(row, i, n, divided[PANEL * i + k - 1]);
      else if (k > 0) subtractPanel(a, i, n, divided, undivided, k, k + 1 < count);
      const inverse = reciprocal(row[i]);
      const kept = front.rows.from(i * n);
      kept[i] = inverse;
      for (let j = i + 1; j < n; j++) {
        kept[j] = row[j];
        undivided[PANEL * j + k] = row[j];
        divided[PANEL * j + k] = multiply(inverse, row[j]);
      }
    }
    for (let i = start + count; i < n; i += 2) subtractPanel(a, i, n, divided, undivided, count, i + 1 < n);
  }
  giveBackTo(changetype<usize>(undivided));
}

/** Updates row i for the pivot just above it. */
function subtractPivot(row: Complexes, i: i32, n: i32, factor: Complex): void {
  row.from(i).addScaled(negative(factor), row.from(i - n), n - i);
}

/** Updates row i, and the next if it is `paired`, for the panel's first `count` pivots. */
function subtractPanel(
  a: Complexes,
  i: i32,
  n: i32,
  divided: Complexes,
  undivided: Complexes,
  count: i32,
  paired: bool
): void {
  // prettier-ignore
  const x = a.from(i * n), y = x.from(n), p = divided.from(PANEL * i), q = p.from(PANEL);
  if (!paired) {
    for (let j = i; j < n; j++) x[j] = subtract(x[j], p.dot(undivided.from(PANEL * j), count));
    return;
  }
  // An odd number of columns starts one early, below the diagonal.
  for (let j = i - ((n - i) % 2); j < n; j += 2) {
    x.from(j).subtractTile(y.from(j), p, q, undivided.from(PANEL * j), undivided.from(PANEL * (j + 1)), count);
  }
}

/** The front's part of a vector, side by side. */
function takeGathered(front: Front, x: Complexes): Complexes {
  const own = Complexes.take(front.size);
  for (let i = 0; i < front.size; i++) own[i] = x[front.nodes[i]];
  return own;
}

export function solveFrontForward(front: Front, x: Complexes): void {
  const n = front.size;
  const own = takeGathered(front, x);
  for (let k = 0; k < front.count; k++) {
    const row = front.rows.from(k * (n + 1));
    if (v128.any_true(own[k])) own.from(k + 1).addScaled(negative(multiply(own[k], row[0])), row.from(1), n - k - 1);
  }
  for (let i = 0; i < n; i++) x[front.nodes[i]] = own[i];
  giveBackTo(changetype<usize>(own));
}

export function solveFrontBackward(front: Front, x: Complexes): void {
  const n = front.size;
  const own = takeGathered(front, x);
  for (let k = front.count - 1; k >= 0; k--) {
    const row = front.rows.from(k * (n + 1));
    own[k] = multiply(subtract(own[k], row.from(1).dot(own.from(k + 1), n - k - 1)), row[0]);
    x[front.nodes[k]] = own[k];
  }
  giveBackTo(changetype<usize>(own));
}
