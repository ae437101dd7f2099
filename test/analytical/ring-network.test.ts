import {expect, test} from "vitest";
import {ringNetwork} from "../../lib/analytical/ring-network.js";
import {FREE_SPACE_IMPEDANCE_OHM as ETA, wavelengthMm} from "../../lib/antenna/units.js";
import {abs} from "../../lib/numerics/complex.js";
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
