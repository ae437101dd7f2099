// The two fields whose product is the adjoint gradient, as pictures.
import type {Design} from "../lib/antenna/design.js";
import {wavenumberPerMm} from "../lib/antenna/units.js";
import {type WavePicture, windowAround} from "../lib/fullwave/field-views.js";
import {permittivityGradient} from "../lib/fullwave/adjoint/gradient.js";
import {GridSampler} from "../lib/fullwave/fields/grid-sampler.js";
import {resolutionFor} from "../lib/fullwave/mesh/resolution.js";
import {solveField} from "../lib/fullwave/solution.js";
import type {Field} from "../lib/fullwave/system/system.js";
import {complex} from "../lib/numerics/complex.js";

export interface Reciprocity {
  /** Fed at the probe. */
  sent: WavePicture;
  /** Lit from every point of the horizon at once. */
  received: WavePicture;
  /** The realised gain at the horizon, and its derivative with respect to each ring's permittivity. */
  valueDbi: number;
  gradient: number[];
}

const [COLUMNS, ROWS] = [240, 90];

/** √ρ H_φ is drawn relative to this many times its root mean square. */
const BRIGHT = 1.5;

export function sentAndReceived(design: Design): Reciprocity {
  const {radiusMm} = windowAround(design);
  const window = {radiusMm, bottomMm: 0, topMm: (radiusMm * ROWS) / COLUMNS};
  const step = (wavenumberPerMm(design.frequencyGHz) * radiusMm) / COLUMNS;
  const cover = {radius: COLUMNS * step, top: ROWS * step};
  const {system, contour, field} = solveField(design, resolutionFor(), cover);
  const [radii, heights] = [COLUMNS, ROWS].map((length) => Array.from({length}, (_, i) => (i + 0.5) * step));
  const grid = new GridSampler(system.mesh, radii, heights.toReversed());

  function pictureOf(source: Field): WavePicture {
    const u = grid.read(source, "u").map((value, at) => value / Math.sqrt(radii[(at >> 1) % COLUMNS]));
    const level = BRIGHT * Math.sqrt(u.reduce((total, value) => total + value * value, 0) / (COLUMNS * ROWS));
    const [re, im] = [0, 1].map((part) =>
      Float32Array.from({length: COLUMNS * ROWS}, (_, at) => u[2 * at + part] / level)
    );
    return {window, columns: COLUMNS, rows: ROWS, re, im};
  }
  // Within the contour, the load that reads the far field at the horizon launches a wave from there.
  const received = contour.adjoint([Math.PI / 2], [complex(1)]);
  const {valueDbi, gradient} = permittivityGradient(design, {quantity: "realized-gain"});
  return {sent: pictureOf(field), received: pictureOf(received), valueDbi, gradient};
}
