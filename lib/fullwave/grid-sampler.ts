import type {Complex} from "../numerics/complex.js";
import {addScaled, type ComplexArray, complexArray} from "../numerics/complex-array.js";
import {inversePermittivity} from "./materials.js";
import type {Mesh} from "./mesh.js";
import {columnAt, type LineStencil, radialStencil, type Sample, verticalStencil} from "./stencil.js";
import type {Field} from "./system.js";

/** Reads fields at the points (radii[i], heights[j]), which it numbers j · radii.length + i. They are zero in metal. */
export class GridSampler {
  private readonly radials: {column: number; stencil: LineStencil}[];
  /** By column, and then by height. */
  private readonly verticals: (LineStencil | null)[][] = [];

  constructor(
    private readonly mesh: Mesh,
    private readonly radii: number[],
    private readonly heights: number[]
  ) {
    this.radials = radii.map((rho) => {
      const column = columnAt(mesh, rho);
      const {radial, vertical} = mesh.columns[column];
      this.verticals[column] ??= heights.map((z) => verticalStencil(vertical, z));
      return {column, stencil: radialStencil(radial, rho)};
    });
  }

  /** First along ρ, to one upright line of nodes, and then along z. */
  read(field: Field, part: keyof Sample): ComplexArray {
    const result = complexArray(this.radii.length * this.heights.length);
    this.radials.forEach(({column, stencil}, i) => {
      const height = this.mesh.columns[column].vertical.nodeCount;
      const line = complexArray(height);
      (part === "dRho" ? stencil.slopes : stencil.values).forEach((weight, k) =>
        addScaled(line, 0, weight, 0, field[column], (stencil.firstNode + k) * height, height)
      );
      this.verticals[column].forEach((vertical, j) => {
        if (!vertical) return;
        const weights = part === "dZ" ? vertical.slopes : vertical.values;
        const at = 2 * (j * this.radii.length + i);
        for (let k = 0, node = 2 * vertical.firstNode; k < weights.length; k++, node += 2) {
          result[at] += weights[k] * line[node];
          result[at + 1] += weights[k] * line[node + 1];
        }
      });
    });
    return result;
  }

  /** Visits each point that is not in metal, with its 1/ε. */
  forEachPoint(visit: (at: number, rho: number, inverse: Complex) => void): void {
    const {mesh, radii} = this;
    const inverses: (Complex | null)[][] = [];
    this.radials.forEach(({column}, i) => {
      inverses[column] ??= this.verticals[column].map(
        (vertical) => vertical && inversePermittivity(mesh, mesh.columns[column], vertical.element)
      );
      inverses[column].forEach((inverse, j) => inverse && visit(j * radii.length + i, radii[i], inverse));
    });
  }
}
