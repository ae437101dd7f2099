// The cross-section is cut into columns. Each has its own mesh in z, so the fine elements round the feed cost nothing
// farther out. Every element is a rectangle: a sloping edge passes through elements, and each side of it gets its own copy.
import {rollup} from "d3-array";
import {heightAt, type Heights, isLevel, type Region, type Strip} from "../../antenna/cross-section.js";
import {type Complex, complex, reciprocal} from "../../numerics/complex.js";
import {clamp} from "../../numerics/sequences.js";
import {backdropLayers, backdropSky, coaxLayers, rimLayers, skyLayers} from "./absorbers.js";
import {type Corner, cornersOf} from "./corners.js";
import {COINCIDENT, complexPermittivity, type Geometry} from "./geometry.js";
import {gradedElements, LONGEST_PHASE, type NearCorner} from "./grading.js";
import {type Element, elementAt, elementOf, type Line, lineOf, middleOf, sameLine} from "./line.js";
import {type Resolution, suitedTo} from "./resolution.js";
import {WaveDemands} from "./wave-demands.js";

/** 0 is a column's inner side and 1 its outer. */
export type Side = 0 | 1;
export const SIDES: Side[] = [0, 1];

/** A region that is not metal, cut to the width of a column. */
export interface OpenRegion extends Region {
  /** Regions with no metal between them have the same number here. */
  space: number;
}

export interface Column {
  inner: number;
  outer: number;
  radial: Line;
  vertical: Line;
  /** For each element of `vertical`. */
  regions: OpenRegion[];
  /** Then it is one element wide, and the runs of `vertical` on the two sides of a slope overlap in z. */
  isSloping: boolean;
}

/** The part of the half-plane that is real space rather than absorber or backdrop. */
export interface Box {
  radius: number;
  bottom: number;
  top: number;
}

export interface Mesh {
  geometry: Geometry;
  /** 1/ε of each body, which is 0 for metal. */
  inverses: Complex[];
  box: Box;
  columns: Column[];
  /** The unknowns that neighbouring columns share; interface i is the inner side of column i. */
  interfaces: Line[];
}

export const inversesOf = ({materials}: Geometry): Complex[] =>
  materials.map((material) => (material ? reciprocal(complexPermittivity(material)) : complex(0)));

/** `cover` enlarges the box, for a field that is wanted far from the antenna. `feedLayers` stand for the endless feed. */
export function buildMesh(
  geometry: Geometry,
  resolution: Resolution,
  cover: Partial<Box> = {},
  feedLayers = coaxLayers
): Mesh {
  const {margin} = resolution;
  const reach = Math.max(geometry.radius + margin, cover.radius ?? 0);
  const box = {
    radius: reach - geometry.radius > resolution.backdrop ? geometry.radius + margin : reach,
    bottom: geometry.disc ? Math.min(geometry.bottom - margin, cover.bottom ?? 0) : 0,
    top: Math.max(geometry.top + margin, cover.top ?? 0)
  };
  const mesher = new Mesher(geometry, suitedTo(geometry, resolution), box, reach, feedLayers);
  const slices = mesher.slices();
  const graded = [lineOf()];
  const interfaces = [lineOf()]; // ρH = 0 on the axis
  const columns = slices.map((slice, i) => {
    const next = slices[i + 1] ?? slice;
    graded.push(lineOf(mesher.gradedBetween(slice, next)));
    const shared = mesher.interfaceOf(graded[i + 1], slice, next);
    interfaces.push(sameLine(shared, interfaces[i]) ? interfaces[i] : shared);
    const column = mesher.columnOf(slice, graded[i], graded[i + 1]);
    column.vertical = interfaces.slice(i).find((line) => sameLine(line, column.vertical)) ?? column.vertical;
    return column;
  });
  return {geometry, inverses: inversesOf(geometry), box, columns, interfaces};
}

/** A column before it has a mesh in z. */
interface Slice extends Omit<Column, "vertical" | "regions"> {
  /** Lowest first. */
  stack: OpenRegion[];
}

/** Diagonalising a column takes the cube of its radial nodes, so a wide ring becomes several columns. */
const MAX_RADIAL_NODES = 12;

/** An interface takes the cube of its nodes too, so beside a stack of many corners a column may be this wide. */
const WIDEST_COLUMN = 48;

/** A column is thin beside an element if its width is under this share of the element's height. */
const THIN = 1 / 16;

/** Any length will do for a rung of the corners' ladders. */
const UNIT_WITHOUT_PROBE = 1 / 32;

const ascending = (values: number[]): number[] =>
  values.sort((a, b) => a - b).filter((value, i) => i === 0 || value - values[i - 1] > COINCIDENT / 2);

const slopes = ({bottom, top}: Region): boolean => !isLevel(bottom) || !isLevel(top);

