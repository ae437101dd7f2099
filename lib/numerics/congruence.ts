import {
  absSquared,
  add,
  type Complex,
  complex,
  divide,
  multiply,
  reciprocal,
  scale,
  sqrt,
  subtract
} from "./complex.js";
import {addScaled, type ComplexArray, complexArray, dot, entry, squareTimes, transpose} from "./complex-array.js";

/** A change of basis B (one new vector a row) and the two matrices in it, B K Bᵀ and B M Bᵀ. */
export interface Congruence {
  basis: ComplexArray;
  stiffness: ComplexArray;
  mass: ComplexArray;
}

/**
 * For complex symmetric K and M, turns all but the first and last basis vectors into eigenvectors of their own
 * block, K v = λ M v with vᵀM v = 1, and makes those two M-orthogonal to them. K is then an arrow matrix.
 */
export function diagonalizeInterior(stiffness: ComplexArray, mass: ComplexArray, size: number): Congruence {
  const basis = orthogonalize(mass, size);
  const inBasis = (a: ComplexArray): ComplexArray =>
    squareTimes(basis, size, transpose(squareTimes(basis, size, a), size, size));
  const result = {basis, stiffness: inBasis(stiffness), mass: inBasis(mass)};
  for (let sweep = 0, settled = false; sweep < 50 && !settled; sweep++) {
    settled = true;
    for (let p = 1; p < size - 1; p++) {
      for (let q = p + 1; q < size - 1; q++) if (jacobiRotation(result, size, p, q)) settled = false;
    }
  }
  return result;
}

/** Gram-Schmidt in the bilinear form M, against the interior vectors only. */
function orthogonalize(mass: ComplexArray, size: number): ComplexArray {
  const basis = complexArray(size * size);
  for (let i = 0; i < size; i++) basis[2 * (i * size + i)] = 1;
  const images = mass.slice(); // row i is M times vector i
  for (let p = 1; p < size - 1; p++) {
    const norm = sqrt(dot(images, p * size, basis, p * size, size));
    const change = subtract(reciprocal(norm), complex(1));
    for (const rows of [basis, images]) addScaled(rows, p * size, change.re, change.im, rows, p * size, size);
    for (let q = 0; q < size; q++) {
      if (q > 0 && q <= p) continue;
      const {re, im} = dot(images, p * size, basis, q * size, size);
      for (const rows of [basis, images]) addScaled(rows, q * size, -re, -im, rows, p * size, size);
    }
  }
  return basis;
}

/** Zeroes K(p, q) with a complex rotation; false if it is already negligible. */
function jacobiRotation({basis, stiffness}: Congruence, size: number, p: number, q: number): boolean {
  const pp = entry(stiffness, p * size + p);
  const qq = entry(stiffness, q * size + q);
  const pq = entry(stiffness, p * size + q);
  if (absSquared(pq) ** 2 <= 1e-44 * absSquared(pp) * absSquared(qq)) return false;
  // The tangent is the smaller root of t² + 2τt − 1 = 0.
  const tau = divide(subtract(qq, pp), scale(pq, 2));
  const root = sqrt(add(complex(1), multiply(tau, tau)));
  const tangent = reciprocal(add(tau, scale(root, tau.re * root.re + tau.im * root.im < 0 ? -1 : 1)));
  const cosine = reciprocal(sqrt(add(complex(1), multiply(tangent, tangent))));
  const sine = multiply(tangent, cosine);
  rotate(basis, p * size, q * size, 1, size, cosine, sine);
  rotate(stiffness, p * size, q * size, 1, size, cosine, sine);
  rotate(stiffness, p, q, size, size, cosine, sine);
  return true;
}

/** (x, y) ← (c x − s y, s x + c y) for two rows or two columns. */
function rotate(a: ComplexArray, x: number, y: number, stride: number, count: number, c: Complex, s: Complex): void {
  for (let k = 0, i = 2 * x, j = 2 * y; k < count; k++, i += 2 * stride, j += 2 * stride) {
    const xRe = a[i];
    const xIm = a[i + 1];
    const yRe = a[j];
    const yIm = a[j + 1];
    a[i] = c.re * xRe - c.im * xIm - s.re * yRe + s.im * yIm;
    a[i + 1] = c.re * xIm + c.im * xRe - s.re * yIm - s.im * yRe;
    a[j] = s.re * xRe - s.im * xIm + c.re * yRe - c.im * yIm;
    a[j + 1] = s.re * xIm + s.im * xRe + c.re * yIm + c.im * yRe;
  }
}
