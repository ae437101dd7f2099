export interface Complex {
  re: number;
  im: number;
}

export const complex = (re: number, im = 0): Complex => ({re, im});
export const add = (a: Complex, b: Complex): Complex => ({re: a.re + b.re, im: a.im + b.im});
export const subtract = (a: Complex, b: Complex): Complex => ({re: a.re - b.re, im: a.im - b.im});
export const scale = (a: Complex, factor: number): Complex => ({re: a.re * factor, im: a.im * factor});
export const conjugate = (a: Complex): Complex => ({re: a.re, im: -a.im});
export const absSquared = (a: Complex): number => a.re * a.re + a.im * a.im;
export const abs = (a: Complex): number => Math.sqrt(absSquared(a));
export const reciprocal = (a: Complex): Complex => scale(conjugate(a), 1 / absSquared(a));
export const divide = (a: Complex, b: Complex): Complex => multiply(a, reciprocal(b));
export const isSame = (a: Complex, b: Complex): boolean => a.re === b.re && a.im === b.im;

/** e^{jφ} */
export const phasor = (phase: number): Complex => ({re: Math.cos(phase), im: Math.sin(phase)});

export function multiply(a: Complex, b: Complex): Complex {
  return {re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re};
}

/** The root with a non-negative real part. */
export function sqrt(a: Complex): Complex {
  const larger = Math.sqrt((abs(a) + Math.abs(a.re)) / 2);
  if (larger === 0) return complex(0);
  const smaller = Math.abs(a.im) / (2 * larger);
  const sign = a.im < 0 ? -1 : 1;
  return a.re >= 0 ? complex(larger, sign * smaller) : complex(smaller, sign * larger);
}
