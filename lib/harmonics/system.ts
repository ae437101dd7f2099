// The factored system of one order. A rod is tall and thin, so a chain of whole interfaces would be slow; the cells are
// joined by nested dissection instead.
import {InputError} from "../antenna/checks.js";
import type {Point} from "../antenna/design.js";
import {middleOf} from "../fullwave/mesh/line.js";
import type {Mesh} from "../fullwave/mesh/mesh.js";
import {lossFactorOf} from "../fullwave/system/metal-loss.js";
import {type Complex, complex, multiply, scale, sqrt} from "../numerics/complex.js";
import {type ComplexArray, complexArray, dot, mirror} from "../numerics/complex-array.js";
import {dissect, type Piece} from "../numerics/dissection.js";
import {FrontalFactors, type Term} from "../numerics/frontal.js";
import {COMPLEX_BYTES, complexesAt, inKernel, leaveKernel, occupyKernel, putReals, take} from "../numerics/kernel.js";
import {zeros} from "../numerics/memory.js";
import {sum} from "../numerics/sequences.js";
import {fillCellMatrix, productsOf} from "./cell-matrix.js";
import {type Cell, cellsOf, likenessOf, partStartsOf} from "./cells.js";
import {type Face, jointsOf, metalFacesOf, type Trace, tracesOn} from "./faces.js";
import {type Harmonic, mixtureOf} from "./harmonic.js";
import {type Unknowns, unknownsOf} from "./unknowns.js";

/** Two dielectrics are joined along a slope as if by a film this thick, relative to the cell. */
const FILM = 1e-4;

/** The entries of all the cells' matrices, for about seven seconds and 700 MB. */
const WORK_LIMIT = 1e8;

/** The share of the work limit that one order needs. */
export function workShare({columns}: Mesh): number {
  const entries = columns.flatMap(({radial, vertical}) =>
    radial.elements.map((across) => sum(vertical.elements.map((up) => (partStartsOf({across, up})[3] + 60) ** 2)))
  );
  return sum(entries) / WORK_LIMIT;
}

export const WORK_LIMIT_CODE = "work-limit";

export function checkWork(share: number): void {
  if (share <= 1) return;
  const advice = "use fewer, smaller or less dense rings or parts, or the default accuracy";
  throw new InputError(
    "the design",
    `needs ${share.toFixed(1)} times the full-wave solver's work limit; ${advice}`,
    WORK_LIMIT_CODE
  );
}

/** The share of that limit that the factors of several orders may fill, and go on filling between solves. */
const KEPT_SHARE = 1 / 8;

/** A mesh, and what all its orders share. */
export class Model {
  readonly workShare: number;
  readonly cells: Cell[];
  readonly joints: [Face, Face][];
  /** Empty if the metal is perfect. */
  readonly lossyFaces: Face[];
  private readonly numberings = new Map<Harmonic["family"], Unknowns>();
  /** The systems whose factors lie in the kernel together. */
  private held: System[] = [];

  constructor(readonly mesh: Mesh) {
    checkWork((this.workShare = workShare(mesh)));
    this.cells = cellsOf(mesh);
    this.joints = jointsOf(this.cells);
    this.lossyFaces = lossFactorOf(mesh) ? metalFacesOf(mesh, this.cells) : [];
  }

  unknownsOf(harmonic: Harmonic): Unknowns {
    const known = this.numberings.get(harmonic.family) ?? unknownsOf(this.mesh, this.cells, harmonic);
    this.numberings.set(harmonic.family, known);
    return known;
  }

  /** Makes sure that the kernel has a system's factors. Those of other orders stay beside them while there is room. */
  hold(system: System): void {
    if (!this.held.includes(system)) this.release();
    occupyKernel(this, () => (this.held = []));
    if (this.held.includes(system)) return;
    system.factor();
    this.held.push(system);
  }

  /** Lets go of the factors' memory, if they took much. */
  release(): void {
    if ((this.held.length + 1) * this.workShare > KEPT_SHARE) leaveKernel(this);
  }
}

type PlacedTerm = Term & Piece;

const placeOf = ({across, up}: Cell): Point => [middleOf(across), middleOf(up)];

export class System {
  readonly unknowns: Unknowns;
  private readonly added: PlacedTerm[] = [];
  private factors!: FrontalFactors;

  /** K − k² M, with k in units of k₀. It is factored when it is first solved. */
  constructor(
    readonly model: Model,
    readonly harmonic: Harmonic,
    readonly k = complex(1)
  ) {
    this.unknowns = model.unknownsOf(harmonic);
  }

  blankLoad(): ComplexArray {
    return complexArray(this.unknowns.span);
  }

  /** Adds `factor` b bᵀ for a real b, before the first solve. */
  addOuterProduct(b: ComplexArray, factor: Complex, place: Point): void {
    const rows = new Map<number, Float64Array>();
    for (let node = 0; 2 * node < b.length; node++) if (b[2 * node]) rows.set(node, Float64Array.of(b[2 * node]));
    this.added.push(outerTerm(place, rows, [1], factor));
  }

  /** Several loads together read the factors once. */
  solve(...loads: ComplexArray[]): ComplexArray[] {
    this.model.hold(this);
    return inKernel(() => {
      const places = loads.map(putReals);
      this.factors.forward(...places);
      this.factors.backward(...places);
      return places.map((x) => complexesAt(x, this.unknowns.span).slice());
    });
  }

