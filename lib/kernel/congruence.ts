// The radial modes of a column: K v = λ M v, for complex symmetric K and M, by Jacobi's rotations.
import {
  absSquared,
  add,
  Complex,
  Complexes,
  multiply,
  negative,
  ONE,
  overlap,
  reciprocal,
  scale,
  squareRoot,
  subtract,
  timesJ,
  ZERO
} from "./complex";
import {giveBackTo} from "./memory";
import {Radial} from "./records";

/**
 * Turns all but the first and last basis vectors into eigenvectors of their own block, with vᵀM v = 1, and makes those two
 * M-orthogonal to them. Returns the basis B, one vector a row, and leaves B K Bᵀ, an arrow matrix, and B M Bᵀ in `radial`.
 */
export function diagonalizeInterior(radial: Radial): Complexes {
  const size = radial.width;
  const basis = orthogonalize(radial.mass, size);
  toBasis(radial.stiffness, basis, size);
  toBasis(radial.mass, basis, size);
  for (let sweep = 0, isSettled = false; sweep < 50 && !isSettled; sweep++) {
    isSettled = true;
    for (let p = 1; p < size - 1; p++) {
      for (let q = p + 1; q < size - 1; q++) if (jacobiRotation(basis, radial.stiffness, size, p, q)) isSettled = false;
    }
  }
  return basis;
}

/** Gram-Schmidt in the bilinear form M, against the interior vectors only. */
function orthogonalize(mass: Complexes, size: i32): Complexes {
  const basis = Complexes.take(size * size).clear(size * size);
  for (let i = 0; i < size; i++) basis[i * (size + 1)] = ONE;
  /** Row i is M times vector i. */
  const images = Complexes.take(size * size).copy(mass, size * size);
  for (let p = 1; p < size - 1; p++) {
    const vector = basis.from(p * size);
    const image = images.from(p * size);
    const factor = reciprocal(squareRoot(image.dot(vector, size)));
    for (let i = 0; i < size; i++) {
      vector[i] = multiply(factor, vector[i]);
      image[i] = multiply(factor, image[i]);
    }
    for (let q = 0; q < size; q = max(q, p) + 1) {
      const share = negative(image.dot(basis.from(q * size), size));
      basis.from(q * size).addScaled(share, vector, p + 1);
      images.from(q * size).addScaled(share, image, size);
    }
  }
  giveBackTo(changetype<usize>(images));
  return basis;
}

/** A ← B A Bᵀ */
function toBasis(a: Complexes, basis: Complexes, size: i32): void {
  const half = Complexes.take(size * size);
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < size; j++) half[i * size + j] = basis.from(i * size).dot(a.from(j * size), size);
  }
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      const entry = half.from(i * size).dot(basis.from(j * size), size);
      a[i * size + j] = entry;
      a[j * size + i] = entry;
    }
  }
  giveBackTo(changetype<usize>(half));
}

/** Zeroes K(p, q) with a complex rotation; false if it is already negligible. */
function jacobiRotation(basis: Complexes, k: Complexes, size: i32, p: i32, q: i32): bool {
  const first = k[p * size + p];
  const second = k[q * size + q];
  const coupling = k[p * size + q];
  if (absSquared(coupling) * absSquared(coupling) <= 1e-60 * absSquared(first) * absSquared(second)) return false;
  // The tangent is the smaller root of t² + 2τt − 1 = 0.
  const tau = multiply(subtract(second, first), reciprocal(scale(coupling, 2)));
  const root = hypotenuse(tau);
  const tangent = reciprocal(overlap(tau, root) < 0 ? subtract(tau, root) : add(tau, root));
  const cosine = reciprocal(hypotenuse(tangent));
  const sine = multiply(tangent, cosine);
  rotate(basis.from(p * size), basis.from(q * size), size, cosine, sine);
  rotate(k.from(p * size), k.from(q * size), size, cosine, sine);
  const shift = multiply(tangent, coupling);
  k[p * size + p] = subtract(first, shift);
  k[q * size + q] = add(second, shift);
  k[p * size + q] = ZERO;
  k[q * size + p] = ZERO;
  for (let i = 0; i < size; i++) {
    k[i * size + p] = k[p * size + i];
    k[i * size + q] = k[q * size + i];
  }
  return true;
}

/** √(1 + z²) */
function hypotenuse(z: Complex): Complex {
  return squareRoot(add(ONE, multiply(z, z)));
}

/** (x, y) ← (c x − s y, s x + c y) */
function rotate(x: Complexes, y: Complexes, count: i32, c: Complex, s: Complex): void {
  const jc = timesJ(c);
  const js = timesJ(s);
  for (let i = 0; i < count; i++) {
    // prettier-ignore
    const xRe = x.re(i), xIm = x.im(i), yRe = y.re(i), yIm = y.im(i);
    x[i] = subtract(add(scale(c, xRe), scale(jc, xIm)), add(scale(s, yRe), scale(js, yIm)));
    y[i] = add(add(scale(s, xRe), scale(js, xIm)), add(scale(c, yRe), scale(jc, yIm)));
  }
}
