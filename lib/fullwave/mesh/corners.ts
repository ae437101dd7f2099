// Where edges meet, the potential goes as r^ν, and for ν < 1 the electric field is singular. A corner's strength is
// cos(νπ/2): 0 for none, and ½ for a right angle of metal.
import type {Heights, Strip} from "../../antenna/cross-section.js";
import type {Point} from "../../antenna/design.js";
import {distanceBetween, distanceToSegment, edgesOf, type Segment, turnOf} from "../../numerics/polygon.js";
import {findRoot} from "../../numerics/roots.js";
import {clamp} from "../../numerics/sequences.js";
import {COINCIDENT, type Geometry} from "./geometry.js";
import type {Resolution} from "./resolution.js";

/** A point where the electric field is singular, and the size of the elements that should touch it. */
export interface Corner {
  rho: number;
  z: number;
  size: number;
}

/** One of the wedges of material round a point. Angles are from the outward horizontal, and metal has ε = ∞. */
interface Sector {
  from: number;
  to: number;
  permittivity: number;
}

/** Rounding errors grow as the inverse square of the smallest element, and below this they outweigh the gain. */
const SMALLEST_ELEMENT = 3e-5;

/** A corner that would accept elements this large asks nothing of any. */
const TOO_WEAK = 20;

/** The length, about that of an SMA pin's radius at 2 GHz, at which `metalCorner` is a plain ratio. */
const USUAL_METAL = 0.03;

/** A sheet's end acts as one corner from about this many of its thicknesses away. */
const THICKNESSES = 4;

/** A corner weaker than this, as a turn of 60° in metal is, may be one of many that make a curve. */
const GENTLE = 0.39;

/** The strength of a sheet's end, which no curve exceeds. */
const STRONGEST = Math.SQRT1_2;

/** A corner before it has a size. */
interface Bend {
  at: Point;
  strength: number;
  /** The size for a corner here of any strength, where nothing within `blur` of it shows. */
  sizeFor: (strength: number, blur: number) => number;
}

export function cornersOf(geometry: Geometry, resolution: Resolution): Corner[] {
  const {strips, metalOutlines} = geometry;
  const permittivities = geometry.materials.map((material) => material?.permittivity ?? Infinity);
  const metalEdges = metalOutlines?.flatMap(edgesOf);
  const corners = [...feedCorners(geometry, resolution), ...pointsOnAxis(geometry, resolution)];
  const add = ([rho, z]: Point, size: number): void => {
    // Rounding keeps the mesh still under small changes of the design.
    if (size < TOO_WEAK) corners.push({rho, z, size: 2 ** (Math.round(2 * Math.log2(size)) / 2)});
  };
  const gentle: Bend[] = [];
  for (let i = 1; i < strips.length; i++) {
    const junction = new Junction(strips[i - 1], strips[i], permittivities, geometry.coax.body);
    for (const z of junction.levels()) {
      const at: Point = [strips[i].inner, z];
      const sectors = metalEdges && junction.sectorsAt(z);
      if (!sectors?.some((sector) => isMetal(sector) || isSloping(sector))) {
        add(at, junction.uprightSize(z, resolution));
        continue;
      }
      const {strength, isConvex} = sectors.some(isMetal)
        ? strongestWedge(sectors, geometry)
        : {strength: slopingStrength(sectors), isConvex: false};
      const sizeFor: Bend["sizeFor"] = isConvex
        ? (seen, blur) => metalSize(clearanceAt(at, metalEdges as Segment[], blur), resolution) * (0.5 / seen) ** 1.5
        : (seen, blur) => junction.sizeFor(seen, resolution, blur);
      if (strength > 1e-6 && strength < GENTLE && sectors.some(isSloping)) gentle.push({at, strength, sizeFor});
      else add(at, sizeFor(strength, COINCIDENT));
    }
  }
  for (const bend of gentle) add(bend.at, sizeInCurve(bend, gentle, resolution));
  return corners;
}

/** From a distance, the gentle corners within that distance act as one, and their strengths add. */
function sizeInCurve({at, strength, sizeFor}: Bend, bends: Bend[], {curve}: Resolution): number {
  const others = bends
    .map((other) => ({distance: distanceBetween(at, other.at), strength: other.strength}))
    .sort((a, b) => a.distance - b.distance);
  let size = sizeFor(strength, COINCIDENT);
  let total = 0;
  for (const other of others) {
    if (curve * other.distance > size || total > STRONGEST) break;
    total += other.strength;
    const together = sizeFor(Math.min(total, STRONGEST), Math.max(other.distance, COINCIDENT));
    size = Math.min(size, Math.max(together, curve * other.distance));
  }
  return size;
}

