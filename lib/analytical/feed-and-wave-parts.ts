// The far field of an antenna, in parts: the feed's, and one for each surface wave that the probe launches.
// Lengths are in units of 1/k₀.
import y1 from "@stdlib/math-base-special-bessely1";
import {type Design, ringEdgesMm} from "../antenna/design.js";
import type {FarField} from "../antenna/pattern.js";
import {wavenumberPerMm} from "../antenna/units.js";
import {AngularSeries} from "../numerics/angular-series.js";
import {besselJ0, besselJ1} from "../numerics/bessel.js";
import {outgoingHankel} from "../numerics/hankel.js";
import {addScaled, addToEntry, type ComplexArray, complexArray, dot, entry} from "../numerics/complex-array.js";
import {absSquared, add, type Complex, complex, divide, multiply, scale} from "../numerics/complex.js";
import {sum} from "../numerics/sequences.js";
import {
  heightIntegrals,
  type LiddedMode,
  liddedModes,
  type LiddedSlab,
  overlap,
  type Upward,
  upward
} from "./lidded-modes.js";
import {probeCurrentOf} from "./probe-current.js";

/** The feed comes first in each list, then TM₀, TM₁… */
export interface FieldParts {
  series: AngularSeries;
  /** Each part's field at the angles of `series`. */
  samples: Complex[][];
  /** Each part's field at the horizon, summed as far as each ring's outer edge. */
  horizonSums: Complex[][];
  /** Of the surface waves' field, the term from the lower limit of the integral over the radius: their start at the feed. */
  waveStarts: Complex[];
  /** The share of the probe's power that is launched into each. */
  powerShares: number[];
  /** What the probe's current alone would give at the horizon. */
  bareProbe: Complex;
}

interface GuidingRing extends LiddedSlab {
  modes: LiddedMode[];
}

/** In radii. Only what leaves within 14° of the zenith comes back from the lid before the rim. */
const LID_HEIGHT = 2;
/** The lid is never lower than over an antenna of this radius. */
const SMALLEST_RADIUS = 10;
/** Air is taken as this, so that no wave has k_z = 0. */
const FAINTEST = 1 + 1e-9;

/** Each ring with its waves. The lid is set so that the first ring has no wave near β = 0, which would never leave. */
function guidingRings(permittivities: number[], height: number, radius: number): GuidingRing[] {
  const slabPhase = Math.sqrt(permittivities[0]) * height;
  const halfTurns = Math.ceil((LID_HEIGHT * Math.max(radius, SMALLEST_RADIUS) + slabPhase) / Math.PI) - 0.5;
  const gap = halfTurns * Math.PI - slabPhase;
  const leastBeta = Math.sqrt(Math.PI / (2 * (gap + height))); // halfway, in β², to the first ring's last wave
  return permittivities.map((permittivity, i) => {
    const slab = {permittivity: Math.max(permittivity, FAINTEST), height, gap};
    return {...slab, modes: liddedModes(slab, i === 0 ? 0 : leastBeta)};
  });
}

/** A wave of unit amplitude at a radius, scaled so that its square measures its power. */
const powerWave = ({beta, norm}: LiddedMode, radius: number): Complex =>
  scale(outgoingHankel1(beta * radius), beta * Math.sqrt(beta * norm));

/** Carries each part's amplitudes across a step: nothing reflects, and the field is shared among the next ring's waves. */
function handOn(parts: Complex[][], from: GuidingRing, to: GuidingRing, radius: number): Complex[][] {
  const permittivity = Math.sqrt(from.permittivity * to.permittivity);
  const shares = to.modes.map((next) => from.modes.map((mode) => overlap(next, mode, permittivity, to.height)));
  const [arriving, leaving] = [from, to].map(({modes}) => modes.map((mode) => powerWave(mode, radius)));
  return parts.map((amplitudes) => {
    const waves = amplitudes.map((amplitude, m) => multiply(amplitude, arriving[m]));
    return shares.map((row, n) => {
      const total = complex(0);
      for (let m = 0; m < row.length; m++) {
        total.re += row[m] * waves[m].re;
        total.im += row[m] * waves[m].im;
      }
      return divide(total, leaving[n]);
    });
  });
}

const addWave = (field: ComplexArray, {re, im}: Complex, wave: ComplexArray): void =>
  addScaled(field, 0, re, im, wave, 0, wave.length / 2);

