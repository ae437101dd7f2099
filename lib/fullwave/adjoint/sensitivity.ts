// Where more material would help: the adjoint gradient as a density over the cross-section, air included.
import type {Design, Material} from "../../antenna/design.js";
import {wavenumberPerMm} from "../../antenna/units.js";
import {absSquared, add, multiply} from "../../numerics/complex.js";
import {entry} from "../../numerics/complex-array.js";
import {adjointField, DB_PER_NEPER, type Figure, fillSlope, firstLossWeight, measure} from "./gradient.js";
import type {GridSampler} from "../fields/grid-sampler.js";
import {solveWave, type WaveOptions, type Window} from "../field-views.js";
import type {Solution} from "../solution.js";

export interface SensitivityOptions extends Figure {
  /** What is added. Unless given, it is one unit of permittivity without loss. */
  host?: Material;
}

/** The wave's picture, with a map of where more material would help. */
export const solveMappedWave = (
  design: Design,
  window: Window,
  sensitivity: SensitivityOptions,
  options?: WaveOptions
): ReturnType<typeof solveWave> =>
  solveWave(design, window, options, (solution, grid) => sensitivityMap(solution, grid, sensitivity));

const ONE_MORE: Material = {permittivity: 2, lossTangent: 0};

/**
 * The change in a figure, in dB, for each mm² of cross-section whose ε changes by ε_host − 1, to first order.
 */
function sensitivityMap(
  solution: Solution,
  grid: GridSampler,
  {host = ONE_MORE, ...figure}: SensitivityOptions
): Float32Array {
  const {blend} = measure(solution, figure);
  const [[uRho, uZ], [adjointRho, adjointZ]] = [solution.field, adjointField(solution, blend)].map((field) => [
    grid.read(field, "dRho"),
    grid.read(field, "dZ")
  ]);
  const unit = DB_PER_NEPER * wavenumberPerMm(solution.design.frequencyGHz) ** 2;
  const lossWeight = Math.PI * firstLossWeight(solution, blend);
  const map = new Float32Array(uRho.length / 2);
  grid.forEachPoint((at, rho, inverse) => {
    const product = add(multiply(entry(uRho, at), entry(adjointRho, at)), multiply(entry(uZ, at), entry(adjointZ, at)));
    const {re, im} = multiply(product, multiply(inverse, inverse));
    const lost = lossWeight * (absSquared(entry(uRho, at)) + absSquared(entry(uZ, at))) * absSquared(inverse);
    map[at] = (unit / rho) * fillSlope({real: re, loss: im - lost}, host);
  });
  return map;
}
