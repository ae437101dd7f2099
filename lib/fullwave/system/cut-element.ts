// An element that a sloping edge passes through keeps the polynomials of its whole rectangle, but is integrated only over
// its own side of the edge (the finite cell method: Parvizian, Düster and Rank, 2007). The slope is then exact.
import {heightAt, type Heights} from "../../antenna/cross-section.js";
import type {Complex} from "../../numerics/complex.js";
import type {ComplexArray} from "../../numerics/complex-array.js";
import {lagrangeBasis} from "../../numerics/lagrange.js";
import {zeros} from "../../numerics/memory.js";
import {gaussLegendre} from "../../numerics/quadrature.js";
import {clamp} from "../../numerics/sequences.js";
import {COINCIDENT} from "../mesh/geometry.js";
import type {Element} from "../mesh/line.js";
import type {Column} from "../mesh/mesh.js";
import {radialBasis} from "./radial.js";

/** Real matrices on an element's nodes, of which only the upper triangles are filled. */
export interface CutElement {
  nodes: number[];
  /** ∫∫ ∇u·∇v dρ dz/ρ */
  stiffness: Float64Array;
  /** ∫∫ u v dρ dz/ρ */
  mass: Float64Array;
}

/** The column's numbers for the nodes of element e, radial node by radial node. */
export function nodesOf({radial, vertical}: Column, e: number): number[] {
  const nodes: number[] = [];
  for (let i = 0; i < radial.nodeCount; i++) {
    for (let j = 0; j <= vertical.elements[e].order; j++)
      nodes.push(i * vertical.nodeCount + vertical.firstNodes[e] + j);
  }
  return nodes;
}

/** The radii, in order, between which an edge lies within an element's heights. */
export function radiiWithin(edge: Heights, {from, to}: Element, {inner, outer}: Column): number[] {
  if (edge[0] === edge[1]) return [];
  const radiusAt = (z: number): number => inner + (outer - inner) * clamp((z - edge[0]) / (edge[1] - edge[0]), 0, 1);
  return edge[0] < edge[1] ? [radiusAt(from), radiusAt(to)] : [radiusAt(to), radiusAt(from)];
}

/** An upright line through the part of an element that lies in its region, at a point of a rule for ∫ dρ. */
export interface Upright {
  rho: number;
  weight: number;
  low: number;
  high: number;
}

/** null if the element lies whole in its region. */
export function uprightsOf(column: Column, e: number): Upright[] | null {
  const element = column.vertical.elements[e];
  const {from, to, order} = element;
  const {bottom, top} = column.regions[e];
  if (from > Math.max(...bottom) - COINCIDENT && to < Math.min(...top) + COINCIDENT) return null;

  const bends = radiiWithin(bottom, element, column).concat(radiiWithin(top, element, column));
  const radii = Float64Array.of(column.inner, ...bends, column.outer).sort();
  const rule = gaussLegendre(column.radial.elements[0].order + order + 2);
  const uprights: Upright[] = [];
  for (let piece = 1; piece < radii.length; piece++) {
    const width = radii[piece] - radii[piece - 1];
    for (let q = 0; width > 0 && q < rule.nodes.length; q++) {
      const rho = radii[piece - 1] + rule.nodes[q] * width;
      const low = Math.max(from, heightAt(bottom, column, rho));
      const high = Math.min(to, heightAt(top, column, rho));
      if (low < high) uprights.push({rho, weight: rule.weights[q] * width, low, high});
    }
  }
  return uprights;
}

/** null if the element lies whole in its region. */
export function cutElementOf(column: Column, e: number): CutElement | null {
  const uprights = uprightsOf(column, e);
  if (!uprights) return null;
  const nodes = nodesOf(column, e);
  const cut = {nodes, stiffness: zeros(nodes.length ** 2), mass: zeros(nodes.length ** 2)};
  const element = column.vertical.elements[e];
  const up = {stiffness: zeros((element.order + 1) ** 2), mass: zeros((element.order + 1) ** 2)};
  for (const {rho, weight, low, high} of uprights) {
    integrateUp(element, low, high, up);
    addUpright(cut, column.radial.elements[0], rho, weight / rho, up);
  }
  return cut;
}

