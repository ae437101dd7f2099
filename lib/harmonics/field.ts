// A solved field, as a polynomial in each cell for each of its six components, and those on a grid of points.
import {heightAt} from "../antenna/cross-section.js";
import type {Element} from "../fullwave/mesh/line.js";
import {type Complex, complex, divide} from "../numerics/complex.js";
import {addScaled, type ComplexArray, complexArray} from "../numerics/complex-array.js";
import {countOf, EDGE, firstOf, functionsAt, type Kind, NODAL} from "./basis.js";
import {AZIMUTHAL, type Cell, isAbsorber, KINDS, type Part, partStartsOf, RADIAL, shareOf, VERTICAL} from "./cells.js";
import {type Harmonic, mixtureOf} from "./harmonic.js";
import type {System} from "./system.js";

/** Each is a table of products of functions in ρ and z. Those that go as cos mφ are that over ρ. */
export const COMPONENTS = {
  eRho: {across: NODAL, up: EDGE, isCosine: true},
  ePhi: {across: EDGE, up: EDGE, isCosine: false},
  eZ: {across: EDGE, up: NODAL, isCosine: true},
  hRho: {across: EDGE, up: NODAL, isCosine: false},
  hPhi: {across: NODAL, up: NODAL, isCosine: true},
  hZ: {across: NODAL, up: EDGE, isCosine: false}
} satisfies Record<string, {across: Kind; up: Kind; isCosine: boolean}>;

export type Component = keyof typeof COMPONENTS;

/** A component's table in a cell, radial function by radial function. */
export type Tables = (cell: Cell, component: Component) => ComplexArray;

export interface HarmonicField {
  harmonic: Harmonic;
  tables: Tables;
  /** The system's unknowns. */
  x: ComplexArray;
}

/** `currentIn` gives ρ J_z in a cell that has any, as a table like that of E_z. */
export function fieldOf(
  {harmonic, unknowns, k}: System,
  x: ComplexArray,
  currentIn?: (cell: Cell) => ComplexArray | undefined
): HarmonicField {
  const {h, g} = mixtureOf(harmonic);
  const gathered: ComplexArray[] = [];
  const tables: Tables = (cell, component) => {
    const own = (gathered[cell.index] ??= unknowns.gatherings[cell.index].gather(x));
    const table = new TableBuilder(cell, own, component);
    const perCurl = divide(cell.inverse, complex(-k.im, k.re)); // E = (∇ × H − J)/(jkε)
    switch (component) {
      case "hPhi":
        return table.add(AZIMUTHAL, 1).times(complex(1));
      case "hRho":
        return table.add(RADIAL, h.own).add(AZIMUTHAL, h.slope).times(complex(1));
      case "hZ":
        return table.add(VERTICAL, h.own).add(AZIMUTHAL, h.slope).times(complex(1));
      case "eRho":
        return table.add(VERTICAL, g.own).add(AZIMUTHAL, g.slope).times(perCurl);
      case "ePhi":
        return table.add(RADIAL, h.own).add(VERTICAL, -h.own).times(perCurl);
      case "eZ":
        return table.add(RADIAL, -g.own).add(AZIMUTHAL, -g.slope).less(currentIn?.(cell)).times(perCurl);
    }
  };
  return {harmonic, tables, x};
}

class TableBuilder {
  private readonly kinds: {across: Kind; up: Kind};
  private readonly width: number;
  private readonly height: number;
  private readonly values: ComplexArray;

  constructor(
    private readonly cell: Cell,
    private readonly own: ComplexArray,
    component: Component
  ) {
    this.kinds = COMPONENTS[component];
    this.width = countOf(this.kinds.across, cell.across.order);
    this.height = countOf(this.kinds.up, cell.up.order);
    this.values = complexArray(this.width * this.height);
  }

  /** Adds a part of the unknowns, or its slope in the direction in which it is nodal and the table is not. */
  add(part: Part, factor: number): this {
    if (factor === 0) return this;
    const {cell, own, values, width, height, kinds} = this;
    const stride = countOf(KINDS[part][1], cell.up.order);
    const next = KINDS[part][0] !== kinds.across ? stride : KINDS[part][1] !== kinds.up ? 1 : 0;
    const lengthOf = ({from, to}: Element, kind: Kind): number => (kind === EDGE ? to - from : 1);
    const weight = factor / (lengthOf(cell.across, kinds.across) * lengthOf(cell.up, kinds.up));
    for (let i = 0, start = partStartsOf(cell)[part]; i < width; i++, start += stride) {
      addScaled(values, i * height, weight, 0, own, start + next, height);
      if (next) addScaled(values, i * height, -weight, 0, own, start, height);
    }
    return this;
  }

