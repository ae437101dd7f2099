// One column's share of the matrix is K ⊗ mass + M ⊗ wave. With K and M diagonalised, its interior falls apart into
// one banded system in z per radial mode, T = λ mass + wave, and can be eliminated in O(n²) per mode instead of O(n³).
import {type Complex, multiply} from "../numerics/complex.js";
import {
  addScaled,
  addToEntry,
  type ComplexArray,
  complexArray,
  copyOf,
  entry,
  mirror,
  squareTimes,
  transpose
} from "../numerics/complex-array.js";
import {mapPacked} from "../numerics/memory.js";
import type {SkylineMatrix} from "../numerics/skyline-matrix.js";
import {sameLine} from "./line.js";
import {inversePermittivity} from "./materials.js";
import type {Mesh} from "./mesh.js";
import {addModeResponses} from "./mode-responses.js";
import {Prolongation} from "./prolongation.js";
import type {RadialModes} from "./radial.js";
import {scratch} from "./scratch.js";
import {type VerticalMatrices, verticalMatrices} from "./vertical.js";

/** 0 is a column's inner wall and 1 its outer wall. */
export type Side = 0 | 1;
export const SIDES: Side[] = [0, 1];

type WallPair = Record<"a" | "b", Side>;

/** The blocks on and below the diagonal of the matrix that joins the two walls. */
export const WALL_PAIRS: WallPair[] = [
  {a: 0, b: 0},
  {a: 1, b: 0},
  {a: 1, b: 1}
];

const BLOCKS = WALL_PAIRS.map(scratch);
const SPARE = scratch();

export class CondensedColumn {
  private readonly width: number;
  private readonly height: number;
  private readonly vertical: VerticalMatrices;
  /** The factored T of each mode. Mode m is row m + 1 of the radial basis. */
  private readonly modes: SkylineMatrix[] = [];
  /** From each wall's nodes to the column's; null where they are the same. */
  private readonly prolongations: (Prolongation | null)[];

  constructor(
    mesh: Mesh,
    index: number,
    readonly radial: RadialModes
  ) {
    const column = mesh.columns[index];
    this.width = column.radial.nodeCount;
    this.height = column.vertical.nodeCount;
    this.vertical = verticalMatrices(column.vertical, (element) => inversePermittivity(mesh, column, element));
    this.prolongations = mapPacked(mesh.walls.slice(index, index + 2), (wall) =>
      sameLine(wall, column.vertical) ? null : new Prolongation(wall, column.vertical)
    );
    const {mass, wave} = this.vertical;
    for (let row = 1; row < this.width - 1; row++) this.modes.push(wave.plus(this.stiffness(row, row), mass).factor());
  }

  /**
   * The Schur complement, S = K mass + M wave − mass (Σ KₐₘK_bₘ Tₘ⁻¹) mass, one block for each of WALL_PAIRS.
   * The blocks last until the next call, on any column.
   */
  wallBlocks(): ComplexArray[] {
    const n = this.height;
    const room = Math.max(n, this.wallSize(0), this.wallSize(1)) ** 2;
    const blocks = mapPacked(BLOCKS, (take) => take(room));
    const spare = SPARE(room);
    const weights = complexArray(3 * this.modes.length);
    WALL_PAIRS.forEach((sides, pair) => this.startBlock(blocks[pair], sides, weights, pair));
    addModeResponses(this.vertical, this.modes, weights, blocks);
    WALL_PAIRS.forEach((sides, pair) => this.moveToWalls(blocks[pair], sides, spare));
    return blocks;
  }

  /** A load on the column's nodes, as a load on its radial modes. */
  toModes(load: ComplexArray): ComplexArray {
    return squareTimes(this.radial.modal.basis, this.width, load);
  }

  /** What is left of a load on the two walls once the interior is eliminated. */
  wallLoads(modalLoad: ComplexArray): ComplexArray[] {
    const n = this.height;
    const responses = mapPacked(this.modes, (mode, m) => mode.solve(copyOf(modalLoad, (m + 1) * n, n)));
    return mapPacked(SIDES, (side) => {
      const coupled = complexArray(n);
      responses.forEach((response, m) => this.subtractCoupling(coupled, 0, side, m, response));
      const load = this.vertical.mass.times(coupled);
      addScaled(load, 0, 1, 0, modalLoad, this.row(side) * n, n);
      const toWall = this.prolongations[side];
      return toWall?.toWall(load, 1, complexArray(toWall.wall.nodeCount)) ?? load;
    });
  }

  /** The field on all the column's nodes, given its values on the walls. It overwrites `modalLoad`. */
  recover(modalLoad: ComplexArray | null, onWalls: ComplexArray[]): ComplexArray {
    const {width, height} = this;
    const modal = modalLoad ?? complexArray(width * height);
    const weighted = mapPacked(SIDES, (side) => {
      const values = this.fromWall(side, onWalls[side]);
      modal.set(values, 2 * this.row(side) * height);
      return this.vertical.mass.times(values);
    });
    this.modes.forEach((mode, m) => {
      for (const side of SIDES) this.subtractCoupling(modal, (m + 1) * height, side, m, weighted[side]);
      mode.solve(modal, (m + 1) * height);
    });
    return squareTimes(transpose(this.radial.modal.basis, width, width), width, modal);
  }

  /** Values on a wall's nodes, on the column's. */
  fromWall(side: Side, values: ComplexArray): ComplexArray {
    return this.prolongations[side]?.toColumn(values, complexArray(this.height)) ?? values;
  }

  /** Sets the block's upper triangle to K mass + M wave, and its weight for each mode to −KₐₘK_bₘ. */
  private startBlock(block: ComplexArray, {a, b}: WallPair, weights: ComplexArray, pair: number): void {
    const i = this.row(a);
    const j = this.row(b);
    block.fill(0, 0, 2 * this.height * this.height);
    this.vertical.mass.addToUpper(block, this.stiffness(i, j));
    this.vertical.wave.addToUpper(block, entry(this.radial.modal.mass, i * this.width + j));
    for (let m = 0; m < this.modes.length; m++) {
      addToEntry(weights, 3 * m + pair, multiply(this.stiffness(i, m + 1), this.stiffness(j, m + 1)), -1);
    }
  }

  /** From the upper triangle of S on the column's nodes to all of Pₐᵀ S P_b, in place. */
  private moveToWalls(block: ComplexArray, {a, b}: WallPair, spare: ComplexArray): void {
    const n = this.height;
    const left = this.prolongations[a];
    const right = this.prolongations[b];
    mirror(block, n);
    const half = left?.toWall(block, n, spare) ?? block;
    const whole = right?.rowsToWall(half, this.wallSize(a), left ? block : spare) ?? half;
    if (whole !== block) block.set(whole.subarray(0, 2 * this.wallSize(a) * this.wallSize(b)));
  }

  private wallSize(side: Side): number {
    return this.prolongations[side]?.wall.nodeCount ?? this.height;
  }

  private row(side: Side): number {
    return side * (this.width - 1);
  }

  private stiffness(i: number, j: number): Complex {
    return entry(this.radial.modal.stiffness, i * this.width + j);
  }

  private subtractCoupling(target: ComplexArray, start: number, side: Side, mode: number, vector: ComplexArray): void {
    const {re, im} = this.stiffness(this.row(side), mode + 1);
    addScaled(target, start, -re, -im, vector, 0, this.height);
  }
}
