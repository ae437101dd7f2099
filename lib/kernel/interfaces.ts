// Between a column's nodes and those of its interfaces.
import {Complexes, ONE, scale, ZERO} from "./complex";
import {giveBackTo} from "./memory";
import {Interface, Prolongation, Skyline} from "./records";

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
  const spare = Complexes.take(b.size * n);
  const left = a.prolongation;
  const right = b.prolongation;
  const half = right ? timesProlongation(block, n, right, b.size, spare) : block;
  for (let k = 0, count = left ? left.count : n; k < count; k++) {
    const i = left ? left.interfaceNodes[k] : k;
    const source = half.from((left ? left.fineNodes[k] : k) * b.size);
    const row = chain.from(shape.origin[a.start + i] + b.start);
    row.addWeighted(left ? left.weights[k] : 1, source, a === b ? i + 1 : b.size);
  }
  giveBackTo(changetype<usize>(spare));
}

/** S P, as the transpose of Pᵀ S, which is a sum of whole rows. */
function timesProlongation(block: Complexes, n: i32, p: Prolongation, size: i32, product: Complexes): Complexes {
  const rows = Complexes.take(size * n).clear(size * n);
  for (let k = 0; k < p.count; k++) {
    rows.from(p.interfaceNodes[k] * n).addWeighted(p.weights[k], block.from(p.fineNodes[k] * n), n);
  }
  for (let i = 0; i < n; i++) for (let j = 0; j < size; j++) product[i * size + j] = rows[j * n + i];
  giveBackTo(changetype<usize>(rows));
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
