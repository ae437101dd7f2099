// The primer's full-wave results. A dipole is solved as a monopole and its image, which halves the mesh.
import type {CurrentElement} from "../lib/analytical/dipole.js";
import {arrayElements, type LinearArray} from "../lib/analytical/linear-array.js";
import {ResponseFit} from "../lib/analysis/response.js";
import {sweepFrequencies, sweepOn, type SweepOptions} from "../lib/analysis/sweep.js";
import {matchedBandwidth, tunedQ} from "../lib/antenna/match.js";
import {patternMetrics, type PatternMetrics} from "../lib/antenna/metrics.js";
import type {Pattern} from "../lib/antenna/pattern.js";
import {toDecibels} from "../lib/antenna/units.js";
import {solveWave, type WavePicture, type Window} from "../lib/fullwave/field-views.js";
import {resolutionFor} from "../lib/fullwave/mesh/resolution.js";
import {type FullWaveResult, solveFullWave} from "../lib/fullwave/solve.js";
import {type DrivenWires, solveDrivenWires, solveWireCurrent} from "../lib/fullwave/wires.js";
import {type Complex, complex, scale} from "../lib/numerics/complex.js";
import {rememberingLast} from "../lib/numerics/memory.js";
import {runHere} from "../lib/numerics/work.js";
import {collinearArray, monopole, WIRE_GHZ} from "./wires.js";

export type SolvedDipole = PatternMetrics & {pattern: Pattern; impedanceOhm: Complex};

/** With its image, an antenna on the ground fills twice the space. */
function inFreeSpace({thetaDeg, directivityDbi}: Pattern): PatternMetrics & {pattern: Pattern} {
  const upper = directivityDbi.map((dbi) => dbi - toDecibels(2));
  const pattern = {
    thetaDeg: [...thetaDeg, ...thetaDeg.slice(1).map((theta) => 90 + theta)],
    directivityDbi: [...upper, ...upper.toReversed().slice(1)]
  };
  return {...patternMetrics(pattern), pattern};
}

/** The same current takes twice the voltage. */
const withImage = ({pattern, impedanceOhm}: FullWaveResult): SolvedDipole => ({
  ...inFreeSpace(pattern),
  impedanceOhm: scale(impedanceOhm, 2)
});

export const solveDipole = (length: number, radius?: number): SolvedDipole =>
  withImage(solveFullWave(monopole(length / 2, radius)));

/** The picture reaches as far below the feed as `window` does above it. */
export function dipoleWave(length: number, window: Window): SolvedDipole & {wave: WavePicture} {
  const {wave, ...result} = solveWave(monopole(length / 2), {...window, bottomMm: 0});
  const {columns, rows} = wave;
  function mirrored(upper: Float32Array): Float32Array {
    const whole = new Float32Array(2 * upper.length);
    whole.set(upper);
    for (let at = 0; at < upper.length; at += columns)
      whole.set(upper.subarray(at, at + columns), whole.length - columns - at);
    return whole;
  }
  const [re, im] = [wave.re, wave.im].map(mirrored);
  return {...withImage(result), wave: {window: {...window, bottomMm: -window.topMm}, columns, rows: 2 * rows, re, im}};
}

/** Its elements run from the bottom up, `perArm` to each arm. */
export function dipoleCurrent(length: number, perArm: number): SolvedDipole & {elements: CurrentElement[]} {
  const {elements, ...result} = solveWireCurrent(monopole(length / 2), perArm);
  const images = elements.map(({z, moment}) => ({z: -z, moment})).reverse();
  return {...withImage(result), elements: [...images, ...elements]};
}

export interface SweptImpedance {
  frequencyGHz: number;
  impedanceOhm: Complex;
}

/** The sizes are in wavelengths at `WIRE_GHZ`. */
export function sweepDipole(length: number, radius: number, range: SweepOptions): SweptImpedance[] {
  const design = monopole(length / 2, radius);
  const fit = new ResponseFit(design, resolutionFor());
  const pointAt = (frequencyGHz: number): SweptImpedance => ({
    frequencyGHz,
    impedanceOhm: scale(fit.impedanceAt(frequencyGHz), 2)
  });
  return runHere(sweepOn(fit, sweepFrequencies(design, range), pointAt)).points;
}

/** The two parts of a dipole's input resistance, at each length. */
export const dipoleResistances = (
  lengths: number[],
  conductivitySPerM: number
): {length: number; radiationOhm: number; lossOhm: number; efficiency: number}[] =>
  lengths.map((length) => {
    const {impedanceOhm, efficiency} = solveFullWave({...monopole(length / 2), conductivitySPerM});
    const ohm = 2 * impedanceOhm.re;
    return {length, radiationOhm: efficiency * ohm, lossOhm: (1 - efficiency) * ohm, efficiency};
  });

/** The band of a dipole of each length, once a coil and a transformer have matched it. */
export const dipoleBands = (lengths: number[], radius: number): {length: number; q: number; percent: number}[] =>
  lengths.map((length) => {
    const q = tunedQ(
      [0.999 * WIRE_GHZ, 1.001 * WIRE_GHZ].map((frequencyGHz) => ({
        frequencyGHz,
        impedanceOhm: solveFullWave({...monopole(length / 2, radius), frequencyGHz}).impedanceOhm
      }))
    );
    return {length, q, percent: 100 * matchedBandwidth(q)};
  });

/** Steering an array takes no new solve. */
const driverOf = rememberingLast((count: number, spacing: number, window?: Window) => {
  const {design, gaps} = collinearArray({count, spacing});
  return solveDrivenWires(design, gaps, window);
});

export function solveArray(array: LinearArray, window?: Window): DrivenWires {
  if (!window && !array.phaseStep && array.count % 2 === 0) return solveBroadside(array);
  return driverOf(array.count, array.spacing, window)(arrayElements(array).map(({moment}) => moment));
}

/** In phase, the lower half of an even array is the image of the upper. */
function solveBroadside(array: LinearArray): DrivenWires {
  const {design, gaps} = collinearArray(array);
  const [parts, upper] = [design.parts?.slice(array.count / 2), gaps.slice(array.count / 2)];
  const drive = solveDrivenWires({...design, parts, groundRadiusMm: null}, upper);
  return inFreeSpace(drive(upper.map(() => complex(1))).pattern);
}