/** For a design that the model has no objection to. */
export function fieldParts(design: Design): FieldParts {
  const k0 = wavenumberPerMm(design.frequencyGHz);
  const radii = ringEdgesMm(design).map((edge) => k0 * edge);
  const [radius, height] = [radii[radii.length - 1], k0 * design.rings[0].heightMm];
  const permittivities = design.rings.map((ring) => ring.permittivity);
  const rings = guidingRings(permittivities, height, radius);
  const [first] = rings;
  const series = new AngularSeries(Math.hypot(radius, height), Math.PI / 2);
  const directions = series.angles.map((theta) => ({
    s: Math.sin(theta),
    c: Math.cos(theta),
    up: upward(Math.cos(theta), height)
  }));
  const edges = radii.map((edge) => edgeAt(edge, directions));

  // The probe launches each wave with A = ∫ I cos k_z z dz / (εΛ). The fast ones belong to the feed.
  const {spectrum} = probeCurrentOf(design);
  const launched = first.modes.map(({kz, norm}) => scale(spectrum(kz), 1 / (first.permittivity * norm)));
  const guided = first.modes.filter(({airSquared}) => airSquared < 0).length;
  let parts = Array.from({length: 1 + guided}, (_, part) =>
    launched.map((amplitude, m) => (part === (m < guided ? m + 1 : 0) ? amplitude : complex(0)))
  );
  const powers = parts.map((part) =>
    sum(first.modes.map(({beta, norm}, m) => absSquared(part[m]) * beta * beta * norm))
  );
  const fields = parts.map(() => complexArray(directions.length));

  // An endless slab's field, less what its waves radiate, is a compact source at the probe.
  directions.forEach((direction, i) => addToEntry(fields[0], i, endlessSlabRadiation(first, spectrum, direction)));
  const starts = complexArray(directions.length);
  first.modes.forEach((mode, m) => {
    const wave = ringRadiation(first, mode, [edges[0]], directions);
    addWave(fields[0], scale(launched[m], -1), wave);
    if (m < guided) addWave(starts, launched[m], wave);
  });

  const toHorizon = Float64Array.from(series.sampleWeights([Math.PI / 2], [complex(1)]).flatMap(({re}) => [re, 0]));
  const horizonSums = parts.map((): Complex[] => []);
  rings.forEach((ring, i) => {
    if (i > 0) parts = handOn(parts, rings[i - 1], ring, radii[i]);
    ring.modes.forEach((mode, m) => {
      const wave = ringRadiation(ring, mode, [edges[i], edges[i + 1]], directions);
      parts.forEach((amplitudes, part) => addWave(fields[part], amplitudes[m], wave));
    });
    fields.forEach((field, part) => horizonSums[part].push(dot(toHorizon, 0, field, 0, directions.length)));
  });
  const [waveStarts, ...samples] = [starts, ...fields].map((field) => directions.map((_, i) => entry(field, i)));
  return {
    series,
    samples,
    horizonSums,
    waveStarts,
    powerShares: powers.map((power) => power / sum(powers)),
    bareProbe: scale(spectrum(0), -2)
  };
}

/** The far field of the parts whose index passes `isOn`. */
export function sumOfParts(
  {series, samples}: Pick<FieldParts, "series" | "samples">,
  isOn: (part: number) => boolean
): FarField {
  const chosen = samples.filter((_, part) => isOn(part));
  const total = series.angles.map((_, i) => chosen.reduce((field, part) => add(field, part[i]), complex(0)));
  return {at: series.interpolate(total), span: series.span, bandwidth: series.bandwidth};
}

// The far fields that the feed-and-wave model adds up. Lengths are in units of 1/k₀.

/** sin θ and cos θ of a direction. */
export interface Direction {
  s: number;
  c: number;
  up: Upward;
}

/** A circle that bounds a ring, with J₀ and J₁ of ρ sin θ in each direction. */
export interface Edge {
  radius: number;
  j0: number[];
  j1: number[];
}

const edgeAt = (radius: number, directions: Direction[]): Edge => ({
  radius,
  j0: directions.map(({s}) => besselJ0(s * radius)),
  j1: directions.map(({s}) => besselJ1(s * radius))
});

/** H₁⁽²⁾(x) */
const outgoingHankel1 = (x: number): Complex => complex(besselJ1(x), -y1(x));

/** ρH₀⁽²⁾(βρ) and ρH₁⁽²⁾(βρ), which stay finite on the axis. */
const hankelsAt = (beta: number, radius: number): Complex[] =>
  radius === 0
    ? [complex(0), complex(0, 2 / (Math.PI * beta))]
    : [scale(outgoingHankel(beta * radius), radius), scale(outgoingHankel1(beta * radius), radius)];

/**
 * What the polarisation current of the wave H_φ = (β/4j) H₁⁽²⁾(βρ) cos k_z z radiates, with its image, from a ring:
 * jπβ (ε − 1)/ε · [β sin θ U₀Q₀ + k_z cos θ U₁Q₁]. U are the integrals up the slab. Q are those across the ring,
 * ∫ Hₙ⁽²⁾(βρ) Jₙ(ρ sin θ) ρ dρ, which Lommel's formula gives from the edges. With no outer edge the slab is endless.
 */
function ringRadiation(
  {permittivity, height}: LiddedSlab,
  {beta, kz, up}: LiddedMode,
  edges: [inner: Edge, outer?: Edge],
  directions: Direction[]
): ComplexArray {
  const field = complexArray(directions.length);
  const ends = edges.filter((edge) => edge !== undefined);
  const hankels = ends.map(({radius}) => hankelsAt(beta, radius));
  directions.forEach((direction, i) => {
    const {s, c} = direction;
    const {cosines, sines} = heightIntegrals(up, direction.up, height);
    const vertical = beta * s * cosines;
    const radial = kz * c * sines;
    const strength = (Math.PI * beta * (1 - 1 / permittivity)) / (beta * beta - s * s);
    for (let end = 0; end < ends.length; end++) {
      const [h0, h1] = hankels[end];
      const a = ends[end].j0[i] * (vertical * beta + radial * s);
      const b = ends[end].j1[i] * (vertical * s + radial * beta);
      addToEntry(field, i, complex(b * h0.im - a * h1.im, a * h1.re - b * h0.re), end === 0 ? -strength : strength);
    }
  });
  return field;
}

/**
 * What the probe and the polarisation current of an endless slab radiate together, by reciprocity: a plane wave from
 * θ stands in the slab as cos qz, with q² = ε − sin²θ. `spectrum` gives ∫ I(z) cos qz dz.
 */
function endlessSlabRadiation(
  {permittivity, height, gap}: LiddedSlab,
  spectrum: (q: number) => Complex,
  {s, c}: Direction
): Complex {
  const q = Math.sqrt(permittivity - s * s);
  const resonance =
    permittivity * c * Math.sin(c * gap) * Math.cos(q * height) + q * Math.sin(q * height) * Math.cos(c * gap);
  return scale(spectrum(q), (-2 * s * c * Math.sin(c * (height + gap))) / resonance);
}
