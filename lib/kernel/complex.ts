// A complex number is one SIMD register: its real part, then its imaginary part.
import {take} from "./memory";

export type Complex = v128;

export const ZERO = f64x2(0, 0);
export const ONE = f64x2(1, 0);

export function negative(a: Complex): Complex {
  return f64x2.neg(a);
}

export function add(a: Complex, b: Complex): Complex {
  return f64x2.add(a, b);
}

export function subtract(a: Complex, b: Complex): Complex {
  return f64x2.sub(a, b);
}

export function scale(a: Complex, factor: f64): Complex {
  return f64x2.mul(a, f64x2.splat(factor));
}

export function timesJ(a: Complex): Complex {
  return v128.shuffle<f64>(a, f64x2.neg(a), 3, 0);
}

export function multiply(a: Complex, b: Complex): Complex {
  return add(scale(b, f64x2.extract_lane(a, 0)), scale(timesJ(b), f64x2.extract_lane(a, 1)));
}

export function reciprocal(a: Complex): Complex {
  const re = f64x2.extract_lane(a, 0);
  const im = f64x2.extract_lane(a, 1);
  return f64x2.div(f64x2(re, -im), f64x2.splat(re * re + im * im));
}

/** The root with a non-negative real part. */
export function squareRoot(a: Complex): Complex {
  const re = f64x2.extract_lane(a, 0);
  const im = f64x2.extract_lane(a, 1);
  if (im === 0 && re >= 0) return f64x2(sqrt(re), 0);
  const larger = sqrt((sqrt(absSquared(a)) + abs(re)) / 2);
  const smaller = abs(im) / (2 * larger);
  return re >= 0 ? f64x2(larger, copysign(smaller, im)) : f64x2(smaller, copysign(larger, im));
}

/** The real part of a* b. */
export function overlap(a: Complex, b: Complex): f64 {
  const products = f64x2.mul(a, b);
  return f64x2.extract_lane(products, 0) + f64x2.extract_lane(products, 1);
}

export function absSquared(a: Complex): f64 {
  return overlap(a, a);
}

/** sum + a · weight, for a real weight that is in both halves of its register. */
export function addProduct(sum: Complex, a: Complex, weight: v128): Complex {
  return add(sum, f64x2.mul(a, weight));
}

/** Σ x·y from Σ Re(x)·y and Σ Im(x)·y. Summing those apart leaves a loop nothing to do but multiply and add. */
export function joined(byReal: Complex, byImaginary: Complex): Complex {
  return add(byReal, timesJ(byImaginary));
}

/** The bare address of some complex numbers, with no length and no checks. */
@unmanaged
export class Complexes {
  [key: i32]: Complex;

  static take(count: i32): Complexes {
    return changetype<Complexes>(take(16 * count));
  }

  @operator("[]") get(i: i32): Complex {
    return v128.load(changetype<usize>(this.from(i)));
  }

  @operator("[]=") set(i: i32, value: Complex): void {
    v128.store(changetype<usize>(this.from(i)), value);
  }

  add(i: i32, value: Complex): void {
    this[i] = add(this[i], value);
  }

  re(i: i32): f64 {
    return load<f64>(changetype<usize>(this.from(i)));
  }

  im(i: i32): f64 {
    return load<f64>(changetype<usize>(this.from(i)), 8);
  }

  /** The real part in both halves of a register. Loaded so, it takes no arithmetic unit. */
  reTwice(i: i32): v128 {
    return v128.load64_splat(changetype<usize>(this.from(i)));
  }

  imTwice(i: i32): v128 {
    return v128.load64_splat(changetype<usize>(this.from(i)), 8);
  }

  /** The same numbers, counted from the i-th. */
  from(i: i32): Complexes {
    return changetype<Complexes>(changetype<i32>(this) + 16 * i);
  }

  clear(count: i32): Complexes {
    memory.fill(changetype<usize>(this), 0, 16 * count);
    return this;
  }

  copy(source: Complexes, count: i32): Complexes {
    memory.copy(changetype<usize>(this), changetype<usize>(source), 16 * count);
    return this;
  }

  @inline addScaled(factor: Complex, x: Complexes, count: i32): void {
    const turned = timesJ(factor);
    for (let i = 0; i < count; i++)
      this[i] = addProduct(addProduct(this[i], factor, x.reTwice(i)), turned, x.imTwice(i));
  }

  @inline addWeighted(weight: f64, x: Complexes, count: i32): void {
    for (let i = 0; i < count; i++) this.add(i, scale(x[i], weight));
  }

  /** Without conjugation. */
  @inline dot(x: Complexes, count: i32): Complex {
    // prettier-ignore
    let byReal = ZERO, byImaginary = ZERO;
    for (let i = 0; i < count; i++) {
      const own = this[i];
      byReal = addProduct(byReal, own, x.reTwice(i));
      byImaginary = addProduct(byImaginary, own, x.imTwice(i));
    }
    return joined(byReal, byImaginary);
  }

  /**
   * Takes p·r and p·s from the first two numbers here, and q·r and q·s from those of y. Each number loaded is used twice.
   * Most of a solve's arithmetic is in this loop.
   */
  @inline subtractTile(y: Complexes, p: Complexes, q: Complexes, r: Complexes, s: Complexes, count: i32): void {
    // prettier-ignore
    let prRe = ZERO, prIm = ZERO, psRe = ZERO, psIm = ZERO, qrRe = ZERO, qrIm = ZERO, qsRe = ZERO, qsIm = ZERO;
    // prettier-ignore
    for (let k = 0; k < count; k++) {
      const rk = r[k], sk = s[k], pRe = p.reTwice(k), pIm = p.imTwice(k), qRe = q.reTwice(k), qIm = q.imTwice(k);
      prRe = addProduct(prRe, rk, pRe); prIm = addProduct(prIm, rk, pIm);
      psRe = addProduct(psRe, sk, pRe); psIm = addProduct(psIm, sk, pIm);
      qrRe = addProduct(qrRe, rk, qRe); qrIm = addProduct(qrIm, rk, qIm);
      qsRe = addProduct(qsRe, sk, qRe); qsIm = addProduct(qsIm, sk, qIm);
    }
    this[0] = subtract(this[0], joined(prRe, prIm));
    this[1] = subtract(this[1], joined(psRe, psIm));
    y[0] = subtract(y[0], joined(qrRe, qrIm));
    y[1] = subtract(y[1], joined(qsRe, qsIm));
  }
}
