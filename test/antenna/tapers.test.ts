import {expect, test} from "vitest";
import {lawProfile, TAPER_LAW_NAMES, TAPER_LAWS} from "../../lib/antenna/taper-laws.js";
import {lawTaper, percentTaper} from "../../lib/antenna/tapers.js";
import {between, expectWithin, forAll} from "../support.js";

test("there are fourteen laws, in the order of Appendix A", () => {
  expect(TAPER_LAW_NAMES.map((name) => TAPER_LAWS[name].number)).toEqual(Array.from({length: 14}, (_, i) => i + 1));
});

test.each(TAPER_LAW_NAMES)("%s runs from ε(0) to 1", (law) => {
  forAll(
    [between(1, 100), between(0.01, 20), between(0.2, 8), between(0.01, 0.99)],
    (innerPermittivity, alpha, power, breakpoint) => {
      const profile = lawProfile({law, innerPermittivity, alpha, power, breakpoint});
      expectWithin(profile(0), innerPermittivity, 1e-12);
      expectWithin(profile(1), 1, 1e-12);
    }
  );
});

test("the laws agree with the forms in Appendix A", () => {
  const [e, x, alpha, n] = [3.7, 0.3, 2, 3];
  const at = (law) => lawProfile({law, innerPermittivity: e, alpha, power: n})(x);
  const height = (e - 1) / (1 - Math.exp(-alpha));
  expectWithin(at("hyperGaussian"), height * Math.exp(-alpha * x ** n) + 1 - height * Math.exp(-alpha), 1e-14);
  expectWithin(at("cosine"), ((e - 1) / 2) * Math.cos(Math.PI * x) + (e + 1) / 2, 1e-14);
  expectWithin(at("tanhMiddle"), 1 + ((e - 1) / 2) * (1 - Math.tanh(alpha * (x - 0.5)) / Math.tanh(alpha / 2)), 1e-14);
  expectWithin(at("exponentialQuadratic"), e - ((x * x * (e - 1)) / Math.exp(-alpha)) * Math.exp(-alpha * x), 1e-14);
});

test("a linear law on 19 rings gives Table 1", () => {
  lawTaper({law: "linear", innerPermittivity: 10, ringCount: 19}).forEach((value, i) =>
    expectWithin(value, 10 - i / 2, 1e-12)
  );
});

test("a 20 % taper gives Table 2's first row, which stops at air", () => {
  const values = percentTaper({innerPermittivity: 8, percent: 20, ringCount: 11});
  expect(values.map((value) => Number(value.toFixed(2)))).toEqual([
    8, 6.4, 5.12, 4.1, 3.28, 2.62, 2.1, 1.68, 1.34, 1.07, 1
  ]);
});

test("law 14 is refused where it falls below air", () => {
  expect(() => lawTaper({law: "exponentialQuadratic", innerPermittivity: 3.7, alpha: 3, ringCount: 22})).toThrow(
    /permittivity of ring \d+ must be a number from 1 to 100/
  );
});
