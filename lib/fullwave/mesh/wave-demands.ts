// The polynomial order that the wave itself asks of an element, from the densest material within its reach.
import {isAir} from "../../antenna/stack.js";
import type {Geometry} from "./geometry.js";
import {type Demands, orderForError} from "./grading.js";
import type {Resolution} from "./resolution.js";

/** A dielectric's short waves reach about this many of their radians into the space around it. */
const REACH = 2;

/** Radians. A stretch this long is cut whatever its order, which for a far longer one would overflow. */
const CERTAIN_CUT = 100;

/** An element that would need more is cut. */
const HIGHEST_DIPOLE_ORDER = 10;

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
  /** The distance from which the metal acts as a point, and −ln of the error allowed there. */
  private readonly dipole: {from: number; nepers: number};

  /** `radius` is that of the whole mesh. */
  constructor(
    {strips, materials, probe, coax, metalHeight}: Geometry,
    radius: number,
    {phaseError, leastOrder, dipoleError}: Resolution
  ) {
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
    this.dipole = {from: 2 * Math.max(metalHeight, coax.radius), nepers: probe.height > 0 ? -Math.log(dipoleError) : 0};
  }

  radial(): Demands["wave"] {
    return (from, to) =>
      this.demand(
        to - from,
        this.dipoleOrder(from, to, 0),
        this.halos.find(({inner, outer}) => inner < to && from < outer)
      );
  }

  /** For a line in z that stands between two radii. */
  vertical(inner: number, outer: number): Demands["wave"] {
    const near = this.halos.filter((halo) => halo.inner < outer && inner < halo.outer);
    return (from, to) =>
      this.demand(
        to - from,
        this.dipoleOrder(from, to, inner),
        near.find(({bottom, top}) => bottom < to && from < top)
      );
  }

  /**
   * Within a radian of a short probe, u falls as 1/r and E as 1/r³. Polynomials converge to that at a rate set by the
   * ellipse through the origin that has the element's ends for foci.
   */
  private dipoleOrder(from: number, to: number, across: number): number {
    if (this.dipole.nepers === 0) return 0;
    const distances = [Math.hypot(from, across), Math.hypot(to, across)];
    if (Math.max(...distances) < this.dipole.from || Math.min(...distances) > 1 || this.dipole.from > 1) return 0;
    return Math.ceil(this.dipole.nepers / Math.acosh(Math.max(1, (distances[0] + distances[1]) / (to - from))));
  }

  private demand(length: number, forDipole: number, halo: Halo | undefined): ReturnType<Demands["wave"]> {
    const phase = length * (halo?.wavenumber ?? 1);
    const forWave = orderForError(Math.min(phase, CERTAIN_CUT), this.relativeError);
    const order = Math.max(this.leastOrder, forWave, Math.min(forDipole, HIGHEST_DIPOLE_ORDER));
    return {order, phase, isTooSteep: forDipole > HIGHEST_DIPOLE_ORDER};
  }
}
