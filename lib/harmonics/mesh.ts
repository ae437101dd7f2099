// The mesh is that of order 0, with the feed left out or a waveguide in its place.
import {least} from "d3-array";
import {heightAt, type Heights, type Strip} from "../antenna/cross-section.js";
import type {Structure} from "../antenna/design.js";
import {simplified} from "../antenna/stack.js";
import type {coaxLayers} from "../fullwave/mesh/absorbers.js";
import {type Geometry, geometryOf} from "../fullwave/mesh/geometry.js";
import {type Box, buildMesh, type Mesh} from "../fullwave/mesh/mesh.js";
import {refusePointContact} from "../fullwave/mesh/point-contact.js";
import type {Resolution} from "../fullwave/mesh/resolution.js";
import {linspace} from "../numerics/sequences.js";
import {MAST_TAPER} from "./radiation.js";

/** In radians of the shortest wave. */
const STOREY_PHASE = 6.5;

export function checkedGeometry(structure: Structure, resolution: Resolution): Geometry {
  const plain = simplified(structure);
  const geometry = geometryOf(plain, resolution);
  refusePointContact(plain, geometry);
  // E_z on the axis is a second derivative at the end of an element, so the finer meshes, which give fields at points, have a narrow one there.
  const strips = resolution.leastOrder > 2 ? narrowOnAxis(geometry, 0.25) : geometry.strips;
  return {...geometry, strips, levels: floorsOf(geometry)};
}

/** With room for the far field of a mast's current. */
export function radiatingMesh(
  geometry: Geometry,
  resolution: Resolution,
  cover: Partial<Box> = {},
  feedLayers: typeof coaxLayers = () => []
): Mesh {
  const floor = geometry.mastRadius ? geometry.bottom - resolution.margin - MAST_TAPER : 0;
  return buildMesh(geometry, resolution, {...cover, bottom: Math.min(floor, cover.bottom ?? 0)}, feedLayers);
}

/**
 * Each line in z divides a long stretch in its own way, and a column between two that differ is cut into slivers. So a
 * tall antenna is first divided into storeys, for all lines alike. A floor near one of its own levels moves to that level.
 */
function floorsOf({strips, top, densest}: Geometry): number[] {
  const count = Math.ceil((top * Math.sqrt(densest)) / STOREY_PHASE);
  const own = strips.flatMap(({regions}) => regions.flatMap((region) => region.top));
  return linspace(0, top, count < 3 ? 0 : count + 1).map((z) => {
    const nearest = least(own, (level) => Math.abs(level - z)) as number;
    return Math.abs(nearest - z) < top / count / 3 ? nearest : z;
  });
}

/** The strips, of which the first spans not much more than `phase` radians of the shortest wave. */
export function narrowOnAxis({strips, densest}: Geometry, phase: number): Strip[] {
  const width = phase / Math.sqrt(densest);
  return strips[0].outer > 1.25 * width ? cutAtRadius(strips, width) : strips;
}

/** A cut is left out if it would make a piece less than this share of its distance from the axis. */
const SLIVER = 1e-3;

export function cutAtRadius(strips: Strip[], rho: number): Strip[] {
  return strips.flatMap((strip) => {
    const {inner, outer, regions} = strip;
    if (outer === Infinity || Math.min(rho - inner, outer - rho) < SLIVER * Math.min(Math.abs(rho), 1)) return [strip];
    return [
      [inner, rho],
      [rho, outer]
    ].map(([from, to]): Strip => {
      const cut = (edge: Heights): Heights => [heightAt(edge, strip, from), heightAt(edge, strip, to)];
      return {
        inner: from,
        outer: to,
        regions: regions.map(({body, bottom, top}) => ({body, bottom: cut(bottom), top: cut(top)}))
      };
    });
  });
}
