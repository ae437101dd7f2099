// Integrals of one order's field over the antenna: the power that it dissipates, and how much of it stands.
import {abs, absSquared, add, type Complex, complex, scale} from "../numerics/complex.js";
import type {ComplexArray} from "../numerics/complex-array.js";
import {countOf, firstOf, sizeOf} from "./basis.js";
import {type Cell, isAbsorber} from "./cells.js";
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
      heat +=
        (squareOver(cell, component, tables(cell, component), -1).re * cell.inverse.im) / absSquared(cell.inverse);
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

/** |∫ H·H dV|, without conjugation: travelling waves cancel in it, and standing ones do not. */
export function standingIntegral({cells}: Model, {harmonic, tables}: HarmonicField): number {
  let total = complex(0);
  for (const cell of cells) {
    if (isAbsorber(cell)) continue;
    for (const component of ["hRho", "hPhi", "hZ"] as const)
      total = add(total, squareOver(cell, component, tables(cell, component), 1));
  }
  return turnOf(harmonic) * abs(total);
}

/** ∫∫ f² ρ dρ dz, or with a `sign` of −1, ∫∫ |f|² ρ dρ dz in the real part. */
function squareOver(cell: Cell, component: Component, table: ComplexArray, sign: 1 | -1): Complex {
  const {across, up, isCosine} = COMPONENTS[component];
  const [p, q] = [cell.across.order, cell.up.order];
  const [width, height] = [countOf(across, p), countOf(up, q)];
  const [firstAcross, firstUp] = [firstOf(across, p), firstOf(up, q)];
  const total = complex(0);
  for (const {byRho, overRho, vertical} of cell.pieces ?? [cell.whole]) {
    const radial = isCosine ? overRho : byRho;
    for (let i = 0; i < width; i++) {
      for (let l = 0; l < height; l++) {
        // Row i times the vertical products, and column l times the radial ones.
        let [upRe, upIm, acrossRe, acrossIm] = [0, 0, 0, 0];
        for (let j = 0, at = (firstUp + l) * sizeOf(q) + firstUp; j < height; j++, at++) {
          upRe += vertical[at] * table[2 * (i * height + j)];
          upIm += vertical[at] * table[2 * (i * height + j) + 1];
        }
        for (let k = 0, at = 2 * ((firstAcross + i) * sizeOf(p) + firstAcross); k < width; k++, at += 2) {
          acrossRe += radial[at] * table[2 * (k * height + l)];
          acrossIm += radial[at] * table[2 * (k * height + l) + 1];
        }
        total.re += upRe * acrossRe - sign * upIm * acrossIm;
        total.im += upIm * acrossRe + sign * upRe * acrossIm;
      }
    }
  }
  // A table's functions are those on [0, 1], where the radial products are of real slopes.
  const run = cell.across.to - cell.across.from;
  return scale(total, (cell.up.to - cell.up.from) * (width === p ? run * run : 1));
}
