// Two ways of looking at the near field: the wave in cross-section, and its strength along the rings.
import {type Design, radiusMm, slabHeightMm} from "../antenna/design.js";
import {wavelengthMm, wavenumberPerMm} from "../antenna/units.js";
import {linspace} from "../numerics/sequences.js";
import {electricMagnitude, solveNearField} from "./near-field.js";
import {resolutionFor} from "./resolution.js";
import {solveField} from "./solution.js";
import {type FullWaveResult, resultOf} from "./solve.js";
import {forEachGridPoint, sampleField} from "./stencil.js";

/** A rectangle of the half-plane that starts on the axis. */
export interface Window {
  radiusMm: number;
  bottomMm: number;
  topMm: number;
}

/** √ρ H_φ at the middles of a grid's cells, row by row from the top. An outgoing wave keeps its strength in it. */
export interface WavePicture {
  window: Window;
  columns: number;
  rows: number;
  /** Relative to a level that a tenth of the cells pass. */
  re: Float32Array;
  im: Float32Array;
}

const BRIGHT_SHARE = 0.1;

const ASPECT = 0.45;

/** The solver's work grows as the cube of the window's height. */
const TALLEST_WAVELENGTHS = 6.5;

/** Room for the wave to leave the antenna, in proportions that stay the same for all but the largest. */
function windowAround(design: Design): Window {
  const wavelength = wavelengthMm(design.frequencyGHz);
  const reach = Math.max(radiusMm(design), design.groundRadiusMm ?? 0);
  const tallest = Math.max(slabHeightMm(design), design.probe.heightMm);
  const below = design.groundRadiusMm === null ? 0 : 0.25;
  const radius = Math.max(reach + 1.5 * wavelength, 3 * wavelength, (1.15 * tallest) / (ASPECT * (1 - below)));
  const height = Math.min(ASPECT * radius, TALLEST_WAVELENGTHS * wavelength);
  return {radiusMm: radius, bottomMm: -below * height, topMm: (1 - below) * height};
}

export function solveWave(design: Design, window = windowAround(design)): FullWaveResult & {wave: WavePicture} {
  const k0 = wavenumberPerMm(design.frequencyGHz);
  const box = {radius: k0 * window.radiusMm, bottom: k0 * window.bottomMm, top: k0 * window.topMm};
  const solution = solveField(design, resolutionFor(), box);
  const {mesh} = solution.system;
  const columns = Math.round(Math.min(720, Math.max(180, 2 * box.radius)));
  const rows = Math.round((columns * (box.top - box.bottom)) / box.radius);
  const [re, im] = [new Float32Array(columns * rows), new Float32Array(columns * rows)];
  const heights = Array.from({length: rows}, (_, j) => box.top - ((j + 0.5) * (box.top - box.bottom)) / rows);
  const radii = Array.from({length: columns}, (_, i) => ((i + 0.5) * box.radius) / columns);
  forEachGridPoint(mesh, radii, heights, (stencil, i, j) => {
    const {u} = sampleField(mesh, solution.field, stencil);
    re[j * columns + i] = u.re / Math.sqrt(radii[i]);
    im[j * columns + i] = u.im / Math.sqrt(radii[i]);
  });
  const powers = re.map((part, i) => part * part + im[i] * im[i]).sort();
  const level = Math.sqrt(powers[Math.floor((1 - BRIGHT_SHARE) * powers.length)]);
  const relative = (parts: Float32Array): Float32Array => parts.map((part) => part / level);
  return {...resultOf(solution), wave: {window, columns, rows, re: relative(re), im: relative(im)}};
}

export interface RadialField {
  rhoMm: number[];
  /** |E| in V/m for one watt accepted. */
  electric: number[];
}

/** The field on the ground plane, where it is upright, from clear of the probe to just inside the rim. */
export function solveRadialField(design: Design, points = 240): FullWaveResult & {radial: RadialField} {
  const rhoMm = linspace(5 * design.coax.outerRadiusMm, 0.999 * radiusMm(design), points);
  const {nearField, ...result} = solveNearField(design, {rhoMm, zMm: [0]});
  return {...result, radial: {rhoMm, electric: [...electricMagnitude(nearField)]}};
}
