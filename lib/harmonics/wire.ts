// The current on a thin probe, by Galerkin's method. The orders that are solved see the wire blurred, as if its kernel held
// only wavenumbers up to some Q across it: (1 − e^{−Q|z|})/|z| in place of a tube's 1/R. What that leaves out is short in
// range, so it needs only the material at the wire, and is added here.
import {add, type Complex, complex, conjugate, multiply, scale, sqrt} from "../numerics/complex.js";
import {addToEntry, type ComplexArray, complexArray, entry} from "../numerics/complex-array.js";
import {factorDense} from "../numerics/dense.js";
import {zeros} from "../numerics/memory.js";
import {gaussLegendre} from "../numerics/quadrature.js";
import {linspace, sum} from "../numerics/sequences.js";

/** The flat end of a rod holds as much charge as this many radii more of a tube. */
const END_CAP = 0.1;

/** ∫ f(t) dt over [0, 1], with the points crowded towards 0. */
function crowded(f: (t: number) => number): number {
  const {nodes, weights} = gaussLegendre(10);
  let total = 0;
  for (let q = 0; q < nodes.length; q++) total += 3 * nodes[q] ** 2 * weights[q] * f(nodes[q] ** 3);
  return total;
}

/** By pair of segments, ∫∫ G dz dz′ with the image added, for currents, and taken away, for charges. */
interface Couplings {
  currents: Float64Array;
  charges: Float64Array;
}

/** What the surroundings give the wire. */
export interface Surroundings {
  /** 1/ε at a height. */
  inverseAt: (z: number) => Complex;
  /** Of the metal, in units of η₀. */
  surfaceImpedance: Complex | null;
  /** Q, and the impedance matrix of the smooth currents as the orders see them. */
  blur: number;
  reactions: Complex[][];
}

export class Wire {
  readonly height: number;
  /** How many smooth currents there are. The n-th is ∫ Pₙ dz from z to the tip, for Legendre's Pₙ along the wire. */
  readonly smoothCount: number;
  private readonly knots: number[];
  private readonly tube: Couplings;
  /** By smooth current: its values at the knots, and its share in the hat at each knot but the tip's. */
  private readonly smooth: number[][];
  private readonly shares: number[][];
  /** What 1 V across the coax's mouth drives each hat with. */
  private readonly drive: number[];

  /** In units of 1/k₀. `index` is the highest √ε along it. */
  constructor(
    private readonly radius: number,
    height: number,
    mouth: number,
    index: number
  ) {
    this.height = height + END_CAP * radius;
    this.smoothCount = 3 + Math.ceil(0.7 * index * height);
    const knots = (this.knots = linspace(0, Math.PI, 15 + Math.ceil(6 * index * height)).map(
      (angle) => this.height * Math.sin(angle / 2) ** 2
    ));
    this.tube = this.couplingsOf((z) =>
      crowded((t) => {
        const chord = 2 * radius * Math.sin((Math.PI * t) / 2);
        return z * Math.asinh(z / chord) - Math.hypot(z, chord);
      })
    );
    const values = knots.map((z) => this.smoothAt(z));
    this.smooth = values[0].map((_, n) => values.map((at) => at[n]));
    this.shares = this.smooth.map((current, n) => {
      const charges = this.slopesOf(current);
      return charges.map((charge, s) => ((2 * n + 1) / this.height) * ((charges[s - 1] ?? 0) - charge));
    });
    // The mouth's field on the wire goes as 1/R from the wire's foot less 1/R from the mouth's rim.
    const potentials = knots.map((z) =>
      crowded((t) => {
        const from = (rho: number): number =>
          Math.hypot(rho - radius, 2 * Math.sqrt(rho * radius) * Math.sin((Math.PI * t) / 2));
        const twice = (r: number): number => z * Math.asinh(z / r) - Math.hypot(z, r);
        return (twice(from(radius)) - twice(from(mouth))) / Math.log(mouth / radius);
      })
    );
    const means = this.slopesOf(potentials);
    this.drive = means.map((mean, s) => mean - (means[s - 1] ?? 0));
  }

  /** The smooth currents at a height on the wire. */
  smoothAt(z: number): number[] {
    const x = (2 * z) / this.height - 1;
    const legendre = [1, x];
    for (let n = 1; n < this.smoothCount; n++)
      legendre.push(((2 * n + 1) * x * legendre[n] - n * legendre[n - 1]) / (n + 1));
    return legendre.slice(1).map((next, n) => (this.height * ((legendre[n - 1] ?? 1) - next)) / (4 * n + 2));
  }

