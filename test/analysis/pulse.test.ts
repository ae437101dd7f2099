import {max, range, sum} from "d3-array";
import {describe, expect, it} from "vitest";
import {solvePulse} from "../../lib/analysis/pulse.js";
import {rectangle} from "../../lib/antenna/design.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";

const LIGHT_MM_PER_NS = wavelengthMm(1);
const wire = (heightMm) => ({frequencyGHz: 2, rings: [], probe: {heightMm}});
const peakOf = (signal, fromNs, toNs) => max(range(fromNs, toNs, 0.02), (time) => Math.abs(signal(time)));

describe("a pulse", () => {
  it("arrives nowhere before light could, above or below a plate with parts", () => {
    const design = {
      ...wire(30),
      rings: [{widthMm: 80, heightMm: 25, permittivity: 3}],
      groundRadiusMm: 120,
      parts: [
        {metal: true, outlineMm: rectangle(116, 120, -30, 0)},
        {
          permittivity: 2.5,
          lossTangent: 0.01,
          outlineMm: [
            [90, 0],
            [110, 0],
            [90, 40]
          ]
        }
      ]
    };
    const grid = {rhoMm: [150, 400, 700], zMm: [-150, 10, 200]};
    const pulse = solvePulse(design, grid, {endNs: 5});
    const points = grid.zMm.flatMap((z) => grid.rhoMm.map((rho) => [rho, z]));
    points.forEach((point, i) => {
      const field = (time) => pulse.hPhiAt(time)[i];
      const lightNs = Math.hypot(...point) / LIGHT_MM_PER_NS;
      const peak = peakOf(field, lightNs - 0.5, lightNs + 1.5);
      expect(peakOf(field, pulse.startNs, pulse.startNs + lightNs)).toBeLessThan(0.01 * peak);
    });
  });

  it.each([450, 590])("returns from the end of a %i mm wire after 2h/c", (heightMm) => {
    const pulse = solvePulse(wire(heightMm), {rhoMm: [20], zMm: [0, heightMm]}, {endNs: 6});
    // The feed's own reflection is over by 1.5 ns. The echo's time is the centre of its energy.
    const times = range(1.5, (3 * heightMm) / LIGHT_MM_PER_NS, 0.01);
    const power = (time) => pulse.reflectedAt(time) ** 2;
    const echoNs = sum(times, (time) => time * power(time)) / sum(times, power);
    expect(Math.abs(echoNs / ((2 * heightMm) / LIGHT_MM_PER_NS) - 1)).toBeLessThan(0.02);
  });

  it("does not wrap round in a disc that rings for longer than a plain sum of its solves would last", () => {
    const disc = {...wire(4), rings: [{widthMm: 24, heightMm: 14, permittivity: 60}]};
    const pulse = solvePulse(disc, {rhoMm: [12], zMm: [3]}, {cycles: 4, endNs: 40});
    const field = (time) => pulse.hPhiAt(time)[0];
    const spreadNs = 2 / Math.sqrt(8 * Math.LN2);
    const [fromGHz, toGHz] = [1.35, 2.65];
    const repeatNs = pulse.solves / (toGHz - fromGHz);
    const ringing = peakOf(field, repeatNs, repeatNs + 1);
    expect(ringing).toBeGreaterThan(0.2 * peakOf(field, 0, 5));
    expect(peakOf(field, pulse.startNs, pulse.startNs + 0.25)).toBeLessThan(0.01 * ringing);

    // A plain sum that is fine enough needs many times the solves, and gives the same echo.
    const stepGHz = 0.01;
    const terms = range(fromGHz, toGHz, stepGHz).map((f) => ({
      f,
      weight: stepGHz * Math.sqrt(2 * Math.PI) * spreadNs * Math.exp(-2 * (Math.PI * spreadNs * (f - 2)) ** 2),
      ...solveFullWave({...disc, frequencyGHz: f}).s11
    }));
    const summed = (time) =>
      sum(
        terms,
        ({f, weight, re, im}) =>
          weight * (re * Math.cos(2 * Math.PI * f * time) - im * Math.sin(2 * Math.PI * f * time))
      );
    const miss = (time) => pulse.reflectedAt(time) - summed(time);
    expect(pulse.solves).toBeLessThan(terms.length / 5);
    expect(peakOf(miss, 10, 40)).toBeLessThan(0.03 * peakOf(summed, 10, 40));
  });

  it.each([2, 0.25])("of %f cycles obeys Ampère's law at the foot of the probe", (cycles) => {
    const pulse = solvePulse(wire(36), {rhoMm: [1.3], zMm: [0.01]}, {cycles, endNs: 1});
    const amperes = (time) => (pulse.incidentAt(time) - pulse.reflectedAt(time)) / 50;
    const miss = (time) => 2 * Math.PI * 0.0013 * pulse.hPhiAt(time)[0] - amperes(time);
    expect(peakOf(miss, pulse.startNs, 1)).toBeLessThan(0.02 * peakOf(amperes, pulse.startNs, 1));
  });

  it("of a single hump leaves no current on a wire before light could reach it", () => {
    const pulse = solvePulse(wire(150), {rhoMm: [2], zMm: [120]}, {cycles: 0.25, endNs: 1});
    const field = (time) => pulse.hPhiAt(time)[0];
    const lightNs = 120 / LIGHT_MM_PER_NS;
    expect(peakOf(field, pulse.startNs, pulse.startNs + lightNs)).toBeLessThan(0.01 * peakOf(field, 0, 1));
  });

  it("refuses an empty grid, a pulse that is too short, and a time that it was not solved for", () => {
    const grid = {rhoMm: [50], zMm: [0]};
    expect(() => solvePulse(wire(36), {rhoMm: [], zMm: [0]})).toThrow(/grid has 0 points/);
    expect(() => solvePulse(wire(36), grid, {cycles: 0.1})).toThrow(/cycles must be/);
    expect(() => solvePulse(wire(36), grid, {endNs: 2}).hPhiAt(3)).toThrow(/timeNs must be/);
  });
});
