// From frequency to time. A rational fit gives any linear field as Σ cⱼ(f) Fⱼ, a blend of a few solves. For a pulse of
// spectrum S the field is then Re Σ aⱼ(t) Fⱼ, with aⱼ(t) = ∫ S(f) cⱼ(f) exp(j2πft) df. No solve enters that integral, so
// it can be as fine as the sharpest resonance needs, and nothing repeats as it does in a sum over even steps.
import type {Complex} from "../numerics/complex.js";
import {addScaled, entry} from "../numerics/complex-array.js";
import {gaussLegendre} from "../numerics/quadrature.js";
import type {RationalFit} from "../numerics/rational-fit.js";

/** A cosine under a Gaussian envelope, which peaks at 1 at t = 0. One of a quarter of a cycle is a single hump. */
export class GaussianPulse {
  /** The envelope's standard deviation. */
  private readonly spreadNs: number;
  /** The spectrum beyond these holds a thousandth of the peak, and the envelope before `startNs` is under that. */
  readonly fromGHz: number;
  readonly toGHz: number;
  readonly startNs: number;

  /** `cycles` is the envelope's width at half its height. */
  constructor(
    readonly frequencyGHz: number,
    cycles: number
  ) {
    this.spreadNs = cycles / frequencyGHz / Math.sqrt(8 * Math.LN2);
    const reachGHz = 3.3 / (2 * Math.PI * this.spreadNs);
    [this.fromGHz, this.toGHz] = [Math.max(frequencyGHz - reachGHz, 0), frequencyGHz + reachGHz];
    this.startNs = -3.75 * this.spreadNs;
  }

  /** S(f), per GHz, with the negative frequencies folded onto the positive. */
  spectrumAt(f: number): number {
    const {spreadNs, frequencyGHz} = this;
    const bell = (offsetGHz: number): number => Math.exp(-2 * (Math.PI * spreadNs * offsetGHz) ** 2);
    return Math.sqrt(2 * Math.PI) * spreadNs * (bell(f - frequencyGHz) + bell(f + frequencyGHz));
  }

  at(timeNs: number): number {
    return Math.exp(-0.5 * (timeNs / this.spreadNs) ** 2) * Math.cos(2 * Math.PI * this.frequencyGHz * timeNs);
  }
}

/** The terms of the integral: at each frequency, S cⱼ df for every solve j, as interleaved complex numbers. */
export type Spectrum = {f: number; shares: Float64Array}[];

/** A field in time, as plain data. */
export interface Transient {
  startNs: number;
  endNs: number;
  spectrum: Spectrum;
  /** Each solve's Fⱼ at every point, as interleaved complex numbers. */
  fields: Float32Array[];
}

const PANEL_POINTS = 8;

/** The turns of exp(j2πft) that one panel integrates to 10⁻⁵. */
const PANEL_TURNS = 2;

/** As a share of the band. A resonance narrower than this takes up nothing of a pulse. */
const NARROWEST_PANEL = 1e-7;

/** Good until `endNs`. Gauss's rule, on panels that are halved until no pole is nearer to one than its width. */
export function spectrumOf(pulse: GaussianPulse, fit: RationalFit, endNs: number): Spectrum {
  const {nodes, weights} = gaussLegendre(PANEL_POINTS);
  const poles = fit.poles();
  const band = pulse.toGHz - pulse.fromGHz;
  function panel(from: number, width: number): Spectrum {
    const middle = from + width / 2;
    const isNearPole = poles.some(({re, im}) => Math.hypot(re - middle, im) < width);
    if (width * (endNs - pulse.startNs) > PANEL_TURNS || (isNearPole && width > NARROWEST_PANEL * band)) {
      return [...panel(from, width / 2), ...panel(middle, width / 2)];
    }
    return nodes.map((node, i) => {
      const f = from + node * width;
      const weight = weights[i] * width * pulse.spectrumAt(f);
      return {f, shares: Float64Array.from(fit.sharesAt(f).flatMap(({re, im}) => [weight * re, weight * im]))};
    });
  }
  return panel(pulse.fromGHz, band);
}

/** aⱼ(t) */
export function amplitudesAt(spectrum: Spectrum, timeNs: number): Complex[] {
  const count = spectrum[0].shares.length / 2;
  const total = new Float64Array(2 * count);
  for (const {f, shares} of spectrum) {
    const phase = 2 * Math.PI * f * timeNs;
    addScaled(total, 0, Math.cos(phase), Math.sin(phase), shares, 0, count);
  }
  return Array.from({length: count}, (_, j) => entry(total, j));
}

/** Re Σ aⱼ(t) Fⱼ at every point. */
export function fieldAt({spectrum, fields}: Transient, timeNs: number): Float64Array {
  const values = new Float64Array(fields[0].length / 2);
  amplitudesAt(spectrum, timeNs).forEach(({re, im}, j) => {
    if (re === 0 && im === 0) return; // a solve that only tested the fit
    const field = fields[j];
    for (let i = 0; i < values.length; i++) values[i] += re * field[2 * i] - im * field[2 * i + 1];
  });
  return values;
}
