// What the primer's three pages say in words.
import {range} from "d3-array";
import {describe, expect, test} from "vitest";
import {chuQ, hertzianFields, runningIntegral, shortDipoleOhm, sinusoidalCurrent} from "../../lib/analytical/dipole.js";
import {dipoleStack} from "../../lib/analytical/dipole-stack.js";
import {lineSourcePattern} from "../../lib/analytical/linear-array.js";
import {lineFactor} from "../../lib/analytical/sources.js";
import {reflectionOf} from "../../lib/antenna/match.js";
import {patternMetrics} from "../../lib/antenna/metrics.js";
import {samplePattern} from "../../lib/antenna/pattern.js";
import {pathLossDb} from "../../lib/antenna/test-range.js";
import {FREE_SPACE_IMPEDANCE_OHM, fromDecibels, toDecibels, toRadians, wavelengthMm} from "../../lib/antenna/units.js";
import {frequencySweep, solveFullWave, solvePulse} from "../../lib/index.js";
import {abs, absSquared, complex} from "../../lib/numerics/complex.js";
import {integrate} from "../../lib/numerics/quadrature.js";
import {findRoot} from "../../lib/numerics/roots.js";
import {maxIndex} from "../../lib/numerics/sequences.js";
import * as solved from "../../src/studies/solved-wires.js";
import {dipole, monopole, PULSED, RESONANT_LENGTH, WIRE_GHZ, WIRE_RADIUS} from "../../src/studies/wires.js";
import {expectWithin} from "../support.js";
import {_, page} from "./page.js";

const {solveDipole, dipoleCurrent, dipoleBands, dipoleResistances, solveArray} = solved;

describe("why a wire radiates", () => {
  const {says, numbers} = page("primer-radiation");

  test("broadside, pulses arrive from the feed, the tips and the feed again, with little between them", () => {
    const [armMm, rhoMm, mmPerNs] = [500 * PULSED.length, 1500, wavelengthMm(1)];
    const pulse = solvePulse(
      monopole(PULSED.length / 2, PULSED.radius),
      {rhoMm: [rhoMm], zMm: [0]},
      {...PULSED.pulse, endNs: 11}
    );
    const times = range(3, 11, 0.05);
    const field = times.map((timeNs) => pulse.hPhiAt(timeNs)[0]);
    const peakNs = (sign, afterNs = 0) => times[maxIndex(field.map((h, i) => (times[i] > afterNs ? sign * h : 0)))];
    const [feedNs, tipNs] = [rhoMm / mmPerNs, (armMm + Math.hypot(armMm, rhoMm)) / mmPerNs];
    const sign = Math.sign(pulse.hPhiAt(feedNs)[0]);
    expectWithin(peakNs(sign), feedNs, 0.2);
    expectWithin(peakNs(-sign), tipNs, 0.3);
    expectWithin(peakNs(sign, tipNs), (2 * armMm + rhoMm) / mmPerNs, 0.5);
    expect(Math.abs(pulse.hPhiAt((feedNs + tipNs) / 2)[0] / pulse.hPhiAt(feedNs)[0])).toBeLessThan(0.1);
  });

  test("the far field has the impedance of free space", () => {
    const {electric, magnetic} = hertzianFields(10);
    says`= ${(FREE_SPACE_IMPEDANCE_OHM * electric) / magnetic} Ω is the impedance of free space`;
  });

  test("the directivities and beamwidths", () => {
    const {peakDirectivityDbi} = patternMetrics(
      samplePattern({at: (theta) => complex(Math.sin(theta)), span: Math.PI, bandwidth: 4})
    );
    says`= ${fromDecibels(peakDirectivityDbi)}, or ${peakDirectivityDbi} dBi`;
    const [half, best] = [0.5, 1.25].map((length) => solveDipole(length));
    says`A half-wave dipole has ${half.peakDirectivityDbi} dBi and a beamwidth of ${half.beamwidthDeg}°`;
    says`the wire has ${best.peakDirectivityDbi} dBi and ${best.beamwidthDeg}°`;
    const lengths = range(0.05, 2.01, 0.05);
    const bestLength = lengths[maxIndex(lengths.map((length) => solveDipole(length).horizonDirectivityDbi))];
    says`Lengths near ${bestLength}`;
    expect(Math.abs(solveDipole(1.5).peakAngleDeg - 90)).toBeGreaterThan(40);
  });

  test("the figure's wire has its current reversed at the feed, and a null and a side lobe at the presets", () => {
    const {elements, sideLobeAngleDeg} = dipoleCurrent(...numbers`This wire is ${_}`, 10);
    expect(elements[10].moment.re * elements[16].moment.re).toBeLessThan(0);
    const sums = range(91).map((theta) => abs(runningIntegral(elements, toRadians(theta)).at(-1)));
    expectWithin(30 + maxIndex(sums.slice(30).map((sum) => -sum)), 54, 1);
    expectWithin(Math.min(sideLobeAngleDeg, 180 - sideLobeAngleDeg), 32, 1);
  });
});

