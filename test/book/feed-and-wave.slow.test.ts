import besselY1 from "@stdlib/math-base-special-bessely1";
import {range, sum} from "d3-array";
import {describe, expect, test} from "vitest";
import {solvePulse} from "../../lib/analysis/pulse.js";
import {anatomyOf, solveFeedAndWave, strongestReflection} from "../../lib/analytical/feed-and-wave.js";
import {slabModes} from "../../lib/analytical/slab.js";
import {directivityAt} from "../../lib/antenna/pattern.js";
import {ringedDesign} from "../../lib/antenna/tapers.js";
import {toDecibels, toRadians, wavenumberPerMm} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {besselJ0, besselJ1, outgoingHankel} from "../../lib/numerics/bessel.js";
import {abs, absSquared, add, complex, scale} from "../../lib/numerics/complex.js";
import {maximize} from "../../lib/numerics/maximize.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {laggedTaper} from "../../lib/tapers/lagged-taper.js";
import {DENSE_SLAB, denseSlabArrivalsNs, denseSlabDesign, specimenOfLag} from "../../src/studies/specimens.js";
import {expectWithin} from "../support.js";
import {_, page} from "./page.js";
import {passing} from "./passing.js";

const horizonOf = (design) => solveFullWave(design).horizonDirectivityDbi;

describe("feed and wave", () => {
  test("the formula that the page derives for one ring gives the model's pattern for TM₀", () => {
    const ring = {frequencyGHz: 2, permittivity: 1.4, heightMm: 120, radiusMm: 300};
    const [{beta}] = slabModes(ring);
    const [height, radius] = [ring.heightMm, ring.radiusMm].map((length) => length * wavenumberPerMm(2));
    const kz = Math.sqrt(ring.permittivity - beta ** 2);
    const integral = (to, f) =>
      linspace(0, to, 2001)
        .filter((_, i) => i % 2 === 1)
        .reduce((total, x) => add(total, scale(f(x), to / 1000)), complex(0));
    function derivedDb(thetaDeg) {
      const [s, c] = [Math.sin, Math.cos].map((part) => part(toRadians(thetaDeg)));
      const u0 = integral(height, (z) => complex(Math.cos(kz * z) * Math.cos(z * c))).re;
      const u1 = integral(height, (z) => complex(Math.sin(kz * z) * Math.sin(z * c))).re;
      const hankel1 = (x) => complex(besselJ1(x), -besselY1(x));
      const q0 = integral(radius, (rho) => scale(outgoingHankel(beta * rho), besselJ0(rho * s) * rho));
      const q1 = integral(radius, (rho) => scale(hankel1(beta * rho), besselJ1(rho * s) * rho));
      return toDecibels(absSquared(add(scale(q0, beta * s * u0), scale(q1, kz * c * u1))));
    }
    const {permittivity, ...size} = ring;
    const design = ringedDesign({...size, permittivities: [permittivity], probeHeightMm: 30});
    const {pattern} = solveFeedAndWave(design, {parts: ["TM0"]});
    for (const theta of [20, 45, 70])
      expectWithin(derivedDb(theta) - derivedDb(90), directivityAt(pattern, theta) - directivityAt(pattern, 90), 0.01);
  });

  test("the low antenna's feed is nearly as long as its circle's radius, and its peak precedes the semicircle", () => {
    const {feed, tm0} = anatomyOf(specimenOfLag("low", Math.PI)).paths;
    expectWithin(abs(feed.at(-1)) / (abs(tm0.at(-1)) / 2), 0.9, 0.1);
    expect(horizonOf(specimenOfLag("low", 2.25))).toBeGreaterThan(horizonOf(specimenOfLag("low", Math.PI)));
  });

  test("in the tall cylinder TM₀ starts downward and TM₁ upward", () => {
    const design = specimenOfLag("cylinder", 4.5);
    const {tm0, higher} = anatomyOf(design).paths;
    expect([tm0[2].im, higher[2].im].map(Math.sign)).toEqual([-1, 1]);
    expect(strongestReflection(design)).toBeLessThan(0.1);
  });
});

test("the feed, TM₀ and TM₁ arrive apart, each at its group velocity", () => {
  const pulse = solvePulse(denseSlabDesign(), {rhoMm: [DENSE_SLAB.radiusMm], zMm: [0, 40, 150]}, {endNs: 15});
  const {light, tm0, tm1} = denseSlabArrivalsNs();
  // The feed's wave must first climb out of the slab, so it is a little behind light.
  const feed = passing(pulse, 2, 0, 4).ns;
  expect(feed).toBeGreaterThan(light);
  expect(feed).toBeLessThan(light + 1);
  expect(passing(pulse, 0, 6, 9.5).ns).toBeCloseTo(tm0, 0);
  expect(passing(pulse, 0, 9.5, 15).ns).toBeCloseTo(tm1, 0);
  const lowTimesHigh = (fromNs, toNs) =>
    sum(range(fromNs, toNs, 0.02), (ns) => pulse.hPhiAt(ns)[0] * pulse.hPhiAt(ns)[1]);
  expect(lowTimesHigh(6, 9.5)).toBeGreaterThan(0);
  expect(lowTimesHigh(9.5, 15)).toBeLessThan(0);
});

test("taking an antenna apart", () => {
  const {says, numbers} = page("feed-and-wave");
  const [frequencyGHz, radiusWavelengths, heightWavelengths, probeWavelengths] =
    numbers`for ${_} GHz has a radius of ${_} $\\lambda_0$ and a height of ${_} $\\lambda_0$, with a probe of ${_}`;
  const sizes = {frequencyGHz, radiusWavelengths, heightWavelengths, probeWavelengths, rimShare: 1};
  const cylinder = (lag) => laggedTaper({...sizes, lag});
  const peakWith = (parts) => maximize((lag) => solveFeedAndWave(cylinder(lag), {parts}).horizonDirectivityDbi, 1, 7);
  const {parts, horizonDirectivityDbi} = solveFeedAndWave(cylinder(Math.PI));
  const [space, first, second] = parts.map((part) => 100 * part.powerShare);
  const peak = peakWith();
  says`About ${cylinder(Math.PI).rings[0].permittivity}, and two waves`;
  expect(parts.map(({name}) => name)).toEqual(["feed", "TM0", "TM1"]);
  says`The space wave gets ${space} %, TM₀ ${first} % and TM₁ ${second} %`;
  says`supplies about ${parts[0].horizonShare.re} of the field and TM₀ ${parts[1].horizonShare.re}`;
  expectWithin(parts[2].horizonShare.re, 0, 0.05);
  says`Near ${peak.x} rad, with ${peak.value} dBi: ${peak.value - horizonDirectivityDbi} dB more`;
  says`At ${peakWith(["feed", "TM0"]).x} rad, so`;
  says`The solver gives ${solveFullWave(cylinder(peak.x)).horizonDirectivityDbi} dBi`;
});
