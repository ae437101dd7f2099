import type {Complex} from "../../numerics/complex.js";
import {
  addToEntry,
  columnsOf,
  type ComplexArray,
  complexArray,
  dot,
  entry,
  squareTimes,
  transpose
} from "../../numerics/complex-array.js";
import {lagrangeStiffness} from "../../numerics/lagrange.js";
import {gaussLobatto} from "../../numerics/quadrature.js";
import {FEED_AND_AIR} from "../mesh/geometry.js";
import {stiffnessProduct} from "../system/cut-element.js";
import type {Column} from "../mesh/mesh.js";
import type {CondensedColumn, Field, System} from "../system/system.js";

/** ∫∫ ∇u·∇v dρ dz/ρ over each ring's layer and each part: the share of the matrix that its 1/ε multiplies. */
export function bodyProducts({mesh, columns}: System, u: Field, v: Field): Complex[] {
  const count = mesh.geometry.materials.length - FEED_AND_AIR;
  const totals = complexArray(count);
  mesh.columns.forEach((column, c) => addColumn(totals, column, columns[c], u[c], v[c]));
  return Array.from({length: count}, (_, body) => entry(totals, body));
}

function addColumn(
  totals: ComplexArray,
  column: Column,
  {radial: {stiffness, mass}, cutElements}: CondensedColumn,
  u: ComplexArray,
  v: ComplexArray
): void {
  const {elements, firstNodes, nodeCount: height} = column.vertical;
  const width = column.radial.nodeCount;
  const inBodies = [...elements.keys()].filter((e) => column.regions[e].body < totals.length / 2);
  if (inBodies.length === 0) return;
  const [lowest, last] = [firstNodes[inBodies[0]], inBodies[inBodies.length - 1]];
  const levels = firstNodes[last] + elements[last].order + 1 - lowest;
  const [ownU, ownV] = [u, v].map((field) => columnsOf(field, height, lowest, levels));
  const uRows = transpose(ownU, width, levels);
  const stiffRows = transpose(squareTimes(stiffness, width, ownV), width, levels);
  const massRows = transpose(squareTimes(mass, width, ownV), width, levels);
  for (const e of inBodies) {
    const {body} = column.regions[e];
    const cut = cutElements?.[e];
    if (cut) {
      addToEntry(totals, body, stiffnessProduct(cut, u, v));
      continue;
    }
    const {from, to, order} = elements[e];
    const length = to - from;
    const {weights} = gaussLobatto(order + 1);
    const slopes = lagrangeStiffness(order);
    const first = firstNodes[e] - lowest;
    for (let i = 0; i <= order; i++) {
      const row = (first + i) * width;
      addToEntry(totals, body, dot(uRows, row, stiffRows, row, width), weights[i] * length);
      for (let j = 0; j <= order; j++) {
        const product = dot(uRows, row, massRows, (first + j) * width, width);
        addToEntry(totals, body, product, slopes[i][j] / length);
      }
    }
  }
}
