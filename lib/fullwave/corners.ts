import type {Block, Geometry} from "./geometry.js";
import type {Resolution} from "./resolution.js";

/** A point where the electric field is singular, and the size of the elements that should touch it. */
export interface Corner {
  rho: number;
  z: number;
  size: number;
}

/** Rounding errors grow as the inverse square of the smallest element, and below this they outweigh the gain. */
const SMALLEST_ELEMENT = 3e-5;

export function cornersOf(geometry: Geometry, resolution: Resolution): Corner[] {
  return [...metalCorners(geometry, resolution), ...dielectricCorners(geometry, resolution)];
}

function metalCorners({probe, coax, disc}: Geometry, {metalCorner}: Resolution): Corner[] {
  const corner = (rho: number, z: number, ...lengths: number[]): Corner => ({
    rho,
    z,
    size: Math.max(SMALLEST_ELEMENT, metalCorner * Math.min(0.2, ...lengths))
  });
  const corners = [
    corner(probe.radius, probe.height, probe.radius, probe.height),
    corner(coax.radius, 0, coax.radius - probe.radius, probe.height)
  ];
  if (disc) corners.push(...[0, -disc.thickness].map((z) => corner(disc.radius, z, 4 * disc.thickness, disc.radius)));
  return corners;
}

function dielectricCorners({rings}: Geometry, {dielectricCorner}: Resolution): Corner[] {
  return rings.flatMap((inner, i) => {
    const outer: Block = rings[i + 1] ?? {...inner, permittivity: 1};
    const densest = Math.max(inner.permittivity, outer.permittivity);
    const width = Math.max(inner.outer - inner.inner, outer.outer - outer.inner);
    const length = Math.min(1 / Math.sqrt(densest), 2 * width);
    const step = Math.abs(inner.height - outer.height);
    return [...new Set([inner.height, outer.height])].flatMap((z) => {
      const below = (ring: Block): number => (z <= ring.height ? ring.permittivity : 1);
      const above = (ring: Block): number => (z < ring.height ? ring.permittivity : 1);
      const strength = cornerStrength(below(inner), below(outer), above(outer), above(inner));
      const wanted = (dielectricCorner * length) / strength ** 1.5;
      // From farther off than its height, a step looks like rings of equal height.
      const level = (dielectricCorner * length) / cornerStrength(inner.permittivity, outer.permittivity, 1, 1) ** 1.5;
      const size = Math.min(Math.max(wanted, level), step > wanted ? wanted : Infinity);
      // Rounding keeps the mesh still under small changes of permittivity.
      return Number.isFinite(size) ? [{rho: inner.outer, z, size: 2 ** Math.round(Math.log2(size))}] : [];
    });
  });
}

/** |cos(νπ/2)|, where the potential goes as r^ν between four dielectric quadrants taken in turn. 0 is no singularity. */
function cornerStrength(a: number, b: number, c: number, d: number): number {
  return Math.abs(a * c - b * d) / Math.sqrt((a + b) * (b + c) * (c + d) * (d + a));
}
