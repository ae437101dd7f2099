import {gaussLegendre, gaussLobatto} from "./quadrature.js";

export interface BasisValues {
  values: number[];
  slopes: number[];
}

/** For each node, Π (x − xⱼ) over the others, and its slope: the product over those before it, times that over those after. */
function nodalProducts(nodes: number[], x: number): BasisValues {
  const basis = {values: nodes.slice(), slopes: nodes.slice()};
  const {values, slopes} = basis;
  for (let i = 0, value = 1, slope = 0; i < nodes.length; i++) {
    values[i] = value;
    slopes[i] = slope;
    slope = slope * (x - nodes[i]) + value;
    value *= x - nodes[i];
  }
  for (let i = nodes.length - 1, value = 1, slope = 0; i >= 0; i--) {
    slopes[i] = slopes[i] * value + values[i] * slope;
    values[i] *= value;
    slope = slope * (x - nodes[i]) + value;
    value *= x - nodes[i];
  }
  return basis;
}

const atOwnNodes: number[][] = [];

/** The Lagrange polynomials of one order on the Gauss-Lobatto nodes of [0, 1], at x. Slopes are multiplied by `stretch`. */
export function lagrangeBasis(order: number, x: number, stretch = 1): BasisValues {
  const {nodes} = gaussLobatto(order + 1);
  const sizes = (atOwnNodes[order] ??= nodes.map((node, i) => nodalProducts(nodes, node).values[i]));
  const basis = nodalProducts(nodes, x);
  for (let i = 0; i <= order; i++) {
    basis.values[i] /= sizes[i];
    basis.slopes[i] *= stretch / sizes[i];
  }
  return basis;
}

const tables: BasisValues[][][] = [];

/** The same at each point of a Gauss-Legendre rule. */
export const lagrangeAtGaussPoints = (order: number, points: number): BasisValues[] =>
  ((tables[order] ??= [])[points] ??= gaussLegendre(points).nodes.map((x) => lagrangeBasis(order, x)));

const stiffnesses: Float64Array[][] = [];

/** ∫ φᵢ′ φⱼ′ dx over [0, 1]. */
export const lagrangeStiffness = (order: number): Float64Array[] => (stiffnesses[order] ??= findStiffness(order));

function findStiffness(order: number): Float64Array[] {
  const {nodes, weights} = gaussLobatto(order + 1);
  const slopes = nodes.map((x) => lagrangeBasis(order, x).slopes);
  const integral = (i: number, j: number): number =>
    slopes.reduce((total, at, q) => total + weights[q] * at[i] * at[j], 0);
  return nodes.map((_, i) => Float64Array.from(nodes, (_, j) => integral(i, j)));
}
