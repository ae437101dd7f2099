// A cell's share of ∫∫ (g·g′/ρ + ρ rot h rot h′)/ε − k² (u u′/ρ + ρ h·h′) dρ dz. Perfect metal is the natural boundary.
import {lengthOf} from "../fullwave/mesh/line.js";
import {add, type Complex, complex, multiply, scale} from "../numerics/complex.js";
import type {ComplexArray} from "../numerics/complex-array.js";
import {countOf, EDGE, firstOf, type Kind, lengthPowers, NODAL, sizeOf, SLOPE} from "./basis.js";
import {AZIMUTHAL, type Cell, type Part, partStartsOf, type Patch, RADIAL, VERTICAL} from "./cells.js";
import {type Harmonic, mixtureOf} from "./harmonic.js";
import type {Gathering} from "./unknowns.js";

/** One part of the unknowns, or a slope of it. */
interface Factor {
  part: Part;
  across: Kind;
  up: Kind;
}

/** The integral of two factors, with the weights ρ and 1/ρ, in the energy of the curl and in that of the field. */
export interface Product {
  left: Factor;
  right: Factor;
  curl: [byRho: number, overRho: number];
  field: [byRho: number, overRho: number];
}

const factor = (part: Part, across: Kind, up: Kind): Factor => ({part, across, up});
const [U, U_RHO, U_Z] = [
  factor(AZIMUTHAL, NODAL, NODAL),
  factor(AZIMUTHAL, SLOPE, NODAL),
  factor(AZIMUTHAL, NODAL, SLOPE)
];
const [R, R_Z] = [factor(RADIAL, EDGE, NODAL), factor(RADIAL, EDGE, SLOPE)];
const [Z, Z_RHO] = [factor(VERTICAL, NODAL, EDGE), factor(VERTICAL, SLOPE, EDGE)];

/** Those that lie on or above the diagonal. */
export function productsOf(harmonic: Harmonic): Product[] {
  const {h, g} = mixtureOf(harmonic);
  const ofU: Product[] = [
    {left: U, right: U, curl: [0, 0], field: [0, 1]},
    ...[U_RHO, U_Z].map((slope): Product => ({
      left: slope,
      right: slope,
      curl: [0, g.slope ** 2],
      field: [h.slope ** 2, 0]
    }))
  ];
  const ofMeridian: Product[] = [
    ...[R, Z].map((own): Product => ({left: own, right: own, curl: [0, g.own ** 2], field: [h.own ** 2, 0]})),
    ...[R_Z, Z_RHO].map((slope): Product => ({left: slope, right: slope, curl: [h.own ** 2, 0], field: [0, 0]})),
    {left: R_Z, right: Z_RHO, curl: [-(h.own ** 2), 0], field: [0, 0]}
  ];
  if (harmonic.family) return harmonic.family === "TM" ? ofU : ofMeridian;
  const coupling: Pick<Product, "curl" | "field"> = {curl: [0, 0], field: [h.own * h.slope, 0]};
  return [...ofU, ...ofMeridian, {left: R, right: U_RHO, ...coupling}, {left: U_Z, right: Z, ...coupling}];
}

/**
 * A cut cell keeps these shares of its whole matrix, so that a sliver does not leave its far unknowns undetermined. The
 * curl's is the larger, which puts the resonances of the part that is cut away far above any of the antenna's.
 */
const FICTITIOUS = {curl: 1e-6, field: 1e-8};

let scratch = new Float64Array(0);

/** Fills `matrix` with the upper triangle of Tᵀ (`ofCurl` K + `ofField` M) T. */
export function fillCellMatrix(
  matrix: ComplexArray,
  cell: Cell,
  gathering: Gathering,
  products: Product[],
  ofCurl: number,
  ofField: Complex
): void {
  const {size, plain} = gathering;
  if (scratch.length < 2 * size * size) scratch = new Float64Array(2 * size * size);
  const own = (plain.length === size ? matrix : scratch).fill(0, 0, 2 * size * size);
  const curl = scale(cell.inverse, ofCurl);
  for (const piece of cell.pieces ?? [cell.whole]) addPatch(own, cell, piece, products, curl, ofField);
  if (cell.pieces)
    addPatch(own, cell, cell.whole, products, complex(FICTITIOUS.curl * ofCurl), scale(ofField, FICTITIOUS.field));
  if (own !== matrix) fold(own, gathering, matrix);
}

