// A column with a sloping edge does not separate into ρ and z. Its elements are assembled one by one, and everything but
// the nodes on its two sides is eliminated. Where an element reaches past its region, its nodes there belong to no side.
import {isLevel} from "../../antenna/cross-section.js";
import {type Complex, complex} from "../../numerics/complex.js";
import type {ComplexArray} from "../../numerics/complex-array.js";
import type {Term} from "../../numerics/frontal.js";
import {type Address, complexesAt, kernel, putReals, takeZeros} from "../../numerics/kernel.js";
import {middleOf} from "../mesh/line.js";
import {type Column, type Mesh, type Side, SIDES} from "../mesh/mesh.js";
import {type CutElement, cutElementOf, edgeMass, nodesOf} from "./cut-element.js";
import {type Coupling, FrontalLink} from "./frontal-link.js";
import type {HeldChain, Link} from "./interface-chain.js";
import {lossFactorOf, type MetalEdge, metalEdgesOf} from "./metal-loss.js";
import {Prolongation} from "./prolongation.js";
import {putRadial, type RadialMatrices} from "./radial.js";
import {putElements} from "./vertical.js";

/** A cut element keeps this share of its whole matrix, so that a sliver does not leave its far nodes undetermined. */
const FICTITIOUS = 1e-7;

/** Two dielectrics are joined along a slope as if by a film this thick, relative to the probe's radius. */
const FILM = 1e-4;

export class SlopingColumn implements Link {
  readonly nodeCount: number;
  readonly cutElements: (CutElement | null)[];
  private readonly column: Column;
  private readonly prolongations: Prolongation[];
  private link?: FrontalLink;

  constructor(
    private readonly mesh: Mesh,
    private readonly index: number,
    readonly radial: RadialMatrices
  ) {
    const column = (this.column = mesh.columns[index]);
    const {regions, vertical} = column;
    this.nodeCount = radial.width * vertical.nodeCount;
    this.cutElements = vertical.elements.map((_, e) => cutElementOf(column, e));
    this.prolongations = SIDES.map(
      (side) =>
        new Prolongation(mesh.interfaces[index + side], vertical, (e) => {
          const z = middleOf(vertical.elements[e]);
          return regions[e].bottom[side] < z && z < regions[e].top[side];
        })
    );
  }

  condense(row: number, chain: HeldChain): void {
    const {mesh, column} = this;
    const {vertical} = column;
    const records = {elements: putElements(mesh, column), radial: putRadial(this.radial)};
    const edges = lossFactorOf(mesh) ? metalEdgesOf(mesh, column) : [];
    const upward = [...vertical.elements.keys()].sort((a, b) => vertical.elements[a].from - vertical.elements[b].from);
    const terms: Term[] = [];
    upward.forEach((e, i) => {
      if (i > 0 && this.areJoined(upward[i - 1], e)) terms.push(this.jointOf(upward[i - 1], e));
      terms.push(this.termOf(e, records, edges));
    });
    const onAxis = this.index === 0 ? [...Array(vertical.nodeCount).keys()] : [];
    this.link = new FrontalLink(terms, this.nodeCount, this.coupling(), onAxis, row, chain);
  }

  reduce(nodal: Address, onChain: Address): void {
    this.link?.reduce(nodal, onChain);
  }

  recover(nodal: Address, onChain: Address): void {
    this.link?.recover(nodal, onChain);
  }

  /** Values on an interface's nodes, on the column's. */
  fromInterface(side: Side, values: ComplexArray): ComplexArray {
    return this.prolongations[side].toColumn(values);
  }

  private coupling(): Coupling {
    const [inner, outer] = this.prolongations;
    const firstOutside = (this.column.radial.nodeCount - 1) * this.column.vertical.nodeCount;
    return {
      size: inner.face.nodeCount + outer.face.nodeCount,
      fineNodes: inner.fineNodes.concat(outer.fineNodes.map((node) => firstOutside + node)),
      interfaceNodes: inner.interfaceNodes.concat(outer.interfaceNodes.map((node) => inner.face.nodeCount + node)),
      weights: inner.weights.concat(outer.weights)
    };
  }

  /** K ⊗ mass + M ⊗ wave for a whole element, or stiffness/ε − mass for a cut one, and the loss in any metal beside it. */
  private termOf(e: number, records: {elements: Address; radial: Address}, edges: MetalEdge[]): Term {
    const {mesh, column} = this;
    const cut = this.cutElements[e];
    const nodes = cut?.nodes ?? nodesOf(column, e);
    const put = (): Address => {
      const matrix = kernel.takeElementMatrix(records.elements, e, records.radial, cut ? FICTITIOUS : 1);
      const add = ({re, im}: Complex, reals: Float64Array): void =>
        kernel.addRealMatrix(matrix, nodes.length, re, im, putReals(reals));
      if (cut) {
        add(mesh.inverses[column.regions[e].body], cut.stiffness);
        add(complex(-1), cut.mass);
      }
      for (const {element, edge} of edges) {
        if (element === e) add(lossFactorOf(mesh) as Complex, edgeMass(column, column.vertical.elements[e], edge));
      }
      return matrix;
    };
    return {nodes, put};
  }

  /** Whether two elements are copies of one, on either side of a slope between dielectrics. */
  private areJoined(lower: number, upper: number): boolean {
    const {regions, vertical} = this.column;
    const {bottom, space} = regions[upper];
    return vertical.elements[lower] === vertical.elements[upper] && regions[lower].space === space && !isLevel(bottom);
  }

  /** ∫ [u][v] dl/(ρ · film) */
  private jointOf(lower: number, upper: number): Term {
    const {column} = this;
    const nodes = nodesOf(column, lower).concat(nodesOf(column, upper));
    const put = (): Address => {
      const mass = edgeMass(column, column.vertical.elements[upper], column.regions[upper].bottom);
      const penalty = 1 / (FILM * this.mesh.geometry.probe.radius);
      const n = nodes.length / 2;
      const address = takeZeros(4 * n * n);
      const matrix = complexesAt(address, 4 * n * n);
      for (let a = 0; a < n; a++) {
        for (let b = 0; b < n; b++) {
          const value = penalty * mass[a < b ? a * n + b : b * n + a];
          matrix[2 * (2 * n * a + b)] = matrix[2 * (2 * n * (a + n) + b + n)] = value;
          matrix[2 * (2 * n * a + b + n)] = -value;
        }
      }
      return address;
    };
    return {nodes, put};
  }
}