  /** x ↦ M x */
  massOperator(): (x: ComplexArray) => ComplexArray {
    const {gatherings} = this.unknowns;
    const products = productsOf(this.harmonic).filter(({field}) => field[0] || field[1]);
    const matrices = this.model.cells.map((cell) => {
      const n = gatherings[cell.index].nodes.length;
      const matrix = complexArray(n * n);
      fillCellMatrix(matrix, cell, gatherings[cell.index], products, 0, complex(1));
      mirror(matrix, n);
      return matrix;
    });
    const own = complexArray(gatherings.reduce((most, {nodes}) => Math.max(most, nodes.length), 0));
    return (x) => {
      const y = this.blankLoad();
      gatherings.forEach(({nodes}, c) => {
        const n = nodes.length;
        for (let a = 0; a < n; a++) copyEntry(own, a, x, nodes[a]);
        for (let a = 0; a < n; a++) {
          const {re, im} = dot(matrices[c], a * n, own, 0, n);
          y[2 * nodes[a]] += re;
          y[2 * nodes[a] + 1] += im;
        }
      });
      return y;
    };
  }

  /** For its model to call, which holds the kernel. */
  factor(): void {
    const {span} = this.unknowns;
    const terms = [...this.cellTerms(), ...this.jointTerms(), ...this.lossTerms(), ...this.added].filter(
      ({nodes}) => nodes.length > 0
    );
    const {order, middleOf: partingOf} = dissect(terms, span);
    this.factors = new FrontalFactors(
      order.map((t) => terms[t]),
      new Array<boolean>(span).fill(false),
      partingOf
    );
    this.factors.factor(() => {});
  }

  private cellTerms(): PlacedTerm[] {
    const products = productsOf(this.harmonic);
    const ofField = scale(multiply(this.k, this.k), -1);
    return this.model.cells.map((cell) => {
      const gathering = this.unknowns.gatherings[cell.index];
      const term = termOf(placeOf(cell), gathering.nodes, (matrix) =>
        fillCellMatrix(matrix, cell, gathering, products, 1, ofField)
      );
      return gathering.mixed.length > 0 ? term : {...term, likeness: likenessOf(cell)};
    });
  }

  /** The jumps in u and in the meridian unknown along the slope, each with the sign and weight of its own energy. */
  private jointTerms(): PlacedTerm[] {
    const {h} = mixtureOf(this.harmonic);
    return this.model.joints.flatMap((sides) => {
      const {across, up} = sides[0].cell;
      const film = FILM * Math.min(1, Math.max(across.to - across.from, up.to - up.from));
      const traces = sides.map((side) => tracesOn(side, this.harmonic));
      return [
        this.faceTerm(sides, traces, "u", complex(1 / film), (rho) => (h.slope ? -rho * h.slope ** 2 : 1 / rho)),
        this.faceTerm(sides, traces, "own", complex(1 / film), (rho) => rho * h.own ** 2)
      ];
    });
  }

  /** jkZ ∫ (u u′/ρ + ρ h h′) dl. Z grows as √k. */
  private lossTerms(): PlacedTerm[] {
    const factor = multiply(lossFactorOf(this.model.mesh) ?? complex(0), multiply(this.k, sqrt(this.k)));
    return this.model.lossyFaces.flatMap((face) => {
      const traces = [tracesOn(face, this.harmonic)];
      return [
        this.faceTerm([face], traces, "u", factor, (rho) => 1 / rho),
        this.faceTerm([face], traces, "h", factor, (rho) => rho)
      ];
    });
  }

  /** `factor` ∫ weight(ρ) f f′ dl, where f is a trace on one face, or its jump between two. */
  private faceTerm(
    faces: Face[],
    traces: Trace[][],
    name: "u" | "own" | "h",
    factor: Complex,
    weightAt: (rho: number) => number
  ): PlacedTerm {
    const points = traces[0].length;
    const rows = new Map<number, Float64Array>();
    faces.forEach(({cell}, side) => {
      const gathering = this.unknowns.gatherings[cell.index];
      traces[side].forEach((trace, q) =>
        gathering.spread(trace[name]).forEach((value, a) => {
          if (value === 0) return;
          const row = rows.get(gathering.nodes[a]) ?? zeros(points);
          row[q] += side ? -value : value;
          rows.set(gathering.nodes[a], row);
        })
      );
    });
    const weights = traces[0].map(({rho, weight}) => weight * weightAt(rho));
    return outerTerm(placeOf(faces[0].cell), rows, weights, factor);
  }
}

/** `factor` Σ weight · f fᵀ over some real vectors f, given node by node. */
function outerTerm(place: Point, rows: Map<number, Float64Array>, weights: number[], factor: Complex): PlacedTerm {
  const values = [...rows.values()];
  return termOf(place, [...rows.keys()], (matrix) => {
    values.forEach((row, a) => {
      const weighted = row.map((value, q) => value * weights[q]);
      for (let b = a, at = 2 * a * (values.length + 1); b < values.length; b++, at += 2) {
        let integral = 0;
        for (let q = 0, other = values[b]; q < weighted.length; q++) integral += weighted[q] * other[q];
        matrix[at] = factor.re * integral;
        matrix[at + 1] = factor.im * integral;
      }
    });
  });
}

function copyEntry(target: ComplexArray, to: number, source: ComplexArray, from: number): void {
  target[2 * to] = source[2 * from];
  target[2 * to + 1] = source[2 * from + 1];
}

function termOf(place: Point, nodes: number[], fill: (matrix: ComplexArray) => void): PlacedTerm {
  const put = (): number => {
    const address = take(COMPLEX_BYTES * nodes.length ** 2);
    fill(complexesAt(address, nodes.length ** 2));
    return address;
  };
  return {place, nodes, put};
}
