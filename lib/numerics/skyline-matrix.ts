import type {Complex} from "./complex.js";
import {addScaled, type ComplexArray, complexArray, dot} from "./complex-array.js";
import {mapPacked} from "./memory.js";

/** The shape of a symmetric matrix whose row i is stored from column `first[i]` to the diagonal. */
export interface Skyline {
  first: number[];
  /** Entry (i, j) is at `origin[i] + j`. */
  origin: number[];
  entries: number;
}

/** `first` must not decrease: banded and block-tridiagonal matrices both qualify. */
export function skyline(first: number[]): Skyline {
  let entries = 0;
  const origin = mapPacked(first, (column, row) => (entries += row - column + 1) - row - 1);
  return {first, origin, entries};
}

/** A complex symmetric (not Hermitian) matrix that is factored in place as L D Lᵀ, without pivoting. */
export class SkylineMatrix {
  /** The lower triangle; after `factor`, L with 1/D on its diagonal. */
  readonly values: ComplexArray;

  constructor(readonly shape: Skyline) {
    this.values = complexArray(shape.entries);
  }

  /** For an entry on or below the diagonal. */
  add(row: number, column: number, re: number, im: number): void {
    const at = 2 * (this.shape.origin[row] + column);
    this.values[at] += re;
    this.values[at + 1] += im;
  }

  /** this + factor · other, for another matrix of the same shape. */
  plus(factor: Complex, other: SkylineMatrix): SkylineMatrix {
    const sum = new SkylineMatrix(this.shape);
    sum.values.set(this.values);
    addScaled(sum.values, 0, factor.re, factor.im, other.values, 0, this.shape.entries);
    return sum;
  }

  /** A · x. Call before `factor`. */
  times(x: ComplexArray): ComplexArray {
    const {first, origin} = this.shape;
    const y = complexArray(first.length);
    for (let i = 0; i < first.length; i++) {
      const {re, im} = dot(this.values, origin[i] + first[i], x, first[i], i - first[i] + 1);
      y[2 * i] = re;
      y[2 * i + 1] = im;
      addScaled(y, first[i], x[2 * i], x[2 * i + 1], this.values, origin[i] + first[i], i - first[i]);
    }
    return y;
  }

  /** Adds factor · A to the upper triangle of a dense matrix. */
  addToUpper(dense: ComplexArray, {re, im}: Complex): void {
    const {first, origin} = this.shape;
    const a = this.values;
    for (let i = 0; i < first.length; i++) {
      for (let j = first[i], k = 2 * (origin[i] + j); j <= i; j++, k += 2) {
        const at = 2 * (j * first.length + i);
        dense[at] += re * a[k] - im * a[k + 1];
        dense[at + 1] += re * a[k + 1] + im * a[k];
      }
    }
  }

  /** Adds the part of a dense block that lies on or below the diagonal. */
  addBlock(top: number, left: number, block: ComplexArray, rows: number, columns: number): void {
    for (let i = 0; i < rows; i++) {
      const count = Math.min(columns, top + i - left + 1);
      addScaled(this.values, this.shape.origin[top + i] + left, 1, 0, block, i * columns, count);
    }
  }

  factor(): this {
    const {first} = this.shape;
    for (let i = 0; i < first.length; i++) {
      const isPair = first[i + 1] === first[i];
      const done = isPair ? this.eliminatePair(i) : first[i];
      this.finishRow(i, done);
      if (isPair) this.finishRow(++i, done);
    }
    return this;
  }