describe("the dipole and the monopole", () => {
  const {says, numbers} = page("primer-dipole");

  test("the textbook's impedance is that of the induced EMF, 30 (Cin 2π + j Si 2π) Ω", () => {
    const ohm = (f) => (FREE_SPACE_IMPEDANCE_OHM / (4 * Math.PI)) * integrate((x) => f(x) / x, 0, 2 * Math.PI, 24);
    const [r, x] = [ohm((x) => 1 - Math.cos(x)), ohm(Math.sin)];
    says`equation 1 gives ${r} Ω, and the energy stored near the same current gives $X$ = ${x} Ω`;
    says`${r} + j${x} Ω | 0.5 $\\lambda_0$ | ${r} Ω | ${shortDipoleOhm(0.1)} Ω`;
  });

  test.each([0.00001, 0.0001, 0.002])("the table's row for a radius of %s", (radius) => {
    const at = (length) => solveDipole(length, radius).impedanceOhm;
    const resonant = findRoot((length) => at(length).im, 0.44, 0.5);
    const words = [`>${radius} $\\lambda_0$</span> | `, " + j", " Ω | ", " $\\lambda_0$ | ", " Ω | ", " Ω"];
    says(words, at(0.5).re, at(0.5).im, resonant, at(resonant).re, at(0.1).re);
    says`its resistance is about ${at(resonant).re} Ω`;
  });

  test("the current is nearly a sine, but is not zero at the feed of a wire one wavelength long", () => {
    const shape = (length) => {
      const {elements} = dipoleCurrent(length, 40);
      const peak = Math.max(...elements.map(({moment}) => abs(moment)));
      return elements.map(({z, moment}) => ({z, current: abs(moment) / peak}));
    };
    for (const {z, current} of shape(0.5)) expectWithin(current, sinusoidalCurrent(0.5, z), 0.06);
    expect(shape(1)[40].current).toBeGreaterThan(0.1);
    expect(abs(solveDipole(1, 1 / 500).impedanceOhm)).toBeGreaterThan(900);
  });

  test("a monopole has half the resistance of a dipole in free space and 3 dB more, and a plate loses 6 dB", () => {
    const [free, grounded] = [dipole(RESONANT_LENGTH), monopole(RESONANT_LENGTH / 2)].map((design) =>
      solveFullWave(design)
    );
    expectWithin(free.impedanceOhm.re / grounded.impedanceOhm.re, 2, 0.005);
    says`half the dipole's, ${grounded.impedanceOhm.re} Ω at resonance`;
    says`is doubled, from the resonant dipole's ${free.peakDirectivityDbi} to ${grounded.peakDirectivityDbi}`;
    for (const radius of [1, 1.4, 1.8]) {
      const onPlate = solveFullWave(monopole(RESONANT_LENGTH / 2, WIRE_RADIUS, radius));
      expectWithin(
        grounded.horizonDirectivityDbi - onPlate.horizonDirectivityDbi,
        ...numbers`of the field, about ${_} dB`,
        1
      );
      expect(onPlate.peakAngleDeg).toBeLessThan(65);
    }
  });

  test("a short dipole's efficiency follows from equations 3 and 4", () => {
    const surfaceOhm = Math.sqrt((Math.PI * 1e9 * WIRE_GHZ * 4e-7 * Math.PI) / 5.8e7);
    for (const {length, efficiency} of dipoleResistances([0.01, 0.03, 0.1], 5.8e7)) {
      const lossOhm = (surfaceOhm * length) / (6 * Math.PI * WIRE_RADIUS);
      expectWithin(efficiency, shortDipoleOhm(length) / (shortDipoleOhm(length) + lossOhm), 0.01);
    }
  });

  test("the match", () => {
    const reflection = Math.sqrt(fromDecibels(-10));
    says`is under ${(1 + reflection) / (1 - reflection)}.`;
    const s11Db = (lengthMm) => {
      const [length, radius] = [lengthMm, 3].map((mm) => mm / wavelengthMm(0.146));
      return toDecibels(absSquared(reflectionOf(solveDipole(length, radius).impedanceOhm)));
    };
    const [, lengthMm] = numbers`About ${_} % less, ${_} mm`;
    says`About ${100 * (1 - (2 * lengthMm) / wavelengthMm(0.146))} % less, ${lengthMm} mm, gives ${s11Db(lengthMm)} dB`;
    expect(Math.min(...range(940, 1000, 5).map(s11Db))).toBeGreaterThan(s11Db(lengthMm) - 0.5);
  });

  test("equation 6 gives the band of a tuned wire, whose Q grows about as 1/L³ and stays above Chu's", () => {
    const {points} = frequencySweep(monopole(0.15), {spanPercent: 4, points: 1001});
    const centre = points[500].impedanceOhm;
    const matched = points.filter(({frequencyGHz, impedanceOhm: {re, im}}) => {
      return absSquared(reflectionOf(complex(re, im - (centre.im * frequencyGHz) / WIRE_GHZ), centre.re)) < 0.1;
    });
    expectWithin(0.004 * matched.length, dipoleBands([0.3], WIRE_RADIUS)[0].percent, 0.02);
    const [thin, thick] = [WIRE_RADIUS, 0.003].map((radius) => dipoleBands([0.05, 0.1, 0.25, 0.5], radius));
    expectWithin(Math.log2(thin[0].q / thin[1].q), 3, 0.25);
    thick.forEach(({length, q}, i) => expect(chuQ(length / 2) < q && q < thin[i].q).toBe(true));
  });
});

