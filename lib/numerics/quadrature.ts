export interface QuadratureRule {
  nodes: number[];
  weights: number[];
}

/** Legendre polynomial Pₙ(x) and its slope, for |x| < 1. */
function legendre(n: number, x: number): {value: number; slope: number} {
  let previous = 1;
  let value = x;
  for (let k = 2; k <= n; k++) [previous, value] = [value, ((2 * k - 1) * x * value - (k - 1) * previous) / k];
  return {value, slope: (n * (x * value - previous)) / (x * x - 1)};
}

function newton(start: number, step: (x: number) => number): number {
  let x = start;
  for (let i = 0, change = 1; i < 50 && Math.abs(change) > 1e-15; i++) x -= change = step(x);
  return x;
}

/** Builds an n-point rule on [0, 1], once, from its i-th node and weight on [−1, 1]. */
function unitRule(point: (n: number, i: number) => [number, number]): (n: number) => QuadratureRule {
  const rules: QuadratureRule[] = [];
  const build = (n: number): QuadratureRule => {
    const rule: QuadratureRule = {nodes: [], weights: []};
    for (let i = 0; i < n; i++) {
      const [x, weight] = point(n, i);
      rule.nodes.push((x + 1) / 2);
      rule.weights.push(weight / 2);
    }
    return rule;
  };
  return (n) => (rules[n] ??= build(n));
}

/** The n-point Gauss-Legendre rule on [0, 1], exact to degree 2n − 1. */
export const gaussLegendre = unitRule((n, i) => {
  const x = newton(-Math.cos((Math.PI * (i + 0.75)) / (n + 0.5)), (x) => {
    const {value, slope} = legendre(n, x);
    return value / slope;
  });
  return [x, 2 / ((1 - x * x) * legendre(n, x).slope ** 2)];
});

/** The n-point Gauss-Lobatto rule on [0, 1], which includes both ends and is exact to degree 2n − 3. */
export const gaussLobatto = unitRule((n, i) => {
  const degree = n - 1;
  if (i === 0 || i === degree) return [i === 0 ? -1 : 1, 2 / (n * degree)];
  // The inner nodes are the zeros of (1 − x²)P′, whose slope is −n(n − 1)P.
  const x = newton(-Math.cos((Math.PI * i) / degree), (x) => {
    const {value, slope} = legendre(degree, x);
    return ((x * x - 1) * slope) / (n * degree * value);
  });
  return [x, 2 / (n * degree * legendre(degree, x).value ** 2)];
});

export function integrate(f: (x: number) => number, from: number, to: number, points: number): number {
  const {nodes, weights} = gaussLegendre(points);
  let total = 0;
  for (let i = 0; i < points; i++) total += weights[i] * f(from + (to - from) * nodes[i]);
  return total * (to - from);
}

/** A composite Gauss rule for an integrand whose phase turns by at most `rate` radians per unit of x. */
export function oscillatoryRule(from: number, to: number, rate: number): QuadratureRule {
  const panels = Math.max(1, Math.ceil(((to - from) * rate) / 20));
  const width = (to - from) / panels;
  const unit = gaussLegendre(14); // 20 radians on 14 points leaves 1e-9
  const rule: QuadratureRule = {nodes: [], weights: []};
  for (let panel = 0; panel < panels; panel++) {
    for (let i = 0; i < unit.nodes.length; i++) {
      rule.nodes.push(from + (panel + unit.nodes[i]) * width);
      rule.weights.push(unit.weights[i] * width);
    }
  }
  return rule;
}
