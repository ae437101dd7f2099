// An upright current on the ring ρ = d, as the mesh can hold it. Across its element it is the polynomial that gives any
// E_z there its value at d, so it may stand anywhere and the mesh need not move.
import {type Element, elementOf} from "../fullwave/mesh/line.js";
import {add, type Complex, complex, scale} from "../numerics/complex.js";
import {addToEntry, type ComplexArray, complexArray, dot} from "../numerics/complex-array.js";
import {factorDense} from "../numerics/dense.js";
import {zeros} from "../numerics/memory.js";
import {sum} from "../numerics/sequences.js";
import {skyline, SkylineMatrix} from "../numerics/skyline-matrix.js";
import {EDGE, firstOf, functionsAt, type Kind, ruleBetween, sizeOf, SLOPE} from "./basis.js";
import {addPatch, productsOf} from "./cell-matrix.js";
import {AZIMUTHAL, type Cell, partStartsOf, type Patch, RADIAL, shareOf} from "./cells.js";
import {type Harmonic, mixtureOf, turnOf} from "./harmonic.js";
import type {Model, System} from "./system.js";
import type {Wire} from "./wire.js";

const realSolution = (factors: SkylineMatrix, right: number[]): number[] => {
  const x = factors.solve(Float64Array.from(right.flatMap((value) => [value, 0])));
  return right.map((_, i) => x[2 * i]);
};

const inner = (a: number[], b: number[]): number => sum(a.map((value, i) => value * b[i]));

/** A line in z with one node, for a field that does not vary along it. */
const ENDLESS = {up: elementOf(0, 1, 0), vertical: Float64Array.of(1, 0, 0, 0)};

export class RingSource {
  /** Those that the wire passes through. */
  private readonly cells: Cell[];
  /** ρJ in the edge functions across them. */
  private readonly profile: number[];
  /** By cell and smooth current, in the nodal functions up it. */
  private readonly currents: number[][][];

  /** `isRound` is for order 0. Every other order has no E_z on the axis, and so takes no current there. */
  constructor(
    private readonly model: Model,
    radius: number,
    private readonly wire: Wire,
    isRound: boolean
  ) {
    this.cells = model.cells.filter(
      ({across, up}) =>
        across.from <= radius && radius < across.to && up.from >= 0 && up.from < wire.height && !up.complexLength
    );
    const {across, whole} = this.cells[0];
    const {order, from, to} = across;
    const edgesAt = (rho: number): number[] =>
      [...functionsAt(order, shareOf(across, rho)).subarray(firstOf(EDGE, order))].map((value) => value / (to - from));
    const onAxis = edgesAt(from).map((value) => (from === 0 ? value : 0));
    const gram = factorDense(order, (i, k) => complex(overRho(whole, order, i, EDGE, k)));
    const valuesAt = (rho: number): number[] => edgesAt(rho).map((value, i) => (value - onAxis[i]) / rho);
    const [here, nearAxis] = [Math.max(radius, 1e-6 * to), 1e-6 * to].map(valuesAt);
    this.profile = realSolution(gram, here);
    if (from === 0 && !isRound) {
      const central = realSolution(gram, nearAxis);
      const share = inner(this.profile, nearAxis) / inner(central, nearAxis);
      this.profile = this.profile.map((value, i) => value - share * central[i]);
    }
    this.currents = this.cells.map((cell) => this.projected(cell));
  }

  /** ∫∫ J (∇ × v)_z/ε ρ dρ dz for each smooth current. */
  loads(system: System): ComplexArray[] {
    const loads = this.currents[0].map(() => system.blankLoad());
    this.cells.forEach((cell, c) => {
      const starts = partStartsOf(cell);
      const own = loads.map(() => zeros(starts[3]));
      for (const patch of cell.pieces ?? [cell.whole]) {
        const radial = this.radialLoads(patch, system.harmonic);
        this.currents[c].forEach((current, n) => {
          const vertical = weighted(patch, cell.up, current);
          for (const part of [RADIAL, AZIMUTHAL]) {
            let at = starts[part];
            for (const a of radial[part]) for (const b of vertical) own[n][at++] += a * b;
          }
        });
      }
      loads.forEach((load, n) => system.unknowns.gatherings[cell.index].addTo(load, own[n], cell.inverse));
    });
    return loads;
  }

  /** ∫∫ J J′/ε ρ dρ dz for each pair. The curl of H holds J itself, and this takes it out of E again. */
  selfProducts(): Complex[][] {
    const products = this.currents[0].map(() => this.currents[0].map(() => complex(0)));
    this.cells.forEach((cell, c) => {
      for (const patch of cell.pieces ?? [cell.whole]) {
        const across = inner(this.profile, this.overlaps(patch, EDGE));
        this.currents[c].forEach((current, n) => {
          const up = weighted(patch, cell.up, current);
          this.currents[c].forEach(
            (other, k) => (products[n][k] = add(products[n][k], scale(cell.inverse, across * inner(up, other))))
          );
        });
      }
    });
    return products;
  }