describe("making a beam", () => {
  const {says} = page("primer-arrays");
  const line = (length, beta?) => patternMetrics(lineSourcePattern(length, beta));
  const perWavelength = (length, beta?) => fromDecibels(line(length, beta).peakDirectivityDbi) / length;

  test("a line source, broadside and endfire", () => {
    says`stays ${-line(8).sideLobeDb} dB below the peak`;
    const halfPower = findRoot((xi) => lineFactor(xi) ** 2 - 0.5, 1, 2);
    says`\\approx ${(2 * halfPower) / Math.PI}\\,`;
    expectWithin((4 * toRadians(line(4).beamwidthDeg) * Math.PI) / 2, halfPower, 0.005);
    says`\\approx \\frac{${perWavelength(8)}L}{\\lambda_0}`;
    says`twice as great, $D \\approx ${perWavelength(5, 1)}L`;
    says`it gives $D \\approx ${perWavelength(16, 1 + 1 / 32)}L`;
    const betas = range(1, 1.16, 0.005);
    expectWithin(betas[maxIndex(betas.map((beta) => perWavelength(5, beta)))], 1.1, 0.011);
  });

  test("pattern multiplication fails only when the dipoles nearly touch, and the directivity peaks near one wavelength", () => {
    const spacings = [0.5, 0.8, 0.95, 1.25, 2];
    const arrays = spacings.map((spacing) => solveArray({count: 4, spacing}));
    const errors = arrays.map(
      ({sideLobeDb}, i) => sideLobeDb - patternMetrics(dipoleStack({count: 4, spacing: spacings[i]})).sideLobeDb
    );
    expect(errors[0]).toBeGreaterThan(3);
    for (const error of errors.slice(1)) expectWithin(error, 0, 0.7);
    expect(spacings[maxIndex(arrays.map(({peakDirectivityDbi}) => peakDirectivityDbi))]).toBe(0.95);
  });

  test("the link budget", () => {
    const [gainsDb, lossDb] = [
      2 * patternMetrics(dipoleStack({count: 1, spacing: 0.5})).peakDirectivityDbi,
      pathLossDb(1e5, 2.4)
    ];
    says`| 100 mW sent | ${toDecibels(100)} dBm | | Two half-wave dipoles | +${gainsDb} dB`;
    says`at 100 m | ${-lossDb} dB | | Received | ${20 + gainsDb - lossDb} dBm`;
  });
});
