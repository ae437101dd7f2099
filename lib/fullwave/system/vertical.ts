// A column's line in z, as the kernel takes it: see lib/kernel/vertical.ts.
import {type Address, putIntegers, putReals} from "../../numerics/kernel.js";
import {lagrangeStiffness} from "../../numerics/lagrange.js";
import {zeros} from "../../numerics/memory.js";
import {gaussLobatto} from "../../numerics/quadrature.js";
import type {Column, Mesh} from "../mesh/mesh.js";
import {lossFactorOf, metalEdgesOf} from "./metal-loss.js";

const rules: Float64Array[] = [];

const ruleOf = (order: number): Float64Array =>
  (rules[order] ??= Float64Array.from(
    [gaussLobatto(order + 1).weights, ...lagrangeStiffness(order)].flatMap((row) => [...row])
  ));

/** The numbers of an element: its length, its 1/ε, and what its lower and upper ends add to the diagonal. */
const STRIDE = 8;

/** Metal's loss is included in an upright column, where it lies on nodes. */
export function putElements(mesh: Mesh, column: Column): Address {
  const {elements, firstNodes, nodeCount} = column.vertical;
  const coefficients = zeros(STRIDE * elements.length);
  const orders: number[] = [];
  const ruleAddresses: number[] = [];
  for (let e = 0, at = 0; e < elements.length; e++, at += STRIDE) {
    const {from, to, order, complexLength, load} = elements[e];
    const inverse = mesh.inverses[column.regions[e].body];
    coefficients[at] = complexLength ? complexLength.re : to - from;
    coefficients[at + 1] = complexLength ? complexLength.im : 0;
    coefficients[at + 2] = inverse.re;
    coefficients[at + 3] = inverse.im;
    coefficients[at + 5] = load;
    orders.push(complexLength ? 0 : order);
    while (ruleAddresses.length <= order) ruleAddresses.push(0);
    ruleAddresses[order] ||= putReals(ruleOf(order));
  }
  const loss = column.isSloping ? null : lossFactorOf(mesh);
  if (loss) {
    for (const {element, node} of metalEdgesOf(mesh, column)) {
      const at = STRIDE * element + (node === firstNodes[element] ? 4 : 6);
      coefficients[at] += loss.re;
      coefficients[at + 1] += loss.im;
    }
  }
  return putIntegers([
    elements.length,
    nodeCount,
    putIntegers(firstNodes),
    putIntegers(orders),
    putReals(coefficients),
    putIntegers(ruleAddresses)
  ]);
}
