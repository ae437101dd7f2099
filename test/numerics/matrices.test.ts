import {randomLcg} from "d3";
import {expect, test} from "vitest";
import {complexArray, squareTimes, transpose} from "../../lib/numerics/complex-array.js";
import {diagonalizeInterior} from "../../lib/numerics/congruence.js";
import {skyline, SkylineMatrix} from "../../lib/numerics/skyline-matrix.js";

const random = randomLcg(0.42);

/** Complex symmetric, with a heavy diagonal, and zero left of `first`. */
function symmetric(first) {
  const n = first.length;
  const a = complexArray(n * n);
  for (let i = 0; i < n; i++) {
    for (let j = first[i]; j <= i; j++) {
      for (const part of [0, 1])
        a[2 * (i * n + j) + part] = a[2 * (j * n + i) + part] = random() - 0.5 + (i === j ? 3 : 0);
    }
  }
  return a;
}

const distance = (a, b) => Math.max(...a.map((value, i) => Math.abs(value - b[i])));

test("a skyline matrix multiplies and solves", () => {
  const first = [0, 0, 0, 1, 1, 4, 4, 4];
  const n = first.length;
  const dense = symmetric(first);
  const matrix = new SkylineMatrix(skyline(first));
  first.forEach((from, i) => {
    for (let j = from; j <= i; j++) matrix.add(i, j, dense[2 * (i * n + j)], dense[2 * (i * n + j) + 1]);
  });
  const x = complexArray(n).map(random);
  expect(distance(matrix.times(x), squareTimes(dense, n, x))).toBeLessThan(1e-13);
  matrix.factor();
  expect(distance(matrix.solve(squareTimes(dense, n, x)), x)).toBeLessThan(1e-13);
});

test("diagonalising a pencil's interior leaves an arrow matrix and an identity", () => {
  const n = 7;
  const [stiffness, mass] = [symmetric(Array(n).fill(0)), symmetric(Array(n).fill(0))];
  const result = diagonalizeInterior(stiffness, mass, n);
  const inBasis = (a) => squareTimes(squareTimes(result.basis, n, a), n, transpose(result.basis, n, n));
  expect(distance(inBasis(stiffness), result.stiffness)).toBeLessThan(1e-10);
  expect(distance(inBasis(mass), result.mass)).toBeLessThan(1e-10);
  const size = (a, i, j) => Math.hypot(a[2 * (i * n + j)], a[2 * (i * n + j) + 1]);
  for (let i = 1; i < n - 1; i++) {
    for (let j = 0; j < n; j++) {
      expect(size(result.mass, i, j)).toBeCloseTo(i === j ? 1 : 0, 10);
      if (j !== i && j > 0 && j < n - 1) expect(size(result.stiffness, i, j)).toBeLessThan(1e-10);
    }
  }
});