/** Which space lies at a height on one side of a slice; −1 is metal. */
const spaceAt = ({stack}: Slice, side: Side, z: number): number =>
  stack.find(({bottom, top}) => bottom[side] <= z && z < top[side])?.space ?? -1;

/** Makes the lines of one mesh. */
class Mesher {
  private readonly corners: Corner[];
  private readonly waves: WaveDemands;
  private readonly unit: number;
  private readonly absorbers: {above: Element[]; below: Element[]; coax: Element[]; rim: Element[]};

  /** Real space goes out to `reach`, which is beyond the box if there is a backdrop. */
  constructor(
    private readonly geometry: Geometry,
    private readonly resolution: Resolution,
    private readonly box: Box,
    private readonly reach: number,
    feedLayers: typeof coaxLayers
  ) {
    this.unit = geometry.probe.radius || UNIT_WITHOUT_PROBE;
    this.corners = cornersOf(geometry, resolution);
    this.waves = new WaveDemands(geometry, box.radius, resolution);
    const hasBackdrop = reach > box.radius;
    const sky = (start: number, direction: 1 | -1, hasMast = false): Element[] =>
      hasBackdrop ? backdropSky(start, direction) : skyLayers(start, direction, box.radius, resolution, hasMast);
    this.absorbers = {
      above: sky(box.top, +1),
      below: geometry.disc ? sky(box.bottom, -1, geometry.mastRadius > 0) : [],
      rim: hasBackdrop ? backdropLayers(box.radius, reach) : rimLayers(box.radius, box.top - box.bottom, resolution),
      coax: feedLayers(geometry, resolution)
    };
  }

  /** The radial mesh, grouped into columns. */
  slices(): Slice[] {
    const {geometry, box, resolution} = this;
    const {strips} = geometry;
    const corners = this.corners.map(({rho, size}) => ({along: rho, across: 0, size}));
    corners.push({along: strips[0].outer, across: 0, size: strips[0].outer}); // for the weight 1/ρ
    const edges = [...strips.map(({inner}) => inner), box.radius];
    const elements = [
      ...gradedElements(edges, {corners, wave: this.waves.radial(), unit: this.unit}, resolution),
      ...this.absorbers.rim
    ];
    const isEdge = new Set(edges);
    const cornersAt = rollup(
      this.corners,
      ({length}) => length,
      ({rho}) => rho
    );
    const widest = strips.map(({inner, outer}) =>
      clamp(Math.max(cornersAt.get(inner) ?? 0, cornersAt.get(outer) ?? 0) / 2, MAX_RADIAL_NODES, WIDEST_COLUMN)
    );
    const groups: {strip: Strip; elements: Element[]}[] = [];
    let [s, nodes] = [0, 0];
    for (const element of elements) {
      if (element.from === strips[s].outer) s++;
      if (isEdge.has(element.from) || nodes + element.order > widest[s] || strips[s].regions.some(slopes)) {
        groups.push({strip: strips[s], elements: []});
        nodes = 1;
      }
      groups[groups.length - 1].elements.push(element);
      nodes += element.order;
    }
    return groups.map(({strip, elements}) => this.sliceOf(strip, lineOf(elements)));
  }

  private sliceOf(strip: Strip, radial: Line): Slice {
    const inner = radial.elements[0].from;
    const outer = radial.elements[radial.elements.length - 1].to;
    const cut = (edge: Heights): Heights => {
      if (isLevel(edge)) return edge;
      const [from, to] = [heightAt(edge, strip, inner), heightAt(edge, strip, outer)];
      return [from, Math.abs(to - from) > COINCIDENT ? to : from];
    };
    const stack: OpenRegion[] = [];
    let space = 0;
    for (const {body, bottom, top} of strip.regions) {
      if (this.geometry.materials[body]) stack.push({body, bottom: cut(bottom), top: cut(top), space});
      else space++;
    }
    return {inner, outer, radial, stack, isSloping: stack.some(slopes)};
  }

  /** Elements from the bottom of the box to its top, metal included, where two slices meet. */
  gradedBetween(inner: Slice, outer: Slice): Element[] {
    const {geometry, box, resolution} = this;
    const rho = Math.min(inner.outer, this.reach);
    const levels = [box.bottom, 0, box.top, -(geometry.disc?.thickness ?? 0), ...(geometry.levels ?? [])];
    [outer, inner].forEach(({stack, isSloping}, side) => {
      for (const {body, bottom, top} of stack) if (body !== geometry.coax.body) levels.push(bottom[side], top[side]);
      // The far field is read from the outermost elements, which must be whole.
      if (isSloping) levels.push(Math.min(...stack[0].top), Math.max(...stack[stack.length - 1].bottom));
    });
    // The axis has no line of its own. With no probe the first column may be wide, and must be cut where its slopes begin.
    if (inner.inner === 0 && inner.isSloping && geometry.probe.radius === 0) {
      for (const {body, bottom, top} of inner.stack) if (body !== geometry.coax.body) levels.push(bottom[0], top[0]);
    }
    const breaks = ascending(levels.filter((z) => box.bottom <= z && z <= box.top));
    const demands = {corners: this.cornersNear(rho), wave: this.waves.vertical(rho, rho), unit: this.unit};
    return gradedElements(breaks, demands, resolution);
  }

