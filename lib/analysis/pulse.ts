// The field in time, for a pulse sent in from 50 Ω. The sweep's rational fit is made to the near field, with solves
// added where the pulse is strong and the fit still moves; `transient.ts` then sums it. Materials are taken as constant.
import {difference, max, quantile} from "d3-array";
import {checkNumber, InputError, checkOptions} from "../antenna/checks.js";
import {sectionOf} from "../antenna/cross-section.js";
import {type Design, type DesignInput, extentOf} from "../antenna/design.js";
import {REFERENCE_IMPEDANCE_OHM} from "../antenna/match.js";
import {NEEDS_CENTRED} from "../antenna/feed.js";
import {parseCentred} from "../antenna/parse-design.js";
import {simplified} from "../antenna/stack.js";
import {wavelengthMm, wavenumberPerMm} from "../antenna/units.js";
import type {WavePicture} from "../fullwave/field-views.js";
import {GridSampler} from "../fullwave/fields/grid-sampler.js";
import {resolutionFor} from "../fullwave/mesh/resolution.js";
import {boxCovering, type Grid, NEAR_AXIS} from "../fullwave/near-field.js";
import {readOnce, solveField} from "../fullwave/solution.js";
import {add, type Complex, complex, conjugate, divide, multiply, scale, subtract} from "../numerics/complex.js";
import {linspace, sum} from "../numerics/sequences.js";
import {each, runHere, type Work} from "../numerics/work.js";
import {FrequencyFit} from "./frequency-fit.js";
import {amplitudesAt, fieldAt, GaussianPulse, spectrumOf, type Transient} from "./transient.js";

export interface PulseOptions {
  /** The envelope's width at half its height, in cycles of the design's frequency. 2 unless the antenna is large. */
  cycles?: number;
  /** The last moment wanted. Unless given, it is when the pulse has left the grid, or has had time to cross it thrice. */
  endNs?: number;
}

/** The answer to a pulse whose peak of 1 V reaches the mouth of the coax at t = 0. Its times run from `startNs` to `endNs`. */
export interface Pulse {
  startNs: number;
  endNs: number;
  cycles: number;
  /** H_φ in A/m. That at (rhoMm[i], zMm[j]) has index j · rhoMm.length + i. */
  hPhiAt(timeNs: number): Float64Array;
  /** The waves in the 50 Ω line, in volts. */
  incidentAt(timeNs: number): number;
  reflectedAt(timeNs: number): number;
  solves: number;
  /** How far the last solves moved the field, as a share of its r.m.s. over the grid and all time. */
  estimatedError: number;
}

/** For 1 V sent in from 50 Ω. */
interface GridResponse {
  frequencyGHz: number;
  s11: Complex;
  /** H_φ in A/m, interleaved. */
  field: Float32Array;
}

type SolvedPulse = Transient & Pick<Pulse, "cycles" | "estimatedError"> & {reflections: Complex[]};

const TOLERANCE = 0.01;
const [FIRST_SOLVES, MAX_SOLVES] = [9, 160];
const MAX_POINTS = 250_000;
const MAX_END_CYCLES = 2000;

/** The frequencies at which two fits are compared. */
const CHECKS = 401;

/** The solver takes no steady field, so below this share of the highest frequency the fit is extrapolated. */
const LOWEST_SHARE = 0.005;

/** A pulse has left when the grid holds this share of the most energy that it held. */
const FADED = 0.0005;

export function solveGridResponse(design: Design, grid: Grid, frequencyGHz: number): GridResponse {
  const k0 = wavenumberPerMm(frequencyGHz);
  const radii = grid.rhoMm.map((rho) => Math.max(k0 * rho, NEAR_AXIS));
  const heights = grid.zMm.map((z) => k0 * z);
  const cover = {radius: max(radii), bottom: Math.min(0, -(max(heights, (z) => -z) ?? 0)), top: max(heights)};
  return readOnce(solveField({...design, frequencyGHz}, resolutionFor(), cover), ({system, field, s11, amplitude}) => {
    const u = new GridSampler(system.mesh, radii, heights).read(field, "u");
    // The volt drives a current of (1 − S11)/50 Ω, where the solver's wave drove 2π times `amplitude`.
    const current = scale(subtract(complex(1), s11), 1 / REFERENCE_IMPEDANCE_OHM);
    const {re, im} = divide(current, scale(amplitude, 2 * Math.PI));
    const hPhi = new Float32Array(u.length);
    for (let at = 0; at < u.length; at += 2) {
      const perMetre = (1000 * k0) / radii[(at / 2) % radii.length];
      hPhi[at] = perMetre * (re * u[at] - im * u[at + 1]);
      hPhi[at + 1] = perMetre * (re * u[at + 1] + im * u[at]);
    }
    return {frequencyGHz, s11, field: hPhi};
  });
}

