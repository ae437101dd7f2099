// ∫∫ (∇u·∇v/ε − u v) dρ dz/ρ = load(v), for u = ρH_φ. Perfect metal is the natural boundary.
import {InputError} from "../../antenna/checks.js";
import {sum} from "../../numerics/sequences.js";
import type {Line} from "../mesh/line.js";
import type {Mesh} from "../mesh/mesh.js";
import {type Field, InterfaceChain, type Load} from "./interface-chain.js";
import {faceLoadsOf, lossFactorOf} from "./metal-loss.js";
import {radialMatricesOf} from "./radial.js";
import {SlopingColumn} from "./sloping-column.js";
import {UprightColumn} from "./upright-column.js";

/** A column whose interior can be eliminated, and afterwards recovered from the field on its two interfaces. */
export type CondensedColumn = (UprightColumn & {cutElements?: undefined}) | SlopingColumn;

export type {Field, Load};

/** About seven seconds and 600 MB. */
const WORK_LIMITS = {multiplications: 9e9, storedNumbers: 3.6e7};

export const unknownsOf = ({columns, interfaces}: Mesh): number =>
  sum(interfaces.map((face) => face.nodeCount)) +
  sum(columns.map(({radial, vertical}) => (radial.nodeCount - 2) * vertical.nodeCount));

/** The share of the solver's work limit that a mesh needs: 1 is all of it. */
export function workShare({columns, interfaces}: Mesh): number {
  let multiplications = 0;
  let storedNumbers = 0;
  columns.forEach(({radial, vertical, isSloping}, i) => {
    const inner = interfaces[i].nodeCount;
    const outer = interfaces[i + 1].nodeCount;
    multiplications +=
      (inner * outer * (inner + outer)) / 2 + outer ** 3 / 6 + (2 * radial.nodeCount + 10) * vertical.nodeCount ** 2;
    storedNumbers += inner * outer + outer ** 2 / 2 + (5 * radial.nodeCount + 10) * vertical.nodeCount;
    if (!isSloping) return;
    multiplications += 30 * radial.nodeCount * vertical.nodeCount ** 2;
    storedNumbers += 15 * radial.nodeCount ** 2 * vertical.nodeCount;
  });
  return Math.max(multiplications / WORK_LIMITS.multiplications, storedNumbers / WORK_LIMITS.storedNumbers);
}

export function checkWork(mesh: Mesh): void {
  const share = workShare(mesh);
  if (share > 1) {
    const advice = "use fewer, lower or less dense rings or parts, a smaller radius or the default accuracy";
    throw new InputError("the design", `needs ${share.toFixed(1)} times the full-wave solver's work limit; ${advice}`);
  }
}

/** Where a line's lowest run ends, if metal lies over it, and its nodes. */
function lowestRunOf({elements, firstNodes}: Line): {top: number; nodes: number} | undefined {
  const e = elements.findIndex(({order}, i) => firstNodes[i + 1] > firstNodes[i] + order);
  return e < 0 || elements[e + 1].from < elements[e].to ? undefined : {top: elements[e].to, nodes: firstNodes[e + 1]};
}

/** For each interface from the axis on, while a flat plate parts the space under it from the rest. */
function nodesUnderPlate({columns, interfaces}: Mesh): number[] {
  const underside = lowestRunOf(columns[0].vertical)?.top;
  const counts = [0];
  for (let i = 1; i < columns.length; i++) {
    const run = lowestRunOf(interfaces[i]);
    if (!run || run.top !== underside || lowestRunOf(columns[i].vertical)?.top !== underside) break;
    counts.push(run.nodes);
  }
  return counts;
}

/** The factored system: the interior of each column, and the chain of interfaces between them. */
export class System extends InterfaceChain {
  readonly mesh: Mesh;
  readonly columns: CondensedColumn[];

  constructor(mesh: Mesh) {
    checkWork(mesh);
    const columns = radialMatricesOf(mesh).map((radial, i) =>
      mesh.columns[i].isSloping ? new SlopingColumn(mesh, i, radial) : new UprightColumn(mesh, i, radial)
    );
    const loss = lossFactorOf(mesh);
    const sizes = mesh.interfaces.map(({nodeCount}) => nodeCount);
    super(columns, sizes, loss ? sizes.map((_, i) => faceLoadsOf(mesh, i, loss)) : [], nodesUnderPlate(mesh));
    this.mesh = mesh;
    this.columns = columns;
  }
}