  /** ρJ in a cell, for smooth currents of these sizes. */
  tableOf(sizes: Complex[]): (cell: Cell) => ComplexArray | undefined {
    return (cell) => {
      const currents = this.currents[this.cells.indexOf(cell)];
      if (!currents) return undefined;
      const [width, height] = [cell.across.to - cell.across.from, cell.up.order + 1];
      const table = complexArray(this.profile.length * height);
      this.profile.forEach((across, i) =>
        currents.forEach((current, n) =>
          current.forEach((up, j) => addToEntry(table, i * height + j, sizes[n], (across * up) / width))
        )
      );
      return table;
    };
  }

  /** The potential at an endless wire, in ∇²G − κ²G = −δ, as the mesh finds it for one order. */
  selfPotential(order: number, kappa: number): number {
    const rings = this.model.cells.filter(({verticalIndex}) => verticalIndex === 0);
    // Each element has its inner u, then its edges, and then the rest of its nodes.
    const starts = [0];
    for (const {across} of rings) starts.push(starts[starts.length - 1] + 2 * across.order);
    const shape = skyline([0, ...rings.flatMap(({across}, e) => new Array<number>(2 * across.order).fill(starts[e]))]);
    const rowOf = (e: number, i: number): number => {
      const edges = rings[e].across.order;
      return starts[e] + (i < edges ? i + 1 : i === edges ? 0 : i);
    };
    const {across, whole} = this.cells[0];
    const home = rings.findIndex((ring) => ring.across === across);
    const matrix = new SkylineMatrix(shape);
    const products = productsOf({order});
    rings.forEach((ring, e) => {
      const size = 2 * ring.across.order + 1;
      const own = complexArray(size * size);
      addPatch(
        own,
        {across: ring.across, up: ENDLESS.up},
        {...ring.whole, vertical: ENDLESS.vertical},
        products,
        complex(1),
        complex(kappa ** 2)
      );
      for (let i = 0; i < size; i++) {
        for (let k = i; k < size; k++) {
          const [a, b] = [rowOf(e, i), rowOf(e, k)];
          matrix.add(Math.max(a, b), Math.min(a, b), own[2 * (i * size + k)], own[2 * (i * size + k) + 1]);
        }
      }
    });
    matrix.add(0, 0, 1e30, 0); // u is 0 on the axis
    const load = complexArray(shape.first.length);
    this.radialLoads(whole, {order})
      .flat()
      .forEach((value, i) => (load[2 * rowOf(home, i)] = value));
    const held = dot(load, 0, matrix.factor().solve(load.slice()), 0, shape.first.length).re;
    return (inner(this.profile, this.overlaps(whole, EDGE)) - held) / (kappa ** 2 * turnOf({order}));
  }

  /** −∫ J g_ρ dρ, for the radial and the azimuthal unknowns. */
  private radialLoads(patch: Patch, harmonic: Harmonic): number[][] {
    const {g} = mixtureOf(harmonic);
    return [
      this.overlaps(patch, EDGE).map((value) => -g.own * value),
      this.overlaps(patch, SLOPE).map((value) => -g.slope * value)
    ];
  }

  /** ∫ J f dρ for each function of one kind. */
  private overlaps(patch: Patch, kind: Kind): number[] {
    const order = this.profile.length;
    return Array.from({length: kind === EDGE ? order : order + 1}, (_, k) =>
      sum(this.profile.map((value, i) => value * overRho(patch, order, i, kind, k)))
    );
  }

  /** The polynomials with the same integrals against the nodal functions as the smooth currents have. */
  private projected({up, whole}: Cell): number[][] {
    const {order, from, to} = up;
    const {wire} = this;
    const {nodes, weights} = ruleBetween(0, Math.min(1, shareOf(up, wire.height)), order + wire.smoothCount);
    const functions = nodes.map((x) => functionsAt(order, x));
    const values = nodes.map((x) => wire.smoothAt(from + x * (to - from)));
    const mass = factorDense(order + 1, (j, l) => complex(whole.vertical[j * sizeOf(order) + l]));
    return values[0].map((_, n) =>
      realSolution(
        mass,
        Array.from({length: order + 1}, (_, j) =>
          sum(weights.map((weight, q) => weight * functions[q][j] * values[q][n]))
        )
      )
    );
  }
}

const overRho = (patch: Patch, order: number, edge: number, kind: Kind, k: number): number =>
  patch.overRho[2 * ((firstOf(EDGE, order) + edge) * sizeOf(order) + firstOf(kind, order) + k)];

/** ∫ f N_j dz for each nodal function. */
const weighted = ({vertical}: Patch, {order, from, to}: Element, f: number[]): number[] =>
  f.map((_, j) => (to - from) * sum(f.map((value, l) => value * vertical[j * sizeOf(order) + l])));
