import {add, type Complex, complex} from "../numerics/complex.js";
import {dot, squareTimes, transpose} from "../numerics/complex-array.js";
import {inversePermittivity, isInRing} from "./materials.js";
import type {Field, System} from "./system.js";
import {verticalMatrices} from "./vertical.js";

/** ∫∫ ∇u·∇v dρ dz/(ερ) over each ring: the part of the matrix that its permittivity scales. */
export function ringProducts({mesh, columns}: System, u: Field, v: Field): Complex[] {
  const products = mesh.geometry.rings.map(() => complex(0));
  mesh.columns.forEach((column, c) => {
    if (column.ring < 0) return;
    const [width, height] = [column.radial.nodeCount, column.vertical.nodeCount];
    const {mass, wave: stiffness} = verticalMatrices(
      column.vertical,
      (element) => (isInRing(mesh, column, element) ? inversePermittivity(mesh, column, element) : complex(0)),
      0
    );
    const uByHeight = transpose(u[c], width, height);
    const {radial} = columns[c];
    for (const [alongRho, alongZ] of [
      [radial.stiffness, mass],
      [radial.mass, stiffness]
    ] as const) {
      const left = transpose(squareTimes(alongRho, width, v[c]), width, height);
      products[column.ring] = add(
        products[column.ring],
        dot(left, 0, alongZ.times(uByHeight, width), 0, width * height)
      );
    }
  });
  return products;
}
