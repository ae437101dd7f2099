// The current on a thin probe, by Galerkin's method. The orders that are solved see the wire blurred across it. What that
// leaves out is short in range, so it needs only the material at the wire: Z = Z(tube) − Z(blurred) + Z(orders), where
// the first two are quasi-static and the last two see only the smooth part of the current.
import {pairs} from "d3-array";
import {abs, add, type Complex, complex, divide, multiply, scale, sqrt, subtract} from "../numerics/complex.js";
import {addScaled, addToEntry, type ComplexArray, complexArray, entry, transpose} from "../numerics/complex-array.js";
import {factorDense, realSolution} from "../numerics/dense.js";
import {zeros} from "../numerics/memory.js";
import {gaussLegendre} from "../numerics/quadrature.js";
import {clamp, linspace, sum} from "../numerics/sequences.js";

/** A stretch of the wire in one material. */
export interface Panel {
  from: number;
  to: number;
  /** 1/ε */
  inverse: Complex;
}

export const indexOf = ({inverse}: Panel): number => abs(inverse) ** -0.5;

/** A rule on [0, 1] whose points crowd towards 0, for an integrand with a logarithm there. */
const CROWDED = gaussLegendre(10).nodes.map((x, q) => ({t: x ** 3, weight: 3 * x * x * gaussLegendre(10).weights[q]}));

/** The mean of 1/R between a ring of the wire and one of radius ρ, integrated twice to a height z between them. */
function ringKernel(radius: number, rho: number): (z: number) => number {
  const chords = CROWDED.map(({t}) =>
    Math.hypot(rho - radius, 2 * Math.sqrt(rho * radius) * Math.sin((Math.PI * t) / 2))
  );
  return (z) =>
    chords.reduce((total, r, q) => total + CROWDED[q].weight * (z * Math.asinh(z / r) - Math.sqrt(z * z + r * r)), 0);
}

export class Wire {
  readonly height: number;
  /** The highest √ε along it. */
  private readonly index: number;
  /** Each smooth current has Legendre's Pₙ for its charge on one panel, and none elsewhere. The last is the mouth's own. */
  private readonly smooth: {panel: Panel; degree: number}[];
  private readonly knots = [0];
  /** √(1/ε) on each segment. */
  private readonly roots: Complex[] = [];
  /** By smooth current: its values at the knots, and its share in the hat at each knot. The tip has no hat. */
  private readonly values: number[][];
  private readonly shares: number[][];
  /** The hats' impedance matrix in the tube's own kernel, and what 1 V across the coax's mouth drives each with. */
  private readonly tube: ComplexArray;
  private readonly drive: number[];
  /** From afar the mouth is a dipole of moment ε ∫ V dS, and a short current of this size stands for it. */
  private readonly mouthSize: Complex;

  /** In units of 1/k₀ and η₀. `mouth` is the coax's radius. */
  constructor(
    private readonly panels: Panel[],
    radius: number,
    mouth: number,
    surfaceImpedance: Complex | null
  ) {
    const {knots} = this;
    this.height = panels[panels.length - 1].to;
    this.index = Math.max(...panels.map(indexOf));
    this.smooth = panels.flatMap((panel) => {
      const {from, to, inverse} = panel;
      const [phase, share] = [indexOf(panel) * (to - from), (to - from) / this.height];
      for (const angle of linspace(0, Math.PI, Math.ceil(2 + 12 * Math.sqrt(share) + 6 * phase)).slice(1)) {
        knots.push(from + (to - from) * Math.sin(angle / 2) ** 2);
        this.roots.push(sqrt(inverse));
      }
      return Array.from({length: Math.ceil(3 * Math.sqrt(share) + 0.6 * phase)}, (_, degree) => ({panel, degree}));
    });
    const foot = {...panels[0], to: Math.min(panels[0].to, 1 / indexOf(panels[0]))};
    const area = (Math.PI * (mouth ** 2 - radius ** 2)) / (2 * Math.log(mouth / radius));
    this.mouthSize = divide(complex(0, (2 * area) / foot.to ** 2), foot.inverse);
    this.smooth.push({panel: foot, degree: 0});
    const atKnots = knots.map((z) => this.smoothAt(z));
    this.values = this.smooth.map((_, n) => atKnots.map((at) => at[n]));
    this.shares = this.smooth.map(({panel, degree}, n) =>
      this.bendsOf(this.values[n]).map(
        (bend) => (panel === foot ? 0 : -(2 * degree + 1) * bend) / (panel.to - panel.from)
      )
    );

    const own = ringKernel(radius, radius);
    this.tube = this.impedancesIn(own).whole;
    for (let s = 0; surfaceImpedance && s < this.roots.length; s++) {
      const length = (knots[s + 1] - (knots[s - 1] ?? 0)) / 2;
      addToEntry(this.tube, s * (this.roots.length + 1), surfaceImpedance, length / (2 * Math.PI * radius));
    }
    // The mouth's field on the wire goes as 1/R from the wire's foot less 1/R from the mouth's rim.
    const rim = ringKernel(radius, mouth);
    this.drive = this.bendsOf(knots.map((z) => (own(z) - rim(z)) / Math.log(mouth / radius)));
  }

