// Small Hermitian matrices, as lists of rows. Only the lower triangle is read.
import {abs, absSquared, add, type Complex, complex, conjugate, multiply, scale, subtract} from "./complex.js";
import {sum} from "./sequences.js";

/** x ↦ (A + shift · I)⁻¹ x for a positive definite sum, by Cholesky's A = L Lᴴ. */
export function hermitianSolver(matrix: Complex[][], shift = 0): (right: Complex[]) => Complex[] {
  const lower: Complex[][] = [];
  const forward = (right: Complex[], count: number): Complex[] => {
    const y: Complex[] = [];
    for (let i = 0; i < count; i++) {
      let rest = right[i];
      for (let k = 0; k < i; k++) rest = subtract(rest, multiply(lower[i][k], y[k]));
      y.push(scale(rest, 1 / lower[i][i].re));
    }
    return y;
  };
  matrix.forEach((row, i) => {
    const left = forward(row.map(conjugate), i).map(conjugate);
    const pivot = row[i].re + shift - sum(left.map(absSquared));
    lower.push([...left, complex(Math.sqrt(Math.max(pivot, shift)))]); // only rounding takes it below the shift
  });
  return (right) => {
    const x = forward(right, lower.length);
    for (let i = x.length - 1; i >= 0; i--) {
      x[i] = scale(x[i], 1 / lower[i][i].re);
      for (let k = 0; k < i; k++) x[k] = subtract(x[k], multiply(conjugate(lower[i][k]), x[i]));
    }
    return x;
  };
}

/** xᴴ A x */
export function quadraticForm(matrix: Complex[][], x: Complex[]): number {
  let total = 0;
  for (let i = 0; i < x.length; i++) {
    let row = scale(x[i], matrix[i][i].re / 2);
    for (let k = 0; k < i; k++) row = add(row, multiply(matrix[i][k], x[k]));
    total += 2 * (x[i].re * row.re + x[i].im * row.im);
  }
  return total;
}

const INVERSE_ITERATIONS = 12;

/** The direction in which a positive semi-definite matrix is least, by inverse iteration from `start`. */
export function leastDirection(matrix: Complex[][], start: Complex[]): Complex[] {
  const solve = hermitianSolver(matrix, 1e-14 * sum(matrix.map((row, i) => row[i].re)) + 1e-100);
  let x = start;
  for (let i = 0; i < INVERSE_ITERATIONS; i++) {
    const next = solve(x);
    const largest = Math.max(...next.map(abs));
    x = next.map((value) => scale(value, 1 / largest));
  }
  return x;
}
