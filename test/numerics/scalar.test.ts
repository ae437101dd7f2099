import {expect, test} from "vitest";
import {AngularSeries} from "../../lib/numerics/angular-series.js";
import {besselJ0, besselJ1} from "../../lib/numerics/bessel.js";
import {abs, complex, multiply, sqrt, subtract} from "../../lib/numerics/complex.js";
import {maximize} from "../../lib/numerics/maximize.js";
import {gaussLegendre, gaussLobatto, oscillatoryRule} from "../../lib/numerics/quadrature.js";
import {findRoot} from "../../lib/numerics/roots.js";
import {between, expectWithin, forAll} from "../support.js";

const apply = ({nodes, weights}, f) => nodes.reduce((total, x, i) => total + weights[i] * f(x), 0);

test.each([2, 3, 8, 15])("Gauss rules of %i points are exact to their degree", (n) => {
  expectWithin(
    apply(gaussLegendre(n), (x) => x ** (2 * n - 1)),
    1 / (2 * n),
    1e-14
  );
  expectWithin(
    apply(gaussLobatto(n), (x) => x ** (2 * n - 3)),
    1 / (2 * n - 2),
    1e-14
  );
});

test("the oscillatory rule integrates a fast cosine", () => {
  expectWithin(
    apply(oscillatoryRule(0, 2, 300), (x) => Math.cos(300 * x)),
    Math.sin(600) / 300,
    1e-9
  );
});

test("findRoot reaches full precision and refuses an interval without a sign change", () => {
  expectWithin(
    findRoot((x) => x * x - 2, 0, 5),
    Math.SQRT2,
    1e-15
  );
  expectWithin(
    findRoot((x) => Math.cbrt(x - 0.3), -4, 5),
    0.3,
    1e-15
  );
  expect(() => findRoot((x) => x * x + 1, -1, 1)).toThrow(/no sign change/);
});

test("maximize finds the highest of several hills, or an end", () => {
  expectWithin(maximize((x) => x * Math.sin(x), 0, 10).x, 7.978666, 1e-3);
  expect(maximize((x) => x, 0, 1).x).toBe(1);
});

test("a complex root squares to its argument", () => {
  forAll([between(-9, 9), between(-9, 9)], (re, im) => {
    const root = sqrt(complex(re, im));
    expect(abs(subtract(multiply(root, root), complex(re, im)))).toBeLessThan(1e-13);
  });
});

test.each([
  ["odd", Math.PI / 2, (theta) => besselJ1(80 * Math.sin(theta))],
  ["even", Math.PI / 2, (theta) => besselJ0(80 * Math.sin(theta))],
  ["odd", Math.PI, (theta) => besselJ1(60 * Math.sin(theta)) * Math.cos(1 + 50 * Math.cos(theta))]
])("an %s angular series over %f radians recovers a ring's field between its samples", (parity, span, f) => {
  const series = new AngularSeries(80, span, parity);
  const field = series.interpolate(series.angles.map((theta) => complex(f(theta))));
  forAll([between(0, span)], (theta) => expectWithin(field(theta).re, f(theta), 1e-9));
});
