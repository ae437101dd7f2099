import besselY1 from "@stdlib/math-base-special-bessely1";
import {greatest} from "d3-array";
import {describe, expect, test} from "vitest";
import {solvePulse} from "../../lib/analysis/pulse.js";
import {anatomyOf, solveFeedAndWave} from "../../lib/analytical/feed-and-wave.js";
import {slabModes} from "../../lib/analytical/slab.js";
import {directivityAt} from "../../lib/antenna/pattern.js";
import {ringedDesign} from "../../lib/antenna/tapers.js";
import {toDecibels, toRadians, wavelengthMm, wavenumberPerMm} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {besselJ0, besselJ1} from "../../lib/numerics/bessel.js";
import {outgoingHankel} from "../../lib/numerics/hankel.js";
import {abs, absSquared, add, complex, divide, scale} from "../../lib/numerics/complex.js";
import {maximize} from "../../lib/numerics/maximize.js";
import {findRoot} from "../../lib/numerics/roots.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {laggedTaper} from "../../lib/tapers/lagged-taper.js";
import {
  lowCylinder,
  modeLag,
  PULSE_SLAB,
  pulseSpecimen,
  pulseSpeeds,
  SPECIMEN,
  specimenOfHeight,
  specimenOfLag,
  specimenOfProbe
} from "../../src/studies/specimens.js";
import {expectWithin} from "../support.js";
import {loaded} from "./loaded.js";
import {_, page} from "./page.js";
import {passing} from "./passing.js";

const {says, numbers} = page("feed-and-wave");
const scans = await loaded("feed-and-wave");

const peakOf = (samples) => greatest(samples, ({dbi}) => dbi);
const angleOf = ({re, im}) => Math.atan2(im, re);

describe("the derivation", () => {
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
});

describe("the low cylinder", () => {
  function partsAt(lag) {
    const design = lowCylinder(lag);
    const {radiationFrom, powerShares} = anatomyOf(design);
    const [{beta}] = slabModes({...design.rings[0], frequencyGHz: design.frequencyGHz});
    const [feed, terminal] = ["feed", "terminal"].map(radiationFrom);
    const decayWavelengths = 1 / (2 * Math.PI * Math.sqrt(beta ** 2 - 1));
    return {feed, terminal, radius: abs(terminal.horizon), share: powerShares.tm0, decayWavelengths};
  }

  test("its terminal radiation turns with the lag, and its feed radiation is weak at the horizon", () => {
    for (const lag of [1, 2, 3]) {
      const {feed, terminal, radius} = partsAt(lag);
      expectWithin(angleOf(terminal.horizon), -lag, 0.05);
      expect(abs(feed.horizon)).toBeLessThan(radius / 4);
      expect(directivityAt(feed.pattern, 60)).toBeGreaterThan(directivityAt(feed.pattern, 90) + 3);
    }
  });

  test("the lag that puts its two ends in phase, and its best", () => {
    const apart = ({feed, terminal}) => angleOf(divide(feed.horizon, terminal.horizon));
    says`The two are in phase at a lag of ${findRoot((lag) => apart(partsAt(lag)), 1, 4)} rad`;
    says`So the best lag, ${maximize((lag) => solveFeedAndWave(lowCylinder(lag)).horizonDirectivityDbi, 1, 4).x} rad`;
  });

  test("the size of its circle", () => {
    const [fast, slow] = numbers`From a lag of ${_} rad to ${_}, the denominator`.map(partsAt);
    says`falls by only ${100 * (1 - slow.radius / fast.radius)} %`;
    says`shrinks from ${fast.decayWavelengths} to ${slow.decayWavelengths} `;
    says`rises from ${100 * fast.share} to ${100 * slow.share} %`;
  });

  test("its rim radiates as an aperture of the decay height", () => {
    const [marginDb, ...lags] = numbers`to within ${_} dB, for lags from ${_} to ${_} rad`;
    for (const {radius, share, decayWavelengths} of linspace(...lags, 6).map(partsAt))
      expectWithin(toDecibels(radius ** 2 / (16 * decayWavelengths * share)), 0, marginDb);
  });
});

