// A waveguide's antenna across frequency. As with a probe, one rational function fits S11 and the far field of a unit wave.
import {greatest} from "d3-array";
import type {GuideDesign} from "../antenna/design.js";
import {toRadians} from "../antenna/units.js";
import {harmonicResolution} from "../harmonics/resolution.js";
import {type GuideResult, type Radiation, radiationOf, resultOf} from "../harmonics/results.js";
import {solveOrders} from "../harmonics/solve.js";
import {abs, absSquared, type Complex} from "../numerics/complex.js";
import {addScaled, type ComplexArray, copyOf, entry, overlap} from "../numerics/complex-array.js";
import {finished, type Work} from "../numerics/work.js";
import {FrequencyFit} from "./frequency-fit.js";
import {mostDoubtful, type SweepError} from "./response.js";

interface Response {
  frequencyGHz: number;
  radiation: Radiation;
  /** S11, then F_θ and F_φ at each angle, weighted so that their squares sum to the share of the power that is radiated. */
  wave: ComplexArray;
}

/** Simpson's rule for ¼ ∫ sin θ dθ, as roots. The axis keeps a weight, so that its field can be read back. */
const rootWeights = (thetaDeg: number[]): number[] =>
  thetaDeg.map((theta, i) => {
    const share = i === 0 || i === thetaDeg.length - 1 ? 1 : i % 2 ? 4 : 2;
    return Math.sqrt((share * toRadians(thetaDeg[1]) * Math.max(1e-9, Math.sin(toRadians(theta)))) / 12);
  });

/** For a guide that carries only TE₁₁, and has no mast, so that its pattern holds all that is radiated. */
export class GuideFit {
  private readonly fit = new FrequencyFit<Response>((a, b) => overlap(a.wave, b.wave));

  constructor(private readonly design: GuideDesign) {}

  get solves(): number {
    return this.fit.solves.length;
  }

  /** Solves at those of the frequencies that are new, and fits again. */
  solve(frequenciesGHz: number[]): Work<void> {
    // The highest comes first, since its lobes need the closest angles.
    const fresh = [...new Set(frequenciesGHz)].filter((f) => !this.solvedAt(f)).sort((a, b) => b - a);
    let angles = this.fit.solves.at(0)?.radiation.thetaDeg;
    const responses = fresh.map((frequencyGHz): Response => {
      const radiation = radiationOf(solveOrders({...this.design, frequencyGHz}, harmonicResolution()), angles);
      const {thetaDeg, orders, efficiency, port} = radiation;
      const s11 = port?.s11 as Complex;
      const weights = rootWeights((angles = thetaDeg));
      const size = Math.sqrt(efficiency * Math.max(0, 1 - absSquared(s11)));
      const fields = [orders[0].theta, orders[0].phi].flatMap((field) =>
        [...field].map((value, at) => size * weights[at >> 1] * value)
      );
      return {frequencyGHz, radiation, wave: Float64Array.from([s11.re, s11.im, ...fields])};
    });
    return finished(this.fit.add(responses));
  }

  /** A solve's own result, or else the fit's. The figures that describe a mesh are then the nearest solve's. */
  resultAt(frequencyGHz: number): GuideResult {
    const {solves} = this.fit;
    const {radiation} = greatest(solves, (solve) => -Math.abs(solve.frequencyGHz - frequencyGHz)) as Response;
    if (this.solvedAt(frequencyGHz)) return resultOf(radiation) as GuideResult;
    const wave = this.blend(this.fit.sharesAt(frequencyGHz));
    const [s11, radiated] = [entry(wave, 0), radiatedBy(wave)];
    const weights = rootWeights(radiation.thetaDeg);
    const [theta, phi] = [0, 1].map((part) =>
      copyOf(wave, 1 + part * weights.length, weights.length).map(
        (value, at) => value / (weights[at >> 1] * Math.sqrt(radiated))
      )
    );
    const isLossless = solves.every((solve) => solve.radiation.efficiency === 1);
    const efficiency = isLossless ? 1 : Math.min(1, radiated / Math.max(radiated, 1 - absSquared(s11)));
    return resultOf({
      ...radiation,
      orders: [{order: 1, theta, phi}],
      efficiency,
      port: {s11, otherModes: []}
    }) as GuideResult;
  }

  /** How far the last solves moved the fit. */
  errorAt(frequencyGHz: number): SweepError {
    if (this.solvedAt(frequencyGHz)) return {s11: 0, gainDb: 0};
    if (!this.fit.hasChanged) return {s11: Infinity, gainDb: Infinity};
    const [now, change] = [this.fit.sharesAt(frequencyGHz), this.fit.changeAt(frequencyGHz)].map((shares) =>
      this.blend(shares)
    );
    const s11 = abs(entry(change, 0));
    const inMismatch = (s11 * abs(entry(now, 0))) / Math.abs(1 - absSquared(entry(now, 0)));
    return {s11, gainDb: 20 * Math.LOG10E * Math.max(Math.sqrt(radiatedBy(change) / radiatedBy(now)), inMismatch)};
  }

  mostDoubtful(frequenciesGHz: number[]): number[] {
    return mostDoubtful(this.fit, frequenciesGHz, (f) => this.errorAt(f));
  }

  private solvedAt(frequencyGHz: number): boolean {
    return this.fit.frequenciesGHz.includes(frequencyGHz);
  }

  private blend(shares: Complex[]): ComplexArray {
    const {solves} = this.fit;
    const wave = new Float64Array(solves[0].wave.length);
    shares.forEach(({re, im}, j) => addScaled(wave, 0, re, im, solves[j].wave, 0, wave.length / 2));
    return wave;
  }
}

const radiatedBy = (wave: ComplexArray): number => overlap(wave.subarray(2), wave.subarray(2)).re;