/** Σ ρ F* G, which for one field is in proportion to its magnetic energy on an even grid. */
function overlap(f: Float32Array, g: Float32Array, rhoMm: number[]): Complex {
  let re = 0;
  let im = 0;
  for (let at = 0; at < f.length;) {
    for (let i = 0; i < rhoMm.length; i++, at += 2) {
      re += rhoMm[i] * (f[at] * g[at] + f[at + 1] * g[at + 1]);
      im += rhoMm[i] * (f[at] * g[at + 1] - f[at + 1] * g[at]);
    }
  }
  return complex(re, im);
}

function* fitWork(
  design: Design,
  grid: Grid,
  pulse: GaussianPulse
): Work<{fit: FrequencyFit<GridResponse>; estimatedError: number}> {
  const solveAt = (frequenciesGHz: number[]): Work<GridResponse[]> =>
    each(
      solveGridResponse,
      frequenciesGHz.map((f) => [design, grid, f])
    );
  const checksGHz = linspace(Math.max(pulse.fromGHz, LOWEST_SHARE * pulse.toGHz), pulse.toGHz, CHECKS);
  const first = yield* solveAt(linspace(0, CHECKS - 1, FIRST_SOLVES).map((i) => checksGHz[i]));
  // The field and S11 count about alike.
  const perEnergy = 1 / (max(first, ({field}) => overlap(field, field, grid.rhoMm).re) || 1);
  const fit = new FrequencyFit<GridResponse>((a, b) =>
    add(scale(overlap(a.field, b.field, grid.rhoMm), perEnergy), multiply(conjugate(a.s11), b.s11))
  );
  fit.add(first);
  for (;;) {
    // By Parseval's theorem, sums over frequency are sums over time.
    const checks = [...difference(checksGHz, fit.frequenciesGHz)].map((f) => {
      const sizeOf = (shares: Complex[]): number => pulse.spectrumAt(f) * Math.sqrt(fit.powerOf(shares));
      return {f, size: sizeOf(fit.sharesAt(f)), doubt: sizeOf(fit.changeAt(f))};
    });
    const estimatedError = Math.sqrt(sum(checks.map(({doubt}) => doubt ** 2)) / sum(checks.map(({size}) => size ** 2)));
    if (estimatedError <= TOLERANCE || fit.solves.length >= MAX_SOLVES) return {fit, estimatedError};
    fit.add(yield* solveAt(fit.nextFrequencies(checks)));
  }
}

