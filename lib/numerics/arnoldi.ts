// Arnoldi's method, which finds the outermost eigenvalues of a complex linear map first.
import {abs, absSquared, add, type Complex, complex, conjugate, multiply, scale, sqrt, subtract} from "./complex.js";
import {addScaled, type ComplexArray, complexArray, overlap} from "./complex-array.js";
import {sum} from "./sequences.js";

export interface RitzPair {
  value: Complex;
  /** ‖A x − λ x‖ over |λ| ‖x‖. */
  residual: number;
  vector(): ComplexArray;
}

export class Arnoldi {
  private readonly basis: ComplexArray[] = [];
  /** Of the Hessenberg matrix, each down to just below the diagonal. */
  private readonly columns: Complex[][] = [];

  constructor(
    private readonly apply: (x: ComplexArray) => ComplexArray,
    start: ComplexArray
  ) {
    this.append(start);
  }

  get steps(): number {
    return this.columns.length;
  }

  advance(steps: number): void {
    for (let step = 0; step < steps; step++) {
      const next = this.apply(this.basis[this.steps]);
      const column = this.basis.map(() => complex(0));
      // Twice is enough, however much cancels.
      for (let pass = 0; pass < 2; pass++) {
        this.basis.forEach((earlier, i) => {
          const share = overlap(earlier, next);
          addScaled(next, 0, -share.re, -share.im, earlier, 0, next.length / 2);
          column[i] = add(column[i], share);
        });
      }
      this.columns.push([...column, complex(this.append(next))]);
    }
  }

  /** Largest first. */
  pairs(): RitzPair[] {
    const {columns, basis, steps: n} = this;
    const rows = columns.map((_, i) => columns.map((column) => column[i] ?? complex(0)));
    const values = hessenbergValues(rows.map((row) => [...row])).sort((a, b) => abs(b) - abs(a));
    return values.map((value) => {
      // Each row of (H − λ) y = 0 but the first gives one more entry, from the last upward.
      const y = rows.map((_, i) => complex(i === n - 1 ? 1 : 0));
      for (let i = n - 1; i > 0; i--) {
        let rest = multiply(value, y[i]);
        for (let j = i; j < n; j++) rest = subtract(rest, multiply(rows[i][j], y[j]));
        y[i - 1] = scale(rest, 1 / rows[i][i - 1].re);
        if (abs(y[i - 1]) > 1e50) y.forEach((entry, j) => (y[j] = scale(entry, 1e-50)));
      }
      const norm = Math.sqrt(sum(y.map(absSquared)));
      const vector = (): ComplexArray => {
        const x = complexArray(basis[0].length / 2);
        y.forEach(({re, im}, j) => addScaled(x, 0, re / norm, im / norm, basis[j], 0, x.length / 2));
        return x;
      };
      return {value, residual: (columns[n - 1][n].re * abs(y[n - 1])) / (norm * abs(value)), vector};
    });
  }

  /** Returns its length. */
  private append(x: ComplexArray): number {
    const norm = Math.sqrt(overlap(x, x).re);
    this.basis.push(x.map((value) => value / norm));
    return norm;
  }
}

/** By the QR algorithm with Wilkinson's shift. It overwrites the rows. */
function hessenbergValues(h: Complex[][]): Complex[] {
  for (let end = h.length, sweeps = 0; end > 1;) {
    const [[a, b], [c, d]] = [h[end - 2].slice(end - 2), h[end - 1].slice(end - 2)];
    if (!(abs(c) > 1e-15 * (abs(a) + abs(d))) || ++sweeps > 60) {
      [end, sweeps] = [end - 1, 0];
      continue;
    }
    const half = scale(subtract(a, d), 1 / 2);
    const root = sqrt(add(multiply(half, half), multiply(b, c)));
    const [nearer] = [add(half, root), subtract(half, root)].sort((x, y) => abs(x) - abs(y));
    const shift = add(d, nearer);
    for (let i = 0; i < end; i++) h[i][i] = subtract(h[i][i], shift);
    const rotations: [Complex, Complex][] = [];
    for (let i = 0; i < end - 1; i++) {
      const norm = Math.hypot(abs(h[i][i]), abs(h[i + 1][i]));
      const [cos, sin] = norm ? [scale(h[i][i], 1 / norm), scale(h[i + 1][i], 1 / norm)] : [complex(1), complex(0)];
      rotations.push([cos, sin]);
      for (let j = i; j < end; j++)
        [h[i][j], h[i + 1][j]] = rotated(h[i][j], h[i + 1][j], conjugate(cos), conjugate(sin));
    }
    rotations.forEach(([cos, sin], j) => {
      for (let i = 0; i <= j + 1; i++) [h[i][j], h[i][j + 1]] = rotated(h[i][j], h[i][j + 1], cos, sin);
    });
    for (let i = 0; i < end; i++) h[i][i] = add(h[i][i], shift);
  }
  return h.map((row, i) => row[i]);
}

/** (c x + s y, c* y − s* x) */
const rotated = (x: Complex, y: Complex, c: Complex, s: Complex): [Complex, Complex] => [
  add(multiply(c, x), multiply(s, y)),
  subtract(multiply(conjugate(c), y), multiply(conjugate(s), x))
];
