// ∫∫ (∇u·∇v/ε − u v) dρ dz/ρ = load(v), for u = ρH_φ. Metal is the natural boundary.
import {InputError} from "../antenna/checks.js";
import {addScaled, type ComplexArray, complexArray} from "../numerics/complex-array.js";
import {mapPacked} from "../numerics/memory.js";
import {sum} from "../numerics/sequences.js";
import {skyline, SkylineMatrix} from "../numerics/skyline-matrix.js";
import {CondensedColumn, SIDES, WALL_PAIRS} from "./condensed-column.js";
import type {Mesh} from "./mesh.js";
import {radialModesOf} from "./radial.js";

/** Values on the nodes of every column, radial node by radial node. */
export type Field = ComplexArray[];

/** A right-hand side in the same layout; columns without a load are left out. */
export type Load = (ComplexArray | undefined)[];

/** About fifteen seconds and 600 MB. */
const WORK_LIMITS = {multiplications: 9e9, storedNumbers: 3.6e7};

export const unknownsOf = ({columns, walls}: Mesh): number =>
  sum(mapPacked(walls, (wall) => wall.nodeCount)) +
  sum(mapPacked(columns, ({radial, vertical}) => (radial.nodeCount - 2) * vertical.nodeCount));

/** The share of the solver's work limit that a mesh needs: 1 is all of it. */
function workShare({columns, walls}: Mesh): number {
  let multiplications = 0;
  let storedNumbers = 0;
  columns.forEach(({radial, vertical}, i) => {
    const inner = walls[i].nodeCount;
    const outer = walls[i + 1].nodeCount;
    multiplications +=
      (inner * outer * (inner + outer)) / 2 + outer ** 3 / 6 + (2 * radial.nodeCount + 10) * vertical.nodeCount ** 2;
    storedNumbers += inner * outer + outer ** 2 / 2 + (5 * radial.nodeCount + 10) * vertical.nodeCount;
  });
  return Math.max(multiplications / WORK_LIMITS.multiplications, storedNumbers / WORK_LIMITS.storedNumbers);
}

export function checkWork(mesh: Mesh): void {
  const share = workShare(mesh);
  if (share > 1) {
    const advice = "use fewer, lower or less dense rings, a smaller radius or the default accuracy";
    throw new InputError("the design", `needs ${share.toFixed(1)} times the full-wave solver's work limit; ${advice}`);
  }
}

/** The factored system. With the columns' interiors eliminated, the walls form a block-tridiagonal chain. */
export class System {
  readonly columns: CondensedColumn[] = [];
  private readonly wallStarts = [0];
  private readonly chain: SkylineMatrix;

  constructor(readonly mesh: Mesh) {
    checkWork(mesh);
    const sizes = mapPacked(mesh.walls, (wall) => wall.nodeCount);
    const starts = this.wallStarts;
    const firstColumns: number[] = [];
    sizes.forEach((size, i) => {
      starts.push(starts[i] + size);
      for (let row = 0; row < size; row++) firstColumns.push(starts[i - 1]);
    });
    this.chain = new SkylineMatrix(skyline(firstColumns));

    radialModesOf(mesh).forEach((radial, i) => {
      const column = new CondensedColumn(mesh, i, radial);
      const blocks = column.wallBlocks();
      WALL_PAIRS.forEach(({a, b}, pair) =>
        this.chain.addBlock(starts[i + a], starts[i + b], blocks[pair], sizes[i + a], sizes[i + b])
      );
      this.columns.push(column);
    });
    this.chain.factor();
  }

  blankField(): Field {
    return mapPacked(this.mesh.columns, ({radial, vertical}) => complexArray(radial.nodeCount * vertical.nodeCount));
  }

  solve(load: Load): Field {
    const starts = this.wallStarts;
    const onWalls = complexArray(starts[starts.length - 1]);
    const modalLoads = mapPacked(this.columns, (column, i) => {
      const nodal = load[i];
      if (!nodal) return null;
      const modal = column.toModes(nodal);
      column
        .wallLoads(modal)
        .forEach((part, side) => addScaled(onWalls, starts[i + side], 1, 0, part, 0, part.length / 2));
      return modal;
    });
    this.chain.solve(onWalls);
    const wall = (i: number): ComplexArray => onWalls.subarray(2 * starts[i], 2 * starts[i + 1]);
    return mapPacked(this.columns, (column, i) =>
      column.recover(
        modalLoads[i],
        mapPacked(SIDES, (side) => wall(i + side))
      )
    );
  }
}
