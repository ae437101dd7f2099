import {type Complex, complex, reciprocal} from "../numerics/complex.js";
import {type Element, middleOf} from "./line.js";
import type {Column, Mesh} from "./mesh.js";

export function isInRing({geometry}: Mesh, column: Column, element: Element): boolean {
  const z = middleOf(element);
  return column.ring >= 0 && z > 0 && z < geometry.rings[column.ring].height;
}

/** 1/ε in one element of a column, with ε = ε′(1 − j tan δ). */
export function inversePermittivity(mesh: Mesh, column: Column, element: Element): Complex {
  const {rings, coax, disc} = mesh.geometry;
  if (isInRing(mesh, column, element)) {
    const {permittivity, lossTangent} = rings[column.ring];
    return reciprocal(complex(permittivity, -permittivity * lossTangent));
  }
  const z = middleOf(element); // the only elements within the ground's thickness that absorb are the coax's
  const isInCoax = element.complexLength && z < 0 && z > -(disc?.thickness ?? Infinity);
  return complex(isInCoax ? 1 / coax.permittivity : 1);
}
