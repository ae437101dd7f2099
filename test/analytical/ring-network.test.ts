import {expect, test} from "vitest";
import {impedanceRatio, ringNetwork} from "../../lib/analytical/ring-network.js";
import {surfaceWaveBeta} from "../../lib/analytical/slab.js";
import {FREE_SPACE_IMPEDANCE_OHM as ETA, wavelengthMm} from "../../lib/antenna/units.js";
import {abs} from "../../lib/numerics/complex.js";
import {stepReflection} from "../../src/studies/reflections.js";
import {_, page} from "../book/page.js";
import {expectWithin, referenceDesign} from "../support.js";

const network = (...rings) =>
  ringNetwork({
    frequencyGHz: 2,
    probe: {heightMm: 10},
    rings: rings.map(([permittivity, widthMm]) => ({permittivity, widthMm, heightMm: 20}))
  });

test("a ring of air is matched to free space", () => {
  expect(network([1, 50])).toMatchObject({
    sections: [{impedanceOhm: ETA, reflection: 0, transmission: 1}],
    transmittedPower: 1
  });
});

test("a half-wave ring is invisible and a quarter-wave ring inverts its load", () => {
  const [inner, outer] = network([6, 30], [3, 30]).sections;
  const guided = wavelengthMm(2) / outer.beta;
  const mismatch = (load) => Math.abs((load - inner.impedanceOhm) / (load + inner.impedanceOhm));
  expectWithin(abs(network([6, 30], [3, guided / 2]).inputReflection), mismatch(ETA), 1e-12);
  expectWithin(abs(network([6, 30], [3, guided / 4]).inputReflection), mismatch(outer.impedanceOhm ** 2 / ETA), 1e-12);
});

test("a taper passes more power than an abrupt edge", () => {
  const passed = (name) => ringNetwork(referenceDesign(name)).transmittedPower;
  expect(passed("ten rings")).toBeGreaterThan(passed("untapered 95 mm"));
});

const slab = (permittivity, heightMm = 14.8) => ({permittivity, heightMm, frequencyGHz: 2});

test.each([9, 4, 2])("the modal reflection from ε = %d to one less is near the full-wave reflection", (inner) => {
  const {reflection} = ringNetwork(referenceDesign("ten rings"), {impedance: "modal"}).sections[10 - inner];
  expectWithin(
    Math.abs(reflection),
    stepReflection(slab(inner), inner - 1),
    ...page("chapter-3").numbers`within about ${_} of the full-wave`
  );
});

test("the plastic's own impedance overstates the last step's reflection many times, and the modal one understates a bare rim's", () => {
  expect(ringNetwork(referenceDesign("ten rings")).sections[8].reflection).toBeGreaterThan(
    5 * stepReflection(slab(2), 1)
  );
  const [rim] = ringNetwork(referenceDesign("untapered 95 mm"), {impedance: "modal"}).sections;
  expect(rim.reflection).toBeLessThan(stepReflection(slab(10), 1));
});

test("a slab that ends in air has the impedance η₀k₀/β", () => {
  expectWithin(impedanceRatio(slab(4.6), slab(1)), surfaceWaveBeta(slab(4.6)), 1e-9);
});

test("a step in height reflects equally, with opposite signs, from its two sides", () => {
  const [low, high] = [slab(3, 15), slab(2, 90)];
  expect(Math.abs(impedanceRatio(low, high) - 1)).toBeGreaterThan(0.01);
  expectWithin(impedanceRatio(low, high) * impedanceRatio(high, low), 1, 1e-12);
});

test("layers and an unknown kind of impedance are refused", () => {
  const design = referenceDesign("ten rings");
  const rings = [{...design.rings[0], layers: [{permittivity: 2, heightMm: 5}]}];
  expect(() => ringNetwork({...design, rings})).toThrow(/has layers/);
  expect(() => ringNetwork(design, {impedance: "wave"})).toThrow(/impedance/);
});
