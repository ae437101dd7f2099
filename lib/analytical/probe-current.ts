// The current on a thin probe over a ground plane, in a dielectric that fills the space around it. It is close to
// sin k(ℓ − z), but for what the probe radiates, which matters from about half a wavelength. Lengths are in 1/k₀.
import type {Design} from "../antenna/design.js";
import {wavenumberPerMm} from "../antenna/units.js";
import {abs, add, type Complex, complex, divide, phasor, scale, subtract} from "../numerics/complex.js";
import {addToEntry, complexArray, entry} from "../numerics/complex-array.js";
import {gaussLegendre} from "../numerics/quadrature.js";
import {linspace, maxIndex} from "../numerics/sequences.js";
import {skyline, SkylineMatrix} from "../numerics/skyline-matrix.js";
import {sinc} from "./lidded-modes.js";

interface Probe {
  length: number;
  radius: number;
  permittivity: number;
}

/** In any unit. */
export interface ProbeCurrent {
  at: (z: number) => Complex;
  /** ∫ I(z) cos qz dz */
  spectrum: (q: number) => Complex;
}

/** Radians of the wave that one piece of the probe takes, at most. */
const PIECE_PHASE = 0.5;

/** ∫ sin k(d − |z|) e^{−jkr}/r dz: an arch of current over −d < z < d, seen from the probe's surface at `height`. */
function archPotential(k: number, d: number, radius: number, height: number): Complex {
  const {nodes, weights} = gaussLegendre(12);
  let total = complex(0);
  for (const start of [-d, 0]) {
    // With z = height + radius · sinh t, dz/r is dt.
    const [from, to] = [start, start + d].map((z) => Math.asinh((z - height) / radius));
    nodes.forEach((node, i) => {
      const t = from + (to - from) * node;
      const current = Math.sin(k * (d - Math.abs(height + radius * Math.sinh(t))));
      total = add(total, scale(phasor(-k * radius * Math.cosh(t)), current * weights[i] * (to - from)));
    });
  }
  return total;
}

/** A few overlapping arches of a sine, whose heights make E_z vanish along the metal (Galerkin's method). */
function probeCurrent({length, radius, permittivity}: Probe): ProbeCurrent {
  const k = Math.sqrt(permittivity);
  const count = Math.ceil((k * length) / PIECE_PHASE);
  const d = length / count;
  const potentials = Array.from({length: 2 * count}, (_, n) => archPotential(k, d, radius, n * d));
  const mutual = (n: number): Complex =>
    subtract(add(potentials[Math.abs(n - 1)], potentials[n + 1]), scale(potentials[n], 2 * Math.cos(k * d)));

  const matrix = new SkylineMatrix(skyline(new Array<number>(count).fill(0)));
  for (let i = 0; i < count; i++) {
    // Each arch acts together with its image in the ground.
    for (let j = 0; j <= i; j++)
      addToEntry(matrix.values, matrix.shape.origin[i] + j, add(mutual(i - j), mutual(i + j)));
  }
  const arches = complexArray(count);
  addToEntry(arches, 0, complex(1)); // the voltage is at the foot
  matrix.factor().solve(arches);

  function weighted(weightAt: (middle: number) => number): Complex {
    let total = complex(0);
    for (let n = 0; n < count; n++) total = add(total, scale(entry(arches, n), weightAt(n * d)));
    return total;
  }
  const archSpectrum = (q: number): number => k * d * d * sinc(((k + q) * d) / 2) * sinc(((k - q) * d) / 2);
  return {
    at: (z) => weighted((middle) => (middle === 0 ? 2 : 1) * Math.sin(k * Math.max(0, d - Math.abs(z - middle)))),
    spectrum: (q) =>
      scale(
        weighted((middle) => Math.cos(q * middle)),
        archSpectrum(q)
      )
  };
}

/** The current on a design's probe, as if its first ring were all around. */
export function probeCurrentOf({frequencyGHz, probe, rings}: Design): ProbeCurrent {
  const k0 = wavenumberPerMm(frequencyGHz);
  return probeCurrent({length: k0 * probe.heightMm, radius: k0 * probe.radiusMm, permittivity: rings[0].permittivity});
}

/** The current up a design's probe at the instant of its peak, over that peak. */
export function currentShape(design: Design, points = 41): {zMm: number; current: number}[] {
  const {at} = probeCurrentOf(design);
  const heights = linspace(0, design.probe.heightMm, points);
  const currents = heights.map((zMm) => at(wavenumberPerMm(design.frequencyGHz) * zMm));
  const peak = currents[maxIndex(currents.map(abs))];
  const shape = currents.map((current) => divide(current, peak).re);
  const sign = Math.sign(shape[points - 2]); // positive near the tip, so that the shape does not flip as the probe grows
  return heights.map((zMm, i) => ({zMm, current: sign * shape[i]}));
}
