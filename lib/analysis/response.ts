// Many frequencies from a few solves. What an antenna sends out for a unit wave sent in from 50 Ω is, unlike its gain or
// its impedance, a sum of its resonances. So a rational function fits it, and finds a resonance from its skirts, as a pole.
import {greatest} from "d3-array";
import type {Design} from "../antenna/design.js";
import {impedanceOf, REFERENCE_IMPEDANCE_OHM} from "../antenna/match.js";
import {simplified} from "../antenna/stack.js";
import {FREE_SPACE_IMPEDANCE_OHM, toDecibels, toRadians} from "../antenna/units.js";
import {type Resolution, sharperThan} from "../fullwave/mesh/resolution.js";
import {readOnce, solveField} from "../fullwave/solution.js";
import {figuresOf, type FullWaveResult, resultOf} from "../fullwave/solve.js";
import {
  abs,
  absSquared,
  add,
  type Complex,
  complex,
  conjugate,
  divide,
  multiply,
  scale,
  subtract
} from "../numerics/complex.js";
import {addScaled, type ComplexArray, entry} from "../numerics/complex-array.js";
import {clamp, linspace} from "../numerics/sequences.js";
import {each, type Work} from "../numerics/work.js";
import {FrequencyFit} from "./frequency-fit.js";

export type ResultAtFrequency = FullWaveResult & {frequencyGHz: number};

export type SweepPoint = Omit<FullWaveResult, "pattern"> & {frequencyGHz: number};

/** How far a sweep's points may lie from single solves. */
export interface SweepError {
  /** In the complex S11. */
  s11: number;
  /** In directivity and gain. */
  gainDb: number;
}

interface Response {
  frequencyGHz: number;
  result: ResultAtFrequency;
  /** The far field at each angle, scaled so that |F|² is the realised gain. */
  field: ComplexArray;
  /** The power dissipated, on a mast, whose pattern does not hold all that is radiated. Elsewhere it is left at 0. */
  heat: number;
  /** What its mesh was chosen for. */
  magnification: number;
}

const TOLERANCE: SweepError = {s11: 0.002, gainDb: 0.03};

/** A gain this far under the pattern's mean is a null, and is held to that level's tolerance. */
const NULL_LEVEL = 0.01;

/** `angles` are the pattern's own unless given. */
export function solveResponse(
  design: Design,
  resolution: Resolution,
  angles?: number[],
  leastMagnification = 0
): Response {
  const solution = solveField(simplified(design), resolution, undefined, leastMagnification);
  const result = {frequencyGHz: design.frequencyGHz, ...readOnce(solution, resultOf)};
  const thetaDeg = angles ?? result.pattern.thetaDeg;
  // The wave from 50 Ω drives a current in proportion to 1 − S11, where the solver's drove 2π times `amplitude`.
  const size = Math.sqrt(FREE_SPACE_IMPEDANCE_OHM / (Math.PI * REFERENCE_IMPEDANCE_OHM));
  const factor = scale(divide(subtract(complex(1), solution.s11), solution.amplitude), size);
  const field = new Float64Array(2 * thetaDeg.length);
  thetaDeg.forEach((theta, i) => {
    const {re, im} = multiply(factor, solution.farField.at(toRadians(theta)));
    [field[2 * i], field[2 * i + 1]] = [re, im];
  });
  const heat = design.mast ? (1 - result.efficiency) * (1 - absSquared(result.s11)) : 0;
  return {frequencyGHz: design.frequencyGHz, result, field, heat, magnification: solution.magnification ?? 0};
}

/** For each octave of a band, and no fewer for a narrow one. */
export const FIRST_SOLVES = 7;

/** Where to solve first, as shares of a band: Chebyshev's points, which crowd towards the ends, where a fit is least sure. */
export function firstShares(fromGHz: number, toGHz: number): number[] {
  const count = Math.round(FIRST_SOLVES * clamp(Math.log2(toGHz / fromGHz), 1, 4));
  return linspace(0, Math.PI, count).map((angle) => Math.sin(angle / 2) ** 2);
}

