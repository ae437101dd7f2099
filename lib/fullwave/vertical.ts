// The z half of the weak form. Real elements are integrated on their own nodes, which makes their mass diagonal;
// absorbers are integrated at their midpoints.
import {type Complex, divide, multiply} from "../numerics/complex.js";
import {lagrangeStiffness} from "../numerics/lagrange.js";
import {gaussLobatto} from "../numerics/quadrature.js";
import {skyline, type Skyline, SkylineMatrix} from "../numerics/skyline-matrix.js";
import {type Element, lengthOf, type Line} from "./line.js";

export interface VerticalMatrices {
  line: Line;
  /** ∫ u v dz/ε */
  mass: SkylineMatrix;
  /** ∫ (u′v′/ε − u v) dz */
  wave: SkylineMatrix;
  /** ∫ dz/ε over each element. */
  elementMasses: Complex[];
}

export function verticalMatrices(line: Line, inversePermittivity: (element: Element) => Complex): VerticalMatrices {
  const band = bandOf(line);
  const mass = new SkylineMatrix(band);
  const wave = new SkylineMatrix(band);
  const elementMasses: Complex[] = [];
  for (let e = 0; e < line.elements.length; e++) {
    const element = line.elements[e];
    const {order, complexLength} = element;
    const first = line.firstNodes[e];
    const length = lengthOf(element);
    const inverse = inversePermittivity(element);
    const perStiffness = divide(inverse, length);
    const perMass = multiply(inverse, length);
    const stiffness = lagrangeStiffness(order);
    const {weights} = gaussLobatto(order + 1);
    if (element.load) wave.add(first, first, 0, element.load);
    for (let i = 0; i <= order; i++) {
      for (let j = 0; j <= i; j++) {
        const overlap = complexLength ? 1 / 4 : i === j ? weights[i] : 0;
        mass.add(first + i, first + j, overlap * perMass.re, overlap * perMass.im);
        wave.add(
          first + i,
          first + j,
          stiffness[i][j] * perStiffness.re - overlap * length.re,
          stiffness[i][j] * perStiffness.im - overlap * length.im
        );
      }
    }
    elementMasses.push(perMass);
  }
  return {line, mass, wave, elementMasses};
}

/** The band that a line's matrices lie in. */
function bandOf({elements, firstNodes}: Line): Skyline {
  const first: number[] = [];
  for (let e = 0; e < elements.length; e++) {
    while (first.length <= firstNodes[e] + elements[e].order) first.push(firstNodes[e]);
  }
  return skyline(first);
}
