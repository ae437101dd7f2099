import {describe, expect, it} from "vitest";
import {rectangle} from "../../lib/antenna/design.js";
import {wavenumberPerMm} from "../../lib/antenna/units.js";
import {resonanceField, resonances, resonanceWave} from "../../lib/harmonics/resonances.js";
import {besselJ1} from "../../lib/numerics/bessel.js";
import {linspace} from "../../lib/numerics/sequences.js";
import references from "../reference/resonances.json";
import {expectRelative, expectWithin} from "../support.js";

function expectPoles(found, expected) {
  expect(found.map(({family}) => family)).toEqual(expected.map(([, , family]) => family));
  expected.forEach(([frequencyGHz, q], i) => {
    expectRelative(found[i].frequencyGHz, frequencyGHz, 5e-4);
    expectRelative(found[i].q, q, 5e-3);
  });
}

/** A closed can, 20 mm in radius and 15 mm high inside. */
const can = {
  rings: [],
  parts: [
    {
      metal: true,
      outlineMm: [
        [20, 0],
        [22, 0],
        [22, 17],
        [0, 17],
        [0, 15],
        [20, 15]
      ]
    }
  ]
};
const canGHz = (root, halfWaves) => Math.hypot(root / 20, (halfWaves * Math.PI) / 15) / wavenumberPerMm(1);

describe("resonances", () => {
  it.each(references.flatMap(({rings, resonances}) => resonances.map((each) => ({rings, ...each}))))(
    "agree with the reference at $frequencyGHz GHz",
    ({rings, order, frequencyGHz, q}) => {
      const found = resonances({rings}, {order, fromGHz: 0.92 * frequencyGHz, toGHz: 1.08 * frequencyGHz});
      expectPoles(found, [[frequencyGHz, q, order ? undefined : "TM"]]);
    }
  );

  // The roots of Mie's denominators for a sphere of ε = 9.8 and 12.5 mm, of the symmetries that a ground allows.
  it.each([
    [
      0,
      4,
      6,
      [
        [5.241, 4.17, "TM"],
        [5.2633, 30.82, "TE"]
      ]
    ],
    [
      1,
      6,
      8,
      [
        [6.4891, 14.42],
        [6.8422, 110.5],
        [7.4986, 11.39]
      ]
    ],
    [4, 8, 10, [[8.3636, 423.5]]]
  ])("are Mie's poles in a hemisphere, and no others, at order %i", (order, fromGHz, toGHz, expected) => {
    const arc = linspace(0, Math.PI / 2, 49).map((angle) => [12.5 * Math.sin(angle), 12.5 * Math.cos(angle)]);
    const hemisphere = {rings: [], parts: [{permittivity: 9.8, outlineMm: [[0, 0], ...arc.slice(0, -1), [12.5, 0]]}]};
    expectPoles(resonances(hemisphere, {order, fromGHz, toGHz}), expected);
  });

  it("are a cavity's own, with the Q of its filling", () => {
    const filled = {
      ...can,
      parts: [{permittivity: 1, lossTangent: 0.001, outlineMm: rectangle(0, 20, 0, 15)}, ...can.parts]
    };
    const inside = resonances(filled, {order: 1, fromGHz: 8, toGHz: 14}).filter(({q}) => q > 100);
    expectPoles(inside, [
      [canGHz(3.83171, 0), 1000],
      [canGHz(1.84118, 1), 1000],
      [canGHz(3.83171, 1), 1000]
    ]);
  });

  it("lose in real metal what a cavity's walls should", () => {
    const conductivitySPerM = 5.8e7;
    const [{q, frequencyGHz}] = resonances({...can, conductivitySPerM}, {order: 0, fromGHz: 5.5, toGHz: 6}).filter(
      ({q}) => q > 100
    );
    const skinMm = 1e3 / Math.sqrt(Math.PI * frequencyGHz * 1e9 * 4e-7 * Math.PI * conductivitySPerM);
    expectRelative(q, 1 / (skinMm * (1 / 20 + 1 / 30)), 0.005); // the ground is perfect, so there is one lossy end
  });

  it("have the field of their mode", () => {
    const mode = {order: 1, frequencyGHz: canGHz(3.83171, 0), q: 1e9};
    const rhoMm = [0, 3, 9.61, 15, 19];
    const {eZ, eRho} = resonanceField(can, mode, {rhoMm, zMm: [7]});
    rhoMm.forEach((rho, i) => {
      expectWithin(eZ.re[i], besselJ1((3.83171 * rho) / 20) / 0.58187, 0.005);
      expectWithin(Math.hypot(eZ.im[i], eRho.re[i], eRho.im[i]), 0, 0.005);
    });
    const {re, im} = resonanceWave(
      {rings: references[1].rings},
      {order: 1, frequencyGHz: 3.3088, q: 7.62},
      {radiusMm: 30, bottomMm: 0, topMm: 30}
    );
    expect(Math.max(...re.map((value, i) => Math.hypot(value, im[i])))).toBeGreaterThan(1);
  });

  it("are not invented", () => {
    const air = {rings: [{permittivity: 1, widthMm: 30, heightMm: 20}]};
    for (const order of [0, 1, 2]) expect(resonances(air, {order, fromGHz: 3, toGHz: 6})).toEqual([]);
    expect(resonances({rings: []}, {order: 1, fromGHz: 3, toGHz: 6})).toEqual([]);
    expect(() => resonanceField(air, {order: 1, frequencyGHz: 3, q: 10}, {rhoMm: [1], zMm: [1]})).toThrow(
      /has no resonance/
    );
    expect(() => resonances(air, {order: 1.5, fromGHz: 3, toGHz: 6})).toThrow(/order/);
  });
});
