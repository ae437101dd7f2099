// Three weighted sums, over a column's radial modes, of mass · T⁻¹ · mass. T⁻¹ is a Green's function on a line, so between
// an element and any node above it, it is a product: a head, which depends on the place in the element, times a tail.
// Going down the line element by element, no inverse is ever stored.
import {multiply} from "../numerics/complex.js";
import type {ComplexArray} from "../numerics/complex-array.js";
import {gaussLobatto} from "../numerics/quadrature.js";
import type {SkylineMatrix} from "../numerics/skyline-matrix.js";
import {scratch} from "./scratch.js";
import type {VerticalMatrices} from "./vertical.js";

const [INVERSE, HEADS, TAILS, PIVOTS, RATIOS, FRESH] = Array.from({length: 6}, scratch);

/** Adds to the upper triangles of three matrices. `weights` has three entries for each of the factored `modes`. */
export function addModeResponses(
  {line, elementMasses}: VerticalMatrices,
  modes: SkylineMatrix[],
  weights: ComplexArray,
  blocks: ComplexArray[]
): void {
  const {elements, firstNodes, nodeCount: n} = line;
  const count = modes.length;
  const most = 1 + elements.reduce((order, element) => Math.max(order, element.order), 0);
  const z = INVERSE(most * (most + 1));
  /** By node in the element, mode and block. */
  const heads = HEADS(most * count * 3);
  /** By node and mode: the row of T⁻¹ · mass at the node reached, counting only the elements above that. */
  const tails = TAILS(n * count).fill(0, 0, 2 * n * count);
  /** By mode: T⁻¹ on the diagonal at the node reached, and the factor that carries a tail down through the element. */
  const pivots = PIVOTS(count);
  const ratios = RATIOS(count);
  /** The element's own part of the next tails. */
  const fresh = FRESH(most * count);

  for (let e = elements.length - 1, end = n; e >= 0; e--) {
    const {order, complexLength} = elements[e];
    const first = firstNodes[e];
    const last = firstNodes[e] + order;
    const size = order + 1;
    const isJoined = firstNodes[e + 1] === last;
    if (!isJoined) end = last + 1; // nothing passes through metal
    const mass = elementMasses[e];
    const shares = gaussLobatto(size).weights;

    for (let m = 0; m < count; m++) {
      invertElement(modes[m], first, order, isJoined ? pivots : null, m, z);
      for (let part = 0; part < 2; part++) {
        pivots[2 * m + part] = z[part];
        ratios[2 * m + part] = z[2 * size + part];
      }
      if (complexLength) averageAlongRows(z);
      for (let j = 0; j < size; j++) setProduct(fresh, j * count + m, shares[j] * mass.re, shares[j] * mass.im, z, j);
      if (complexLength) averageRows(z);

      for (let b = 0; b < 3; b++) {
        const once = multiply(mass, {re: weights[2 * (3 * m + b)], im: weights[2 * (3 * m + b) + 1]});
        const twice = multiply(mass, once);
        const block = blocks[b];
        for (let i = 0; i < size; i++) {
          const row = i * (size + 1);
          setProduct(heads, 3 * (i * count + m) + b, shares[i] * once.re, shares[i] * once.im, z, row + size);
          for (let j = i, at = 2 * ((first + i) * n + first + i); j < size; j++, at += 2) {
            const share = shares[i] * shares[j];
            const re = z[2 * (row + j)];
            const im = z[2 * (row + j) + 1];
            block[at] += share * (twice.re * re - twice.im * im);
            block[at + 1] += share * (twice.re * im + twice.im * re);
          }
        }
      }
    }

    if (isJoined) {
      for (let i = 0; i < size; i++)
        addHeadTimesTails(blocks, (first + i) * n, heads, 3 * i * count, tails, count, last, end);
      // The shared node meets itself from both sides of the diagonal.
      addHeadTimesTails(blocks, last * n, heads, 3 * order * count, tails, count, last, last + 1);
    }
    for (let j = last; j < end; j++) {
      for (let m = 0; m < count; m++)
        setProduct(tails, j * count + m, ratios[2 * m], ratios[2 * m + 1], tails, j * count + m);
    }
    for (let k = 0; k < 2 * size * count; k++) tails[2 * first * count + k] += fresh[k];
  }
}

