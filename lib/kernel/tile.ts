// Most of a solve's arithmetic is in this loop.
import {add, Complexes, joined, scale, subtract, ZERO} from "./complex";

export class Tile {
  /** Takes p·r and p·s from x[0] and x[1], and q·r and q·s from y[0] and y[1]. Each number loaded is used twice. */
  @inline static subtract(
    x: Complexes,
    y: Complexes,
    p: Complexes,
    q: Complexes,
    r: Complexes,
    s: Complexes,
    count: i32
  ): void {
    // prettier-ignore
    let prRe = ZERO, prIm = ZERO, psRe = ZERO, psIm = ZERO, qrRe = ZERO, qrIm = ZERO, qsRe = ZERO, qsIm = ZERO;
    // prettier-ignore
    for (let k = 0; k < count; k++) {
    prRe = add(prRe, scale(r[k], p.re(k))); prIm = add(prIm, scale(r[k], p.im(k)));
    psRe = add(psRe, scale(s[k], p.re(k))); psIm = add(psIm, scale(s[k], p.im(k)));
    qrRe = add(qrRe, scale(r[k], q.re(k))); qrIm = add(qrIm, scale(r[k], q.im(k)));
    qsRe = add(qsRe, scale(s[k], q.re(k))); qsIm = add(qsIm, scale(s[k], q.im(k)));
  }
    x[0] = subtract(x[0], joined(prRe, prIm));
    x[1] = subtract(x[1], joined(psRe, psIm));
    y[0] = subtract(y[0], joined(qrRe, qrIm));
    y[1] = subtract(y[1], joined(qsRe, qsIm));
  }
}