  /** For 1 V: the size of each smooth current, the power put in, and the part of that lost in the wire and close round it. */
  solve({inverseAt, surfaceImpedance, blur, reactions}: Surroundings): {
    sizes: Complex[];
    acceptedPower: number;
    loss: number;
  } {
    const {knots, shares, smooth} = this;
    const count = knots.length - 1;
    const roots = knots.slice(1).map((top, s) => sqrt(inverseAt((knots[s] + top) / 2)));
    const blurred = this.couplingsOf((z) =>
      crowded((t) => (Math.expm1(-blur * t * z) + blur * t * z) / (blur * t * t))
    );
    const [near, seen] = [this.impedancesOf(this.tube, roots), this.impedancesOf(blurred, roots)];
    for (let s = 0; surfaceImpedance && s < count; s++) {
      const length = (knots[s + 1] - (knots[s - 1] ?? 0)) / 2;
      addToEntry(near, s * count + s, surfaceImpedance, length / (2 * Math.PI * this.radius));
    }
    const projected = (weights: number[][], size: number, entryAt: (i: number, j: number) => Complex): Complex[][] => {
      const combine = (row: number[], at: (i: number) => Complex): Complex => {
        const total = complex(0);
        for (let i = 0; i < size; i++) {
          const {re, im} = at(i);
          total.re += row[i] * re;
          total.im += row[i] * im;
        }
        return total;
      };
      const half = weights.map((row) => Array.from({length: size}, (_, j) => combine(row, (i) => entryAt(i, j))));
      return half.map((left) => weights.map((row) => combine(row, (j) => left[j])));
    };
    const twice = projected(smooth, count, (i, j) => entry(seen, i * count + j));
    const byHat = shares[0].map((_, s) => shares.map((row) => row[s]));
    const far = projected(byHat, smooth.length, (n, k) => add(reactions[n][k], scale(twice[n][k], -1)));

    const current = complexArray(count);
    this.drive.forEach((volts, s) => (current[2 * s] = volts));
    factorDense(count, (i, j) => add(entry(near, i * count + j), far[i][j])).solve(current);
    const sizes = shares.map((row) => row.map((share, s) => scale(entry(current, s), share)).reduce(add));
    const acceptedPower = sum(this.drive.map((volts, s) => volts * current[2 * s])) / 2;
    const inOrders =
      sum(sizes.flatMap((a, n) => sizes.map((b, k) => reactions[n][k].re * multiply(conjugate(a), b).re))) / 2;
    return {sizes, acceptedPower, loss: acceptedPower - inOrders};
  }

  private slopesOf(values: number[]): number[] {
    return values.slice(1).map((value, s) => (value - values[s]) / (this.knots[s + 1] - this.knots[s]));
  }

  /** `twice` is the kernel, times 4π, integrated twice to a distance z ≥ 0. */
  private couplingsOf(twice: (z: number) => number): Couplings {
    const {knots} = this;
    const count = knots.length - 1;
    const [direct, image] = [-1, 1].map((sign) => {
      const rows = knots.map((z, i) => knots.slice(0, i + 1).map((other) => twice(Math.abs(z + sign * other))));
      const at = (i: number, j: number): number => (j > i ? rows[j][i] : rows[i][j]);
      return (i: number, j: number): number =>
        (sign * (at(i + 1, j + 1) - at(i + 1, j) - at(i, j + 1) + at(i, j))) / (4 * Math.PI);
    });
    const [currents, charges] = [zeros(count * count), zeros(count * count)];
    for (let i = 0, at = 0; i < count; i++) {
      for (let j = 0; j < count; j++, at++) {
        currents[at] = direct(i, j) + image(i, j);
        charges[at] = direct(i, j) - image(i, j);
      }
    }
    return {currents, charges};
  }

  /** j ∫∫ (f g − f′g′/ε) G dz dz′ for the hats, with each segment's current taken as its mean. `roots` are of 1/ε. */
  private impedancesOf({currents, charges}: Couplings, roots: Complex[]): ComplexArray {
    const {knots} = this;
    const count = roots.length;
    const matrix = complexArray(count * count);
    for (let s = 0; s < count; s++) {
      for (let t = 0; t < count; t++) {
        const lengths = (knots[s + 1] - knots[s]) * (knots[t + 1] - knots[t]);
        const {re, im} = scale(multiply(roots[s], roots[t]), charges[s * count + t] / lengths);
        for (let i = s; i < Math.min(s + 2, count); i++) {
          for (let j = t; j < Math.min(t + 2, count); j++) {
            const sign = i - s === j - t ? 1 : -1;
            matrix[2 * (i * count + j)] += sign * im;
            matrix[2 * (i * count + j) + 1] += currents[s * count + t] / 4 - sign * re;
          }
        }
      }
    }
    return matrix;
  }
}