  /**
   * Rows i and i + 1 of L·D, in tiles of 2 × 2 so that each number loaded is used twice. Most of a solve's arithmetic
   * is in this loop. Returns the column it has reached.
   */
  private eliminatePair(i: number): number {
    const {first, origin} = this.shape;
    const a = this.values;
    const start = 2 * first[i];
    const p = 2 * origin[i];
    const q = 2 * origin[i + 1];
    let j = first[i];
    for (; j + 1 < i; j += 2) {
      const r = 2 * origin[j];
      const s = 2 * origin[j + 1];
      const at = 2 * j;
      // prettier-ignore
      let prRe = 0, prIm = 0, psRe = 0, psIm = 0, qrRe = 0, qrIm = 0, qsRe = 0, qsIm = 0;
      // prettier-ignore
      for (let k = start; k < at; k += 2) {
        const pRe = a[p + k], pIm = a[p + k + 1], qRe = a[q + k], qIm = a[q + k + 1];
        const rRe = a[r + k], rIm = a[r + k + 1], sRe = a[s + k], sIm = a[s + k + 1];
        prRe += pRe * rRe - pIm * rIm; prIm += pRe * rIm + pIm * rRe;
        psRe += pRe * sRe - pIm * sIm; psIm += pRe * sIm + pIm * sRe;
        qrRe += qRe * rRe - qIm * rIm; qrIm += qRe * rIm + qIm * rRe;
        qsRe += qRe * sRe - qIm * sIm; qsIm += qRe * sIm + qIm * sRe;
      }
      // Column j + 1 also needs column j, which is only now complete.
      const lRe = a[s + at];
      const lIm = a[s + at + 1];
      prRe = a[p + at] -= prRe;
      prIm = a[p + at + 1] -= prIm;
      qrRe = a[q + at] -= qrRe;
      qrIm = a[q + at + 1] -= qrIm;
      a[p + at + 2] -= psRe + prRe * lRe - prIm * lIm;
      a[p + at + 3] -= psIm + prRe * lIm + prIm * lRe;
      a[q + at + 2] -= qsRe + qrRe * lRe - qrIm * lIm;
      a[q + at + 3] -= qsIm + qrRe * lIm + qrIm * lRe;
    }
    return j;
  }

  /** The rest of row i of L·D from column `from`, then that row of L and its pivot. */
  private finishRow(i: number, from: number): void {
    const {first, origin} = this.shape;
    const a = this.values;
    const start = first[i];
    const row = origin[i];
    for (let j = Math.max(from, start + 1); j < i; j++) {
      const {re, im} = dot(a, row + start, a, origin[j] + start, j - start);
      a[2 * (row + j)] -= re;
      a[2 * (row + j) + 1] -= im;
    }
    let pivotRe = a[2 * (row + i)];
    let pivotIm = a[2 * (row + i) + 1];
    for (let j = start; j < i; j++) {
      const at = 2 * (row + j);
      const diagonal = 2 * (origin[j] + j);
      const re = a[at];
      const im = a[at + 1];
      a[at] = re * a[diagonal] - im * a[diagonal + 1];
      a[at + 1] = re * a[diagonal + 1] + im * a[diagonal];
      pivotRe -= re * a[at] - im * a[at + 1];
      pivotIm -= re * a[at + 1] + im * a[at];
    }
    const size = pivotRe * pivotRe + pivotIm * pivotIm;
    a[2 * (row + i)] = pivotRe / size;
    a[2 * (row + i) + 1] = -pivotIm / size;
  }

  /** Overwrites x[start…] with A⁻¹ times it. Call after `factor`. */
  solve(x: ComplexArray, start = 0): ComplexArray {
    const {first, origin} = this.shape;
    const a = this.values;
    for (let i = 0, at = 2 * start; i < first.length; i++, at += 2) {
      const {re, im} = dot(a, origin[i] + first[i], x, start + first[i], i - first[i]);
      x[at] -= re;
      x[at + 1] -= im;
    }
    for (let i = 0, at = 2 * start; i < first.length; i++, at += 2) {
      const diagonal = 2 * (origin[i] + i);
      const re = x[at];
      x[at] = re * a[diagonal] - x[at + 1] * a[diagonal + 1];
      x[at + 1] = re * a[diagonal + 1] + x[at + 1] * a[diagonal];
    }
    for (let i = first.length - 1, at = 2 * (start + i); i > 0; i--, at -= 2) {
      addScaled(x, start + first[i], -x[at], -x[at + 1], a, origin[i] + first[i], i - first[i]);
    }
    return x;
  }
}