/** A corner of length l, with elements of size h, leaves an error in capacitance of l (h/l)^(4/3). That is held constant. */
function metalSize(clearance: number, {metalCorner}: Resolution, slack = 1.5): number {
  const length = Math.min(0.2, clearance);
  return Math.max(SMALLEST_ELEMENT, slack * metalCorner * length * Math.min(3, (USUAL_METAL / length) ** 0.75));
}

/** The field is strongest at the probe's tip, and weakest at the rim of a plain disc. */
function feedCorners({probe, coax, disc, metalOutlines}: Geometry, resolution: Resolution): Corner[] {
  if (probe.radius === 0) return [];
  const corners = [
    {rho: probe.radius, z: probe.height, size: metalSize(Math.min(probe.radius, probe.height), resolution, 1)},
    {rho: coax.radius, z: 0, size: metalSize(Math.min(coax.radius - probe.radius, probe.height), resolution)}
  ];
  if (disc && !metalOutlines) {
    const size = metalSize(Math.min(THICKNESSES * disc.thickness, disc.radius), resolution, 3);
    corners.push({rho: disc.radius, z: 0, size}, {rho: disc.radius, z: -disc.thickness, size});
  }
  return corners;
}

/** The element on the axis lets no current flow, so the sharper a cone of metal, the narrower that element must be. */
function pointsOnAxis({strips: [{outer, regions}], materials}: Geometry, {metalCorner}: Resolution): Corner[] {
  return regions.flatMap(({body, bottom, top}) =>
    [
      {z: top[0], slope: (top[0] - top[1]) / outer},
      {z: bottom[0], slope: (bottom[1] - bottom[0]) / outer}
    ]
      .filter(({slope}) => !materials[body] && slope > 0)
      .map(({z, slope}) => ({rho: 0, z, size: Math.max(SMALLEST_ELEMENT, (USUAL_METAL * metalCorner) / slope ** 1.5)}))
  );
}

/** The size of what a corner of metal belongs to: its distance from the axis, across a gap or through a sheet. */
function clearanceAt(corner: Point, edges: Segment[], blur: number): number {
  let clearance = corner[0];
  for (const edge of edges) {
    const distance = distanceToSegment(corner, edge);
    const isThroughMetal = turnOf(edge[0], edge[1], corner) >= 0;
    if (distance > blur) clearance = Math.min(clearance, isThroughMetal ? THICKNESSES * distance : distance);
  }
  return clearance;
}

const isMetal = ({permittivity}: Sector): boolean => permittivity === Infinity;

const isSloping = ({from}: Sector): boolean => Math.abs(Math.sin(2 * from)) > 1e-9;

/** A dense dielectric may take the singularity out of E. But a field that varies round the axis has one in H too, which it leaves. */
function strongestWedge(sectors: Sector[], {probe}: Geometry): ReturnType<typeof metalWedge> {
  const electric = metalWedge(sectors);
  if (probe.radius > 0) return electric;
  const magnetic = metalWedge(sectors.map((sector) => (isMetal(sector) ? sector : {...sector, permittivity: 1})));
  return magnetic.strength > electric.strength ? magnetic : electric;
}

/** The strongest of the openings between metal faces, on each of which the potential is zero. */
function metalWedge(sectors: Sector[]): {strength: number; isConvex: boolean} {
  const start = sectors.findIndex(isMetal);
  const openings: Sector[][] = [];
  for (const sector of [...sectors.slice(start), ...sectors.slice(0, start)]) {
    if (isMetal(sector)) openings.push([]);
    else openings[openings.length - 1].push(sector);
  }
  let strongest = {strength: 0, isConvex: false};
  for (const opening of openings) {
    // The potential goes as sin ψ. ψ grows by ν for each radian, and tan ψ goes as ε from one sector to the next.
    const phaseLeft = (nu: number): number =>
      Math.PI -
      opening.reduce((psi, {from, to, permittivity}, i) => {
        const ratio = i > 0 ? permittivity / opening[i - 1].permittivity : 1;
        const turns = Math.PI * Math.round(psi / Math.PI);
        return turns + Math.atan(ratio * Math.tan(psi - turns)) + nu * (to - from);
      }, 0);
    if (phaseLeft(1) > -1e-6) continue;
    const strength = Math.cos((Math.PI / 2) * findRoot(phaseLeft, 0, 1));
    const angle = opening.reduce((total, {from, to}) => total + to - from, 0);
    if (strength > strongest.strength) strongest = {strength, isConvex: angle > Math.PI + 1e-6};
  }
  return strongest;
}

