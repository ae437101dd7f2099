import {randomLcg} from "d3";
import {describe, expect, it} from "vitest";
import {sweepAnyFeed} from "../../lib/analysis/any-feed.js";
import {rodBeta} from "../../lib/analytical/rod.js";
import {rectangle} from "../../lib/antenna/design.js";
import {FREE_SPACE_IMPEDANCE_OHM, wavenumberPerMm} from "../../lib/antenna/units.js";
import {solveCuts} from "../../lib/harmonics/solve.js";
import {solveCutsNearField, solveCutsWave} from "../../lib/harmonics/views.js";
import {abs, subtract} from "../../lib/numerics/complex.js";
import {linspace, sum} from "../../lib/numerics/sequences.js";
import {rodDesign} from "../../src/studies/rods.js";
import references from "../reference/harmonics.json";
import {expectRelative, expectWithin} from "../support.js";
import {randomGuide} from "./random-designs.js";
import {cutsDifference} from "./support.js";

const guides = references.filter(({design}) => design.waveguide);
const designOf = (name) => guides.find((entry) => entry.name === name).design;
const open = designOf("open guide in a ground");

describe("a waveguide feed", () => {
  it.each(guides)("agrees with the reference: $name", ({design, fullWave}) => {
    const result = solveCuts(design);
    expect(cutsDifference(fullWave.cuts, result.cuts)).toBeLessThan(0.005);
    expect(abs(subtract(result.s11, fullWave.s11))).toBeLessThan(0.003);
    expectWithin(result.efficiency, fullWave.efficiency, 0.002);
    expectWithin(result.powerBalance, 1, 0.002);
  });

  it.each([2, 3, 4, 39])("agrees with a fine mesh on random design %i", (seed) => {
    const [usual, fine] = [solveCuts(randomGuide(seed)), solveCuts(randomGuide(seed), {accuracy: "fine"})];
    expect(cutsDifference(fine.cuts, usual.cuts)).toBeLessThan(0.01);
    expect(abs(subtract(usual.s11, fine.s11))).toBeLessThan(0.005);
  });

  it("resolves H at the rim of a densely filled guide, where E is not singular", () => {
    const design = {...open, waveguide: {radiusMm: 4, permittivity: 9}};
    expect(abs(subtract(solveCuts(design).s11, solveCuts(design, {accuracy: "fine"}).s11))).toBeLessThan(0.002);
  });

  it("launches the HE₁₁ wave of an endless rod", () => {
    const rod = {frequencyGHz: 10, permittivity: 2.5, radiusMm: 9};
    // The far end is lossy, so that little comes back.
    const parts = [0, 0.03, 0.1, 0.3].map((lossTangent, i) => ({
      permittivity: rod.permittivity,
      lossTangent,
      outlineMm: rectangle(0, rod.radiusMm, i && 200 + 40 * i, 240 + 40 * i)
    }));
    const zMm = linspace(100, 220, 61);
    const design = {frequencyGHz: 10, rings: [], waveguide: {radiusMm: 8, permittivity: 2.5}, parts};
    const {re, im} = solveCutsNearField(design, {rhoMm: [0], zMm}).nearField.eRho;
    const turns = zMm
      .slice(1)
      .map((_, i) => Math.atan2(im[i] * re[i + 1] - re[i] * im[i + 1], re[i] * re[i + 1] + im[i] * im[i + 1]));
    expectRelative(sum(turns) / (120 * wavenumberPerMm(10)), rodBeta(rod), 1e-3);
  });

  it("has a near field that carries the watt accepted", () => {
    const tube = {...open, parts: [{metal: true, outlineMm: rectangle(11, 13, 0, 40)}]};
    const rhoMm = linspace(0.05, 10.95, 110);
    const [e, h] = [0, 90].map((phiDeg) => solveCutsNearField(tube, {rhoMm, zMm: [20], phiDeg}).nearField);
    const product = (a, b, i) => a.re[i] * b.re[i] + a.im[i] * b.im[i];
    const densities = rhoMm.map((rho, i) => rho * (product(e.eRho, e.hPhi, i) - product(h.ePhi, h.hRho, i)));
    expectWithin((Math.PI / 2) * sum(densities) * 0.1e-6, 1, 0.002);
    // One field on the axis, seen from two azimuths.
    expectRelative(h.ePhi.re[0], -e.eRho.re[0], 0.002);
    expect(Math.hypot(e.eZ.re[50], e.eZ.im[50])).toBeLessThan(
      0.01 * FREE_SPACE_IMPEDANCE_OHM * Math.hypot(e.hPhi.re[50], e.hPhi.im[50])
    );
  });

  it("says what a second mode takes, and balances its power with it", () => {
    const parts = [{permittivity: 4, outlineMm: rectangle(0, 9, 0, 5)}];
    const {otherModes, efficiency, s11, powerBalance} = solveCuts({...open, waveguide: {radiusMm: 21}, parts});
    expect(otherModes.map(({name}) => name)).toEqual(["TM11"]);
    expectWithin(otherModes[0].cutoffGHz, 8.706, 0.001);
    expect(otherModes[0].powerShare).toBeGreaterThan(0.01);
    expectWithin(efficiency, 1 - otherModes[0].powerShare / (1 - abs(s11) ** 2), 0.001);
    expectWithin(powerBalance, 1, 0.002);
  });

  it("is refused below its cut-off", () => {
    expect(() => solveCuts({...open, frequencyGHz: 7.9})).toThrow(/below its cut-off of 7.986 GHz/);
  });

  it("loses in real metal what a guide's wall should", () => {
    const [radiusMm, conductivitySPerM] = [11, 1e6];
    const lostIn = (lengthMm) => {
      const horn = [
        [11, 0],
        [12, 0],
        [12, lengthMm],
        [23, lengthMm + 40],
        [22, lengthMm + 40],
        [11, lengthMm]
      ];
      const {efficiency, powerBalance} = solveCuts({
        ...open,
        conductivitySPerM,
        parts: [{metal: true, outlineMm: horn}]
      });
      expectWithin(powerBalance, 1, 0.002);
      return -Math.log(efficiency);
    };
    const cutoff = 1.84118 / (wavenumberPerMm(10) * radiusMm);
    const resistance = Math.sqrt((1e3 * wavenumberPerMm(10)) / (2 * conductivitySPerM * FREE_SPACE_IMPEDANCE_OHM));
    const nepersPerMm = (resistance * (cutoff ** 2 + 1 / (1.84118 ** 2 - 1))) / (radiusMm * Math.sqrt(1 - cutoff ** 2));
    expectRelative(lostIn(130) - lostIn(30), 2 * nepersPerMm * 100, 0.02);
  });

  it("gives on a mast the pattern of a very long pipe", () => {
    const flange = {...open, groundRadiusMm: 12};
    const endless = solveCuts({...flange, mast: {radiusMm: 12}});
    const long = solveCuts({...flange, parts: [{metal: true, outlineMm: rectangle(0, 12, -500, -2)}]});
    expect(endless.cuts[0].thetaDeg.at(-1)).toBe(130);
    expect(cutsDifference(endless.cuts, long.cuts)).toBeLessThan(0.01);
    expectWithin(endless.powerBalance, 1, 0.002);
  });

  it("is solved again, more finely, where it resonates sharply", () => {
    const design = {frequencyGHz: 10, rings: [], waveguide: {radiusMm: 9, permittivity: 2.1}};
    const puck = {...design, parts: [{permittivity: 57.4, outlineMm: rectangle(0, 11.63, 0, 3.12)}]};
    const [usual, fine] = [solveCuts(puck), solveCuts(puck, {accuracy: "fine"})];
    expect(abs(subtract(usual.s11, fine.s11))).toBeLessThan(0.003);
    expectWithin(usual.powerBalance, 1, 0.002);
  });

  it("has the cross-polarisation that its two planes leave", () => {
    const {cuts, crossPolar, crossPolarDb, peakDirectivityDbi, ePlane, hPlane} = solveCuts(open);
    // At the horizon the ground leaves only the E-plane's field, and half of it is crossed at 45°.
    expectWithin(crossPolar.directivityDbi[90], cuts[0].directivityDbi[90] - 6.02, 0.01);
    expectWithin(crossPolarDb, crossPolar.directivityDbi[90] - peakDirectivityDbi, 0.01);
    expect(crossPolar.directivityDbi[0]).toBeLessThan(-60);
    [ePlane, hPlane].forEach(({beamwidthDeg}, k) =>
      expectWithin(cuts[k].directivityDbi[Math.round(beamwidthDeg / 2)], peakDirectivityDbi - 3.01, 0.1)
    );
  });

  it("has a picture that is continuous across the axis", () => {
    const {re, left, columns, rows} = solveCutsWave(open, {radiusMm: 60, bottomMm: 0, topMm: 40}).wave;
    for (let row = 0; row < rows; row += 10) expectWithin(left.re[row * columns], re[row * columns], 1e-4);
    expect(Math.max(...re)).toBeGreaterThan(1);
  });

  it("has a rod's pattern on the draft mesh too", () => {
    const design = designOf("stepped rod");
    const [usual, draft] = [
      solveCuts(design),
      solveCutsWave(design, {radiusMm: 84, bottomMm: -30, topMm: 270}, {draft: true})
    ];
    expect(cutsDifference(usual.cuts, draft.cuts)).toBeLessThan(0.005);
    expectWithin(draft.zenithDirectivityDbi, usual.zenithDirectivityDbi, 0.02);
  });

  it.each([84, 135])("has any rod's beam and wave on that mesh, with a backdrop out to %d mm", (radiusMm) => {
    const random = randomLcg(radiusMm / 1000);
    for (const profile of ["stepped", "linear", "stepped", "linear"]) {
      const shape = {length: 1 + 9 * random(), diameter: 0.2 + 0.6 * random(), taperPercent: 90 * random(), profile};
      const window = {radiusMm, bottomMm: -22.5, topMm: 30 * shape.length + 22.5};
      const [usual, draft] = [false, true].map((draft) => solveCutsWave(rodDesign(shape), window, {draft}));
      expectWithin(draft.peakDirectivityDbi, usual.peakDirectivityDbi, 0.04);
      expectWithin(draft.ePlane.beamwidthDeg, usual.ePlane.beamwidthDeg, 0.5);
      const errors = Array.from(
        usual.wave.re,
        (re, at) => (draft.wave.re[at] - re) ** 2 + (draft.wave.im[at] - usual.wave.im[at]) ** 2
      );
      expect(Math.sqrt(sum(errors) / errors.length)).toBeLessThan(0.03);
    }
  });

  it("is swept with few solves", () => {
    const design = designOf("uniform rod");
    const {points, solves} = sweepAnyFeed(design, {spanPercent: 20, points: 61});
    expect(solves).toBeLessThan(16);
    for (const point of [points[9], points[37]]) {
      const own = solveCuts({...design, frequencyGHz: point.frequencyGHz});
      expect(abs(subtract(point.s11, own.s11))).toBeLessThan(0.002);
      expectWithin(point.realizedGainDbi, own.realizedGainDbi, 0.03);
    }
  });
});
