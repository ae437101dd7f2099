// A cross-section as a grid of cells, to paint on or to optimise.
import {linspace} from "../numerics/sequences.js";
import {type Design, type Material, ringEdgesMm} from "./design.js";
import {AIR, blocksOf, isSameMaterial, stackedRing, withRings} from "./stack.js";

/** The lines between cells, ascending from 0. */
export interface GridEdges {
  rhoEdgesMm: number[];
  zEdgesMm: number[];
}

export interface CellGrid extends GridEdges {
  /** By ring, outward, and then by layer, upward. */
  cells: Material[][];
}

export const evenEdges = (radiusMm: number, heightMm: number, rings: number, layers: number): GridEdges => ({
  rhoEdgesMm: linspace(0, radiusMm, rings + 1),
  zEdgesMm: linspace(0, heightMm, layers + 1)
});

/** `base` with one ring for each column of cells and one layer for each cell. `simplifiedRing` shortens the stacks. */
export function gridDesign(base: Design, {rhoEdgesMm: rho, zEdgesMm: z, cells}: CellGrid): Design {
  const rings = cells.map((column, i) =>
    stackedRing(
      rho[i + 1] - rho[i],
      column.map(({permittivity, lossTangent}, j) => ({permittivity, heightMm: z[j + 1] - z[j], lossTangent}))
    )
  );
  return withRings(base, rings);
}

/** Overlaps smaller than this share of a cell's side come from rounding. */
const SLIVER = 1e-9;

function shareOf(edges: number[], index: number, from: number, to: number): number {
  const share = (Math.min(to, edges[index + 1]) - Math.max(from, edges[index])) / (edges[index + 1] - edges[index]);
  return share > SLIVER ? share : 0;
}

/**
 * A design on a grid. A cell that holds one material has exactly that; any other has the mean of the complex permittivity
 * over its area. Whatever lies outside the grid is left out.
 */
export function cellGridOf(design: Design, {rhoEdgesMm, zEdgesMm}: GridEdges): CellGrid {
  const edges = ringEdgesMm(design);
  const stacks = design.rings.map(blocksOf);
  const cells = rhoEdgesMm.slice(1).map((_, i) => {
    const blocks = stacks.flatMap((stack, r) => {
      const across = shareOf(rhoEdgesMm, i, edges[r], edges[r + 1]);
      return across > 0 ? stack.map((block) => ({block, across})) : [];
    });
    return zEdgesMm.slice(1).map((_, j) =>
      mixture(
        blocks.map(({block, across}) => ({
          ...block,
          share: across * shareOf(zEdgesMm, j, block.bottomMm, block.topMm)
        }))
      )
    );
  });
  return {rhoEdgesMm, zEdgesMm, cells};
}

/** What the parts leave over is air. */
function mixture(candidates: (Material & {share: number})[]): Material {
  const parts = candidates.filter((part) => part.share > 0);
  const air = parts.reduce((left, part) => left - part.share, 1);
  if (air > 10 * SLIVER) parts.push({...AIR, share: air});
  const [first] = parts;
  if (parts.every((part) => isSameMaterial(part, first))) {
    return {permittivity: first.permittivity, lossTangent: first.lossTangent};
  }
  const permittivity = parts.reduce((total, part) => total + part.share * (part.permittivity - 1), 1);
  const loss = parts.reduce((total, part) => total + part.share * part.permittivity * part.lossTangent, 0);
  return {permittivity, lossTangent: loss / permittivity};
}

/** ε = 1 + fill · (ε_host − 1), in complex permittivities. */
export function filledWith(host: Material, fill: number): Material {
  if (fill === 1) return {permittivity: host.permittivity, lossTangent: host.lossTangent};
  const permittivity = 1 + fill * (host.permittivity - 1);
  return {permittivity, lossTangent: (fill * host.permittivity * host.lossTangent) / permittivity};
}