describe("the tall slabs", () => {
  const [cylinder, taper] = ["cylinder", "taper"].map((kind) => specimenOfLag(kind, peakOf(scans.lag[kind].model).x));

  test("in the cylinder TM₀ starts downward and TM₁ upward, and both end above the origin", () => {
    const {feed, tm0, higher} = anatomyOf(cylinder).paths;
    expect([tm0[2], higher[2]].map(({im}) => Math.sign(im))).toEqual([-1, 1]);
    expect([add(feed.at(-1), tm0.at(-1)), higher.at(-1)].map(({im}) => Math.sign(im))).toEqual([1, 1]);
    says`TM₁ lags by only ${modeLag(cylinder, 1)} rad`;
  });

  test("in the taper TM₁ and the probe make the beam", () => {
    const {feed, tm0, higher} = anatomyOf(taper).paths;
    says`But TM₁ lags by ${modeLag(taper, 1)} rad`;
    expectWithin(angleOf(divide(higher.at(-1), feed.at(-1))), 0, Math.PI / 4);
    expect(abs(tm0.at(-1))).toBeLessThan(abs(add(feed.at(-1), higher.at(-1))) / 3);
  });

  test("with the lag held, TM₀ keeps its field on less power, and the peak comes at TM₁'s cut-off", () => {
    const {x} = peakOf(scans.height.model);
    expect([x - 0.1, x + 0.05].map((height) => modeLag(specimenOfHeight(height), 1) > 0)).toEqual([false, true]);
    const [low, tall] = [0.1, x].map((height) => anatomyOf(specimenOfHeight(height)));
    expectWithin(toDecibels(absSquared(divide(tall.paths.tm0.at(-1), low.paths.tm0.at(-1)))), 0, 0.5);
    expect(tall.powerShares.tm0).toBeLessThan(0.7 * low.powerShares.tm0);
  });

  test("a cylinder of middling height has a second peak, higher than its first", () => {
    const [heightWavelengths, probeWavelengths] = numbers`A cylinder ${_} $\\lambda_0$ high with a probe of ${_} `;
    const dbiAt = (lag) =>
      solveFullWave(laggedTaper({...SPECIMEN, heightWavelengths, probeWavelengths, lag, rimShare: 1}))
        .horizonDirectivityDbi;
    const [first, second] = [0.5, 8].map((from) => maximize(dbiAt, from, from + 6, {scanPoints: 5, tolerance: 0.05}));
    says`has ${first.value} dBi at ${first.x} rad, and ${second.value} dBi at ${second.x} rad`;
  });

  test("what the probe loses to the space wave", () => {
    const lostBy = (length) => 100 * anatomyOf(specimenOfProbe(length)).powerShares.feed;
    const [short] = numbers`favours none. At ${_} `;
    says`it gives ${lostBy(short)} % of its power`;
    says`the space wave gets only ${lostBy(peakOf(scans.probe.model).x)} %`;
  });
});

test("the pulse's waves are where their names are", () => {
  const {widthMm: rimMm} = PULSE_SLAB;
  const {light, wave} = pulseSpeeds();
  const rimNs = rimMm / wave;
  const grid = {rhoMm: [300, 400, rimMm + 300], zMm: [25, 300]};
  const pulse = solvePulse(pulseSpecimen(), grid, {endNs: 7});
  const [outward, back] = [passing(pulse, 0, 0, 3), passing(pulse, 0, 3.4, 5.6)];
  const periodNs = wavelengthMm(2) / light;
  expectWithin(outward.ns, 300 / wave, periodNs / 2);
  expectWithin(back.ns, rimNs + (rimMm - 300) / wave, periodNs);
  expect(back.peak).toBeLessThan(0.2 * outward.peak);
  expectWithin(passing(pulse, 2, 2, 6).ns, rimNs + 300 / light, periodNs / 2);
  expectWithin(passing(pulse, 4, 0, 3.4).ns, Math.hypot(400, 300) / light, periodNs);
});
