// The dielectric's cross-section in the (ρ, z) half-plane, as closed outlines grouped by material.
import {type Design, radiusMm, type Ring, ringEdgesMm, slabHeightMm} from "../antenna/design.js";

export type Material = Pick<Ring, "permittivity" | "lossTangent">;

/** Corners in millimetres, anticlockwise. */
export type Outline = [rho: number, z: number][];

interface Block extends Material {
  inner: number;
  outer: number;
  bottom: number;
  top: number;
}

/** Touching rings of one material share an outline, so no wall is left inside the solid. Air has none. */
export function materialOutlines(design: Design): (Material & {outlines: Outline[]})[] {
  const materials = new Map<string, Block[][]>();
  for (const block of blocks(design)) {
    const key = `${block.permittivity} ${block.lossTangent}`;
    const runs = materials.get(key) ?? [];
    const run = runs.at(-1) ?? [];
    const last = run.at(-1);
    if (last?.outer === block.inner && last.bottom < block.top) run.push(block);
    else materials.set(key, [...runs, [block]]);
  }
  return [...materials.values()].map((runs) => {
    const {permittivity, lossTangent} = runs[0][0];
    return {permittivity, lossTangent, outlines: runs.map(outline)};
  });
}

/** Each ring as the part above the probe and the part beside it. */
function blocks(design: Design): Block[] {
  // On a grid of a millionth of the antenna, corners that differ still differ in STL's single precision.
  const grid = 2 ** (Math.ceil(Math.log2(Math.max(radiusMm(design), slabHeightMm(design)))) - 20);
  const snap = (length: number): number => Math.round(length / grid) * grid;
  const edges = ringEdgesMm(design).map(snap);
  const [probeRadius, probeTop] = [design.probe.radiusMm, design.probe.heightMm].map(snap);
  return design.rings
    .flatMap(({permittivity, lossTangent, heightMm}, i) => {
      const ring = {permittivity, lossTangent, inner: edges[i], outer: edges[i + 1], bottom: 0, top: snap(heightMm)};
      return [
        {...ring, outer: Math.min(ring.outer, probeRadius), bottom: probeTop},
        {...ring, inner: Math.max(ring.inner, probeRadius)}
      ];
    })
    .filter((block) => block.permittivity > 1 && block.inner < block.outer && block.bottom < block.top);
}

/** Outward along the bottom and back along the top, with a corner only where the level changes. */
function outline(run: Block[]): Outline {
  const side = (level: "bottom" | "top"): Outline =>
    run.flatMap((block, i) => {
      const corners: Outline = [];
      if (run[i - 1]?.[level] !== block[level]) corners.push([block.inner, block[level]]);
      if (run[i + 1]?.[level] !== block[level]) corners.push([block.outer, block[level]]);
      return corners;
    });
  return [...side("bottom"), ...side("top").reverse()];
}