/** |∮ ln ε e^{2jθ} dθ|/4, which is the strength to first order in the contrast. */
function slopingStrength(sectors: Sector[]): number {
  let [re, im] = [0, 0];
  for (const {from, to, permittivity} of sectors) {
    re += Math.log(permittivity) * (Math.sin(2 * to) - Math.sin(2 * from));
    im += Math.log(permittivity) * (Math.cos(2 * to) - Math.cos(2 * from));
  }
  return Math.tanh(Math.hypot(re, im) / 8);
}

/** The exact strength between four dielectric quadrants, taken in turn. */
const quadrantStrength = (a: number, b: number, c: number, d: number): number =>
  Math.abs(a * c - b * d) / Math.sqrt((a + b) * (b + c) * (c + d) * (d + a));

/** The upright line on which two strips meet. */
class Junction {
  /** The scale on which the dielectric's field changes. */
  private readonly length: number;
  private readonly reducedWavelength: number;

  constructor(
    private readonly inner: Strip,
    private readonly outer: Strip,
    private readonly permittivities: number[],
    coax: number
  ) {
    let densest = 1;
    for (const {body} of [...inner.regions, ...outer.regions]) {
      if (body !== coax && permittivities[body] < Infinity) densest = Math.max(densest, permittivities[body]);
    }
    const widths = [inner, outer].map((strip) => (strip.outer < Infinity ? strip.outer - strip.inner : 0));
    this.reducedWavelength = 1 / Math.sqrt(densest);
    this.length = Math.min(this.reducedWavelength, 2 * Math.max(...widths));
  }

  levels(): Set<number> {
    const levels = new Set<number>();
    for (const {top} of this.inner.regions) levels.add(top[1]);
    for (const {top} of this.outer.regions) levels.add(top[0]);
    levels.delete(Infinity);
    return levels;
  }

  /** Anticlockwise from straight down. */
  sectorsAt(z: number): Sector[] {
    const halves = [this.outer, this.inner].map(({inner, outer, regions}, side) => {
      const elevation = (edge: Heights): number =>
        edge[side] === z ? Math.atan2(edge[1 - side] - z, outer - inner) : (Math.sign(edge[side] - z) * Math.PI) / 2;
      return regions
        .filter(({bottom, top}) => bottom[side] <= z && z <= top[side])
        .map(({body, bottom, top}) => ({
          from: elevation(bottom),
          to: elevation(top),
          permittivity: this.permittivities[body]
        }));
    });
    const mirrored = halves[1].map(({from, to, permittivity}) => ({
      from: Math.PI - to,
      to: Math.PI - from,
      permittivity
    }));
    return [...halves[0], ...mirrored.reverse()];
  }

  sizeFor(strength: number, {dielectricCorner}: Resolution, blur = 0): number {
    return (dielectricCorner * clamp(2 * blur, this.length, this.reducedWavelength)) / strength ** 1.5;
  }

  /** A corner may look stronger from a distance, where layers thinner than that do not show. */
  uprightSize(z: number, resolution: Resolution): number {
    const size = this.sizeFor(this.strengthFrom(z, COINCIDENT / 2), resolution);
    if (!(size < TOO_WEAK)) return Infinity;
    return Math.max(size, this.sizeFor(this.strengthFrom(z, Math.min(size, this.length / 4)), resolution) || 0);
  }

  /** NaN beside metal. */
  private strengthFrom(z: number, distance: number): number {
    const at = ({regions}: Strip, side: number, height: number): number =>
      this.permittivities[regions[regions.findIndex(({top}) => height < top[side])].body];
    const below = z > 0 ? Math.max(z - distance, COINCIDENT / 2) : z - distance;
    const above = z + distance;
    const {inner, outer} = this;
    return quadrantStrength(at(inner, 1, below), at(outer, 0, below), at(outer, 0, above), at(inner, 1, above));
  }
}
