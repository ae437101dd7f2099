// Between a column's nodes and those of its interfaces.
import {add, Complexes, ONE, scale, ZERO} from "./complex";
import {giveBackTo, take} from "./memory";
import {Interface, Numbers, Prolongation, Skyline} from "./records";

/** Adds what lies on or below the chain's diagonal of Pₐᵀ S P_b, given the upper triangle of the n × n symmetric S. */
export function addToChain(
  block: Complexes,
  n: i32,
  a: Interface,
  b: Interface,
  chain: Complexes,
  shape: Skyline
): void {
  for (let i = 1; i < n; i++) for (let j = 0; j < i; j++) block[i * n + j] = block[j * n + i];
  const start = take(0);
  const left = a.prolongation;
  const right = b.prolongation;
  const half = left ? restricted(block, n, left, a.size, false) : block; // S Pₐ
  const whole = right ? restricted(half, a.size, right, b.size, a === b) : half;
  const isTurned = left !== null && right === null;
  // prettier-ignore
  const down = isTurned ? 1 : b.size, across = isTurned ? a.size : 1;
  for (let i = 0; i < a.size; i++) {
    const row = chain.from(shape.origin[a.start + i] + b.start);
    for (let j = 0, end = a === b ? i + 1 : b.size; j < end; j++) row.add(j, whole[i * down + j * across]);
  }
  giveBackTo(start);
}

/** Xᵀ P, or its lower triangle, for X with rows of `width`. Four rows are summed at a time, and the spare ones mean nothing. */
function restricted(x: Complexes, width: i32, p: Prolongation, size: i32, isLower: bool): Complexes {
  const product = Complexes.take((width + 3) * size);
  // P's entries, sorted by column.
  const ends = Numbers.take<i32>(size + 1);
  const offsets = Numbers.take<i32>(p.count);
  const weights = Numbers.take<f64>(p.count);
  for (let j = 0; j <= size; j++) ends[j] = 0;
  for (let k = 0; k < p.count; k++) ends[p.interfaceNodes[k] + 1] = ends[p.interfaceNodes[k] + 1] + 1;
  for (let j = 0; j < size; j++) ends[j + 1] = ends[j + 1] + ends[j];
  for (let k = 0; k < p.count; k++) {
    const at = ends[p.interfaceNodes[k]];
    ends[p.interfaceNodes[k]] = at + 1;
    offsets[at] = p.fineNodes[k] * width;
    weights[at] = p.weights[k];
  }
  for (let i = 0; i < width; i += 4) {
    for (let j = 0, k = 0, count = isLower ? min(size, i + 4) : size; j < count; j++) {
      // prettier-ignore
      let s0 = ZERO, s1 = ZERO, s2 = ZERO, s3 = ZERO;
      // prettier-ignore
      for (const end = ends[j]; k < end; k++) {
        const source = x.from(offsets[k] + i), weight = weights[k];
        s0 = add(s0, scale(source[0], weight)); s1 = add(s1, scale(source[1], weight));
        s2 = add(s2, scale(source[2], weight)); s3 = add(s3, scale(source[3], weight));
      }
      const column = product.from(i * size + j);
      column[0] = s0;
      column[size] = s1;
      column[2 * size] = s2;
      column[3 * size] = s3;
    }
  }
  return product;
}

/** Adds Pᵀ x to the interface's part of a vector on the whole chain. */
export function addToInterface(face: Interface, x: Complexes, onChain: Complexes): void {
  const p = face.prolongation;
  const own = onChain.from(face.start);
  if (p) for (let k = 0; k < p.count; k++) own.add(p.interfaceNodes[k], scale(x[p.fineNodes[k]], p.weights[k]));
  else own.addScaled(ONE, x, face.size);
}

/** Sets the nodes of x that the interface reaches to P times its part of a vector on the whole chain. */
export function setFromInterface(face: Interface, x: Complexes, onChain: Complexes): void {
  const p = face.prolongation;
  const own = onChain.from(face.start);
  if (p) {
    for (let k = 0; k < p.count; k++) x[p.fineNodes[k]] = ZERO;
    for (let k = 0; k < p.count; k++) x.add(p.fineNodes[k], scale(own[p.interfaceNodes[k]], p.weights[k]));
  } else x.copy(own, face.size);
}
