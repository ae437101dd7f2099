import {describe, expect, test} from "vitest";
import {anatomyOf, feedAndWaveObjection, solveFeedAndWave, SOURCES} from "../../lib/analytical/feed-and-wave.js";
import {liddedModes, overlap} from "../../lib/analytical/lidded-modes.js";
import {currentShape} from "../../lib/analytical/probe-current.js";
import {cutoffHeightMm, slabModes} from "../../lib/analytical/slab.js";
import {solveAnalytical} from "../../lib/analytical/solve.js";
import {InputError} from "../../lib/antenna/checks.js";
import {scaledTo, withEachRing, withProbeHeight} from "../../lib/antenna/edits.js";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import {directivityAt} from "../../lib/antenna/pattern.js";
import {withRingCount} from "../../lib/antenna/tapers.js";
import {wavelengthMm, wavenumberPerMm} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {absSquared, add} from "../../lib/numerics/complex.js";
import {linspace, sum} from "../../lib/numerics/sequences.js";
import {percentDesign, quarterWaveMonopole, thesisDesign} from "../../src/studies/antennas.js";
import {between, expectWithin, forAll} from "../support.js";

const best = percentDesign({innerPermittivity: 1.402, percent: 0.1, heightMm: 121});
const horizonOf = (design, options) => solveFeedAndWave(design, options).horizonDirectivityDbi;

describe("the waves under a lid", () => {
  const slabs = [between(1.05, 6), between(0.3, 8)];

  test("the slow ones are the open slab's, once the lid is far", () => {
    forAll(slabs, (permittivity, height) => {
      const open = slabModes({permittivity, heightMm: height / wavenumberPerMm(2), frequencyGHz: 2});
      const lidded = liddedModes({permittivity, height, gap: 1e7}, 1);
      expect(lidded).toHaveLength(open.length);
      open.forEach(({beta}, m) => expectWithin(lidded[m].beta, beta, 1e-8));
    });
  });

  test("one slab's are orthonormal", () => {
    forAll(slabs, (permittivity, height) => {
      const modes = liddedModes({permittivity, height, gap: 20}, 0);
      const errors = modes.flatMap((a) => modes.map((b) => Math.abs(overlap(a, b, permittivity, height) - +(a === b))));
      expect(Math.max(...errors)).toBeLessThan(1e-8);
    });
  });

  test("a small step hands on all of TM₀'s power", () => {
    forAll(slabs, (permittivity, height) => {
      const next = 1 + 0.98 * (permittivity - 1);
      const [from, to] = [permittivity, next].map((value) => liddedModes({permittivity: value, height, gap: 20}, 0));
      expectWithin(sum(to.map((mode) => overlap(mode, from[0], Math.sqrt(permittivity * next), height) ** 2)), 1, 1e-3);
    });
  });
});

test("the probe's current tends to a sine as 1/ln(length/radius)", () => {
  const k = wavenumberPerMm(2) * Math.sqrt(1.402);
  const [thin, thinner] = [1e-3, 1e-6].map((ratio) => {
    const shape = currentShape(parseDesign({...best, probe: {heightMm: 50, radiusMm: 50 * ratio}}));
    return Math.max(...shape.map(({zMm, current}) => Math.abs(current - Math.sin(k * (50 - zMm)))));
  });
  expect(thinner).toBeLessThan(0.1);
  expectWithin(thin / thinner, 2, 0.5);
});

test("rings of air leave a bare monopole", () => {
  const monopole = quarterWaveMonopole();
  const design = thesisDesign({permittivities: [1, 1], heightMm: 50, probeHeightMm: monopole.probe.heightMm});
  const [model, solved] = [solveFeedAndWave(design), solveFullWave(monopole)];
  for (const theta of [20, 45, 70, 90]) {
    expectWithin(directivityAt(model.pattern, theta), directivityAt(solved.pattern, theta), 0.1);
  }
});

