// Integrals along straight faces: the joint between two dielectrics on a slope, and the surface of real metal.
import {heightAt, type Heights, isLevel} from "../antenna/cross-section.js";
import type {Point} from "../antenna/design.js";
import {middleOf} from "../fullwave/mesh/line.js";
import {type Mesh, SIDES} from "../fullwave/mesh/mesh.js";
import {radiiWithin} from "../fullwave/system/cut-element.js";
import {isOpenAt, lowestLossOf, metalEdgesOf} from "../fullwave/system/metal-loss.js";
import {zeros} from "../numerics/memory.js";
import {gaussLegendre} from "../numerics/quadrature.js";
import {countOf, EDGE, firstOf, functionsAt, type Kind, NODAL, SLOPE} from "./basis.js";
import {AZIMUTHAL, type Cell, isAbsorber, type Part, partStartsOf, RADIAL, shareOf, VERTICAL} from "./cells.js";
import {type Harmonic, mixtureOf} from "./harmonic.js";

/** A straight stretch within a cell. */
export interface Face {
  cell: Cell;
  from: Point;
  to: Point;
}

/** What each of a cell's own unknowns gives at one point of a rule for ∫ dl. */
export interface Trace {
  rho: number;
  weight: number;
  u: Float64Array;
  /** The part of the meridian unknown along the face, and that of h. */
  own: Float64Array;
  h: Float64Array;
}

export function tracesOn({cell, from, to}: Face, harmonic: Harmonic): Trace[] {
  const {across, up} = cell;
  const {h: mixture} = mixtureOf(harmonic);
  const starts = partStartsOf(cell);
  const [run, rise] = [to[0] - from[0], to[1] - from[1]];
  const length = Math.hypot(run, rise);
  const [outward, upward] = [run / length / (across.to - across.from), rise / length / (up.to - up.from)];
  const {nodes, weights} = gaussLegendre((run ? across.order + 1 : 0) + (rise ? up.order : 0) + 1);
  return nodes.map((x, q) => {
    const rho = from[0] + x * run;
    const radial = functionsAt(across.order, shareOf(across, rho));
    const vertical = functionsAt(up.order, shareOf(up, from[1] + x * rise));
    const [u, own, h] = [0, 1, 2].map(() => zeros(starts[3]));
    const addTo = (target: Float64Array, part: Part, a: Kind, b: Kind, factor: number): void => {
      for (let i = 0, at = starts[part]; i < countOf(a, across.order); i++) {
        const value = factor * radial[firstOf(a, across.order) + i];
        for (let j = 0; j < countOf(b, up.order); j++) target[at++] += value * vertical[firstOf(b, up.order) + j];
      }
    };
    addTo(u, AZIMUTHAL, NODAL, NODAL, 1);
    addTo(own, RADIAL, EDGE, NODAL, outward);
    addTo(own, VERTICAL, NODAL, EDGE, upward);
    own.forEach((value, i) => (h[i] = mixture.own * value));
    addTo(h, AZIMUTHAL, SLOPE, NODAL, mixture.slope * outward);
    addTo(h, AZIMUTHAL, NODAL, SLOPE, mixture.slope * upward);
    return {rho, weight: weights[q] * length, u, own, h};
  });
}

/** The stretch of a region's edge that lies within a cell, if it has any length. */
function faceAlong(cell: Cell, edge: Heights): Face[] {
  const {across, up, column} = cell;
  const [inner = across.from, outer = across.to] = radiiWithin(edge, up, column);
  const [from, to] = [inner, outer].map((rho): Point => [rho, heightAt(edge, column, rho)]);
  return inner < outer ? [{cell, from, to}] : [];
}

/** The two sides of each slope between dielectrics, which are copies of one element. */
export function jointsOf(cells: Cell[]): [Face, Face][] {
  return cells.flatMap((upper) => {
    const {column, verticalIndex, index} = upper;
    const {bottom, space} = column.regions[verticalIndex];
    if (isLevel(bottom)) return [];
    const below = column.vertical.elements.slice(0, verticalIndex).lastIndexOf(upper.up);
    if (below < 0 || column.regions[below].space !== space) return [];
    return faceAlong(upper, bottom).map((face): [Face, Face] => [
      {...face, cell: cells[index - verticalIndex + below]},
      face
    ]);
  });
}

/** Every face of the metal that may be lossy. */
export function metalFacesOf(mesh: Mesh, cells: Cell[]): Face[] {
  const edges = mesh.columns.map((column) => metalEdgesOf(mesh, column));
  return cells.flatMap((cell) => {
    if (isAbsorber(cell)) return [];
    const {column, columnIndex, across, up} = cell;
    const region = column.regions[cell.verticalIndex];
    const [z, low] = [middleOf(up), Math.max(up.from, lowestLossOf(mesh))];
    const walls = SIDES.flatMap((side): Face[] => {
      const [rho, beyond] = [side ? column.outer : column.inner, mesh.columns[columnIndex + 2 * side - 1]];
      const reaches = rho === (side ? across.to : across.from) && region.bottom[side] < z && z < region.top[side];
      const isWall = beyond && reaches && low < up.to && !isOpenAt(beyond, side ? 0 : 1, z);
      return isWall ? [{cell, from: [rho, low], to: [rho, up.to]}] : [];
    });
    const own = edges[columnIndex].filter(({element}) => element === cell.verticalIndex);
    return [...walls, ...own.flatMap(({edge}) => faceAlong(cell, edge))];
  });
}
