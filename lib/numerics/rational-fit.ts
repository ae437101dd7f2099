// A rational function of a real variable through samples of a vector, all of whose parts share their poles:
// r(x) = Σ cⱼ Fⱼ, with cⱼ ∝ wⱼ/(x − xⱼ) and Σ cⱼ = 1. It passes through the support samples whatever the weights w,
// and they are chosen to fit the other samples by least squares, as in the AAA algorithm (Nakatsukasa, Sète and
// Trefethen, 2018). Only the samples' inner products enter, so the length of the vector costs nothing.
import {add, type Complex, complex, conjugate, multiply, reciprocal, scale} from "./complex.js";
import {leastDirection} from "./hermitian.js";

/** The share cⱼ of each sample in the fit at x, which must not be the place of a sample. */
export type RationalFit = (x: number) => Complex[];

/** `products[i][k]` is Fᵢᴴ Fₖ, for k ≤ i. */
export function rationalFit(xs: number[], products: Complex[][]): RationalFit {
  const ascending = xs.map((_, i) => i).sort((a, b) => xs[a] - xs[b]);
  const isSupport = (_: number, rank: number): boolean => rank % 3 !== 1 || rank === xs.length - 1;
  const support = ascending.filter(isSupport);
  const tests = ascending.filter((i, rank) => !isSupport(i, rank));
  const product = (i: number, k: number): Complex => (k <= i ? products[i][k] : conjugate(products[k][i]));

  // The normal matrix of Loewner's, whose entries are the vectors (Fₜ − Fⱼ)/(xₜ − xⱼ).
  const normal = support.map((a, row) =>
    support.slice(0, row + 1).map((b) => {
      const [total, ab] = [complex(0), product(a, b)];
      for (const t of tests) {
        const [at, tb, span] = [product(a, t), product(t, b), (xs[t] - xs[a]) * (xs[t] - xs[b])];
        total.re += (products[t][t].re - at.re - tb.re + ab.re) / span;
        total.im += (ab.im - at.im - tb.im) / span;
      }
      return total;
    })
  );
  // Where the samples leave a choice, alternating signs are the one with no pole on the real axis.
  const weights = leastDirection(
    normal,
    support.map((_, j) => complex((-1) ** j))
  );

  return (x) => {
    const terms = support.map((i, j) => scale(weights[j], 1 / (x - xs[i])));
    const inverse = reciprocal(terms.reduce(add));
    const shares = xs.map(() => complex(0));
    support.forEach((i, j) => (shares[i] = multiply(terms[j], inverse)));
    return shares;
  };
}
