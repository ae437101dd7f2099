// The cross-section is cut into columns, inside which the material depends on z alone. Each has its own mesh in z,
// so the fine elements round the feed cost nothing farther out.
import {coaxLayers, rimLayers, skyLayers} from "./absorbers.js";
import {type Corner, cornersOf} from "./corners.js";
import {COINCIDENT, type Geometry} from "./geometry.js";
import {type Demands, gradedElements, orderForError} from "./grading.js";
import {type Element, elementAt, type Line, lineOf, middleOf, sameLine} from "./line.js";
import type {Resolution} from "./resolution.js";

export interface Column {
  from: number;
  to: number;
  radial: Line;
  vertical: Line;
  /** The index of the ring that stands in it, or −1. */
  ring: number;
}

/** The part of the half-plane that is real space rather than absorber. */
export interface Box {
  radius: number;
  bottom: number;
  top: number;
}

export interface Mesh {
  geometry: Geometry;
  resolution: Resolution;
  box: Box;
  /** Where the far field is gathered. */
  contour: Box;
  columns: Column[];
  /** The unknowns on the walls between columns; wall i is the inner side of column i. */
  walls: Line[];
}

/** Diagonalising a column takes the cube of its radial nodes, so a wide ring becomes several columns. */
const MOST_RADIAL_NODES = 16;

/** Space in which the field is wanted. The adjoint field holds only inside the contour, so it needs `enclosed`. */
export interface Cover extends Partial<Box> {
  enclosed?: boolean;
}

export function buildMesh(geometry: Geometry, resolution: Resolution, cover: Cover = {}): Mesh {
  const {radius, height, disc} = geometry;
  const covering = ({radius, bottom, top}: Box): Box => ({
    radius: Math.max(radius, cover.radius ?? 0),
    bottom: disc ? Math.min(bottom, cover.bottom ?? 0) : 0,
    top: Math.max(top, cover.top ?? 0)
  });
  const antenna = {radius, bottom: -(disc?.thickness ?? 0), top: height};
  const inside = cover.enclosed ? covering(antenna) : antenna;
  const around = (gap: number): Box => ({
    radius: inside.radius + gap,
    bottom: disc ? inside.bottom - gap : 0,
    top: inside.top + gap
  });
  const box = covering(around(resolution.margin));
  const contour = around(resolution.contour * resolution.margin);
  const mesher = new Mesher(geometry, resolution, box, contour, cover.enclosed ? inside : box);
  const strips = mesher.strips();
  const walls = [lineOf([])]; // ρH = 0 on the axis
  for (let i = 0; i < strips.length; i++) walls.push(mesher.wall(strips[i], strips[i + 1] ?? strips[i]));
  const columns = strips.map((strip, i) => ({...strip, vertical: mesher.between(strip, walls[i], walls[i + 1])}));
  return {geometry, resolution, box, contour, columns, walls};
}

type Strip = Omit<Column, "vertical">;

const ascending = (values: number[]): number[] =>
  values.sort((a, b) => a - b).filter((value, i) => i === 0 || value - values[i - 1] > COINCIDENT / 2);

/** A dielectric's short waves reach about this many of their radians into the space around it. */
const REACH = 2;

/** A layer that shortens the wave. */
interface Slow {
  inner: number;
  outer: number;
  bottom: number;
  top: number;
  wavenumber: number;
}

const slowLayers = ({rings}: Geometry): Slow[] =>
  rings
    .flatMap(({inner, outer, layers}) =>
      layers.map(({bottom, top, permittivity, lossTangent}) => ({
        inner,
        outer,
        bottom,
        top,
        wavenumber: Math.sqrt(permittivity * (1 + lossTangent / 2))
      }))
    )
    .filter(({wavenumber}) => wavenumber > 1);

function largestWavenumber(layers: Slow[], distanceTo: (layer: Slow) => number): number {
  let largest = 1;
  for (const layer of layers) {
    if (layer.wavenumber > largest && distanceTo(layer) * layer.wavenumber < REACH) largest = layer.wavenumber;
  }
  return largest;
}

class Mesher {
  private readonly corners: Corner[];
  private readonly slow: Slow[];
  private readonly layers: {above: Element[]; below: Element[]; coax: Element[]};
  private readonly radialOrder: Demands["orderFor"];
  private readonly verticalOrder: Demands["orderFor"];

  constructor(
    private readonly geometry: Geometry,
    private readonly resolution: Resolution,
    private readonly box: Box,
    contour: Box,
    /** No element crosses its sides. */
    private readonly fence: Box
  ) {
    const {phaseError, leastOrder} = resolution;
    this.corners = cornersOf(geometry, resolution);
    this.slow = slowLayers(geometry);
    this.layers = {
      above: skyLayers(box.top, +1, box.radius, resolution),
      below: geometry.disc ? skyLayers(box.bottom, -1, box.radius, resolution) : [],
      coax: coaxLayers(geometry, resolution)
    };
    const path = geometry.rings.reduce(
      (total, ring) =>
        total + (ring.outer - ring.inner) * (Math.max(...ring.layers.map((layer) => layer.permittivity)) - 1),
      box.radius
    );
    const relativeError = phaseError / Math.max(20, path);
    // The contour reads the field's slope at single points, which converges only as the root of the phase error.
    const orderAcross =
      (...places: number[]): Demands["orderFor"] =>
      (from, to, wavenumber) => {
        const holdsContour = places.some((place) => from <= place && place <= to);
        return Math.max(leastOrder, orderForError((to - from) * wavenumber, relativeError * (holdsContour ? 1e-3 : 1)));
      };
    this.radialOrder = orderAcross(contour.radius);
    this.verticalOrder = geometry.disc ? orderAcross(contour.top, contour.bottom) : orderAcross(contour.top);
  }

