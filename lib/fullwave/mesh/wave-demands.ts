// The polynomial order that the wave itself asks of an element, from the densest material within its reach.
import {isAir} from "../../antenna/stack.js";
import type {Geometry} from "./geometry.js";
import {type Demands, orderForError} from "./grading.js";
import type {Resolution} from "./resolution.js";

/** A dielectric's short waves reach about this many of their radians into the space around it. */
const REACH = 2;

/** Radians. A stretch this long is cut whatever its order, which for a far longer one would overflow. */
const CERTAIN_CUT = 100;

/** The space that a region's waves reach. */
interface Halo {
  inner: number;
  outer: number;
  bottom: number;
  top: number;
  wavenumber: number;
}

export class WaveDemands {
  /** Densest first. */
  private readonly halos: Halo[] = [];
  private readonly relativeError: number;
  private readonly leastOrder: number;

  /** `radius` is that of the whole mesh. */
  constructor({strips, materials, probe, coax}: Geometry, radius: number, {phaseError, leastOrder}: Resolution) {
    let path = radius;
    for (const {inner, outer, regions} of strips.slice(0, -1)) {
      let densest = 1;
      for (const {body, bottom, top} of regions) {
        const material = materials[body];
        if (!material || (body === coax.body && probe.radius > 0) || isAir(material)) continue;
        densest = Math.max(densest, material.permittivity);
        const wavenumber = Math.sqrt(material.permittivity * (1 + material.lossTangent / 2));
        const reach = REACH / wavenumber;
        this.halos.push({
          inner: inner - reach,
          outer: outer + reach,
          bottom: Math.min(...bottom) - reach,
          top: Math.max(...top) + reach,
          wavenumber
        });
      }
      path += (outer - inner) * (densest - 1);
    }
    this.halos.sort((a, b) => b.wavenumber - a.wavenumber);
    this.relativeError = phaseError / Math.max(20, path);
    this.leastOrder = leastOrder;
  }

  radial(): Demands["wave"] {
    return (from, to) =>
      this.demand(
        to - from,
        this.halos.find(({inner, outer}) => inner < to && from < outer)
      );
  }

  /** For a line in z that stands between two radii. */
  vertical(inner: number, outer: number): Demands["wave"] {
    const near = this.halos.filter((halo) => halo.inner < outer && inner < halo.outer);
    return (from, to) =>
      this.demand(
        to - from,
        near.find(({bottom, top}) => bottom < to && from < top)
      );
  }

  private demand(length: number, halo: Halo | undefined): ReturnType<Demands["wave"]> {
    const phase = length * (halo?.wavenumber ?? 1);
    return {order: Math.max(this.leastOrder, orderForError(Math.min(phase, CERTAIN_CUT), this.relativeError)), phase};
  }
}
