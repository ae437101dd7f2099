// An upright current on the ring ρ = d, as the mesh can hold it. Across its element it is the polynomial that gives any
// E_z there its value at d, so it may stand anywhere and the mesh need not move.
import {pairs} from "d3-array";
import {COINCIDENT} from "../fullwave/mesh/geometry.js";
import {type Element, elementOf} from "../fullwave/mesh/line.js";
import {add, type Complex, complex, scale} from "../numerics/complex.js";
import {addToEntry, type ComplexArray, complexArray, dot} from "../numerics/complex-array.js";
import {factorDense, realSolution} from "../numerics/dense.js";
import {zeros} from "../numerics/memory.js";
import {gaussLobatto} from "../numerics/quadrature.js";
import {clamp, sum} from "../numerics/sequences.js";
import {skyline, SkylineMatrix} from "../numerics/skyline-matrix.js";
import {EDGE, firstOf, functionsAt, type Kind, ruleThrough, sizeOf, SLOPE} from "./basis.js";
import {addPatch, productsOf} from "./cell-matrix.js";
import {AZIMUTHAL, type Cell, partStartsOf, type Patch, RADIAL, shareOf} from "./cells.js";
import {type Harmonic, mixtureOf, turnOf} from "./harmonic.js";
import type {Model, System} from "./system.js";
import type {Wire} from "./wire.js";

const inner = (a: number[], b: number[]): number => sum(a.map((value, i) => value * b[i]));

/** A line in z with one node, for a field that does not vary along it. */
const ENDLESS = {up: elementOf(0, 1, 0), vertical: Float64Array.of(1, 0, 0, 0)};

export class Ring {
  /** Those that the wire passes through. */
  readonly cells: Cell[];
  /** By cell and smooth current, in the nodal functions up it. */
  readonly currents: number[][][];
  private readonly sources: RingSource[] = [];

  constructor(
    readonly model: Model,
    private readonly radius: number,
    private readonly wire: Wire
  ) {
    this.cells = model.cells.filter(
      ({across, up}) =>
        across.from <= radius &&
        radius < across.to &&
        up.from >= 0 &&
        up.from < wire.height - COINCIDENT &&
        !up.complexLength
    );
    this.currents = this.cells.map((cell) => this.projected(cell));
  }

  /** Off the axis's own element, every order above 0 has the same. */
  sourceOf(system: System): RingSource {
    const {order} = system.harmonic;
    const isOnAxis = this.cells[0].across.from === 0;
    return (this.sources[isOnAxis ? order : Math.min(order, 1)] ??= new RingSource(
      this,
      system,
      isOnAxis ? this.profileOnAxis(order) : this.profile()
    ));
  }

  private profile(): number[] {
    const {across, whole} = this.cells[0];
    const {order, from, to} = across;
    const edges = functionsAt(order, shareOf(across, this.radius)).subarray(firstOf(EDGE, order));
    const gram = factorDense(order, (i, k) => complex(overRho(whole, order, i, EDGE, k)));
    return realSolution(
      gram,
      [...edges].map((value) => value / (this.radius * (to - from)))
    );
  }

  /** There E_z goes as ρᵐ and ρᵐ⁺². A current that gave every polynomial its value would swing wildly. */
  private profileOnAxis(order: number): number[] {
    const {across} = this.cells[0];
    const powers = [order, order + 2].filter((power) => power <= across.order - 2);
    const gram = factorDense(powers.length, (i, k) => complex(1 / (powers[i] + powers[k] + 2)));
    const sizes = realSolution(
      gram,
      powers.map((power) => shareOf(across, this.radius) ** power)
    );
    const within = (x: number): number => sum(powers.map((power, i) => (sizes[i] * x ** (power + 2)) / (power + 2)));
    return pairs(gaussLobatto(across.order + 1).nodes, (from, to) => within(to) - within(from));
  }

  /** The polynomials with the same integrals against the nodal functions as the smooth currents have. */
  private projected({up, whole}: Cell): number[][] {
    const {order, from, to} = up;
    const {wire} = this;
    const {nodes, weights} = ruleThrough(
      [0, ...wire.breaks.map((z) => clamp(shareOf(up, z), 0, 1))],
      order + wire.highestDegree
    );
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

class RingSource {
  /** ∫∫ J (∇ × v)_z/ε ρ dρ dz for each smooth current. */
  readonly loads: ComplexArray[];
  /** ∫∫ J J′/ε ρ dρ dz for each pair. The curl of H holds J itself, and this takes it out of E again. */
  readonly selves: Complex[][];

  /** `profile` is ρJ in the edge functions across the ring's cells. */
  constructor(
    private readonly ring: Ring,
    system: System,
    private readonly profile: number[]
  ) {
    this.loads = this.loadsOn(system);
    this.selves = this.selfProducts();
  }

  private loadsOn(system: System): ComplexArray[] {
    const loads = this.ring.currents[0].map(() => system.blankLoad());
    this.ring.cells.forEach((cell, c) => {
      const starts = partStartsOf(cell);
      const own = loads.map(() => zeros(starts[3]));
      for (const patch of cell.pieces ?? [cell.whole]) {
        const radial = this.radialLoads(patch, system.harmonic);
        this.ring.currents[c].forEach((current, n) => {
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

  private selfProducts(): Complex[][] {
    const products = this.ring.currents[0].map(() => this.ring.currents[0].map(() => complex(0)));
    this.ring.cells.forEach((cell, c) => {
      for (const patch of cell.pieces ?? [cell.whole]) {
        const across = inner(this.profile, this.overlaps(patch, EDGE));
        this.ring.currents[c].forEach((current, n) => {
          const up = weighted(patch, cell.up, current);
          this.ring.currents[c].forEach(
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
      const currents = this.ring.currents[this.ring.cells.indexOf(cell)];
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
    const rings = this.ring.model.cells.filter(({verticalIndex}) => verticalIndex === 0);
    // Each element has its inner u, then its edges, and then the rest of its nodes.
    const starts = [0];
    for (const {across} of rings) starts.push(starts[starts.length - 1] + 2 * across.order);
    const shape = skyline([0, ...rings.flatMap(({across}, e) => new Array<number>(2 * across.order).fill(starts[e]))]);
    const rowOf = (e: number, i: number): number => {
      const edges = rings[e].across.order;
      return starts[e] + (i < edges ? i + 1 : i === edges ? 0 : i);
    };
    const {across, whole} = this.ring.cells[0];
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
}

const overRho = (patch: Patch, order: number, edge: number, kind: Kind, k: number): number =>
  patch.overRho[2 * ((firstOf(EDGE, order) + edge) * sizeOf(order) + firstOf(kind, order) + k)];

/** ∫ f N_j dz for each nodal function. */
const weighted = ({vertical}: Patch, {order, from, to}: Element, f: number[]): number[] =>
  f.map((_, j) => (to - from) * sum(f.map((value, l) => value * vertical[j * sizeOf(order) + l])));
