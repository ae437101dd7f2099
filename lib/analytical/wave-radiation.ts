// The far fields that the feed-and-wave model adds up. Lengths are in units of 1/k₀.
import y1 from "@stdlib/math-base-special-bessely1";
import {besselJ0, besselJ1, outgoingHankel} from "../numerics/bessel.js";
import {type Complex, complex, scale} from "../numerics/complex.js";
import {addToEntry, type ComplexArray, complexArray} from "../numerics/complex-array.js";
import {heightIntegrals, type LiddedMode, type LiddedSlab} from "./lidded-modes.js";

/** sin θ and cos θ of a direction. */
export interface Direction {
  s: number;
  c: number;
}

/** A circle that bounds a ring, with J₀ and J₁ of ρ sin θ in each direction. */
export interface Edge {
  radius: number;
  j0: number[];
  j1: number[];
}

export const edgeAt = (radius: number, directions: Direction[]): Edge => ({
  radius,
  j0: directions.map(({s}) => besselJ0(s * radius)),
  j1: directions.map(({s}) => besselJ1(s * radius))
});

/** H₁⁽²⁾(x) */
export const outgoingHankel1 = (x: number): Complex => complex(besselJ1(x), -y1(x));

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
export function ringRadiation(
  {permittivity, height}: LiddedSlab,
  {beta, kz}: LiddedMode,
  edges: [inner: Edge, outer?: Edge],
  directions: Direction[]
): ComplexArray {
  const field = complexArray(directions.length);
  const ends = edges.filter((edge) => edge !== undefined);
  const hankels = ends.map(({radius}) => hankelsAt(beta, radius));
  directions.forEach(({s, c}, i) => {
    const {cosines, sines} = heightIntegrals(kz, c, height);
    const upright = beta * s * cosines;
    const radial = kz * c * sines;
    const strength = (Math.PI * beta * (1 - 1 / permittivity)) / (beta * beta - s * s);
    for (let end = 0; end < ends.length; end++) {
      const [h0, h1] = hankels[end];
      const a = ends[end].j0[i] * (upright * beta + radial * s);
      const b = ends[end].j1[i] * (upright * s + radial * beta);
      addToEntry(field, i, complex(b * h0.im - a * h1.im, a * h1.re - b * h0.re), end === 0 ? -strength : strength);
    }
  });
  return field;
}

/**
 * What the probe and the polarisation current of an endless slab radiate together, by reciprocity: a plane wave from
 * θ stands in the slab as cos qz, with q² = ε − sin²θ. `spectrum` gives ∫ I(z) cos qz dz.
 */
export function endlessSlabRadiation(
  {permittivity, height, gap}: LiddedSlab,
  spectrum: (q: number) => Complex,
  {s, c}: Direction
): Complex {
  const q = Math.sqrt(permittivity - s * s);
  const resonance =
    permittivity * c * Math.sin(c * gap) * Math.cos(q * height) + q * Math.sin(q * height) * Math.cos(c * gap);
  return scale(spectrum(q), (-2 * s * c * Math.sin(c * (height + gap))) / resonance);
}