  /** The heights between which every smooth current is one polynomial. */
  get breaks(): number[] {
    return [...new Set(this.smooth.map(({panel}) => panel.to))].sort((a, b) => a - b);
  }

  get highestDegree(): number {
    return Math.max(...this.smooth.map(({degree}) => degree)) + 1;
  }

  /** The smooth currents at a height: ∫ Pₙ dz from there to the top of each one's panel. */
  smoothAt(z: number): number[] {
    return this.smooth.map(({panel: {from, to}, degree}) => {
      const x = clamp((2 * (z - from)) / (to - from) - 1, -1, 1);
      const legendre = [1, x];
      for (let n = 1; n <= degree; n++) legendre.push(((2 * n + 1) * x * legendre[n] - n * legendre[n - 1]) / (n + 1));
      return ((to - from) * ((legendre[degree - 1] ?? 1) - legendre[degree + 1])) / (4 * degree + 2);
    });
  }

  /**
   * For 1 V: the size of each smooth current, the power put in, and what is lost in the wire and close round it.
   * `reactions` are the smooth currents' impedances as the orders see them, and `potentialAt` is what they find at an
   * endless wire whose field decays at the rate κ.
   */
  solve(
    reactions: Complex[][],
    potentialAt: (kappa: number) => number
  ): {sizes: Complex[]; acceptedPower: number; loss: number} {
    const {shares, tube} = this;
    const [count, smoothCount] = [this.roots.length, shares.length];
    const {whole, ofCharges} = this.impedancesIn(this.blurredKernel(potentialAt));
    const [blurred, electrostatic] = [whole, ofCharges].map((matrix) => congruence(this.values, matrix, count));
    const inOrders = Float64Array.from(reactions.flat().flatMap(({re, im}) => [re, im]));
    const difference = inOrders.map((value, at) => value - blurred[at]);
    const byHat = shares[0].map((_, s) => shares.map((row) => row[s]));
    const rest = congruence(byHat, difference, smoothCount);

    const current = Float64Array.from(this.drive.flatMap((volts) => [volts, 0]));
    shares.forEach((row, n) => {
      // The mouth's electrostatic field is in the drive already.
      const ofMouth = multiply(
        subtract(reactions[n][smoothCount - 1], entry(electrostatic, (n + 1) * smoothCount - 1)),
        this.mouthSize
      );
      row.forEach((share, s) => addToEntry(current, s, ofMouth, -share));
    });
    factorDense(count, (i, j) => add(entry(tube, i * count + j), entry(rest, i * count + j))).solve(current);
    const hats = this.roots.map((_, s) => entry(current, s));
    const onWire = shares.map((row) => row.map((share, s) => scale(hats[s], share)).reduce(add));
    const sizes = [...onWire.slice(0, -1), this.mouthSize];
    const loss = powerIn(tube, hats) - powerIn(blurred, onWire);
    return {sizes, acceptedPower: powerIn(inOrders, sizes) + loss, loss};
  }

