import {type Complex, complex} from "../numerics/complex.js";
import {dot, squareTimes, transpose} from "../numerics/complex-array.js";
import {lagrangeStiffness} from "../numerics/lagrange.js";
import {gaussLobatto} from "../numerics/quadrature.js";
import {layerIndex} from "./materials.js";
import type {Field, System} from "./system.js";

/** ∫∫ ∇u·∇v dρ dz/ρ over each layer of each ring: the part of the matrix that its 1/ε multiplies. */
export function layerProducts({mesh, columns}: System, u: Field, v: Field): Complex[][] {
  const products = mesh.geometry.rings.map((ring) => ring.layers.map(() => complex(0)));
  mesh.columns.forEach((column, c) => {
    if (column.ring < 0) return;
    const [width, height] = [column.radial.nodeCount, column.vertical.nodeCount];
    const {stiffness, mass} = columns[c].radial;
    const [uRows, stiffRows, massRows] = [
      u[c],
      squareTimes(stiffness, width, v[c]),
      squareTimes(mass, width, v[c])
    ].map((nodes) => transpose(nodes, width, height));
    column.vertical.elements.forEach((element, e) => {
      const total = products[column.ring][layerIndex(mesh, column, element)];
      if (!total) return;
      const {order} = element;
      const length = element.to - element.from;
      const first = column.vertical.firstNodes[e];
      const [{weights}, slopes] = [gaussLobatto(order + 1), lagrangeStiffness(order)];
      for (let i = 0; i <= order; i++) {
        const row = (first + i) * width;
        accumulate(total, weights[i] * length, dot(uRows, row, stiffRows, row, width));
        for (let j = 0; j <= order; j++)
          accumulate(total, slopes[i][j] / length, dot(uRows, row, massRows, (first + j) * width, width));
      }
    });
  });
  return products;
}

function accumulate(total: Complex, weight: number, {re, im}: Complex): void {
  total.re += weight * re;
  total.im += weight * im;
}
