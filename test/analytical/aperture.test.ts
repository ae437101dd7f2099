import {describe, expect, test} from "vitest";
import {apertureFarField, arrayFactor, normalizedDirectivity, solveAperture} from "../../lib/analytical/aperture.js";
import {betaTaper, permittivitiesForProfile} from "../../lib/analytical/beta-profile.js";
import {bestTaper, hansenWoodyardBeta} from "../../lib/analytical/hansen-woodyard.js";
import {solveAnalytical} from "../../lib/analytical/solve.js";
import {percentTaper, ringedDesign} from "../../lib/antenna/tapers.js";
import {besselJ0, besselJ1} from "../../lib/numerics/bessel.js";
import {outgoingHankel} from "../../lib/numerics/hankel.js";
import {abs, complex, subtract} from "../../lib/numerics/complex.js";
import {linspace} from "../../lib/numerics/sequences.js";
import linearBeta from "../reference/linear-beta.json";
import {between, expectRelative, expectWithin, forAll, referenceDesign, references} from "../support.js";

const uniform = (radiusWavelengths, beta) => betaTaper({radiusWavelengths, innerBeta: beta, outerBeta: beta});

test.each(references.filter(({analytical}) => analytical))("$name matches the reference", ({design, analytical}) => {
  const result = solveAnalytical(design);
  analytical.ringBeta.forEach((beta, i) => expectRelative(result.ringBeta[i], beta, 1e-9));
  expectRelative(result.averageBeta, analytical.averageBeta, 1e-9);
  expectRelative(result.hansenWoodyardBeta, analytical.hansenWoodyardBeta, 1e-9);
  expectRelative(result.normalizedDirectivity, analytical.normalizedDirectivity, 1e-5);
});

test("a bare monopole has no analytical result", () => {
  expect(solveAnalytical(referenceDesign("quarter-wave monopole"))).toBeNull();
});

test.each(linearBeta)("β from $innerBeta to $outerBeta over $radiusWavelengths λ₀ matches the reference", (row) => {
  expectRelative(normalizedDirectivity(betaTaper(row)), row.normalizedDirectivity, 1e-5);
});

test.each([0.1, 1, 7, 50])("the quadrature is converged at %f λ₀", (radiusWavelengths) => {
  for (const innerBeta of [1.02, 3]) {
    const profile = betaTaper({radiusWavelengths, innerBeta, outerBeta: 1, shape: "exponential"});
    const refined = {
      ...profile,
      steps: linspace(0, 1, 700)
        .slice(1, -1)
        .map((x) => x * x)
    };
    expectRelative(normalizedDirectivity(profile), normalizedDirectivity(refined), 1e-7);
  }
});

test("eqs. 9 and 12 agree with a plain midpoint sum", () => {
  const [radius, beta, theta, count] = [2, 1.2, 0.9, 20000];
  const [factor, field] = [besselJ0, besselJ1].map((bessel) => {
    const total = complex(0);
    for (let i = 0; i < count; i++) {
      const rho = ((i + 0.5) * radius) / count;
      const weight = (2 * Math.PI * bessel(2 * Math.PI * rho * Math.sin(theta)) * rho * radius) / count;
      total.re += weight * outgoingHankel(2 * Math.PI * beta * rho).re;
      total.im += weight * outgoingHankel(2 * Math.PI * beta * rho).im;
    }
    return total;
  });
  expect(abs(subtract(arrayFactor(uniform(radius, beta)).at(theta), factor))).toBeLessThan(1e-6);
  expect(abs(subtract(apertureFarField(uniform(radius, beta)).at(theta), complex(-field.im, field.re)))).toBeLessThan(
    1e-6
  );
});

test("a design scaled with the wavelength keeps its directivity", () => {
  const design = referenceDesign("4.6 at 4%");
  const expected = solveAnalytical(design).normalizedDirectivity;
  forAll(
    [between(0.3, 8)],
    (factor) => {
      const rings = design.rings.map((ring) => ({
        ...ring,
        widthMm: ring.widthMm / factor,
        heightMm: ring.heightMm / factor
      }));
      expectRelative(
        solveAnalytical({...design, rings, frequencyGHz: 2 * factor}).normalizedDirectivity,
        expected,
        1e-9
      );
    },
    20
  );
});

test("rings made for a profile of β have that profile", () => {
  const profile = betaTaper({radiusWavelengths: 3, innerBeta: 1.3, outerBeta: 1});
  const slab = {heightMm: 20, frequencyGHz: 2};
  const permittivities = permittivitiesForProfile(profile, {...slab, ringCount: 4});
  const {ringBeta} = solveAnalytical(ringedDesign({...slab, permittivities, radiusMm: 450, probeHeightMm: 10}));
  [1.3, 1.2, 1.1, 1].forEach((beta, i) => expectWithin(ringBeta[i], beta, 1e-12));
});

describe("printed values", () => {
  test.each([
    [4.6, 6, 14.8, 1.0885],
    [4.6, 5, 14.8, 1.103],
    [4.6, 4, 14.8, 1.12],
    [3.7, 2, 15.6, 1.1261],
    [1.47, 1, 92, 1.1126]
  ])("Table 10's mean β for %f at %i percent", (innerPermittivity, percent, heightMm, printed) => {
    const permittivities = percentTaper({innerPermittivity, percent, ringCount: 22});
    const design = ringedDesign({frequencyGHz: 2, permittivities, radiusMm: 490, heightMm, probeHeightMm: 14});
    expectWithin(solveAnalytical(design).averageBeta, printed, 3e-4);
  });

  test("the best linear taper at 3.27 λ₀ starts at 1.267 with τ = 2.75", () => {
    const {innerBeta, tau} = bestTaper({radiusWavelengths: 3.27});
    expectWithin(innerBeta, 1.267, 1e-3);
    expectWithin(tau, 2.75, 0.015);
    expectWithin(hansenWoodyardBeta(3.27, 2.75), 1.1335, 5e-4);
    expectWithin(hansenWoodyardBeta(3.27), 1.143, 5e-4);
  });

  test("at 50 λ₀ the best τ is 3.00 for a linear taper and near 3.77 for none", () => {
    expectWithin(bestTaper({radiusWavelengths: 50}).tau, 3.0, 0.01);
    expectWithin(bestTaper({radiusWavelengths: 50, shape: "uniform"}).tau, 3.77, 0.02);
  });

  test("an exponential taper from 1.267 to 1.134 has D_N = 3.08", () => {
    const taper = {radiusWavelengths: 3.27, innerBeta: 1.267, outerBeta: 1.134, shape: "exponential"};
    expectWithin(normalizedDirectivity(betaTaper(taper)), 3.08, 0.015);
  });

  test("β = k₀ sin 45° at 20 λ₀ peaks at 45°", () => {
    expectWithin(solveAperture(uniform(20, Math.SQRT1_2)).peakAngleDeg, 45, 0.05);
  });
});
