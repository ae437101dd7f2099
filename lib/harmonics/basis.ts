// The functions along one side of an element. A tangential unknown is an integral between two nodes, and its edge function
// e_j = Σ_{i>j} N_i′ spans the slopes of the nodal ones (Gerritsma, 2011): u′ = Σ (u_{j+1} − u_j) e_j.
import {pairs} from "d3-array";
import {add, type Complex, complex, multiply, reciprocal, scale} from "../numerics/complex.js";
import {type ComplexArray, complexArray} from "../numerics/complex-array.js";
import {lagrangeBasis} from "../numerics/lagrange.js";
import {zeros} from "../numerics/memory.js";
import {gaussLegendre, gaussLobatto, type QuadratureRule} from "../numerics/quadrature.js";

/** A nodal function, its slope, or an edge function. The last two go as one over the element's length. */
export const [NODAL, SLOPE, EDGE] = [0, 1, 2] as const;
export type Kind = typeof NODAL | typeof SLOPE | typeof EDGE;

/** Where each kind starts in the list of all an element's functions, and how many there are of it. */
export const firstOf = (kind: Kind, order: number): number => kind * (order + 1);
export const countOf = (kind: Kind, order: number): number => (kind === EDGE ? order : order + 1);
export const sizeOf = (order: number): number => 3 * order + 2;

/** All the functions at x, on [0, 1]. */
export function functionsAt(order: number, x: number): Float64Array {
  const {values, slopes} = lagrangeBasis(order, x);
  const all = zeros(sizeOf(order));
  for (let i = order, above = 0; i >= 0; above += slopes[i--]) {
    all[i] = values[i];
    all[firstOf(SLOPE, order) + i] = slopes[i];
    if (i < order) all[firstOf(EDGE, order) + i] = above;
  }
  return all;
}

/** The integrals of the products of all the functions, by a rule on [0, 1]. */
export function productsBy(order: number, {nodes, weights}: QuadratureRule): Float64Array {
  const size = sizeOf(order);
  const products = zeros(size * size);
  nodes.forEach((x, q) => {
    const all = functionsAt(order, x);
    for (let i = 0, at = 0; i < size; i++) {
      const weighted = weights[q] * all[i];
      for (let k = 0; k < size; k++) products[at++] += weighted * all[k];
    }
  });
  return products;
}

/** Gauss's rule on each stretch between ascending places. */
export function ruleThrough(places: number[], points: number): QuadratureRule {
  const {nodes, weights} = gaussLegendre(points);
  const rule: QuadratureRule = {nodes: [], weights: []};
  for (const [from, to] of pairs(places)) {
    for (let q = 0; q < points && from < to; q++) {
      rule.nodes.push(from + nodes[q] * (to - from));
      rule.weights.push(weights[q] * (to - from));
    }
  }
  return rule;
}

const wholeProducts: Float64Array[] = [];

/** Gauss's and Lobatto's rules err in a wave's speed in opposite ways, and this blend cancels the two (Ainsworth and Wajid, 2010). */
export function productsOver(order: number): Float64Array {
  if (wholeProducts[order]) return wholeProducts[order];
  const [exact, lumped] = [gaussLegendre, gaussLobatto].map((rule) => productsBy(order, rule(order + 1)));
  return (wholeProducts[order] = exact.map((value, at) => (value + order * lumped[at]) / (order + 1)));
}

/** An absorbing layer in z is integrated at its midpoint. */
export const LAYER_PRODUCTS = productsBy(1, gaussLegendre(1));

/** ∫ ρ f g dρ and ∫ f g dρ/ρ for all the functions of a radial element, in real lengths. */
export interface RadialProducts {
  byRho: ComplexArray;
  overRho: ComplexArray;
}

/** The element runs from `start` for `length`, which are complex in the absorber. */
export function radialProducts(order: number, start: Complex, length: Complex, rule: QuadratureRule): RadialProducts {
  const size = sizeOf(order);
  const [byRho, overRho] = [complexArray(size * size), complexArray(size * size)];
  const lengths = lengthPowers(length);
  rule.nodes.forEach((x, q) => {
    const all = functionsAt(order, x);
    const rho = add(start, scale(length, x));
    const [by, over] = [rho, reciprocal(rho)].map((factor) => lengths.map((power) => multiply(power, factor)));
    for (let i = 0, at = 0; i < size; i++) {
      for (let k = 0; k < size; k++, at += 2) {
        const slopes = (i > order ? 1 : 0) + (k > order ? 1 : 0);
        const product = rule.weights[q] * all[i] * all[k];
        byRho[at] += product * by[slopes].re;
        byRho[at + 1] += product * by[slopes].im;
        overRho[at] += product * over[slopes].re;
        overRho[at + 1] += product * over[slopes].im;
      }
    }
  });
  return {byRho, overRho};
}

/** What an integral on [0, 1] is multiplied by, if none, one or both of its functions go as one over the length. */
export const lengthPowers = (length: Complex): Complex[] => [length, complex(1), reciprocal(length)];
