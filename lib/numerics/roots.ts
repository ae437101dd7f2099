/** The root of f between two points where it differs in sign, to full precision (Chandrupatla's method). */
export function findRoot(f: (x: number) => number, from: number, to: number): number {
  let [a, fa] = [from, f(from)];
  let [b, fb] = [to, f(to)];
  if (fa === 0) return a;
  if (fb === 0) return b;
  if (!(Math.sign(fa) === -Math.sign(fb))) throw new RangeError(`no sign change between ${from} and ${to}`);

  for (let t = 0.5; ;) {
    const x = a + t * (b - a);
    const fx = f(x);
    // The root stays between a (the newest point) and b; c is the point just dropped.
    let [c, fc] = [a, fa];
    if (Math.sign(fx) !== Math.sign(fa)) [c, fc, b, fb] = [b, fb, a, fa];
    [a, fa] = [x, fx];

    const best = Math.abs(fa) < Math.abs(fb) ? a : b;
    const least = (Number.EPSILON * Math.abs(best) + Number.MIN_VALUE) / Math.abs(b - a);
    if (fa === 0 || !(least < 0.5)) return best;

    const xi = (a - b) / (c - b);
    const phi = (fa - fb) / (fc - fb);
    const parabolaIsSafe = phi * phi < xi && (1 - phi) ** 2 < 1 - xi;
    t = parabolaIsSafe
      ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb))
      : 0.5;
    t = Math.min(1 - least, Math.max(least, t));
  }
}