  less(table: ComplexArray | undefined): this {
    if (table) addScaled(this.values, 0, -1, 0, table, 0, table.length / 2);
    return this;
  }

  times({re, im}: Complex): ComplexArray {
    const product = complexArray(this.width * this.height);
    addScaled(product, 0, re, im, this.values, 0, this.width * this.height);
    return product;
  }
}

/** The sum of several orders in the half-plane at φ radians. The TE field of order 0 is the same in every one. */
export function atAzimuth(fields: HarmonicField[], phi: number, shares = fields.map(() => 1)): Tables {
  return (cell, component) => {
    let total: ComplexArray | undefined;
    fields.forEach(({harmonic: {order, family}, tables}, i) => {
      const turn = COMPONENTS[component].isCosine ? Math.cos(order * phi) : family ? 1 : Math.sin(order * phi);
      const table = tables(cell, component);
      addScaled((total ??= complexArray(table.length / 2)), 0, shares[i] * turn, 0, table, 0, table.length / 2);
    });
    return total as ComplexArray;
  };
}

/** The radius that stands for the axis, as a share of the first element. */
const NEAR_AXIS = 1e-4;

interface Station {
  index: number;
  x: number;
  functions: Float64Array;
}

/** Every pair of some radii and some heights, in real space. The point (i, j) has the index j · radii.length + i. */
export class PointGrid {
  private readonly blocks: {cell: Cell; radii: Station[]; heights: Station[]}[] = [];

  constructor(
    cells: Cell[],
    readonly radii: number[],
    readonly heights: number[]
  ) {
    const [acrosses, ups] = [radii, heights].map((places, axis) => {
      const known = new Map<Element, Station[]>();
      return (element: Element): Station[] => {
        const stations = known.get(element) ?? stationsIn(element, places, axis === 0);
        known.set(element, stations);
        return stations;
      };
    });
    for (const cell of cells) {
      if (isAbsorber(cell) || acrosses(cell.across).length === 0 || ups(cell.up).length === 0) continue;
      this.blocks.push({cell, radii: acrosses(cell.across), heights: ups(cell.up)});
    }
  }

  /** Zero in metal and in the feed. A point on a face between dielectrics takes the value above or outside it. */
  read(tables: Tables, component: Component): ComplexArray {
    const {across, up, isCosine} = COMPONENTS[component];
    const values = complexArray(this.radii.length * this.heights.length);
    for (const {cell, radii, heights} of this.blocks) {
      const {column, pieces} = cell;
      const region = column.regions[cell.verticalIndex];
      const table = tables(cell, component);
      const [width, height] = [countOf(across, cell.across.order), countOf(up, cell.up.order)];
      const [firstAcross, firstUp] = [firstOf(across, cell.across.order), firstOf(up, cell.up.order)];
      const line = complexArray(height);
      for (const {index, x: rho, functions} of radii) {
        line.fill(0);
        for (let i = 0; i < width; i++) {
          addScaled(line, 0, functions[firstAcross + i] / (isCosine ? rho : 1), 0, table, i * height, height);
        }
        const low = pieces ? heightAt(region.bottom, column, rho) : -Infinity;
        const high = pieces ? heightAt(region.top, column, rho) : Infinity;
        for (const station of heights) {
          if (station.x < low || station.x > high) continue;
          let re = 0;
          let im = 0;
          for (let j = 0; j < height; j++) {
            re += station.functions[firstUp + j] * line[2 * j];
            im += station.functions[firstUp + j] * line[2 * j + 1];
          }
          const at = 2 * (station.index * this.radii.length + index);
          values[at] = re;
          values[at + 1] = im;
        }
      }
    }
    return values;
  }
}

function stationsIn(element: Element, places: number[], isRadial: boolean): Station[] {
  const stations: Station[] = [];
  places.forEach((place, index) => {
    if (place < element.from || place > element.to) return;
    const x = isRadial ? Math.max(place, NEAR_AXIS * element.to) : place;
    stations.push({index, x, functions: functionsAt(element.order, shareOf(element, x))});
  });
  return stations;
}
