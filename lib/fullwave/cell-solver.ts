// Solving a grid of cells on a mesh that stays the same whatever they hold, so that a climb sees a smooth function.
import {type CellGrid, gridDesign} from "../antenna/cell-grid.js";
import type {Design} from "../antenna/design.js";
import {withEachLayer} from "../antenna/stack.js";
import {geometryOf} from "./geometry.js";
import {buildMesh} from "./mesh.js";
import {COARSE, type Resolution} from "./resolution.js";
import {type Solution, solveMesh} from "./solution.js";

export interface CellOptions {
  /** The mesh is made for cells of this permittivity. */
  densest?: number;
  resolution?: Resolution;
}

/** `base` gives the frequency, the feed and the ground. The solution's layers are the grid's cells. */
export function solveCells(
  base: Design,
  grid: CellGrid,
  {densest = 3, resolution = COARSE}: CellOptions = {}
): Solution {
  const design = gridDesign(base, grid);
  const filled = withEachLayer(design, () => ({permittivity: densest, lossTangent: 0}));
  return solveMesh(design, {...buildMesh(geometryOf(filled), resolution), geometry: geometryOf(design)});
}
