// Three weighted sums, over a column's radial modes, of mass · T⁻¹ · mass. T⁻¹ is a Green's function on a line, so between
// an element and any node above it, it is a product: a head, which depends on the place in the element, times a tail.
// Going down the line element by element, no inverse is ever stored.
import {add, addProduct, Complex, Complexes, joined, multiply, ONE, scale, subtract, ZERO} from "./complex";
import {giveBackTo} from "./memory";
import {Skyline} from "./records";
import {Vertical} from "./vertical";

/** Adds to the upper triangles of the three `blocks`. `weights` has three entries for each of the factored `modes`. */
export function addModeResponses(
  vertical: Vertical,
  modes: Complexes,
  count: i32,
  weights: Complexes,
  blocks: Complexes
): void {
  const band = vertical.band;
  const elements = vertical.elements;
  const n = band.size;
  /** By node and mode: the row of T⁻¹ · mass at the node reached, counting only the elements above that. */
  const tails = Complexes.take(n * count).clear(n * count);
  /** By mode: T⁻¹ on the diagonal at the node reached, and the factor that carries a tail down through the element. */
  const pivots = Complexes.take(count);
  const ratios = Complexes.take(count);

  for (let e = elements.count - 1, end = n; e >= 0; e--) {
    const order = max(1, elements.orders[e]);
    const isAbsorber = elements.orders[e] === 0;
    const size = order + 1;
    const first = elements.firstNodes[e];
    const last = first + order;
    const isJoined = e + 1 < elements.count && elements.firstNodes[e + 1] === last;
    if (!isJoined) end = last + 1; // nothing passes through metal
    const masses = vertical.nodeMasses.from(first + e);
    const z = Complexes.take(size * (size + 1));
    /** By node in the element, mode and block. */
    const heads = Complexes.take(size * count * 3);
    /** The element's own part of the next tails. */
    const fresh = Complexes.take(size * count);

    for (let m = 0; m < count; m++) {
      const mode = modes.from(m * band.entries);
      invertElement(mode, band, first, order, isJoined ? pivots[m] : mode[band.origin[last] + last], z);
      pivots[m] = z[0];
      ratios[m] = z[size];
      if (isAbsorber) average(z, 1, 3, 2);
      for (let j = 0; j < size; j++) fresh[j * count + m] = multiply(masses[j], z[j]);
      if (isAbsorber) average(z, 3, 1, 3);

      const weight = weights.from(3 * m);
      for (let i = 0; i < size; i++) {
        const row = z.from(i * (size + 1));
        const head = multiply(masses[i], row[size]);
        for (let b = 0; b < 3; b++) heads[3 * (i * count + m) + b] = multiply(weight[b], head);
        for (let j = i; j < size; j++) {
          const response = multiply(multiply(masses[i], masses[j]), row[j]);
          const entry = blocks.from((first + i) * n + first + j);
          addToEach(
            entry,
            n,
            multiply(weight[0], response),
            multiply(weight[1], response),
            multiply(weight[2], response)
          );
        }
      }
    }

    if (isJoined) {
      for (let i = 0; i < size; i++) {
        addHeadTimesTails(blocks.from((first + i) * n), n, heads.from(3 * i * count), tails, count, last, end);
      }
      // The shared node meets itself from both sides of the diagonal.
      addHeadTimesTails(blocks.from(last * n), n, heads.from(3 * order * count), tails, count, last, last + 1);
    }
    for (let j = last; j < end; j++) {
      for (let m = 0; m < count; m++) tails[j * count + m] = multiply(ratios[m], tails[j * count + m]);
    }
    for (let k = 0; k < size * count; k++) tails.add(first * count + k, fresh[k]);
    giveBackTo(changetype<usize>(z));
  }
  giveBackTo(changetype<usize>(tails));
}

/**
 * Z = T⁻¹ on one element's nodes, by Takahashi's recurrence Z = D⁻¹L⁻¹ + (I − Lᵀ)Z, from its `corner` at the last node.
 * One more column, which obeys the same recurrence from a 1, is the head.
 */
function invertElement(mode: Complexes, band: Skyline, first: i32, order: i32, corner: Complex, z: Complexes): void {
  const stride = order + 2;
  const origin = band.origin;
  z[order * stride + order] = corner;
  z[order * stride + order + 1] = ONE;
  for (let i = order - 1; i >= 0; i--) {
    const column = mode.from(first + i);
    for (let j = order + 1; j >= i; j--) {
      let entry = j === i ? column[origin[first + i]] : ZERO;
      for (let k = i + 1; k <= order; k++) {
        entry = subtract(entry, multiply(column[origin[first + k]], z[k * stride + j]));
      }
      z[i * stride + j] = entry;
      if (j <= order) z[j * stride + i] = entry;
    }
  }
}

/** An absorber's midpoint rule sees only the mean of its two nodes. This averages pairs of entries that lie `apart`. */
function average(z: Complexes, apart: i32, step: i32, pairs: i32): void {
  for (let k = 0; k < step * pairs; k += step) {
    z[k] = scale(add(z[k], z[k + apart]), 0.5);
    z[k + apart] = z[k];
  }
}

/** Adds to the same entry of each of the three n × n blocks. */
function addToEach(entry: Complexes, n: i32, a: Complex, b: Complex, c: Complex): void {
  entry.add(0, a);
  entry.add(n * n, b);
  entry.add(2 * n * n, c);
}

/** Adds Σ head · tail, over the modes, to entries `from` up to `to` of one row of each block. */
function addHeadTimesTails(
  row: Complexes,
  n: i32,
  heads: Complexes,
  tails: Complexes,
  count: i32,
  from: i32,
  to: i32
): void {
  for (let j = from; j < to; j++) {
    const tail = tails.from(j * count);
    // prettier-ignore
    let aRe = ZERO, aIm = ZERO, bRe = ZERO, bIm = ZERO, cRe = ZERO, cIm = ZERO;
    // prettier-ignore
    for (let m = 0; m < count; m++) {
      const head = heads.from(3 * m), a = head[0], b = head[1], c = head[2], re = tail.reTwice(m), im = tail.imTwice(m);
      aRe = addProduct(aRe, a, re); aIm = addProduct(aIm, a, im);
      bRe = addProduct(bRe, b, re); bIm = addProduct(bIm, b, im);
      cRe = addProduct(cRe, c, re); cIm = addProduct(cIm, c, im);
    }
    addToEach(row.from(j), n, joined(aRe, aIm), joined(bRe, bIm), joined(cRe, cIm));
  }
}
