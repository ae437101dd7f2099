// The mesh is that of order 0, at settings for a field with three times the unknowns.
import type {Structure} from "../antenna/design.js";
import {simplified} from "../antenna/stack.js";
import type {coaxLayers} from "../fullwave/mesh/absorbers.js";
import {geometryOf} from "../fullwave/mesh/geometry.js";
import {type Box, buildMesh, type Mesh} from "../fullwave/mesh/mesh.js";
import {refusePointContact} from "../fullwave/mesh/point-contact.js";
import type {Resolution} from "../fullwave/mesh/resolution.js";
import {MAST_TAPER} from "./radiation.js";

export interface MeshOptions {
  cover?: Partial<Box>;
  feedLayers?: typeof coaxLayers;
  /** Then a mast needs no room for its current. */
  isNearOnly?: boolean;
}

/** `structure` has a waveguide or no feed. */
export function meshOf(structure: Structure, resolution: Resolution, {cover = {}, feedLayers = () => [], isNearOnly}: MeshOptions = {}): Mesh {
  const plain = simplified(structure);
  const geometry = geometryOf(plain, resolution);
  refusePointContact(plain, geometry);
  const floor = geometry.mastRadius && !isNearOnly ? geometry.bottom - resolution.margin - MAST_TAPER : 0;
  return buildMesh(geometry, resolution, {...cover, bottom: Math.min(floor, cover.bottom ?? 0)}, feedLayers);
}
