import {addScaled, type ComplexArray, complexArray, dot} from "./complex-array.js";
import type {SparseMatrix} from "./sparse-matrix.js";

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
  const origin = first.map((column, row) => (entries += row - column + 1) - row - 1);
  return {first, origin, entries};
}

/** A complex symmetric (not Hermitian) matrix that is factored in place as L D Lᵀ, without pivoting. */
export class SkylineMatrix {
  /** The lower triangle; after `factor`, L with 1/D on its diagonal. */
  readonly values: ComplexArray;

  constructor(readonly shape: Skyline) {
    this.values = complexArray(shape.entries);
  }

  /** this += (re + j im) · A, for a symmetric A inside the skyline. */
  addSparse(a: SparseMatrix, re: number, im: number): this {
    for (let k = 0; k < a.row.length; k++) {
      if (a.column[k] > a.row[k]) continue;
      const at = 2 * (this.shape.origin[a.row[k]] + a.column[k]);
      this.values[at] += re * a.re[k] - im * a.im[k];
      this.values[at + 1] += re * a.im[k] + im * a.re[k];
    }
    return this;
  }

  /** Adds the part of a dense block that lies on or below the diagonal. */
  addBlock(top: number, left: number, block: ComplexArray, rows: number, columns: number): void {
    for (let i = 0; i < rows; i++) {
      const count = Math.min(columns, top + i - left + 1);
      addScaled(this.values, this.shape.origin[top + i] + left, 1, 0, block, i * columns, count);
    }
  }

  factor(): this {
    const {first, origin} = this.shape;
    const a = this.values;
    for (let i = 0; i < first.length; i++) {
      const start = first[i];
      const row = origin[i];
      // Row i of L·D, each entry from those before it. Nearly all of the work is in this loop.
      for (let j = start + 1; j < i; j++) {
        const {re, im} = dot(a, row + start, a, origin[j] + start, j - start);
        a[2 * (row + j)] -= re;
        a[2 * (row + j) + 1] -= im;
      }
      // Divide it by D, and take what is left of the diagonal as the next pivot.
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
    return this;
  }

  /** Overwrites x with A⁻¹x. Call after `factor`. */
  solve(x: ComplexArray): ComplexArray {
    const {first, origin} = this.shape;
    const a = this.values;
    for (let i = 0; i < first.length; i++) {
      const {re, im} = dot(a, origin[i] + first[i], x, first[i], i - first[i]);
      x[2 * i] -= re;
      x[2 * i + 1] -= im;
    }
    for (let i = 0; i < first.length; i++) {
      const diagonal = 2 * (origin[i] + i);
      const re = x[2 * i];
      x[2 * i] = re * a[diagonal] - x[2 * i + 1] * a[diagonal + 1];
      x[2 * i + 1] = re * a[diagonal + 1] + x[2 * i + 1] * a[diagonal];
    }
    for (let i = first.length - 1; i > 0; i--) {
      addScaled(x, first[i], -x[2 * i], -x[2 * i + 1], a, origin[i] + first[i], i - first[i]);
    }
    return x;
  }

  /** Writes the whole of A⁻¹ into z, by Takahashi's recurrence Z = D⁻¹L⁻¹ + (I − Lᵀ)Z. Call after `factor`. */
  invertInto(z: ComplexArray): void {
    const {first, origin} = this.shape;
    const a = this.values;
    const n = first.length;
    z.fill(0);
    for (let i = n - 1; i >= 0; i--) {
      for (let k = i + 1; k < n && first[k] <= i; k++) {
        const l = 2 * (origin[k] + i);
        addScaled(z, i * n + i + 1, -a[l], -a[l + 1], z, k * n + i + 1, n - i - 1);
      }
      let re = a[2 * (origin[i] + i)];
      let im = a[2 * (origin[i] + i) + 1];
      for (let k = i + 1; k < n; k++) {
        const zRe = (z[2 * (k * n + i)] = z[2 * (i * n + k)]);
        const zIm = (z[2 * (k * n + i) + 1] = z[2 * (i * n + k) + 1]);
        if (first[k] > i) continue;
        const l = 2 * (origin[k] + i);
        re -= a[l] * zRe - a[l + 1] * zIm;
        im -= a[l] * zIm + a[l + 1] * zRe;
      }
      z[2 * (i * n + i)] = re;
      z[2 * (i * n + i) + 1] = im;
    }
  }
}
