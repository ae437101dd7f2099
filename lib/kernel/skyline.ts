// L D Lᵀ of a complex symmetric matrix, in place and without pivoting. L is left with 1/D on its diagonal.
import {Complexes, multiply, negative, reciprocal, subtract} from "./complex";
import {Skyline} from "./records";

/** Rows `from` up to `to`. Those above that they reach must be factored already. */
export function factorRows(values: Complexes, shape: Skyline, from: i32, to: i32): void {
  for (let i = from; i < to; i++) {
    const isPair = i + 1 < to && shape.first[i + 1] === shape.first[i];
    const done = isPair ? eliminatePair(values, shape, i) : shape.first[i];
    finishRow(values, shape, i, done);
    if (isPair) finishRow(values, shape, ++i, done);
  }
}

/** Overwrites x with A⁻¹ x, given A's factors. */
export function solveRows(values: Complexes, shape: Skyline, x: Complexes): void {
  // prettier-ignore
  const first = shape.first, origin = shape.origin, n = shape.size;
  for (let i = 0; i < n; i++) {
    const start = first[i];
    x[i] = subtract(x[i], values.from(origin[i] + start).dot(x.from(start), i - start));
  }
  for (let i = 0; i < n; i++) x[i] = multiply(values[origin[i] + i], x[i]);
  for (let i = n - 1; i > 0; i--) {
    const start = first[i];
    x.from(start).addScaled(negative(x[i]), values.from(origin[i] + start), i - start);
  }
}

/** Sets y to A x. */
export function multiplyRows(values: Complexes, shape: Skyline, x: Complexes, y: Complexes): void {
  for (let i = 0; i < shape.size; i++) {
    const start = shape.first[i];
    const row = values.from(shape.origin[i] + start);
    y[i] = row.dot(x.from(start), i - start + 1);
    y.from(start).addScaled(x[i], row, i - start);
  }
}

/** Rows i and i + 1 of L·D, in tiles of 2 × 2. Returns the column it has reached. */
function eliminatePair(values: Complexes, shape: Skyline, i: i32): i32 {
  const start = shape.first[i];
  const p = values.from(shape.origin[i]);
  const q = values.from(shape.origin[i + 1]);
  let j = start;
  for (; j + 1 < i; j += 2) {
    const r = values.from(shape.origin[j]);
    const s = values.from(shape.origin[j + 1]);
    p.from(j).subtractTile(q.from(j), p.from(start), q.from(start), r.from(start), s.from(start), j - start);
    // Column j + 1 also needs column j, which is only now complete.
    p[j + 1] = subtract(p[j + 1], multiply(s[j], p[j]));
    q[j + 1] = subtract(q[j + 1], multiply(s[j], q[j]));
  }
  return j;
}

/** The rest of row i of L·D from column `from`, then that row of L and its pivot. */
function finishRow(values: Complexes, shape: Skyline, i: i32, from: i32): void {
  const start = shape.first[i];
  const origin = shape.origin;
  const row = values.from(origin[i]);
  for (let j = from; j < i; j++) {
    row[j] = subtract(row[j], row.from(start).dot(values.from(origin[j] + start), j - start));
  }
  let pivot = row[i];
  for (let j = start; j < i; j++) {
    const undivided = row[j];
    const divided = multiply(values[origin[j] + j], undivided);
    row[j] = divided;
    pivot = subtract(pivot, multiply(divided, undivided));
  }
  row[i] = reciprocal(pivot);
}
