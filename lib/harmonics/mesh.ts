// The mesh is that of order 0, at settings for a field with three times the unknowns.
import {heightAt, type Heights, type Strip} from "../antenna/cross-section.js";
import type {Structure} from "../antenna/design.js";
import {simplified} from "../antenna/stack.js";
import type {coaxLayers} from "../fullwave/mesh/absorbers.js";
import {type Geometry, geometryOf} from "../fullwave/mesh/geometry.js";
import {type Box, buildMesh, type Mesh} from "../fullwave/mesh/mesh.js";
import {elementOf, lineOf} from "../fullwave/mesh/line.js";
import {refusePointContact} from "../fullwave/mesh/point-contact.js";
import type {Resolution} from "../fullwave/mesh/resolution.js";
import {MAST_TAPER} from "./radiation.js";

export interface MeshOptions {
  cover?: Partial<Box>;
  feedLayers?: typeof coaxLayers;
  /** Radii and a height at which elements should end, though nothing changes there. */
  cuts?: {radii: number[]; height: number};
  /** Then a mast needs no room for its current. */
  isNearOnly?: boolean;
}

/** `structure` has a waveguide or no feed. */
export function meshOf(
  structure: Structure,
  resolution: Resolution,
  {cover = {}, feedLayers = () => [], cuts, isNearOnly}: MeshOptions = {}
): Mesh {
  const plain = simplified(structure);
  const geometry = geometryOf(plain, resolution);
  refusePointContact(plain, geometry);
  if (cuts)
    geometry.strips = cuts.radii
      .reduce(cutAtRadius, geometry.strips)
      .map((strip) => cutAtHeight(strip, cuts.height, geometry));
  const floor = geometry.mastRadius && !isNearOnly ? geometry.bottom - resolution.margin - MAST_TAPER : 0;
  return buildMesh(geometry, resolution, {...cover, bottom: Math.min(floor, cover.bottom ?? 0)}, feedLayers);
}

/**
 * By reciprocity a probe's pattern is E_z at the probe, and a field's error at a point is about the root of that in its
 * integrals. So within the antenna the elements across take an order that holds the wave at every point.
 */
export function forPointSources(mesh: Mesh, {phaseError}: Resolution): Mesh {
  const {materials, radius} = mesh.geometry;
  const columns = mesh.columns.map((column) => {
    if (column.inner >= radius) return column;
    const index = Math.sqrt(Math.max(...column.regions.map(({body}) => materials[body]?.permittivity ?? 1)));
    const elements = column.radial.elements.map(({from, to, order}) => {
      const quarter = (index * (to - from)) / 4;
      let needed = 1; // a polynomial with this many terms is out by about 2 quarterⁿ/n!
      for (let error = 2 * quarter; error > phaseError;) error *= quarter / ++needed;
      return elementOf(from, to, Math.max(order, needed + (from === 0 ? 1 : 0)));
    });
    return {...column, radial: lineOf(elements)};
  });
  return {...mesh, columns};
}

/** A cut is left out if it would make a piece less than this share of its distance from the axis or the ground. */
const SLIVER = 0.02;

function cutAtRadius(strips: Strip[], rho: number): Strip[] {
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

function cutAtHeight(strip: Strip, z: number, {materials}: Geometry): Strip {
  const regions = strip.regions.flatMap((region) => {
    const isClear = Math.min(z - Math.max(...region.bottom), Math.min(...region.top) - z) > SLIVER * z;
    const level: Heights = [z, z];
    return isClear && materials[region.body]
      ? [
          {...region, top: level},
          {...region, bottom: level}
        ]
      : [region];
  });
  return {...strip, regions};
}
