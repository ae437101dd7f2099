// The complex wavenumbers at which K − k² M is singular. The absorbers are lengths that do not depend on k, so this is a
// plain eigenvalue problem, and the poles nearest σ are the outermost eigenvalues 1/(k² − σ²) of (K − σ² M)⁻¹ M.
import {InputError} from "../antenna/checks.js";
import {Arnoldi, type RitzPair} from "../numerics/arnoldi.js";
import {abs, add, type Complex, complex, multiply, reciprocal, scale, sqrt, subtract} from "../numerics/complex.js";
import type {ComplexArray} from "../numerics/complex-array.js";
import type {Harmonic} from "./harmonic.js";
import {type Model, System} from "./system.js";

/** The wavenumbers k (1 + jd), in units of k₀. The decay d is 1/2Q. */
export interface Range {
  k: [number, number];
  decay: [number, number];
}

export interface Pole {
  k: Complex;
  system: System;
  vector(): ComplexArray;
}

const CONVERGED = 1e-7;
const STEPS = {first: 20, more: 10, most: 70};
const MAX_HALVINGS = 8;

const square = (k: Complex): Complex => multiply(k, k);

export class PoleFinder {
  private readonly mass: (x: ComplexArray) => ComplexArray;

  constructor(
    readonly model: Model,
    private readonly harmonic: Harmonic
  ) {
    this.mass = new System(model, harmonic).massOperator();
  }

  /** Every pole in a range. One that is too crowded is halved. */
  within(range: Range, halvings = 0): Complex[] {
    const {
      k: [low, high],
      decay: [least, most]
    } = range;
    const corners = [low, high].flatMap((k) => [least, most].map((decay) => square(complex(k, k * decay))));
    const centre = scale(corners.reduce(add), 1 / 4);
    const reach = 1.05 * Math.max(...corners.map((corner) => abs(subtract(corner, centre))));
    const {arnoldi, poleOf} = this.around(sqrt(centre));
    // It has settled when all within reach have converged, and further steps have brought no more.
    for (let count = -1; arnoldi.steps < STEPS.most;) {
      arnoldi.advance(arnoldi.steps ? STEPS.more : STEPS.first);
      const near = arnoldi.pairs().filter(({value}) => abs(value) * reach > 1);
      const isConverged = near.every(({residual}) => residual < CONVERGED);
      if (isConverged && near.length === count) {
        return near
          .map((pair) => poleOf(pair).k)
          .filter(({re, im}) => low <= re && re < high && least <= im / re && im / re < most);
      }
      count = isConverged ? near.length : -1;
    }
    if (halvings === MAX_HALVINGS)
      throw new InputError("the design", "has resonances too close together to be told apart");
    const key = (high - low) / high > most - least ? "k" : "decay";
    const [from, to] = range[key];
    return [
      [from, (from + to) / 2],
      [(from + to) / 2, to]
    ].flatMap((half) => this.within({...range, [key]: half}, halvings + 1));
  }

  /** The `count` poles nearest k, nearest first, or as many of them as lie within `reach` of it. */
  nearest(k: Complex, reach: number, count = 1): Pole[] {
    const {arnoldi, poleOf} = this.around(k);
    for (;;) {
      arnoldi.advance(4);
      const near = arnoldi
        .pairs()
        .slice(0, count)
        .filter((pair) => abs(subtract(poleOf(pair).k, k)) < reach);
      const sure = near.filter(({residual}) => residual < CONVERGED);
      if (sure.length === count || (sure.length === near.length && arnoldi.steps > 8) || arnoldi.steps > STEPS.most)
        return sure.map(poleOf);
    }
  }

  private around(shift: Complex): {arnoldi: Arnoldi; poleOf: (pair: RitzPair) => Pole} {
    const system = new System(this.model, this.harmonic, shift);
    const apply = (x: ComplexArray): ComplexArray => system.solve(this.mass(x))[0];
    const scattered = system.blankLoad().map((_, i) => Math.sin(i * i));
    return {
      arnoldi: new Arnoldi(apply, apply(scattered)),
      poleOf: ({value, vector}) => ({
        k: sqrt(add(square(shift), reciprocal(value))),
        system,
        vector: () => apply(vector())
      })
    };
  }
}
