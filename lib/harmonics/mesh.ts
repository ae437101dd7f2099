// The mesh is that of order 0, with the feed left out or a waveguide in its place.
import type {Structure} from "../antenna/design.js";
import {simplified} from "../antenna/stack.js";
import type {coaxLayers} from "../fullwave/mesh/absorbers.js";
import {type Geometry, geometryOf} from "../fullwave/mesh/geometry.js";
import {type Box, buildMesh, type Mesh} from "../fullwave/mesh/mesh.js";
import {refusePointContact} from "../fullwave/mesh/point-contact.js";
import type {Resolution} from "../fullwave/mesh/resolution.js";
import {MAST_TAPER} from "./radiation.js";

export function checkedGeometry(structure: Structure, resolution: Resolution): Geometry {
  const plain = simplified(structure);
  const geometry = geometryOf(plain, resolution);
  refusePointContact(plain, geometry);
  return geometry;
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
