import {addScaled, type ComplexArray, complexArray, dot} from "./complex-array.js";
import {type Address, complexesAt, inKernel, kernel, putIntegers, putReals} from "./kernel.js";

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

export const putSkyline = ({first, origin, entries}: Skyline): Address =>
  putIntegers([first.length, entries, putIntegers(first), putIntegers(origin)]);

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

  factor(): this {
    const {entries} = this.shape;
    inKernel(() => {
      const values = putReals(this.values);
      kernel.factorRows(values, putSkyline(this.shape));
      this.values.set(complexesAt(values, entries));
    });
    return this;
  }

  /** Overwrites x with A⁻¹ times it. Call after `factor`. */
  solve(x: ComplexArray): ComplexArray {
    return inKernel(() => {
      const held = putReals(x);
      kernel.solveRows(putReals(this.values), putSkyline(this.shape), held);
      x.set(complexesAt(held, x.length / 2));
      return x;
    });
  }
}