/** Adds to the upper triangle of a matrix on the cell's own unknowns. */
export function addPatch(
  matrix: ComplexArray,
  cell: Pick<Cell, "across" | "up">,
  {byRho, overRho, vertical}: Patch,
  products: Product[],
  ofCurl: Complex,
  ofField: Complex
): void {
  const [p, q] = [cell.across.order, cell.up.order];
  const starts = partStartsOf(cell);
  const lengths = lengthPowers(lengthOf(cell.up));
  const [size, stride] = [starts[3], sizeOf(q)];
  for (const {left, right, curl, field} of products) {
    const length = lengths[(left.up === NODAL ? 0 : 1) + (right.up === NODAL ? 0 : 1)];
    const by = multiply(length, add(scale(ofCurl, curl[0]), scale(ofField, field[0])));
    const over = multiply(length, add(scale(ofCurl, curl[1]), scale(ofField, field[1])));
    const [rows, columns] = [countOf(left.up, q), countOf(right.up, q)];
    const [leftWidth, rightWidth] = [countOf(left.across, p), countOf(right.across, p)];
    const corner = firstOf(left.up, q) * stride + firstOf(right.up, q);
    for (let i = 0; i < leftWidth; i++) {
      for (let k = left === right ? i : 0; k < rightWidth; k++) {
        const at = 2 * ((firstOf(left.across, p) + i) * sizeOf(p) + firstOf(right.across, p) + k);
        const re = by.re * byRho[at] - by.im * byRho[at + 1] + over.re * overRho[at] - over.im * overRho[at + 1];
        const im = by.re * byRho[at + 1] + by.im * byRho[at] + over.re * overRho[at + 1] + over.im * overRho[at];
        const block = 2 * ((starts[left.part] + i * rows) * size + starts[right.part] + k * columns);
        for (let j = 0; j < rows; j++) {
          for (
            let from = corner + j * stride, end = from + columns, to = block + 2 * j * size;
            from < end;
            from++, to += 2
          ) {
            matrix[to] += re * vertical[from];
            matrix[to + 1] += im * vertical[from];
          }
        }
      }
    }
  }
}

let column = new Float64Array(0);

/** Tᵀ A T, from and to upper triangles. */
function fold(own: ComplexArray, {size, nodes, plain, mixed}: Gathering, matrix: ComplexArray): void {
  const n = nodes.length;
  for (let a = 0; a < plain.length; a++) {
    for (let b = a, row = plain[a] * size, to = 2 * a * (n + 1); b < plain.length; b++, to += 2) {
      const from = 2 * (row + plain[b]);
      matrix[to] = own[from];
      matrix[to + 1] = own[from + 1];
    }
  }
  if (column.length < 2 * size) column = new Float64Array(2 * size);
  for (let b = 0; b < mixed.length; b++) {
    const {places, weights} = mixed[b];
    const sum = column.fill(0, 0, 2 * size);
    for (let k = 0; k < places.length; k++) {
      const [place, weight] = [places[k], weights[k]];
      for (let i = 0, from = 2 * place; i < size; from += i++ < place ? 2 * size : 2) {
        sum[2 * i] += weight * own[from];
        sum[2 * i + 1] += weight * own[from + 1];
      }
    }
    let to = 2 * (plain.length + b);
    for (let a = 0; a < plain.length; a++, to += 2 * n) {
      matrix[to] = sum[2 * plain[a]];
      matrix[to + 1] = sum[2 * plain[a] + 1];
    }
    for (let a = 0; a <= b; a++, to += 2 * n) {
      const other = mixed[a];
      let re = 0;
      let im = 0;
      for (let k = 0; k < other.places.length; k++) {
        re += other.weights[k] * sum[2 * other.places[k]];
        im += other.weights[k] * sum[2 * other.places[k] + 1];
      }
      matrix[to] = re;
      matrix[to + 1] = im;
    }
  }
}