test("cutting a cylinder into rings changes nothing", () => {
  const cylinder = thesisDesign({permittivities: [1.5], heightMm: 150});
  expectWithin(horizonOf(withRingCount(cylinder, 17)), horizonOf(cylinder), 1e-6);
});

test.each([1, 2])("nothing jumps where TM%i is born, even on a large taper", (order) => {
  const heightMm = cutoffHeightMm({permittivity: 1.35, frequencyGHz: 2}, order);
  const [before, ...after] = [-0.01, 0, 1e-6, 0.01].map((changeMm) =>
    solveFeedAndWave(
      thesisDesign({permittivities: linspace(1.35, 1, 25), heightMm: heightMm + changeMm, radiusWavelengths: 12.5})
    )
  );
  expect(after.at(-1).parts).toHaveLength(before.parts.length + 1);
  for (const result of after) expectWithin(result.horizonDirectivityDbi, before.horizonDirectivityDbi, 0.005);
});

describe("the parts", () => {
  const design = thesisDesign({permittivities: linspace(1.7, 1, 12), heightMm: 132});
  const {parts, horizonDirectivityDbi} = solveFeedAndWave(design);

  test("share all of the power and all of the field", () => {
    expect(parts.map(({name}) => name)).toEqual(["feed", "TM0", "TM1"]);
    const total = parts.map(({horizonShare}) => horizonShare).reduce(add);
    expectWithin(total.re, 1, 1e-9);
    expectWithin(total.im, 0, 1e-9);
    expectWithin(sum(parts.map(({powerShare}) => powerShare)), 1, 1e-9);
  });

  test("can be taken alone, at the level that they have in the whole", () => {
    for (const {name, horizonShare} of parts) {
      const expected = horizonDirectivityDbi + 10 * Math.log10(absSquared(horizonShare));
      expectWithin(horizonOf(design, {parts: [name, "TM7"]}), expected, 1e-6);
    }
    expect(() => solveFeedAndWave(design, {parts: ["tm0"]})).toThrow(/parts must be a list of names/);
  });

  test("laid head to tail, reach the root of the directivity", () => {
    const {paths} = anatomyOf(design);
    const tip = SOURCES.map((source) => paths[source].at(-1)).reduce(add);
    expectWithin(10 * Math.log10(absSquared(tip)), horizonDirectivityDbi, 1e-6);
  });
});

describe("a design outside the assumptions", () => {
  const layered = withEachRing(best, (_, i) => (i === 3 ? {layers: [{permittivity: 2, heightMm: 5}]} : {}));

  test.each([
    [/at least one ring/, quarterWaveMonopole()],
    [/has layers/, layered],
    [/stands on a plate/, {...best, groundRadiusMm: 900}],
    [/one height/, withEachRing(best, (_, i) => ({heightMm: 121 - i}))],
    [/stands above it/, withProbeHeight(best, 122)],
    [/leaves out loss/, withEachRing(best, () => ({lossTangent: 0.001}))],
    [/thin feed/, scaledTo(best, 24)],
    [/guides more/, thesisDesign({permittivities: [10], heightMm: 3 * wavelengthMm(2)})],
    [/walls/, withEachRing(best, (_, i) => ({permittivity: i % 2 ? 1.8 : 1}))],
    [/high permittivity here sends back about \d+ %/, thesisDesign({permittivities: [10], heightMm: 14.8})]
  ])("gets the reason %s", (reason, input) => {
    const objection = feedAndWaveObjection(parseDesign(input));
    expect(objection).toMatch(reason);
    expect(() => solveFeedAndWave(input)).toThrow(InputError);
    expect(() => solveFeedAndWave(input)).toThrow(objection.slice(0, -1));
  });

  test("with layers is refused by the aperture model too", () => {
    expect(() => solveAnalytical(layered)).toThrow(/rings\[3\] has layers, but the aperture model/);
  });
});