/** Where to solve next, among `frequenciesGHz`, or nowhere once a fit has settled. */
export function mostDoubtful(
  fit: Pick<FrequencyFit<Response>, "nextFrequencies">,
  frequenciesGHz: number[],
  errorAt: (frequencyGHz: number) => SweepError
): number[] {
  const doubts = frequenciesGHz.map((f) => {
    const {s11, gainDb} = errorAt(f);
    const doubt = Math.max(s11 / TOLERANCE.s11, gainDb / TOLERANCE.gainDb);
    return {f, doubt: doubt < 1e3 ? doubt : 1e3};
  });
  return doubts.every(({doubt}) => doubt <= 1) ? [] : fit.nextFrequencies(doubts);
}

/** One design's responses at the frequencies solved so far, and the fit through them. */
export class ResponseFit {
  private fit = this.blankFit();
  private leastMagnification = 0;
  private thetaDeg: number[] = [];
  /** The trapezoidal rule for ½ ∫ sin θ dθ, which is of the fourth order here: the power is level at both ends. */
  private weights: number[] = [];

  constructor(
    private readonly design: Design,
    private readonly resolution: Resolution
  ) {}

  /** Off a mast, a response's product with itself is the power that is not dissipated. */
  private blankFit(): FrequencyFit<Response> {
    return new FrequencyFit<Response>((a, b) =>
      [
        multiply(conjugate(a.result.s11), b.result.s11),
        this.overlap(a.field, b.field),
        complex(a.heat * b.heat)
      ].reduce(add)
    );
  }

  /** A change of mesh is a step in the response, on which no fit settles. So one that is slow to settle keeps to the finer. */
  private *keepToOneMesh(): Work<void> {
    const {design, resolution, fit} = this;
    if (fit.solves.length <= 2 * FIRST_SOLVES) return;
    const most = Math.max(...fit.solves.map(({magnification}) => magnification));
    const rungOf = (magnification: number): number => sharperThan(resolution, magnification).length;
    const coarser = fit.solves.filter(({magnification}) => rungOf(magnification) < rungOf(most));
    if (coarser.length === 0) return;
    this.leastMagnification = most;
    const again = yield* each(
      solveResponse,
      coarser.map(({frequencyGHz}) => [{...design, frequencyGHz}, resolution, this.thetaDeg, most])
    );
    this.fit = this.blankFit();
    this.fit.add([...fit.solves.filter((solve) => !coarser.includes(solve)), ...again]);
  }

  /** Solves at those of the frequencies that are new, and fits again. */
  *solve(frequenciesGHz: number[]): Work<void> {
    yield* this.keepToOneMesh();
    const fresh = [...new Set(frequenciesGHz)].filter((f) => !this.solvedAt(f)).sort((a, b) => a - b);
    const at = (frequencyGHz: number): Design => ({...this.design, frequencyGHz});
    const responses: Response[] = [];
    if (this.fit.solves.length === 0) {
      // The highest comes first, since its lobes need the closest angles.
      const [top] = yield* each(solveResponse, [[at(fresh.pop() as number), this.resolution]]);
      const {thetaDeg} = top.result.pattern;
      const share = (i: number): number => (i === thetaDeg.length - 1 ? 1 / 4 : 1 / 2);
      this.weights = thetaDeg.map((theta, i) => share(i) * toRadians(thetaDeg[1]) * Math.sin(toRadians(theta)));
      this.thetaDeg = thetaDeg;
      responses.push(top);
    }
    const others = yield* each(
      solveResponse,
      fresh.map((f) => [at(f), this.resolution, this.thetaDeg, this.leastMagnification])
    );
    this.fit.add([...responses, ...others]);
  }

  get solves(): number {
    return this.fit.solves.length;
  }

  /** In the order solved. */
  get results(): ResultAtFrequency[] {
    return this.fit.solves.map(({result}) => result);
  }

  get frequenciesGHz(): number[] {
    return this.fit.frequenciesGHz;
  }

  get polesGHz(): Complex[] {
    return this.fit.poles();
  }

  solvedAt(frequencyGHz: number): ResultAtFrequency | undefined {
    return this.fit.solves.find((response) => response.frequencyGHz === frequencyGHz)?.result;
  }

