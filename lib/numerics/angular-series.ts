import {type Complex, complex} from "./complex.js";

/**
 * The field of sources within a radius r is a Fourier series in θ that ends just past harmonic k₀r,
 * so a few samples fix it at every angle. `span` is π/2 for a field that is mirrored in the horizon, or else π.
 */
export class AngularSeries {
  /** The angles to sample, in radians. */
  readonly angles: number[];
  /** The highest harmonic kept. */
  readonly bandwidth: number;
  private readonly first: number;
  private readonly step: number;
  private readonly basis: (x: number) => number;

  constructor(
    electricalRadius: number,
    readonly span: number,
    parity: "odd" | "even" = "odd"
  ) {
    this.step = Math.round(Math.PI / span);
    this.first = parity === "odd" ? 1 : 0;
    this.basis = parity === "odd" ? Math.sin : Math.cos;
    this.bandwidth = electricalRadius + 8 * Math.cbrt(electricalRadius) + 6; // Jₙ(k₀r) < 1e-9 from here on
    const count = Math.ceil(this.bandwidth / this.step);
    this.angles = Array.from({length: count}, (_, j) => ((j + 0.5) * span) / count);
  }

  /** The series through `samples`, as a function of θ. */
  interpolate(samples: Complex[]): (theta: number) => Complex {
    return this.series(this.project(this.angles, samples));
  }

  /** The transpose of `interpolate`: weights w on the samples with Σ wⱼ Fⱼ = Σ weightsᵢ F(thetasᵢ). */
  sampleWeights(thetas: number[], weights: Complex[]): Complex[] {
    return this.angles.map(this.series(this.project(thetas, weights)));
  }

  /** A discrete sine or cosine transform, as interleaved real and imaginary parts. */
  private project(thetas: number[], values: Complex[]): Float64Array {
    const count = this.angles.length;
    const coefficients = new Float64Array(2 * count);
    const harmonics = new Float64Array(count);
    for (let j = 0; j < thetas.length; j++) {
      this.harmonics(thetas[j], harmonics);
      for (let m = 0; m < count; m++) {
        const weight = (harmonics[m] * (m === 0 && this.first === 0 ? 1 : 2)) / count;
        coefficients[2 * m] += weight * values[j].re;
        coefficients[2 * m + 1] += weight * values[j].im;
      }
    }
    return coefficients;
  }

  private series(coefficients: Float64Array): (theta: number) => Complex {
    return (theta) => {
      const twiceCosine = 2 * Math.cos(this.step * theta);
      let harmonic = this.basis(this.first * theta);
      let before = this.harmonicBefore(harmonic, twiceCosine);
      let re = 0;
      let im = 0;
      for (let at = 0; at < coefficients.length; at += 2) {
        re += harmonic * coefficients[at];
        im += harmonic * coefficients[at + 1];
        const next = twiceCosine * harmonic - before;
        before = harmonic;
        harmonic = next;
      }
      return complex(re, im);
    };
  }

  /** One step before the first: cos(−step · θ), sin 0 or sin(−θ). */
  private harmonicBefore(first: number, twiceCosine: number): number {
    return this.first === 0 ? twiceCosine / 2 : (1 - this.step) * first;
  }

  /** Fills `values` with sin nθ or cos nθ for every harmonic n, by Chebyshev's recurrence. */
  private harmonics(theta: number, values: Float64Array): void {
    const twiceCosine = 2 * Math.cos(this.step * theta);
    values[0] = this.basis(this.first * theta);
    values[1] = twiceCosine * values[0] - this.harmonicBefore(values[0], twiceCosine);
    for (let m = 2; m < values.length; m++) values[m] = twiceCosine * values[m - 1] - values[m - 2];
  }
}
