import {randomLcg} from "d3";
import {expect, test} from "vitest";
import {divide} from "../../lib/numerics/complex.js";
import {addToEntry, complexArray, entry, setEntry, squareTimes} from "../../lib/numerics/complex-array.js";
import {FrontalFactors} from "../../lib/numerics/frontal.js";
import {complexesAt, inKernel, putReals} from "../../lib/numerics/kernel.js";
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

test("fronts leave the Schur complement on the nodes that are kept, and recover the rest", () => {
  const n = 12;
  const dense = complexArray(n * n);
  const terms = [
    [0, 1, 2, 3],
    [3, 2, 5, 4],
    [5, 6, 7],
    [7, 0, 8, 9],
    [9, 10, 11]
  ].map((nodes) => {
    const matrix = symmetric(nodes.map(() => 0));
    nodes.forEach((i, a) => nodes.forEach((j, b) => addToEntry(dense, i * n + j, entry(matrix, a * nodes.length + b))));
    return {nodes, put: () => putReals(matrix)};
  });
  const kept = 6;
  const x = complexArray(n).map(random);
  inKernel(() => {
    const factors = new FrontalFactors(
      terms,
      Array.from({length: n}, (_, i) => i === kept)
    );
    let complement;
    factors.factor((matrix, nodes) => {
      complement = entry(complexesAt(matrix, nodes.length ** 2), nodes.indexOf(kept) * (nodes.length + 1));
    });
    const held = putReals(squareTimes(dense, n, x));
    factors.forward(held);
    setEntry(complexesAt(held, n), kept, divide(entry(complexesAt(held, n), kept), complement));
    factors.backward(held);
    expect(distance(complexesAt(held, n), x)).toBeLessThan(1e-13);
  });
});

test.each([7, 40, 75])("like terms of %d nodes are made once, and several loads are solved together", (size) => {
  // A row of five, each sharing two nodes with the next. The first and last keep other nodes than the three between.
  const n = 5 * (size - 2) + 2;
  const dense = complexArray(n * n);
  const matrix = symmetric(Array(size).fill(0));
  let made = 0;
  const terms = [0, 1, 2, 3, 4].map((t) => {
    const nodes = Array.from({length: size}, (_, a) => t * (size - 2) + a);
    nodes.forEach((i, a) => nodes.forEach((j, b) => addToEntry(dense, i * n + j, entry(matrix, a * size + b))));
    return {nodes, likeness: "alike", put: () => (made++, putReals(matrix))};
  });
  const fields = [0, 1].map(() => complexArray(n).map(random));
  inKernel(() => {
    const factors = new FrontalFactors(terms, Array(n).fill(false));
    factors.factor(() => {});
    const loads = fields.map((x) => putReals(squareTimes(dense, n, x)));
    factors.forward(...loads);
    factors.backward(...loads);
    fields.forEach((x, i) => expect(distance(complexesAt(loads[i], n), x)).toBeLessThan(1e-10));
  });
  expect(made).toBe(3);
});
