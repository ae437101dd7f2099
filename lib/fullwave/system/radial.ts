// The ρ half of the weak form, for u = ρH: K = ∫ u′v′ dρ/ρ and M = ∫ u v dρ/ρ.
import {add, type Complex, complex, divide, multiply, reciprocal, scale} from "../../numerics/complex.js";
import {addToEntry, type ComplexArray, complexArray, mirror} from "../../numerics/complex-array.js";
import {type Address, putIntegers, putReals} from "../../numerics/kernel.js";
import {type BasisValues, lagrangeAtGaussPoints, lagrangeBasis} from "../../numerics/lagrange.js";
import {gaussLegendre, gaussLobatto} from "../../numerics/quadrature.js";
import {type Element, lengthOf, type Line} from "../mesh/line.js";
import type {Mesh} from "../mesh/mesh.js";

export interface RadialMatrices {
  width: number;
  stiffness: ComplexArray;
  mass: ComplexArray;
}

/** u is even in ρ and vanishes as ρ², so the element on the axis holds polynomials in ρ². */
const isOnAxis = (element: Element): boolean => element.from === 0;

/** An element's basis functions and their slopes at a real radius. */
export function radialBasis(element: Element, rho: number): BasisValues {
  const {from, to, order} = element;
  return isOnAxis(element)
    ? lagrangeBasis(order, (rho / to) ** 2, (2 * rho) / to ** 2)
    : lagrangeBasis(order, (rho - from) / (to - from), 1 / (to - from));
}

export function nodeRadii({elements, firstNodes}: Line): number[] {
  const radii: number[] = [];
  elements.forEach((element, e) => {
    const {from, to, order} = element;
    gaussLobatto(order + 1).nodes.forEach((x, i) => {
      radii[firstNodes[e] + i] = isOnAxis(element) ? to * Math.sqrt(x) : from + x * (to - from);
    });
  });
  return radii;
}

export function radialMatricesOf({columns}: Mesh): RadialMatrices[] {
  let radius = complex(0);
  return columns.map(({radial}) => {
    const matrices = radialMatrices(radial, radius);
    radius = radial.elements.reduce((reached, element) => add(reached, lengthOf(element)), radius);
    return matrices;
  });
}

export const putRadial = ({width, stiffness, mass}: RadialMatrices): Address =>
  putIntegers([width, putReals(stiffness), putReals(mass)]);

/** `start` is the radius at which the line begins, which is complex inside the absorber. */
function radialMatrices({elements, firstNodes, nodeCount}: Line, start: Complex): RadialMatrices {
  const stiffness = complexArray(nodeCount ** 2);
  const mass = complexArray(nodeCount ** 2);
  for (let e = 0; e < elements.length; e++) {
    const element = elements[e];
    const {order, to} = element;
    const length = lengthOf(element);
    const {nodes, weights} = gaussLegendre(order + 3);
    const bases = lagrangeAtGaussPoints(order, nodes.length);
    for (let q = 0; q < nodes.length; q++) {
      const {values, slopes} = bases[q];
      const x = nodes[q];
      const rho = isOnAxis(element) ? complex(to * Math.sqrt(x)) : add(start, scale(length, x));
      const dRhodx = isOnAxis(element) ? complex(to / (2 * Math.sqrt(x))) : length;
      const stiffnessWeight = reciprocal(multiply(rho, dRhodx));
      const massWeight = divide(dRhodx, rho);
      for (let i = 0; i <= order; i++) {
        for (let j = i; j <= order; j++) {
          const at = (firstNodes[e] + i) * nodeCount + firstNodes[e] + j;
          addToEntry(stiffness, at, stiffnessWeight, weights[q] * slopes[i] * slopes[j]);
          addToEntry(mass, at, massWeight, weights[q] * values[i] * values[j]);
        }
      }
    }
    start = add(start, length);
  }
  mirror(stiffness, nodeCount);
  mirror(mass, nodeCount);
  return {width: nodeCount, stiffness, mass};
}
