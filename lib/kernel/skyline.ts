// L D Lᵀ of a complex symmetric matrix, in place and without pivoting. L is left with 1/D on its diagonal.
import {add, Complex, Complexes, multiply, negative, reciprocal, subtract, ZERO} from "./complex";
import {Skyline} from "./records";

/** All the rows of a matrix. */
export function factorRows(values: Complexes, shape: Skyline): void {
  for (let i = 0; i < shape.size; i++) {
    const isPair = i + 1 < shape.size && shape.first[i + 1] === shape.first[i];
    finishRows(values, shape, i, isPair, shape.first[i], 0, 0);
    if (isPair) i++;
  }
}

/**
 * The rows `from` up to `to` of one block in a chain. Left of `from` they are zero but for the columns `inner` up to
 * `innerEnd`, whose rows must be factored already.
 */
export function factorBlock(values: Complexes, shape: Skyline, from: i32, to: i32, inner: i32, innerEnd: i32): void {
  for (let i = from; i < to; i += 2) {
    const isPair = i + 1 < to;
    if (innerEnd === from) {
      finishRows(values, shape, i, isPair, inner, 0, 0); // with no gap, one long sum is quicker than two
      continue;
    }
    const done = isPair ? eliminatePair(values, shape, i, inner, innerEnd, 0, 0) : inner;
    for (let k = i; k < min(i + 2, to); k++) eliminateRest(values, shape, k, done, inner, innerEnd, 0, 0);
    finishRows(values, shape, i, isPair, from, inner, innerEnd - inner);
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

/** Row i of L with its pivot, and the next if `isPair`, given their `count` entries of L·D from column `inner`. */
function finishRows(values: Complexes, shape: Skyline, i: i32, isPair: bool, from: i32, inner: i32, count: i32): void {
  const done = isPair ? eliminatePair(values, shape, i, from, i, inner, count) : from;
  for (let k = i; k <= i + i32(isPair); k++) {
    eliminateRest(values, shape, k, done, from, k, inner, count);
    const row = values.from(shape.origin[k]);
    const taken = add(divide(values, shape, row, inner, inner + count), divide(values, shape, row, from, k));
    row[k] = reciprocal(subtract(row[k], taken));
  }
}

/** Columns `from` up to `to` in rows i and i + 1 of L·D, in tiles of 2 × 2. Returns the column it has reached. */
function eliminatePair(values: Complexes, shape: Skyline, i: i32, from: i32, to: i32, inner: i32, count: i32): i32 {
  const p = values.from(shape.origin[i]);
  const q = values.from(shape.origin[i + 1]);
  let j = from;
  for (; j + 1 < to; j += 2) {
    const r = values.from(shape.origin[j]);
    const s = values.from(shape.origin[j + 1]);
    if (count) p.from(j).subtractTile(q.from(j), p.from(inner), q.from(inner), r.from(inner), s.from(inner), count);
    p.from(j).subtractTile(q.from(j), p.from(from), q.from(from), r.from(from), s.from(from), j - from);
    // Column j + 1 also needs column j, which is only now complete.
    p[j + 1] = subtract(p[j + 1], multiply(s[j], p[j]));
    q[j + 1] = subtract(q[j + 1], multiply(s[j], q[j]));
  }
  return j;
}

/** The same for row i alone, of which the columns up to `done` are ready. */
// prettier-ignore
function eliminateRest(values: Complexes, shape: Skyline, i: i32, done: i32, from: i32, to: i32, inner: i32, count: i32): void {
  const row = values.from(shape.origin[i]);
  for (let j = done; j < to; j++) {
    const above = values.from(shape.origin[j]);
    if (count) row[j] = subtract(row[j], row.from(inner).dot(above.from(inner), count));
    row[j] = subtract(row[j], row.from(from).dot(above.from(from), j - from));
  }
}

/** Turns some columns of a row of L·D into L, and returns what they take from its pivot. */
function divide(values: Complexes, shape: Skyline, row: Complexes, from: i32, to: i32): Complex {
  let taken = ZERO;
  for (let j = from; j < to; j++) {
    const divided = multiply(values[shape.origin[j] + j], row[j]);
    taken = add(taken, multiply(divided, row[j]));
    row[j] = divided;
  }
  return taken;
}