  /**
   * The kernel that has the orders' potential, integrated twice. Wavenumbers up to Q across the wire would give
   * ln(1 + Q²/κ²)/4π, whose kernel is ∫ e^{−s|z|} ds up to Q. A few terms c/(κ² + λ²) make up the rest.
   */
  private blurredKernel(potentialAt: (kappa: number) => number): (z: number) => number {
    const {index} = this;
    const finest = 12 / Math.min(...this.panels.map(({from, to}) => to - from));
    const kappas = [Math.max(1 / this.height, 0.75 * index)];
    while (kappas.length < 6 && kappas[kappas.length - 1] < finest) kappas.push(3 * kappas[kappas.length - 1]);
    const potentials = kappas.map(potentialAt);
    const squared = kappas[0] ** 2 * Math.expm1(4 * Math.PI * potentials[0]);
    // The poles are at λ = 2κ. Their matrix is not symmetric, so it is solved by its normal equations.
    const poles = kappas.map((pole) => kappas.map((kappa) => (4 * pole ** 2) / (kappa ** 2 + 4 * pole ** 2)));
    const rests = kappas.map((kappa, j) => potentials[j] - Math.log1p(squared / kappa ** 2) / (4 * Math.PI));
    const inner = (a: number[], b: number[]): number => sum(a.map((value, j) => value * b[j]));
    const normal = factorDense(kappas.length, (i, k) => complex(inner(poles[i], poles[k])));
    const residues = realSolution(
      normal,
      poles.map((pole) => inner(pole, rests))
    );

    // A current with the wavenumber β has κ² = β² − ε.
    const blur = Math.sqrt(Math.max(squared - index ** 2, squared / 4));
    const terms = [
      ...CROWDED.map(({t, weight}) => ({rate: blur * t, weight: weight / (blur * t * t)})),
      ...kappas.map((kappa, i) => {
        const rate = Math.sqrt(4 * kappa ** 2 - index ** 2);
        return {rate, weight: (8 * Math.PI * kappa ** 2 * residues[i]) / rate ** 3};
      })
    ];
    return (z) => terms.reduce((total, {rate, weight}) => total + weight * (Math.expm1(-rate * z) + rate * z), 0);
  }

  /** ∫ f″ times each hat, given f at the knots and f′ = 0 under the ground. */
  private bendsOf(f: number[]): number[] {
    const slopes = pairs(this.knots).map(([from, to], s) => (f[s + 1] - f[s]) / (to - from));
    return slopes.map((slope, s) => slope - (slopes[s - 1] ?? 0));
  }

  /**
   * j ∫∫ (f g − f′g′/ε) G dz dz′ for the hats and their images, with each segment's current taken as its mean.
   * `twice` is 4πG, integrated twice to a distance z ≥ 0.
   */
  private impedancesIn(twice: (z: number) => number): {whole: ComplexArray; ofCharges: ComplexArray} {
    const {knots, roots} = this;
    const count = roots.length;
    const [direct, image] = [-1, 1].map((sign) => {
      const table = zeros(knots.length ** 2);
      knots.forEach((z, i) => {
        for (let j = 0; j <= i; j++)
          table[i * knots.length + j] = table[j * knots.length + i] = twice(z + sign * knots[j]);
      });
      return (s: number, t: number): number => {
        const [low, high] = [s * knots.length + t, (s + 1) * knots.length + t];
        return (sign * (table[high + 1] - table[high] - table[low + 1] + table[low])) / (4 * Math.PI);
      };
    });
    const [whole, ofCharges] = [complexArray(count * count), complexArray(count * count)];
    for (let s = 0; s < count; s++) {
      for (let t = 0; t < count; t++) {
        const lengths = (knots[s + 1] - knots[s]) * (knots[t + 1] - knots[t]);
        const inductive = complex(0, (direct(s, t) + image(s, t)) / 4);
        const capacitive = multiply(multiply(roots[s], roots[t]), complex(0, (image(s, t) - direct(s, t)) / lengths));
        for (let i = s; i < Math.min(s + 2, count); i++) {
          for (let j = t; j < Math.min(t + 2, count); j++) {
            addToEntry(whole, i * count + j, inductive);
            addToEntry(ofCharges, i * count + j, capacitive, i - s === j - t ? 1 : -1);
          }
        }
      }
    }
    addScaled(whole, 0, 1, 0, ofCharges, 0, count * count);
    return {whole, ofCharges};
  }
}

/** ½ Iᴴ (Re Z) I */
const powerIn = (impedances: ComplexArray, currents: Complex[]): number =>
  sum(
    currents.flatMap((a, i) =>
      currents.map((b, j) => impedances[2 * (i * currents.length + j)] * (a.re * b.re + a.im * b.im))
    )
  ) / 2;

/** W A Wᵀ for a symmetric A, and the first `size` columns of a real W. */
function congruence(weights: number[][], matrix: ComplexArray, size: number): ComplexArray {
  const times = (right: ComplexArray, width: number): ComplexArray => {
    const product = complexArray(weights.length * width);
    weights.forEach((row, n) => {
      for (let i = 0; i < size; i++) addScaled(product, n * width, row[i], 0, right, i * width, width);
    });
    return product;
  };
  return times(transpose(times(matrix, size), weights.length, size), weights.length);
}
