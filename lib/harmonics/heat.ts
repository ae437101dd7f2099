// The power that one order dissipates.
import {absSquared} from "../numerics/complex.js";
import type {ComplexArray} from "../numerics/complex-array.js";
import {sum} from "../numerics/sequences.js";
import {countOf, firstOf, sizeOf} from "./basis.js";
import {type Cell, isAbsorber, type Patch} from "./cells.js";
import {tracesOn} from "./faces.js";
import {type Component, COMPONENTS, type HarmonicField} from "./field.js";
import {turnOf} from "./harmonic.js";
import type {Model} from "./system.js";

export const isLossless = ({mesh: {geometry}}: Model): boolean =>
  !geometry.surfaceImpedance && !geometry.materials.some((material) => material?.lossTangent);

/** ½ ∫ ε″ |E|² dV + ½ ∫ Re Z |H|² dS */
export function heatOf(model: Model, {harmonic, tables, x}: HarmonicField): number {
  let heat = 0;
  for (const cell of model.cells) {
    if (cell.inverse.im === 0 || isAbsorber(cell)) continue;
    for (const component of ["eRho", "ePhi", "eZ"] as const) {
      const table = tables(cell, component);
      const integral = sum((cell.pieces ?? [cell.whole]).map((patch) => squareOver(patch, cell, component, table)));
      heat += (integral * cell.inverse.im) / absSquared(cell.inverse);
    }
  }
  const resistance = model.mesh.geometry.surfaceImpedance?.re ?? 0;
  for (const face of model.lossyFaces) {
    const own = model.unknownsOf(harmonic).gatherings[face.cell.index].gather(x);
    for (const {rho, weight, u, h} of tracesOn(face, harmonic)) {
      heat += resistance * weight * (squareOf(u, own) / rho + squareOf(h, own) * rho);
    }
  }
  return (turnOf(harmonic) * heat) / 2;
}

function squareOf(trace: Float64Array, own: ComplexArray): number {
  const [re, im] = [0, 1].map((part) => trace.reduce((total, value, i) => total + value * own[2 * i + part], 0));
  return re * re + im * im;
}

/** ∫∫ |f|² ρ dρ dz */
function squareOver({byRho, overRho, vertical}: Patch, cell: Cell, component: Component, table: ComplexArray): number {
  const {across, up, isCosine} = COMPONENTS[component];
  const [p, q] = [cell.across.order, cell.up.order];
  const [width, height] = [countOf(across, p), countOf(up, q)];
  const radial = isCosine ? overRho : byRho;
  let total = 0;
  for (let i = 0; i < width; i++) {
    for (let k = i; k < width; k++) {
      let overlap = 0;
      for (let j = 0, a = 2 * i * height; j < height; j++, a += 2) {
        for (
          let l = 0, b = 2 * k * height, at = (firstOf(up, q) + j) * sizeOf(q) + firstOf(up, q);
          l < height;
          l++, b += 2
        ) {
          overlap += vertical[at++] * (table[a] * table[b] + table[a + 1] * table[b + 1]);
        }
      }
      total += (k > i ? 2 : 1) * overlap * radial[2 * ((firstOf(across, p) + i) * sizeOf(p) + firstOf(across, p) + k)];
    }
  }
  // A table's functions are those on [0, 1], where the radial products are of real slopes.
  const run = cell.across.to - cell.across.from;
  return total * (cell.up.to - cell.up.from) * (width === p ? run * run : 1);
}
