// Metal of finite conductivity has a surface impedance Z, which adds jZ ∫ u v dl/ρ along each of its faces. An infinite
// ground, the inside of the coax and the mast below the antenna stay perfect.
import {type Heights, isLevel} from "../../antenna/cross-section.js";
import {type Complex, complex, multiply} from "../../numerics/complex.js";
import {addToEntry, type ComplexArray, complexArray} from "../../numerics/complex-array.js";
import {lagrangeBasis} from "../../numerics/lagrange.js";
import {gaussLegendre} from "../../numerics/quadrature.js";
import {middleOf} from "../mesh/line.js";
import type {Column, Mesh, Side} from "../mesh/mesh.js";

/** jZ, or null for perfect metal. */
export const lossFactorOf = ({geometry: {surfaceImpedance}}: Mesh): Complex | null =>
  surfaceImpedance && multiply(complex(0, 1), surfaceImpedance);

/** A mast's heat is the antenna's for 0.15 λ₀ below all else, which is within every mesh's margin. */
export const lowestLossOf = ({geometry}: Mesh): number => geometry.bottom - 0.3 * Math.PI;

export interface MetalEdge {
  element: number;
  edge: Heights;
  /** Of the column's line in z, if the edge is level. */
  node: number | null;
}

/** Each stretch of metal that bounds an element of a column from above or below. */
export function metalEdgesOf({geometry}: Mesh, {regions, vertical: {elements, firstNodes}}: Column): MetalEdge[] {
  const stack = [...new Set(regions)];
  const edges: MetalEdge[] = [];
  elements.forEach(({from, to, order, complexLength}, element) => {
    const region = regions[element];
    for (let side = 0; side < 2 && !complexLength; side++) {
      const step = side ? 1 : -1;
      if (stack[stack.indexOf(region) + step]?.space === region.space) continue;
      const edge = side ? region.top : region.bottom;
      const isGround = !geometry.disc && edge[0] === 0;
      if (!isLevel(edge)) {
        if (Math.max(...edge) > from && Math.min(...edge) < to) edges.push({element, edge, node: null});
      } else if (regions[element + step] !== region && !isGround) {
        edges.push({element, edge, node: firstNodes[element] + side * order});
      }
    }
  });
  return edges;
}

export const isOpenAt = ({regions}: Column, side: Side, z: number): boolean =>
  regions.some(({bottom, top}) => bottom[side] <= z && z < top[side]);

/** What the vertical faces add to the diagonal of interface i. */
export function faceLoadsOf(mesh: Mesh, i: number, factor: Complex): ComplexArray | null {
  const [inner, outer] = [mesh.columns[i - 1], mesh.columns[i]];
  if (!inner || !outer) return null;
  const {elements, firstNodes, nodeCount} = mesh.interfaces[i];
  const loads = complexArray(nodeCount);
  elements.forEach((element, e) => {
    const {from, to, order, complexLength} = element;
    const [z, length] = [middleOf(element), to - Math.max(from, lowestLossOf(mesh))];
    if (complexLength || length <= 0 || isOpenAt(inner, 1, z) === isOpenAt(outer, 0, z)) return;
    // Each node takes the integral of its own basis function.
    const {nodes, weights} = gaussLegendre(order);
    nodes.forEach((x, q) =>
      lagrangeBasis(order, 1 - (x * length) / (to - from)).values.forEach((value, j) =>
        addToEntry(loads, firstNodes[e] + j, factor, (value * weights[q] * length) / outer.inner)
      )
    );
  });
  return loads;
}
