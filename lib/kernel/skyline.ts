// L D Lᵀ of a complex symmetric matrix, in place and without pivoting. L is left with 1/D on its diagonal.
import {add, Complex, Complexes, multiply, reciprocal, scale, subtract, timesJ, ZERO} from "./complex";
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

/** Σ x·y from Σ Re(x)·y and Σ Im(x)·y. Summing those apart leaves a loop nothing to do but multiply and add. */
function joined(byReal: Complex, byImaginary: Complex): Complex {
  return add(byReal, timesJ(byImaginary));
}

/**
 * Rows i and i + 1 of L·D, in tiles of 2 × 2 so that each number loaded is used twice. Most of a solve's arithmetic
 * is in this loop. Returns the column it has reached.
 */
function eliminatePair(values: Complexes, shape: Skyline, i: i32): i32 {
  const start = shape.first[i];
  const p = values.from(shape.origin[i]);
  const q = values.from(shape.origin[i + 1]);
  let j = start;
  for (; j + 1 < i; j += 2) {
    const r = values.from(shape.origin[j]);
    const s = values.from(shape.origin[j + 1]);
    // prettier-ignore
    let prRe = ZERO, prIm = ZERO, psRe = ZERO, psIm = ZERO, qrRe = ZERO, qrIm = ZERO, qsRe = ZERO, qsIm = ZERO;
    // prettier-ignore
    for (let k = start; k < j; k++) {
      prRe = add(prRe, scale(r[k], p.re(k))); prIm = add(prIm, scale(r[k], p.im(k)));
      psRe = add(psRe, scale(s[k], p.re(k))); psIm = add(psIm, scale(s[k], p.im(k)));
      qrRe = add(qrRe, scale(r[k], q.re(k))); qrIm = add(qrIm, scale(r[k], q.im(k)));
      qsRe = add(qsRe, scale(s[k], q.re(k))); qsIm = add(qsIm, scale(s[k], q.im(k)));
    }
    const pj = subtract(p[j], joined(prRe, prIm));
    const qj = subtract(q[j], joined(qrRe, qrIm));
    p[j] = pj;
    q[j] = qj;
    // Column j + 1 also needs column j, which is only now complete.
    p[j + 1] = subtract(p[j + 1], add(joined(psRe, psIm), multiply(s[j], pj)));
    q[j + 1] = subtract(q[j + 1], add(joined(qsRe, qsIm), multiply(s[j], qj)));
  }
  return j;
}

/** The rest of row i of L·D from column `from`, then that row of L and its pivot. */
function finishRow(values: Complexes, shape: Skyline, i: i32, from: i32): void {
  const start = shape.first[i];
  const origin = shape.origin;
  const row = values.from(origin[i]);
  for (let j = from; j < i; j++) {
    const above = values.from(origin[j]);
    let rest = row[j];
    for (let k = start; k < j; k++) rest = subtract(rest, multiply(row[k], above[k]));
    row[j] = rest;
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
