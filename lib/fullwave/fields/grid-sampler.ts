import type {Complex} from "../../numerics/complex.js";
import {type ComplexArray, complexArray, setEntry} from "../../numerics/complex-array.js";
import type {Mesh} from "../mesh/mesh.js";
import {columnAt, type LineStencil, radialStencil, type Sample, verticalStencil, weightedSum} from "./stencil.js";
import type {Field} from "../system/system.js";

/** Sets `line` to a weighted sum of a matrix's rows, from row `first` on. */
function blendRows(line: ComplexArray, weights: number[], matrix: ComplexArray, first: number, width: number): void {
  for (let at = 0; at < 2 * width; at++) {
    let sum = 0;
    for (let k = 0; k < weights.length; k++) sum += weights[k] * matrix[2 * width * (first + k) + at];
    line[at] = sum;
  }
}

/** Reads fields at the points (radii[i], heights[j]), which it numbers j · radii.length + i. They are zero in metal. */
export class GridSampler {
  /** For each radius, its column, its stencil in ρ, and those in z at each height. */
  private readonly uprights: {column: number; radial: LineStencil; verticals: (LineStencil | null)[]}[] = [];

  constructor(
    private readonly mesh: Mesh,
    private readonly radii: number[],
    private readonly heights: number[]
  ) {
    for (const rho of radii) {
      const column = columnAt(mesh, rho);
      const lines = mesh.columns[column];
      const last = this.uprights.at(-1);
      const verticals =
        last?.column === column && !lines.isSloping
          ? last.verticals
          : heights.map((z, j) => verticalStencil(lines, rho, z, last?.verticals[j]));
      this.uprights.push({column, radial: radialStencil(lines.radial, rho), verticals});
    }
  }

  /** First along ρ, to one upright line of nodes, and then along z. */
  read(field: Field, part: keyof Sample): ComplexArray {
    const {radii, heights, mesh} = this;
    const result = complexArray(radii.length * heights.length);
    const line = complexArray(Math.max(...mesh.columns.map(({vertical}) => vertical.nodeCount)));
    this.uprights.forEach(({column, radial, verticals}, i) => {
      const height = mesh.columns[column].vertical.nodeCount;
      blendRows(line, part === "dRho" ? radial.slopes : radial.values, field[column], radial.firstNode, height);
      for (let j = 0; j < heights.length; j++) {
        const vertical = verticals[j];
        if (!vertical) continue;
        const sum = weightedSum(part === "dZ" ? vertical.slopes : vertical.values, line, vertical.firstNode);
        setEntry(result, j * radii.length + i, sum);
      }
    });
    return result;
  }

  /** Visits each point that is not in metal, with its 1/ε. */
  forEachPoint(visit: (at: number, rho: number, inverse: Complex) => void): void {
    const {mesh, radii} = this;
    this.uprights.forEach(({column, verticals}, i) => {
      const {regions} = mesh.columns[column];
      verticals.forEach((vertical, j) => {
        if (vertical) visit(j * radii.length + i, radii[i], mesh.inverses[regions[vertical.index].body]);
      });
    });
  }
}
