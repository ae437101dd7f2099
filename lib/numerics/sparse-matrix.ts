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

  /** A · X, for a dense X of `width` columns. */
  times(x: ComplexArray, width = 1): ComplexArray {
    return this.product(this.rows, this.row, this.column, x, width);
  }

  /** Aᵀ · X */
  transposeTimes(x: ComplexArray, width = 1): ComplexArray {
    return this.product(this.columns, this.column, this.row, x, width);
  }

  /** dense += (re + j im) · A */
  addTo(dense: ComplexArray, re: number, im: number): void {
    for (let k = 0; k < this.row.length; k++) {
      const at = 2 * (this.row[k] * this.columns + this.column[k]);
      dense[at] += re * this.re[k] - im * this.im[k];
      dense[at + 1] += re * this.im[k] + im * this.re[k];
    }
  }

  private product(rows: number, to: number[], from: number[], x: ComplexArray, width: number): ComplexArray {
    const result = complexArray(rows * width);
    for (let k = 0; k < to.length; k++)
      addScaled(result, to[k] * width, this.re[k], this.im[k], x, from[k] * width, width);
    return result;
  }
}
