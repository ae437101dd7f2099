// Two ways of looking at the near field: the wave in cross-section, and its strength along the rings.
import {quickselect} from "d3-array";
import {type Design, radiusMm, type Structure} from "../antenna/design.js";
import {simplified} from "../antenna/stack.js";
import {wavenumberPerMm} from "../antenna/units.js";
import type {ComplexArray} from "../numerics/complex-array.js";
import {clamp, linspace} from "../numerics/sequences.js";
import {GridSampler} from "./fields/grid-sampler.js";
import type {Box} from "./mesh/mesh.js";
import {electricMagnitude, type NearField, sampleGrid, solveNearField} from "./near-field.js";
import {COARSE, resolutionFor} from "./mesh/resolution.js";
import {readOnce, type Solution, solveField} from "./solution.js";
import {type FullWaveResult, resultOf} from "./solve.js";
import {rowsOf, type Window, windowAround} from "./window.js";

export {type Window, windowAround};

/** √ρ H_φ at the middles of a grid's cells, row by row from the top. An outgoing wave keeps its strength in it. */
export interface WavePicture {
  window: Window;
  columns: number;
  rows: number;
  /** Relative to a level that about a tenth of the cells pass. */
  re: Float32Array;
  im: Float32Array;
  /** The half across the axis, from the axis outward, where it differs. Its φ is its own, so a symmetric field's would be the same. */
  left?: Pick<WavePicture, "re" | "im">;
  /** In dB for each mm² of cross-section filled; see `sensitivityMap`. */
  sensitivity?: Float32Array;
}

const BRIGHT_SHARE = 0.1;

/** That level is found from one cell in this many. */
const SURVEY_STEP = 7;

export interface WaveOptions {
  /** A coarse mesh, for a picture that must follow a brush. */
  draft?: boolean;
}

/** Gives a picture its `sensitivity`. */
type MapOf = (solution: Solution, grid: GridSampler) => Float32Array;

/** A caller that passes the same `window` each time gets a picture that holds still. */
export function solveWave(
  design: Design,
  window = windowAround(design),
  {draft}: WaveOptions = {},
  mapOf?: MapOf
): FullWaveResult & {wave: WavePicture} {
  const solved = solveField(simplified(design), draft ? COARSE : resolutionFor(), boxOf(window, design));
  return readOnce(solved, (solution) => ({...resultOf(solution), wave: pictureOf(solution, window, mapOf)}));
}

export function boxOf({radiusMm, bottomMm, topMm}: Window, {frequencyGHz}: Structure): Box {
  const k0 = wavenumberPerMm(frequencyGHz);
  return {radius: k0 * radiusMm, bottom: k0 * bottomMm, top: k0 * topMm};
}

/** The middles of a picture's cells. */
export function pictureGrid(window: Window, box: Box): {radii: number[]; heights: number[]} {
  const fewest = Math.min(180, (200 * box.radius) / (box.top - box.bottom)); // a rod's window is tall and narrow
  const columns = Math.round(clamp(2 * box.radius, fewest, 720));
  const rows = rowsOf(window, columns);
  return {
    radii: Array.from({length: columns}, (_, i) => ((i + 0.5) * box.radius) / columns),
    heights: Array.from({length: rows}, (_, j) => box.top - ((j + 0.5) * (box.top - box.bottom)) / rows)
  };
}

export function pictureOf(solution: Solution, window: Window, mapOf?: MapOf): WavePicture {
  const {radii, heights} = pictureGrid(window, boxOf(window, solution.design));
  const [columns, rows] = [radii.length, heights.length];
  const grid = new GridSampler(solution.system.mesh, radii, heights);
  const wave: WavePicture = {window, columns, rows, ...relativeWave(grid.read(solution.field, "u"), radii)};
  if (mapOf) wave.sensitivity = mapOf(solution, grid);
  return wave;
}

/** u/√ρ, relative to the bright level. */
export function relativeWave(u: ComplexArray, radii: number[]): Pick<WavePicture, "re" | "im"> {
  const count = u.length / 2;
  const powers = new Float64Array(Math.ceil(count / SURVEY_STEP));
  for (let k = 0, at = 0; at < count; k++, at += SURVEY_STEP) {
    powers[k] = (u[2 * at] ** 2 + u[2 * at + 1] ** 2) / radii[at % radii.length];
  }
  const rank = Math.floor((1 - BRIGHT_SHARE) * powers.length);
  const level = quickselect(powers, rank)[rank];
  const factors = radii.map((rho) => 1 / Math.sqrt(level * rho));
  const wave = {re: new Float32Array(count), im: new Float32Array(count)};
  for (let at = 0; at < count;) {
    for (let i = 0; i < factors.length; i++, at++) {
      wave.re[at] = factors[i] * u[2 * at];
      wave.im[at] = factors[i] * u[2 * at + 1];
    }
  }
  return wave;
}

export interface RadialField {
  rhoMm: number[];
  /** |E| in V/m for one watt accepted. */
  electric: number[];
  /** Of E, in radians. */
  phase: number[];
}

const radialFieldOf = (field: NearField, rhoMm: number[]): RadialField => ({
  rhoMm,
  electric: [...electricMagnitude(field)],
  phase: rhoMm.map((_, i) => Math.atan2(field.eZ.im[i], field.eZ.re[i]))
});

/** From clear of the probe to just inside the rim. */
const radiiAlong = (design: Design, points = 240): number[] =>
  linspace(5 * design.coax.outerRadiusMm, 0.999 * radiusMm(design), points);

/** The field on the ground plane, where it is vertical. */
export function solveRadialField(design: Design, points?: number): FullWaveResult & {radial: RadialField} {
  const rhoMm = radiiAlong(design, points);
  const {nearField, ...result} = solveNearField(design, {rhoMm, zMm: [0]});
  return {...result, radial: radialFieldOf(nearField, rhoMm)};
}

/** Both views from one solve, on the picture's mesh, which is coarser than a near field's. */
export function solveBothViews(
  design: Design,
  window: Window
): FullWaveResult & {wave: WavePicture; radial: RadialField} {
  const rhoMm = radiiAlong(design);
  return readOnce(solveField(simplified(design), resolutionFor(), boxOf(window, design)), (solution) => {
    const radial = radialFieldOf(sampleGrid(solution, {rhoMm, zMm: [0]}), rhoMm);
    return {...resultOf(solution), wave: pictureOf(solution, window), radial};
  });
}