/** y[i] = (re + j im) · x[k] */
function setProduct(y: ComplexArray, i: number, re: number, im: number, x: ComplexArray, k: number): void {
  const xRe = x[2 * k];
  const xIm = x[2 * k + 1];
  y[2 * i] = re * xRe - im * xIm;
  y[2 * i + 1] = re * xIm + im * xRe;
}

/**
 * Z = T⁻¹ on one element's nodes, by Takahashi's recurrence Z = D⁻¹L⁻¹ + (I − Lᵀ)Z, from Z at its last node: `pivots[m]`,
 * or 1/D where the line ends. One more column, which obeys the same recurrence from a 1, is the head.
 */
function invertElement(
  mode: SkylineMatrix,
  first: number,
  order: number,
  pivots: ComplexArray | null,
  m: number,
  z: ComplexArray
): void {
  const {
    values: l,
    shape: {origin}
  } = mode;
  const stride = 2 * (order + 2);
  const corner = order * stride + 2 * order;
  const diagonal = 2 * (origin[first + order] + first + order);
  z[corner] = pivots ? pivots[2 * m] : l[diagonal];
  z[corner + 1] = pivots ? pivots[2 * m + 1] : l[diagonal + 1];
  z[corner + 2] = 1;
  z[corner + 3] = 0;
  for (let i = order - 1; i >= 0; i--) {
    for (let j = order + 1; j >= i; j--) {
      const own = 2 * (origin[first + i] + first + i);
      let re = j === i ? l[own] : 0;
      let im = j === i ? l[own + 1] : 0;
      for (let k = i + 1, at = k * stride + 2 * j; k <= order; k++, at += stride) {
        const below = 2 * (origin[first + k] + first + i);
        re -= l[below] * z[at] - l[below + 1] * z[at + 1];
        im -= l[below] * z[at + 1] + l[below + 1] * z[at];
      }
      z[i * stride + 2 * j] = re;
      z[i * stride + 2 * j + 1] = im;
      if (j > order) continue;
      z[j * stride + 2 * i] = re;
      z[j * stride + 2 * i + 1] = im;
    }
  }
}

// An absorber's midpoint rule sees only the mean of its two nodes. Its Z has two rows of three entries.
function averageAlongRows(z: ComplexArray): void {
  for (let row = 0; row <= 6; row += 6) {
    for (let k = row; k < row + 2; k++) z[k] = z[k + 2] = (z[k] + z[k + 2]) / 2;
  }
}

function averageRows(z: ComplexArray): void {
  for (let k = 0; k < 6; k++) z[k] = z[k + 6] = (z[k] + z[k + 6]) / 2;
}

/** Adds Σ head · tail, over the modes, to entries `from` up to `to` of one row of each block. */
function addHeadTimesTails(
  blocks: ComplexArray[],
  row: number,
  heads: ComplexArray,
  head: number,
  tails: ComplexArray,
  count: number,
  from: number,
  to: number
): void {
  const a = blocks[0];
  const b = blocks[1];
  const c = blocks[2];
  for (let j = from, t = 2 * from * count; j < to; j++) {
    // prettier-ignore
    let aRe = 0, aIm = 0, bRe = 0, bIm = 0, cRe = 0, cIm = 0;
    // prettier-ignore
    for (let h = 2 * head, end = h + 6 * count; h < end; h += 6, t += 2) {
      const re = tails[t], im = tails[t + 1];
      aRe += heads[h] * re - heads[h + 1] * im; aIm += heads[h] * im + heads[h + 1] * re;
      bRe += heads[h + 2] * re - heads[h + 3] * im; bIm += heads[h + 2] * im + heads[h + 3] * re;
      cRe += heads[h + 4] * re - heads[h + 5] * im; cIm += heads[h + 4] * im + heads[h + 5] * re;
    }
    const at = 2 * (row + j);
    // prettier-ignore
    {
      a[at] += aRe; a[at + 1] += aIm;
      b[at] += bRe; b[at + 1] += bIm;
      c[at] += cRe; c[at + 1] += cIm;
    }
  }
}
