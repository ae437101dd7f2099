// The z half of the weak form. Real elements are integrated on their own nodes, which makes their mass diagonal.
import {type Complex, divide, multiply} from "../numerics/complex.js";
import {lagrangeBasis, lagrangeStiffness} from "../numerics/lagrange.js";
import {gaussLobatto} from "../numerics/quadrature.js";
import {skyline, type Skyline} from "../numerics/skyline-matrix.js";
import {SparseMatrix} from "../numerics/sparse-matrix.js";
import {type Element, elementAt, lengthOf, type Line, middleOf} from "./line.js";

export interface VerticalMatrices {
  /** ∫ u v dz/ε */
  mass: SparseMatrix;
  /** ∫ (u′v′/ε − k² u v) dz */
  wave: SparseMatrix;
}

export function verticalMatrices(
  line: Line,
  inversePermittivity: (element: Element) => Complex,
  kSquared = 1
): VerticalMatrices {
  const {elements, firstNodes, nodeCount} = line;
  const mass = new SparseMatrix(nodeCount, nodeCount);
  const wave = new SparseMatrix(nodeCount, nodeCount);
  elements.forEach((element, e) => {
    const {order, complexLength} = element;
    const length = lengthOf(element);
    const inverse = inversePermittivity(element);
    const perStiffness = divide(inverse, length);
    const perMass = multiply(inverse, length);
    const stiffness = lagrangeStiffness(order);
    const {weights} = gaussLobatto(order + 1);
    if (element.load) wave.add(firstNodes[e], firstNodes[e], 0, Math.sqrt(kSquared) * element.load);
    for (let i = 0; i <= order; i++) {
      for (let j = 0; j <= order; j++) {
        const overlap = complexLength ? 1 / 4 : i === j ? weights[i] : 0; // absorbers need the midpoint rule
        const [row, column] = [firstNodes[e] + i, firstNodes[e] + j];
        mass.add(row, column, overlap * perMass.re, overlap * perMass.im);
        wave.add(
          row,
          column,
          stiffness[i][j] * perStiffness.re - kSquared * overlap * length.re,
          stiffness[i][j] * perStiffness.im - kSquared * overlap * length.im
        );
      }
    }
  });
  return {mass, wave};
}

/** The band that a line's matrices lie in. */
export function bandOf({elements, firstNodes}: Line): Skyline {
  const first: number[] = [];
  elements.forEach(({order}, e) => {
    for (let i = 0; i <= order; i++) first[firstNodes[e] + i] ??= firstNodes[e];
  });
  return skyline(first);
}

/** The matrix that takes values on a wall to the nodes of a column's finer line. */
export function prolongation(wall: Line, fine: Line): SparseMatrix {
  const matrix = new SparseMatrix(fine.nodeCount, wall.nodeCount);
  let nextNode = 0;
  fine.elements.forEach((element, e) => {
    const parent = elementAt(wall, middleOf(element));
    if (parent < 0) return;
    const {from, to, order} = wall.elements[parent];
    gaussLobatto(element.order + 1).nodes.forEach((x, i) => {
      const node = fine.firstNodes[e] + i;
      if (node < nextNode) return;
      nextNode = node + 1;
      const {values} = lagrangeBasis(order, (element.from * (1 - x) + element.to * x - from) / (to - from));
      values.forEach((value, j) => Math.abs(value) > 1e-13 && matrix.add(node, wall.firstNodes[parent] + j, value, 0));
    });
  });
  return matrix;
}