function* pulseWork(input: DesignInput, grid: Grid, options: PulseOptions): Work<SolvedPulse> {
  const design = simplified(parseCentred(input, NEEDS_CENTRED.pulse));
  const {frequencyGHz} = design;
  const box = boxCovering(grid, frequencyGHz);
  const points = grid.rhoMm.length * grid.zMm.length;
  if (points < 1 || points > MAX_POINTS)
    throw new InputError("grid", `has ${points} points; a pulse takes 1 to ${MAX_POINTS}`);

  // The solves needed go as the bandwidth times the delay, so an antenna that takes long to cross gets a longer pulse.
  const {radiusMm, bottomMm, topMm} = extentOf(design);
  const densest = max(sectionOf(design).bodies, ({kind, material}) => (kind === "coax" ? 1 : material?.permittivity));
  const antennaCycles = (Math.sqrt(densest ?? 1) * Math.max(radiusMm, topMm, -bottomMm)) / wavelengthMm(frequencyGHz);
  const crossingCycles = Math.max(
    antennaCycles,
    Math.hypot(box.radius, Math.max(box.top, -box.bottom)) / (2 * Math.PI)
  );
  const cycles = checkNumber("cycles", options.cycles ?? Math.max(2, crossingCycles / 10), {min: 0.25, max: 100});
  const pulse = new GaussianPulse(frequencyGHz, cycles);
  const {startNs} = pulse;
  const lastNs = checkNumber("endNs", options.endNs ?? (3 * crossingCycles) / frequencyGHz - startNs, {
    above: 0,
    max: MAX_END_CYCLES / frequencyGHz,
    unit: "ns"
  });

  const {fit, estimatedError} = yield* fitWork(design, grid, pulse);
  const spectrum = spectrumOf(pulse, fit, lastNs);
  const timesNs = linspace(startNs, lastNs, 100);
  const energies = timesNs.map((time) => fit.powerOf(amplitudesAt(spectrum, time)));
  const faded = FADED * Math.max(...energies);
  const endNs = options.endNs ?? timesNs[energies.findLastIndex((energy) => energy > faded) + 1] ?? lastNs;
  const [fields, reflections] = [fit.solves.map(({field}) => field), fit.solves.map(({s11}) => s11)];
  return {startNs, endNs, spectrum, fields, reflections, cycles, estimatedError};
}

/**
 * The magnetic field on a grid, and the echo in the feed, as a short pulse at the design's frequency passes through.
 *
 * @example
 * const pulse = solvePulse(design, {rhoMm: [100, 200, 300], zMm: [0]});
 * const [near, middle, far] = pulse.hPhiAt(0.5);
 * const echoVolts = pulse.reflectedAt(1.5);
 */
export function solvePulse(design: DesignInput, grid: Grid, options: PulseOptions = {}): Pulse {
  checkOptions(options, ["cycles", "endNs"]);
  const solved = runHere(pulseWork(design, grid, options));
  const {startNs, endNs, cycles, spectrum, reflections, estimatedError} = solved;
  const incident = new GaussianPulse(design.frequencyGHz, cycles);
  const checked = (timeNs: number): number => checkNumber("timeNs", timeNs, {min: startNs, max: endNs, unit: "ns"});
  return {
    startNs,
    endNs,
    cycles,
    hPhiAt: (timeNs) => fieldAt(solved, checked(timeNs)),
    incidentAt: (timeNs) => incident.at(checked(timeNs)),
    reflectedAt: (timeNs) => sum(amplitudesAt(spectrum, checked(timeNs)).map((a, j) => multiply(a, reflections[j]).re)),
    solves: reflections.length,
    estimatedError
  };
}

/** √ρ H_φ in the cells of a wave's picture, relative to a level that three in ten pass at some time. */
export type PulsePicture = Transient & {isSettled: boolean};

export function* pulsePictureWork(
  design: Design,
  {window, columns, rows}: Pick<WavePicture, "window" | "columns" | "rows">,
  options: PulseOptions = {}
): Work<PulsePicture> {
  const middles = (from: number, to: number, count: number): number[] =>
    Array.from({length: count}, (_, i) => from + ((i + 0.5) * (to - from)) / count);
  const grid = {rhoMm: middles(0, window.radiusMm, columns), zMm: middles(window.topMm, window.bottomMm, rows)};
  const {startNs, endNs, spectrum, fields, estimatedError} = yield* pulseWork(design, grid, options);
  const picture = {startNs, endNs, spectrum, fields, isSettled: estimatedError <= TOLERANCE};
  const roots = grid.rhoMm.map(Math.sqrt);
  const peaks = new Float64Array(columns * rows);
  for (const time of linspace(0, endNs, 24)) {
    fieldAt(picture, time).forEach((h, at) => (peaks[at] = Math.max(peaks[at], roots[at % columns] * Math.abs(h))));
  }
  const level = quantile(peaks, 0.7) || 1;
  for (const field of fields) for (let at = 0; at < field.length; at++) field[at] *= roots[(at >> 1) % columns] / level;
  return picture;
}

export const pulsePicture = (...args: Parameters<typeof pulsePictureWork>): PulsePicture =>
  runHere(pulsePictureWork(...args));
