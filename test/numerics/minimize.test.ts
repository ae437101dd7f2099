import {expect, test} from "vitest";
import {minimize as minimizeWork} from "../../lib/numerics/minimize.js";
import {finished, runHere} from "../../lib/numerics/work.js";
import {between, expectWithin, forAll} from "../support.js";

const SEARCH = {maxEvaluations: 300, maxStep: 1, tolerance: 1e-14};

const asWork = ({value, gradient}) => finished({value, gradient: () => finished(gradient())});
const minimize = (evaluate, ...rest) => runHere(minimizeWork((x) => asWork(evaluate(x)), ...rest));

const rosenbrock = ([x, y]) => ({
  value: (1 - x) ** 2 + 100 * (y - x * x) ** 2,
  gradient: () => [-2 * (1 - x) - 400 * x * (y - x * x), 200 * (y - x * x)]
});

test("follows Rosenbrock's valley to its minimum", () => {
  const {x} = minimize(rosenbrock, [-1.2, 1], {...SEARCH, lower: [-5, -5], upper: [5, 5]});
  for (const coordinate of x) expectWithin(coordinate, 1, 1e-5);
});

test("ends on a bound that cuts the valley, and never looks past it", () => {
  const guarded = (x) => (expect(x[0]).toBeLessThanOrEqual(0.5), rosenbrock(x));
  const {x} = minimize(guarded, [3, 1], {...SEARCH, lower: [-5, -5], upper: [0.5, 5]});
  expect(x[0]).toBe(0.5);
  expectWithin(x[1], 0.25, 1e-6);
});

test("finds the nearest point of a box to any centre", () => {
  forAll([between(-3, 3), between(-3, 3), between(-3, 3)], (...centre) => {
    const bowl = (x) => ({
      value: x.reduce((total, value, i) => total + 10 ** i * (value - centre[i]) ** 2, 0),
      gradient: () => x.map((value, i) => 2 * 10 ** i * (value - centre[i]))
    });
    const {x} = minimize(bowl, [0, 0, 0], {...SEARCH, lower: [-1, -1, -1], upper: [1, 1, 1]});
    x.forEach((value, i) => expectWithin(value, Math.max(-1, Math.min(1, centre[i])), 1e-5));
  });
});

test("keeps to its budget", () => {
  let calls = 0;
  minimize((x) => (calls++, rosenbrock(x)), [-1.2, 1], {...SEARCH, maxEvaluations: 7, lower: [-5, -5], upper: [5, 5]});
  expect(calls).toBe(7);
});
