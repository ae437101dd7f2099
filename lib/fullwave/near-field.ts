import {checkNumber, InputError, checkOptions} from "../antenna/checks.js";
import type {DesignInput} from "../antenna/design.js";
import {LIMITS} from "../antenna/limits.js";
import {parseDesign} from "../antenna/parse-design.js";
import {simplified} from "../antenna/stack.js";
import {FREE_SPACE_IMPEDANCE_OHM, wavelengthMm, wavenumberPerMm} from "../antenna/units.js";
import {type Complex, complex, multiply, scale} from "../numerics/complex.js";
import {entry} from "../numerics/complex-array.js";
import {GridSampler} from "./fields/grid-sampler.js";
import type {Box} from "./mesh/mesh.js";
import {pointwise, resolutionFor} from "./mesh/resolution.js";
import {readOnce, type Solution, solveField} from "./solution.js";
import {type FullWaveOptions, type FullWaveResult, resultOf} from "./solve.js";
import type {Sample} from "./fields/stencil.js";

export interface Grid {
  rhoMm: number[];
  zMm: number[];
}

/** A complex value at every grid point: that at (rhoMm[i], zMm[j]) has index j · rhoMm.length + i. */
export interface ComplexGrid {
  re: Float64Array;
  im: Float64Array;
}

/** Peak phasors for one watt accepted by the antenna. They are zero in metal and inside the coax. */
export interface NearField extends Grid {
  /** A/m */
  hPhi: ComplexGrid;
  /** V/m */
  eRho: ComplexGrid;
  eZ: ComplexGrid;
}

export interface PointFields {
  hPhi: Complex;
  eRho: Complex;
  eZ: Complex;
}

const MAX_GRID_POINTS = 4e6;

/** The radius that stands for the axis, where E_z is a limit. */
export const NEAR_AXIS = 1e-9;

/** The full-wave result with the field on a grid. The mesh grows to cover the grid. */
export function solveNearField(
  input: DesignInput,
  grid: Grid,
  options: FullWaveOptions = {}
): FullWaveResult & {nearField: NearField} {
  checkOptions(options, ["accuracy"]);
  const {accuracy} = options;
  const design = simplified(parseDesign(input));
  const solution = solveField(design, pointwise(resolutionFor(accuracy)), boxCovering(grid, design.frequencyGHz));
  return readOnce(solution, () => ({...resultOf(solution), nearField: sampleGrid(solution, grid)}));
}

/** Checks the grid too. */
export function boxCovering({rhoMm, zMm}: Grid, frequencyGHz: number): Box {
  if (rhoMm.length * zMm.length > MAX_GRID_POINTS) {
    throw new InputError("grid", `has ${rhoMm.length * zMm.length} points; the limit is ${MAX_GRID_POINTS}`);
  }
  const max = 2 * LIMITS.radiusWavelengths * wavelengthMm(frequencyGHz);
  const k0 = wavenumberPerMm(frequencyGHz);
  const box = {radius: 0, bottom: 0, top: 0};
  for (const rho of rhoMm)
    box.radius = Math.max(box.radius, k0 * checkNumber("grid.rhoMm", rho, {min: 0, max, unit: "mm"}));
  for (const z of zMm) {
    box.top = Math.max(box.top, k0 * checkNumber("grid.zMm", z, {min: -max, max, unit: "mm"}));
    box.bottom = Math.min(box.bottom, k0 * z);
  }
  return box;
}

/** H = u/ρ and E = ∇ × H/(jε), in the solver's units. */
export function fieldsOf({u, dRho, dZ}: Sample, rho: number, inversePermittivity: Complex): PointFields {
  const perCurl = multiply(inversePermittivity, complex(0, -1 / rho));
  return {hPhi: scale(u, 1 / rho), eRho: scale(multiply(perCurl, dZ), -1), eZ: multiply(perCurl, dRho)};
}

export function sampleGrid(solution: Solution, {rhoMm, zMm}: Grid): NearField {
  const {mesh} = solution.system;
  const k0 = wavenumberPerMm(solution.design.frequencyGHz);
  const blank = (): ComplexGrid => ({
    re: new Float64Array(rhoMm.length * zMm.length),
    im: new Float64Array(rhoMm.length * zMm.length)
  });
  const result = {rhoMm: [...rhoMm], zMm: [...zMm], hPhi: blank(), eRho: blank(), eZ: blank()};
  const amperesPerMetre = (1000 * k0) / Math.sqrt(FREE_SPACE_IMPEDANCE_OHM * solution.acceptedPower);
  const store = (target: ComplexGrid, at: number, value: Complex, unit: number): void => {
    target.re[at] = unit * value.re;
    target.im[at] = unit * value.im;
  };

  const radii = rhoMm.map((radius) => Math.max(k0 * radius, NEAR_AXIS));
  const heights = zMm.map((z) => k0 * z);
  const sampler = new GridSampler(mesh, radii, heights);
  const [u, dRho, dZ] = (["u", "dRho", "dZ"] as const).map((part) => sampler.read(solution.field, part));
  sampler.forEachPoint((at, rho, inverse) => {
    const {hPhi, eRho, eZ} = fieldsOf({u: entry(u, at), dRho: entry(dRho, at), dZ: entry(dZ, at)}, rho, inverse);
    store(result.hPhi, at, hPhi, amperesPerMetre);
    store(result.eRho, at, eRho, amperesPerMetre * FREE_SPACE_IMPEDANCE_OHM);
    store(result.eZ, at, eZ, amperesPerMetre * FREE_SPACE_IMPEDANCE_OHM);
  });
  return result;
}

/** |E| = √(|E_ρ|² + |E_z|²) at every grid point, in V/m. */
export function electricMagnitude({eRho, eZ}: NearField): Float64Array {
  return eZ.re.map((re, i) => Math.hypot(re, eZ.im[i], eRho.re[i], eRho.im[i]));
}