  /** The radial mesh, grouped into columns. */
  strips(): Strip[] {
    const {rings, probe, coax, radius} = this.geometry;
    const edges = ascending([
      0,
      probe.radius,
      coax.radius,
      ...rings.map((ring) => ring.outer),
      radius,
      this.fence.radius,
      this.box.radius
    ]);
    const demands: Demands = {
      orderFor: this.radialOrder,
      growth: this.resolution.growth,
      corners: this.corners.map(({rho, size}) => ({along: rho, across: 0, size})),
      wavenumber: (from, to) => largestWavenumber(this.slow, ({inner, outer}) => Math.max(inner - to, from - outer))
    };
    const elements = [
      ...gradedElements(edges, demands),
      ...rimLayers(this.box.radius, this.box.top - this.box.bottom, this.resolution)
    ];
    const isEdge = new Set(edges);
    const groups: Element[][] = [];
    let nodes = 0;
    for (const element of elements) {
      if (isEdge.has(element.from) || nodes + element.order > MOST_RADIAL_NODES) {
        groups.push([]);
        nodes = 1;
      }
      groups[groups.length - 1].push(element);
      nodes += element.order;
    }
    return groups.map((group) => {
      const [from, to] = [group[0].from, group[group.length - 1].to];
      return {from, to, radial: lineOf(group), ring: rings.findIndex((ring) => ring.inner <= from && to <= ring.outer)};
    });
  }

  /** The mesh in z where two strips meet. */
  wall(inner: Strip, outer: Strip): Line {
    const {rings, probe, disc} = this.geometry;
    const rho = Math.min(inner.to, this.box.radius);
    const breaks = [this.box.bottom, this.fence.bottom, 0, this.fence.top, this.box.top];
    if (disc) breaks.push(-disc.thickness);
    if (rho <= probe.radius) breaks.push(probe.height);
    for (const {ring} of [inner, outer]) if (ring >= 0) breaks.push(...rings[ring].layers.map(({top}) => top));
    const demands: Demands = {
      orderFor: this.verticalOrder,
      growth: this.resolution.growth,
      corners: this.corners.map((corner) => ({along: corner.z, across: Math.abs(corner.rho - rho), size: corner.size})),
      wavenumber: this.verticalWavenumber(rho, rho)
    };
    return this.openParts(gradedElements(ascending(breaks), demands), inner, outer);
  }

  /** A column's mesh in z: fine enough to hold both its walls. */
  between(strip: Strip, inner: Line, outer: Line): Line {
    const real = [...inner.elements, ...outer.elements].filter((element) => !element.complexLength);
    const breaks = ascending(real.flatMap(({from, to}) => [from, to]));
    const wavenumber = this.verticalWavenumber(strip.from, strip.to);
    const elements = breaks.slice(1).map((to, i) => {
      const from = breaks[i];
      const twins = [inner, outer]
        .map((wall) => wall.elements[elementAt(wall, (from + to) / 2)])
        .filter((twin) => twin?.from === from && twin.to === to);
      return {
        from,
        to,
        order: twins.length
          ? Math.max(...twins.map((twin) => twin.order))
          : this.verticalOrder(from, to, wavenumber(from, to))
      };
    });
    const line = this.openParts(elements, strip);
    return [inner, outer].find((wall) => sameLine(wall, line)) ?? line;
  }

  private verticalWavenumber(inner: number, outer: number): Demands["wavenumber"] {
    const across = (layer: Slow): number => Math.max(layer.inner - outer, inner - layer.outer);
    const near = this.slow.filter((layer) => across(layer) * layer.wavenumber < REACH);
    return (from, to) => largestWavenumber(near, (layer) => Math.max(from - layer.top, layer.bottom - to));
  }

  /** Drops the elements that are metal in every one of `strips`, and adds the absorbers. */
  private openParts(elements: Element[], ...strips: Strip[]): Line {
    const {probe, coax, disc} = this.geometry;
    const radii = strips.map(middleOf);
    const isMetal = (rho: number, z: number): boolean =>
      z > 0 ? rho < probe.radius && z < probe.height : !disc || (rho < disc.radius && z > -disc.thickness);
    const open = elements.filter((element) => radii.some((rho) => !isMetal(rho, middleOf(element))));
    const feed = radii.some((rho) => probe.radius < rho && rho < coax.radius) ? this.layers.coax : [];
    return lineOf([...this.layers.below, ...feed, ...open, ...this.layers.above].sort((a, b) => a.from - b.from));
  }
}