  /** A solve's own result, or else the fit's. The figures that describe a mesh are then the nearest solve's. */
  resultAt(frequencyGHz: number): ResultAtFrequency {
    const {thetaDeg, results, fit} = this;
    const nearest = greatest(results, (result) => -Math.abs(result.frequencyGHz - frequencyGHz)) as ResultAtFrequency;
    if (nearest.frequencyGHz === frequencyGHz) return nearest;
    const shares = fit.sharesAt(frequencyGHz);
    const field = new Float64Array(2 * thetaDeg.length);
    shares.forEach(({re, im}, j) => (re || im) && addScaled(field, 0, re, im, fit.solves[j].field, 0, thetaDeg.length));
    const s11 = this.s11(shares);
    const accepted = Math.max(0, 1 - absSquared(s11));
    const inPattern = this.overlap(field, field).re;
    const radiated = this.design.mast ? Math.max(inPattern, accepted - Math.max(0, this.heat(shares).re)) : inPattern;
    const directivityDbi = thetaDeg.map((_, i) => toDecibels((field[2 * i] ** 2 + field[2 * i + 1] ** 2) / radiated));
    const pattern = {thetaDeg, directivityDbi};

    const isLossless = results.every((result) => result.efficiency === 1);
    const efficiency = isLossless ? 1 : Math.min(1, radiated / accepted);
    return {...nearest, frequencyGHz, ...figuresOf(pattern, impedanceOf(s11), efficiency), pattern};
  }

  /** The same impedance, without the cost of a pattern. */
  impedanceAt(frequencyGHz: number): Complex {
    return this.solvedAt(frequencyGHz)?.impedanceOhm ?? impedanceOf(this.s11(this.fit.sharesAt(frequencyGHz)));
  }

  /** How far the last solves moved the fit. */
  errorAt(frequencyGHz: number): SweepError {
    if (this.solvedAt(frequencyGHz)) return {s11: 0, gainDb: 0};
    if (!this.fit.hasChanged) return {s11: Infinity, gainDb: Infinity};
    const [now, change] = [this.fit.sharesAt(frequencyGHz), this.fit.changeAt(frequencyGHz)];
    const [s11, moved] = [this.s11(now), this.s11(change)];
    const radiated = this.patternPower(now);
    const inPattern = this.patternPower(change) / radiated;
    const atHorizon = this.horizonPower(change) / Math.max(this.horizonPower(now), NULL_LEVEL * radiated);
    const inMismatch = (s11.re * moved.re + s11.im * moved.im) / (1 - absSquared(s11));
    const inHeat = abs(this.heat(change)) / (2 * Math.max(radiated, 1 - absSquared(s11) - this.heat(now).re));
    const relative = Math.max(Math.sqrt(inPattern), Math.sqrt(atHorizon), Math.abs(inMismatch), inHeat);
    return {s11: abs(moved), gainDb: 20 * Math.LOG10E * relative};
  }

  mostDoubtful(frequenciesGHz: number[]): number[] {
    return mostDoubtful(this.fit, frequenciesGHz, (f) => this.errorAt(f));
  }

  private blend(shares: Complex[], read: (response: Response) => Complex): Complex {
    return shares.map((share, j) => multiply(share, read(this.fit.solves[j]))).reduce(add);
  }

  private s11(shares: Complex[]): Complex {
    return this.blend(shares, ({result}) => result.s11);
  }

  /** Heat has each resonance's pole and its mirror image too, which the fit takes on where the heat matters. */
  private heat(shares: Complex[]): Complex {
    return this.blend(shares, ({heat}) => complex(heat));
  }

  private horizonPower(shares: Complex[]): number {
    const horizon = this.thetaDeg.indexOf(90);
    return absSquared(this.blend(shares, ({field}) => entry(field, horizon)));
  }

  private patternPower(shares: Complex[]): number {
    return Math.abs(this.fit.powerOf(shares) - absSquared(this.s11(shares)) - absSquared(this.heat(shares)));
  }

  /** ½ ∫ F* G sin θ dθ */
  private overlap(f: ComplexArray, g: ComplexArray): Complex {
    const {weights} = this;
    let re = 0;
    let im = 0;
    for (let i = 0, at = 0; i < weights.length; i++, at += 2) {
      re += weights[i] * (f[at] * g[at] + f[at + 1] * g[at + 1]);
      im += weights[i] * (f[at] * g[at + 1] - f[at + 1] * g[at]);
    }
    return complex(re, im);
  }
}
