// Reading a field at a point, and along a path.
import {heightAt} from "../../antenna/cross-section.js";
import {type Complex, complex} from "../../numerics/complex.js";
import type {ComplexArray} from "../../numerics/complex-array.js";
import {type BasisValues, lagrangeBasis} from "../../numerics/lagrange.js";
import {distanceBetween, pointAlong, type Segment} from "../../numerics/polygon.js";
import {gaussLegendre} from "../../numerics/quadrature.js";
import {clamp} from "../../numerics/sequences.js";
import {type Element, elementAt, type Line, sameElement} from "../mesh/line.js";
import type {Column, Mesh} from "../mesh/mesh.js";
import {radialBasis} from "../system/radial.js";
import type {Field} from "../system/system.js";

/** The basis functions of one line that are not zero at a point. */
export interface LineStencil extends BasisValues {
  element: Element;
  /** The element's place in its line. */
  index: number;
  firstNode: number;
}

export interface Stencil {
  column: number;
  radial: LineStencil;
  vertical: LineStencil;
}

/** u = ρH_φ with its two derivatives. */
export interface Sample {
  u: Complex;
  dRho: Complex;
  dZ: Complex;
}

export function radialStencil(line: Line, rho: number): LineStencil {
  const e = elementAt(line, rho);
  const {values, slopes} = radialBasis(line.elements[e], rho);
  return {element: line.elements[e], index: e, firstNode: line.firstNodes[e], values, slopes};
}

/** null in metal and outside real space. `beside` is another stencil at this z, which may save the work. */
export function verticalStencil(
  column: Column,
  rho: number,
  z: number,
  beside?: LineStencil | null
): LineStencil | null {
  const {elements, firstNodes} = column.vertical;
  let index = elements.length - 1;
  while (index >= 0 && !holds(column, index, rho, z)) index--;
  if (index < 0) return null;
  const element = elements[index];
  const {from, to, order} = element;
  if (beside?.element === element && beside.index === index && beside.firstNode === firstNodes[index]) return beside;
  const {values, slopes} =
    beside && sameElement(beside.element, element)
      ? beside
      : lagrangeBasis(order, (z - from) / (to - from), 1 / (to - from));
  return {element, index, firstNode: firstNodes[index], values, slopes};
}

function holds(column: Column, e: number, rho: number, z: number): boolean {
  const {from, to, complexLength} = column.vertical.elements[e];
  if (complexLength || z < from || z > to) return false;
  if (!column.isSloping) return true;
  const {bottom, top} = column.regions[e];
  return heightAt(bottom, column, rho) <= z && z <= heightAt(top, column, rho);
}

/** The index of the column that holds a radius inside the box. */
export const columnAt = ({columns}: Mesh, rho: number): number => columns.findIndex(({outer}) => rho <= outer);

/** null in metal and outside real space. */
export function stencilAt(mesh: Mesh, rho: number, z: number): Stencil | null {
  const column = columnAt(mesh, rho);
  const vertical = verticalStencil(mesh.columns[column], rho, z);
  return vertical && {column, radial: radialStencil(mesh.columns[column].radial, rho), vertical};
}

export function sampleField(mesh: Mesh, field: Field, {column, radial, vertical}: Stencil): Sample {
  const nodes = field[column];
  const height = mesh.columns[column].vertical.nodeCount;
  const sample = {u: complex(0), dRho: complex(0), dZ: complex(0)};
  for (let i = 0; i < radial.values.length; i++) {
    const first = (radial.firstNode + i) * height + vertical.firstNode;
    const value = weightedSum(vertical.values, nodes, first);
    addTo(sample.u, value, radial.values[i]);
    addTo(sample.dRho, value, radial.slopes[i]);
    addTo(sample.dZ, weightedSum(vertical.slopes, nodes, first), radial.values[i]);
  }
  return sample;
}

function addTo(total: Complex, {re, im}: Complex, weight: number): void {
  total.re += weight * re;
  total.im += weight * im;
}

export function weightedSum(weights: number[], x: ComplexArray, start: number): Complex {
  let re = 0;
  let im = 0;
  for (let j = 0, at = 2 * start; j < weights.length; j++, at += 2) {
    re += weights[j] * x[at];
    im += weights[j] * x[at + 1];
  }
  return {re, im};
}

export interface PathPoint {
  rho: number;
  z: number;
  /** The length of path it stands for. */
  weight: number;
}

/** Gauss points along a straight path, with a rule for each element that it passes through. */
export function pathAlong({columns}: Mesh, path: Segment): PathPoint[] {
  const [start, end] = path;
  const [least, most] = [Math.min(start[0], end[0]), Math.max(start[0], end[0])];
  /** The shares of the way between which one coordinate lies in an element. */
  const stretchIn = ({from, to}: Element, axis: number): {enters: number; leaves: number} => {
    const run = end[axis] - start[axis];
    if (run === 0) return {enters: 0, leaves: from < start[axis] && start[axis] <= to ? 1 : 0};
    const shareAt = (x: number): number => clamp((x - start[axis]) / run, 0, 1);
    return {enters: shareAt(run > 0 ? from : to), leaves: shareAt(run > 0 ? to : from)};
  };
  const points: PathPoint[] = [];
  for (const {inner, outer, radial, vertical} of columns) {
    if (outer < least || inner > most) continue;
    for (const across of radial.elements) {
      const radially = stretchIn(across, 0);
      if (radially.enters === radially.leaves) continue;
      for (const up of new Set(vertical.elements)) {
        const {enters, leaves} = stretchIn(up, 1);
        const from = Math.max(radially.enters, enters);
        const share = Math.min(radially.leaves, leaves) - from;
        if (share <= 0 || up.complexLength) continue;
        const {nodes, weights} = gaussLegendre(Math.max(across.order, up.order) + 1);
        nodes.forEach((x, q) => {
          const [rho, z] = pointAlong(path, from + x * share);
          points.push({rho, z, weight: weights[q] * share * distanceBetween(start, end)});
        });
      }
    }
  }
  return points;
}
