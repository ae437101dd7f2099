// The ρ half of the weak form, for u = ρH: K = ∫ u′v′ dρ/ρ and M = ∫ u v dρ/ρ.
import {add, type Complex, complex, divide, multiply, reciprocal, scale} from "../numerics/complex.js";
import {addToEntry, type ComplexArray, complexArray} from "../numerics/complex-array.js";
import {type BasisValues, lagrangeBasis} from "../numerics/lagrange.js";
import {gaussLegendre} from "../numerics/quadrature.js";
import {type Element, lengthOf, type Line} from "./line.js";

export interface RadialMatrices {
  stiffness: ComplexArray;
  mass: ComplexArray;
}

/** u is even in ρ and vanishes as ρ², so the element on the axis holds polynomials in ρ². */
const isOnAxis = (element: Element): boolean => element.from === 0;

/** An element's basis functions and their slopes at a real radius. */
export function radialBasis(element: Element, rho: number): BasisValues {
  const {from, to, order} = element;
  const [x, dxdRho] = isOnAxis(element)
    ? [(rho / to) ** 2, (2 * rho) / to ** 2]
    : [(rho - from) / (to - from), 1 / (to - from)];
  const {values, slopes} = lagrangeBasis(order, x);
  return {values, slopes: slopes.map((slope) => slope * dxdRho)};
}

/** `start` is the radius at which the line begins, which is complex inside the absorber. */
export function radialMatrices({elements, firstNodes, nodeCount}: Line, start: Complex): RadialMatrices {
  const matrices = {stiffness: complexArray(nodeCount ** 2), mass: complexArray(nodeCount ** 2)};
  elements.forEach((element, e) => {
    const {order, to} = element;
    const length = lengthOf(element);
    const {nodes, weights} = gaussLegendre(order + 3);
    nodes.forEach((x, q) => {
      const rho = isOnAxis(element) ? complex(to * Math.sqrt(x)) : add(start, scale(length, x));
      const dRhodx = isOnAxis(element) ? complex(to / (2 * Math.sqrt(x))) : length;
      const stiffnessWeight = reciprocal(multiply(rho, dRhodx));
      const massWeight = divide(dRhodx, rho);
      const {values, slopes} = lagrangeBasis(order, x);
      for (let i = 0; i <= order; i++) {
        for (let j = 0; j <= order; j++) {
          const at = (firstNodes[e] + i) * nodeCount + firstNodes[e] + j;
          addToEntry(matrices.stiffness, at, stiffnessWeight, weights[q] * slopes[i] * slopes[j]);
          addToEntry(matrices.mass, at, massWeight, weights[q] * values[i] * values[j]);
        }
      }
    });
    start = add(start, length);
  });
  return matrices;
}
