import {heightAt} from "../../antenna/cross-section.js";
import type {Complex} from "../../numerics/complex.js";
import type {ComplexArray} from "../../numerics/complex-array.js";
import {gaussLobatto} from "../../numerics/quadrature.js";
import type {Column, Mesh} from "../mesh/mesh.js";
import {nodeRadii} from "../system/radial.js";
import type {Field} from "../system/system.js";

/** |∫∫ u² dρ dz/ρ| over real space, roughly: it is summed on the nodes. A travelling wave cancels, and a standing one adds. */
export function standingIntegral({columns}: Mesh, field: Field): number {
  const total = {re: 0, im: 0};
  columns.forEach((column, c) => {
    if (!column.radial.elements.some(({complexLength}) => complexLength)) addColumn(total, column, field[c]);
  });
  return Math.hypot(total.re, total.im);
}

function addColumn(total: Complex, column: Column, u: ComplexArray): void {
  const {radial, vertical, regions} = column;
  const radii = nodeRadii(radial);
  for (let i = radii[0] === 0 ? 1 : 0, last = radii.length - 1; i <= last; i++) {
    const across = (radii[Math.min(last, i + 1)] - radii[Math.max(0, i - 1)]) / (2 * radii[i]);
    for (let e = 0; e < regions.length; e++) {
      const {from, to, order, complexLength} = vertical.elements[e];
      if (complexLength) continue;
      const bottom = heightAt(regions[e].bottom, column, radii[i]);
      const top = heightAt(regions[e].top, column, radii[i]);
      const {nodes, weights} = gaussLobatto(order + 1);
      for (let j = 0, at = 2 * (i * vertical.nodeCount + vertical.firstNodes[e]); j <= order; j++, at += 2) {
        const z = from * (1 - nodes[j]) + to * nodes[j];
        if (z < bottom || z > top) continue;
        const weight = across * weights[j] * (to - from);
        total.re += weight * (u[at] * u[at] - u[at + 1] * u[at + 1]);
        total.im += weight * 2 * u[at] * u[at + 1];
      }
    }
  }
}
