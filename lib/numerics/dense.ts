import type {Complex} from "./complex.js";
import {skyline, SkylineMatrix} from "./skyline-matrix.js";

/** The factors of a small, full, complex symmetric matrix. `entryAt` is asked only for j ≤ i. */
export function factorDense(size: number, entryAt: (i: number, j: number) => Complex): SkylineMatrix {
  const matrix = new SkylineMatrix(skyline(new Array<number>(size).fill(0)));
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const {re, im} = entryAt(i, j);
      matrix.add(i, j, re, im);
    }
  }
  return matrix.factor();
}

/** For factors and a right-hand side that are both real. */
export function realSolution(factors: SkylineMatrix, right: number[]): number[] {
  const x = factors.solve(Float64Array.from(right.flatMap((value) => [value, 0])));
  return right.map((_, i) => x[2 * i]);
}