  private cornersNear(rho: number): NearCorner[] {
    const near: NearCorner[] = [];
    for (const corner of this.corners) {
      const across = Math.abs(corner.rho - rho);
      if (across < LONGEST_PHASE) near.push({along: corner.z, across, size: corner.size});
    }
    return near;
  }

  /** The elements that are open on either side. Neighbours share a node only if one space holds both. */
  interfaceOf(graded: Line, inner: Slice, outer: Slice): Line {
    const runs: Element[][] = [];
    let [lastInner, lastOuter] = [-1, -1];
    for (const element of this.withAbsorbers(graded.elements, [inner, outer])) {
      const inside = spaceAt(inner, 1, middleOf(element));
      const outside = spaceAt(outer, 0, middleOf(element));
      if ((inside >= 0 && inside === lastInner) || (outside >= 0 && outside === lastOuter)) {
        runs[runs.length - 1].push(element);
      } else if (inside >= 0 || outside >= 0) runs.push([element]);
      lastInner = inside;
      lastOuter = outside;
    }
    return lineOf(...runs);
  }

  /** Each region takes every element that it reaches into. */
  columnOf(slice: Slice, innerGraded: Line, outerGraded: Line): Column {
    const elements = this.withAbsorbers(this.holdingBoth(slice, innerGraded, outerGraded), [slice]);
    const runs: Element[][] = [];
    const regions: OpenRegion[] = [];
    let first = 0;
    for (const region of slice.stack) {
      const [lowest, highest] = [Math.min(...region.bottom), Math.max(...region.top)];
      while (first < elements.length && middleOf(elements[first]) < lowest) first++;
      for (let e = first; e < elements.length && middleOf(elements[e]) < highest; e++) {
        const run = runs.at(-1);
        const goesOn = regions.at(-1)?.space === region.space && run?.at(-1) === elements[e - 1];
        if (run && goesOn) run.push(elements[e]);
        else runs.push([elements[e]]);
        regions.push(region);
      }
    }
    const {inner, outer, radial, isSloping} = slice;
    return {inner, outer, radial, vertical: lineOf(...runs), regions, isSloping};
  }

  /** Elements fine enough to hold the fields of both interfaces. */
  private holdingBoth(slice: Slice, inner: Line, outer: Line): Element[] {
    if (sameLine(inner, outer)) return inner.elements;
    const breaks = ascending([this.box.top, ...[...inner.elements, ...outer.elements].map(({from}) => from)]);
    const wave = this.waves.vertical(slice.inner, slice.outer);
    return breaks.slice(1).map((to, i) => {
      const from = breaks[i];
      let ofTwins = 0;
      let ofParents = 0;
      for (const line of [inner, outer]) {
        const parent = line.elements[elementAt(line, (from + to) / 2)];
        if (!parent) continue;
        if (parent.from === from && parent.to === to) ofTwins = Math.max(ofTwins, parent.order);
        else ofParents = Math.max(ofParents, parent.order * Math.sqrt((to - from) / (parent.to - parent.from)));
      }
      // Too low an order lets an interface's field leak. But across a thin column the two interfaces are tied together,
      // and an order above a twin's would hold them to what they have in common. That is the lesser harm only if a twin
      // is far below the other side, as where a dielectric's short waves reach just one of the two.
      const isThin = slice.outer - slice.inner < THIN * (to - from);
      const inherited = ofTwins && isThin && ofParents < ofTwins + 2 ? 0 : Math.ceil(ofParents);
      return elementOf(from, to, Math.max(inherited, ofTwins || wave(from, to).order));
    });
  }

  /** The sky's layers go at the ends, and the coax's in place of the plate if any of `slices` holds the coax. */
  private withAbsorbers(elements: Element[], slices: Slice[]): Element[] {
    const {probe, coax, disc} = this.geometry;
    const {above, below} = this.absorbers;
    if (!slices.some(({inner, outer}) => probe.radius < outer && inner < coax.radius)) {
      return [...below, ...elements, ...above];
    }
    const under = elements.filter((element) => middleOf(element) < -(disc?.thickness ?? 0));
    const over = elements.filter((element) => middleOf(element) > 0);
    return [...below, ...under, ...this.absorbers.coax, ...over, ...above];
  }
}
