// How every drawing of an antenna shades its material: the denser, the darker.
import {svg} from "npm:htl";
import {type Design, type Material, ringEdgesMm} from "../../lib/antenna/design.js";
import type {Patch} from "../../lib/antenna/painting.js";
import {blocksOf, simplifiedRing} from "../../lib/antenna/stack.js";
import {formatNumber} from "../base/format.js";

export type PlacedBlock = Patch & Material;

/** Every piece of dielectric in the cross-section. Air is left out. */
export function solidBlocks(design: Design): PlacedBlock[] {
  const edges = ringEdgesMm(design);
  return design.rings.flatMap((ring, i) =>
    blocksOf(simplifiedRing(ring))
      .filter((block) => block.permittivity > 1)
      .map((block) => ({...block, innerMm: edges[i], outerMm: edges[i + 1]}))
  );
}

/** The permittivity that is shaded darkest: the highest, but no less than `least`. */
export const densestOf = (blocks: PlacedBlock[], least = 2.5): number =>
  blocks.reduce((most, block) => Math.max(most, block.permittivity), least);

export const shadeOf = (permittivity: number, densest: number): number =>
  0.08 + 0.67 * Math.min(1, (permittivity - 1) / (densest - 1));

/** "ε 1.37 to 1.40" */
export function describePermittivities(blocks: PlacedBlock[]): string {
  const least = blocks.reduce((lowest, block) => Math.min(lowest, block.permittivity), Infinity);
  return `ε ${[...new Set([least, densestOf(blocks, 1)].map((value) => formatNumber(value)))].join(" to ")}`;
}

export interface ShadingOptions {
  /** A block's closed path, in pixels. */
  outline: (block: PlacedBlock) => string;
  pixelsPerMm: number;
  densest?: number;
  /** Below 1, what lies behind shows through more. */
  strength?: number;
}

const SHADES = 50;

/** One path for each shade, which keeps a cross-section of hundreds of cells quick to draw. */
export function shadedBlocks(blocks: PlacedBlock[], options: ShadingOptions): SVGElement {
  const {outline, pixelsPerMm, densest = densestOf(blocks), strength = 1} = options;
  const paths = new Map<string, string>();
  for (const block of blocks) {
    const opacity = (strength * Math.round(SHADES * shadeOf(block.permittivity, densest))) / SHADES;
    const edge = Math.min(0.6, (pixelsPerMm * (block.outerMm - block.innerMm)) / 10).toPrecision(1);
    const key = `${opacity} ${edge}`;
    paths.set(key, (paths.get(key) ?? "") + outline(block));
  }
  const shapes = [...paths].map(([key, path]) => {
    const [opacity, edge] = key.split(" ");
    return svg`<path d=${path} fill-opacity=${opacity} stroke-width=${edge} />`;
  });
  return svg`<g fill="var(--dielectric)" stroke="var(--dielectric)">${shapes}</g>`;
}
