import {addScaled, type ComplexArray, complexArray} from "./complex-array.js";

/** A complex matrix as a list of entries. Entries at the same place add. */
export class SparseMatrix {
  readonly row: number[] = [];
  readonly column: number[] = [];
  readonly re: number[] = [];
  readonly im: number[] = [];

  constructor(
    readonly rows: number,
    readonly columns: number
  ) {}

  add(row: number, column: number, re: number, im: number): void {
    if (re === 0 && im === 0) return;
    this.row.push(row);
    this.column.push(column);
    this.re.push(re);
    this.im.push(im);
  }

  /** A · X, for a dense X of `width` columns. The product overwrites the start of `into`. */
  times(x: ComplexArray, width = 1, into = complexArray(this.rows * width)): ComplexArray {
    return this.product(into.fill(0, 0, 2 * this.rows * width), this.row, this.column, x, width);
  }

  /** Aᵀ · X */
  transposeTimes(x: ComplexArray, width = 1, into = complexArray(this.columns * width)): ComplexArray {
    return this.product(into.fill(0, 0, 2 * this.columns * width), this.column, this.row, x, width);
  }

  /** X · A, for a dense X of `height` rows. */
  leftTimes(x: ComplexArray, height: number, into: ComplexArray): ComplexArray {
    const {rows, columns} = this;
    into.fill(0, 0, 2 * height * columns);
    for (let k = 0; k < this.row.length; k++) {
      const re = this.re[k];
      const im = this.im[k];
      const end = 2 * height * rows;
      for (let i = 2 * this.row[k], j = 2 * this.column[k]; i < end; i += 2 * rows, j += 2 * columns) {
        into[j] += re * x[i] - im * x[i + 1];
        into[j + 1] += re * x[i + 1] + im * x[i];
      }
    }
    return into;
  }

  /** dense += (re + j im) · A */
  addTo(dense: ComplexArray, re: number, im: number): void {
    for (let k = 0; k < this.row.length; k++) {
      const at = 2 * (this.row[k] * this.columns + this.column[k]);
      dense[at] += re * this.re[k] - im * this.im[k];
      dense[at + 1] += re * this.im[k] + im * this.re[k];
    }
  }

  private product(result: ComplexArray, to: number[], from: number[], x: ComplexArray, width: number): ComplexArray {
    for (let k = 0; k < to.length; k++)
      addScaled(result, to[k] * width, this.re[k], this.im[k], x, from[k] * width, width);
    return result;
  }
}