/** Sets `up` to ∫ u′v′ dz and ∫ u v dz over part of an element. */
function integrateUp({from, to, order}: Element, low: number, high: number, up: Omit<CutElement, "nodes">): void {
  const size = order + 1;
  const {nodes, weights} = gaussLegendre(size);
  for (const matrix of [up.mass, up.stiffness]) matrix.fill(0);
  for (let q = 0; q < size; q++) {
    const x = (low + nodes[q] * (high - low) - from) / (to - from);
    const {values, slopes} = lagrangeBasis(order, x, 1 / (to - from));
    const weight = weights[q] * (high - low);
    for (let j = 0, at = 0; j < size; j++) {
      const byValue = weight * values[j];
      const bySlope = weight * slopes[j];
      for (let l = 0; l < size; l++, at++) {
        up.mass[at] += byValue * values[l];
        up.stiffness[at] += bySlope * slopes[l];
      }
    }
  }
}

/** Adds the share of one upright line, at a point of the rule in ρ. */
function addUpright(
  cut: CutElement,
  across: Element,
  rho: number,
  weight: number,
  up: Omit<CutElement, "nodes">
): void {
  const {stiffness, mass} = cut;
  const {values, slopes} = radialBasis(across, rho);
  const n = cut.nodes.length;
  const size = n / values.length;
  for (let i = 0; i < values.length; i++) {
    for (let k = i; k < values.length; k++) {
      const ofValues = weight * values[i] * values[k];
      const ofSlopes = weight * slopes[i] * slopes[k];
      for (let j = 0, from = 0; j < size; j++) {
        for (let l = 0, to = (i * size + j) * n + k * size; l < size; l++, from++, to++) {
          stiffness[to] += ofSlopes * up.mass[from] + ofValues * up.stiffness[from];
          mass[to] += ofValues * up.mass[from];
        }
      }
    }
  }
}

/** The upper triangle of ∫ u v dl/ρ, along the stretch of an edge that lies within an element. */
export function edgeMass(column: Column, element: Element, edge: Heights): Float64Array {
  const [across] = column.radial.elements;
  const n = (across.order + 1) * (element.order + 1);
  const mass = zeros(n * n);
  const [inner = column.inner, outer = column.outer] = radiiWithin(edge, element, column);
  const length = (outer - inner) * Math.hypot(1, (edge[1] - edge[0]) / (column.outer - column.inner));
  const {nodes, weights} = gaussLegendre(across.order + element.order + 1);
  const values = zeros(n);
  for (let q = 0; q < nodes.length; q++) {
    const rho = inner + nodes[q] * (outer - inner);
    const up = lagrangeBasis(element.order, (heightAt(edge, column, rho) - element.from) / (element.to - element.from));
    let at = 0;
    for (const value of radialBasis(across, rho).values) for (const other of up.values) values[at++] = value * other;
    addSquare(mass, values, (weights[q] * length) / rho);
  }
  return mass;
}

/** Adds weight · x xᵀ to an upper triangle. */
function addSquare(matrix: Float64Array, x: Float64Array, weight: number): void {
  for (let a = 0, n = x.length; a < n; a++) {
    const factor = weight * x[a];
    for (let b = a; b < n; b++) matrix[a * n + b] += factor * x[b];
  }
}

/** uᵀ · stiffness · v, for fields on the whole column. */
export function stiffnessProduct({nodes, stiffness}: CutElement, u: ComplexArray, v: ComplexArray): Complex {
  const n = nodes.length;
  let re = 0;
  let im = 0;
  for (let a = 0; a < n; a++) {
    const i = 2 * nodes[a];
    for (let b = 0; b < n; b++) {
      const j = 2 * nodes[b];
      const weight = stiffness[a < b ? a * n + b : b * n + a];
      re += weight * (u[i] * v[j] - u[i + 1] * v[j + 1]);
      im += weight * (u[i] * v[j + 1] + u[i + 1] * v[j]);
    }
  }
  return {re, im};
}
