// One column's share of the matrix is K ⊗ mass + M ⊗ wave. With K and M diagonalised, its interior falls apart into
// one banded system in z per radial mode, T = λ mass + wave, and can be eliminated in O(n²) per mode instead of O(n³).
import {type Complex, multiply} from "../numerics/complex.js";
import {addScaled, type ComplexArray, complexArray, entry, squareTimes, transpose} from "../numerics/complex-array.js";
import {type Congruence, diagonalizeInterior} from "../numerics/congruence.js";
import {SkylineMatrix} from "../numerics/skyline-matrix.js";
import type {SparseMatrix} from "../numerics/sparse-matrix.js";
import {sameLine} from "./line.js";
import {inversePermittivity} from "./materials.js";
import type {Mesh} from "./mesh.js";
import {type RadialMatrices, radialMatrices} from "./radial.js";
import {bandOf, prolongation, type VerticalMatrices, verticalMatrices} from "./vertical.js";

/** 0 is a column's inner wall and 1 its outer wall. */
export type Side = 0 | 1;
export const SIDES: Side[] = [0, 1];

/** The blocks on and below the diagonal of the matrix that joins the two walls. */
export const WALL_PAIRS: [Side, Side][] = [
  [0, 0],
  [1, 0],
  [1, 1]
];

/** Room for dense matrices in z, shared by all columns: fresh memory for each would cost more than the arithmetic. */
export interface Workspace {
  blocks: ComplexArray[];
  spare: ComplexArray;
}

export function workspaceFor({columns, walls}: Mesh): Workspace {
  const lines = [...walls, ...columns.map((column) => column.vertical)];
  const size = lines.reduce((most, line) => Math.max(most, line.nodeCount), 0);
  return {blocks: WALL_PAIRS.map(() => complexArray(size * size)), spare: complexArray(size * size)};
}

export class CondensedColumn {
  readonly radial: RadialMatrices;
  private readonly width: number;
  private readonly height: number;
  private readonly modal: Congruence;
  private readonly vertical: VerticalMatrices;
  /** The factored T of modes 1 to width − 2. */
  private readonly modes: SkylineMatrix[] = [];
  /** From each wall's nodes to the column's; null where they are the same. */
  private readonly fromWall: (SparseMatrix | null)[];

  constructor(mesh: Mesh, index: number, innerRadius: Complex) {
    const column = mesh.columns[index];
    this.width = column.radial.nodeCount;
    this.height = column.vertical.nodeCount;
    this.radial = radialMatrices(column.radial, innerRadius);
    this.modal = diagonalizeInterior(this.radial.stiffness, this.radial.mass, this.width);
    this.vertical = verticalMatrices(column.vertical, (element) => inversePermittivity(mesh, column, element));
    this.fromWall = mesh.walls
      .slice(index, index + 2)
      .map((wall) => (sameLine(wall, column.vertical) ? null : prolongation(wall, column.vertical)));
    const band = bandOf(column.vertical);
    for (let m = 1; m < this.width - 1; m++) {
      const {re, im} = this.stiffness(m, m);
      this.modes[m] = new SkylineMatrix(band)
        .addSparse(this.vertical.wave, 1, 0)
        .addSparse(this.vertical.mass, re, im)
        .factor();
    }
  }

  /**
   * The Schur complement, S = K mass + M wave − mass (Σ KₐₘK_bₘ Tₘ⁻¹) mass, one block for each of WALL_PAIRS.
   * The blocks lie in `work`, and last until it is used again.
   */
  wallBlocks(work: Workspace): ComplexArray[] {
    const {mass, wave} = this.vertical;
    const n = this.height;
    const blocks = work.blocks.map((block) => block.fill(0, 0, 2 * n * n));
    this.modes.forEach((mode, m) => {
      mode.invertInto(work.spare);
      WALL_PAIRS.forEach(([a, b], pair) => {
        const {re, im} = multiply(this.stiffness(this.row(a), m), this.stiffness(this.row(b), m));
        addScaled(blocks[pair], 0, -re, -im, work.spare, 0, n * n);
      });
    });
    WALL_PAIRS.forEach(([a, b], pair) => {
      const block = blocks[pair];
      mass.leftTimes(mass.times(block, n, work.spare), n, block);
      const k = this.stiffness(this.row(a), this.row(b));
      const m = entry(this.modal.mass, this.row(a) * this.width + this.row(b));
      mass.addTo(block, k.re, k.im);
      wave.addTo(block, m.re, m.im);
      const [left, right] = [this.fromWall[a], this.fromWall[b]];
      if (!left && !right) return;
      if (left) left.transposeTimes(block, n, work.spare);
      else work.spare.set(block.subarray(0, 2 * n * n));
      const rows = left?.columns ?? n;
      if (right) right.leftTimes(work.spare, rows, block);
      else block.set(work.spare.subarray(0, 2 * rows * n));
    });
    return blocks;
  }

  /** A load on the column's nodes, as a load on its radial modes. */
  toModes(load: ComplexArray): ComplexArray {
    return squareTimes(this.modal.basis, this.width, load);
  }

  /** What is left of a load on the two walls once the interior is eliminated. */
  wallLoads(modalLoad: ComplexArray): ComplexArray[] {
    const loads = SIDES.map((side) => this.rowOf(modalLoad, this.row(side)));
    this.modes.forEach((mode, m) => {
      const response = this.vertical.mass.times(mode.solve(this.rowOf(modalLoad, m)));
      for (const side of SIDES) this.subtractCoupling(loads[side], side, m, response);
    });
    return SIDES.map((side) => this.fromWall[side]?.transposeTimes(loads[side]) ?? loads[side]);
  }

  /** The field on all the column's nodes, given its values on the walls. */
  recover(modalLoad: ComplexArray | null, onWalls: ComplexArray[]): ComplexArray {
    const {width, height} = this;
    const modal = modalLoad?.slice() ?? complexArray(width * height);
    const weighted = SIDES.map((side) => {
      const values = this.fromWall[side]?.times(onWalls[side]) ?? onWalls[side];
      modal.set(values, 2 * this.row(side) * height);
      return this.vertical.mass.times(values);
    });
    this.modes.forEach((mode, m) => {
      const amplitude = modal.subarray(2 * m * height, 2 * (m + 1) * height);
      for (const side of SIDES) this.subtractCoupling(amplitude, side, m, weighted[side]);
      mode.solve(amplitude);
    });
    return squareTimes(transpose(this.modal.basis, width, width), width, modal);
  }

  private row(side: Side): number {
    return side * (this.width - 1);
  }

  private rowOf(matrix: ComplexArray, row: number): ComplexArray {
    return matrix.slice(2 * row * this.height, 2 * (row + 1) * this.height);
  }

  private stiffness(i: number, j: number): Complex {
    return entry(this.modal.stiffness, i * this.width + j);
  }

  private subtractCoupling(target: ComplexArray, side: Side, mode: number, vector: ComplexArray): void {
    const {re, im} = this.stiffness(this.row(side), mode);
    addScaled(target, 0, -re, -im, vector, 0, this.height);
  }
}
