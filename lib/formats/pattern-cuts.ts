// What every pattern reader ends in: samples against θ become cuts that can be laid over ours.
import {brief, checkChoice, InputError} from "../antenna/checks.js";
import type {Pattern} from "../antenna/pattern.js";
import {FLOOR_DB, toDecibels} from "../antenna/units.js";
import {fileError} from "./text.js";

/** `linear` is a power ratio, 10 log₁₀; `field` is an amplitude, 20 log₁₀. */
export const PATTERN_UNITS = ["dB", "linear", "field"] as const;
export type PatternUnit = (typeof PATTERN_UNITS)[number];

export interface CutConditions {
  /** The column's name in the file. */
  quantity: string;
  phiDeg: number | null;
  frequencyGHz: number | null;
  /** Any design variables, such as `L1 = 12 mm`, or empty. */
  variation: string;
}

export interface PatternCut extends CutConditions {
  /** All the conditions in a line, for a menu. It holds text from the file. */
  label: string;
  /** Whether the file gave these samples at θ below 0° or above 180°, so that they lie at φ + 180°. */
  farSide: boolean;
  unit: PatternUnit;
  /** True where the file does not say, and the unit was judged from the values. */
  unitAssumed: boolean;
  /** The levels as the file gives them, one for each angle of `pattern`. */
  values: number[];
  pattern: Pattern;
}

export interface Sample {
  thetaDeg: number;
  value: number;
  row: number;
}

/** One curve as it stands in a file. */
export interface Series extends CutConditions {
  unit: PatternUnit | undefined;
  samples: Sample[];
}

/** HFSS writes angles such as 180.000000000002. */
const ANGLE_NOISE_DEG = 1e-6;

export const THETA_RANGE = {min: -360 - ANGLE_NOISE_DEG, max: 360 + ANGLE_NOISE_DEG, unit: "degrees"};

const MAX_CUTS = 50_000;

export function checkCutCount(count: number, row: number): void {
  if (count > MAX_CUTS) throw new InputError(`row ${row}`, `is past the limit of ${MAX_CUTS} cuts; export fewer`);
}

export function toCuts(allSeries: Series[]): PatternCut[] {
  const cuts = allSeries.flatMap(({samples, unit: stated, ...conditions}) => {
    // A pattern has nulls, so in decibels it all but always goes below zero.
    const unit = stated ?? (samples.some(({value}) => value < 0) ? "dB" : "linear");
    return halfPlanes(samples).flatMap((half, side) => {
      if (half.length < 2) return [];
      const farSide = side === 1;
      const values = half.map(({value}) => value);
      const thetaDeg = half.map((sample) => sample.thetaDeg);
      const pattern = {thetaDeg, directivityDbi: half.map(({value, row}) => level(value, unit, row))};
      return {...conditions, label: labelOf(conditions, farSide), farSide, unit, unitAssumed: !stated, values, pattern};
    });
  });
  if (cuts.length === 0) throw fileError("has no cut with two or more values of θ; expected a sweep over θ");
  return cuts;
}

/** The same cut with its values taken in another unit. */
export function withUnit(cut: PatternCut, unit: PatternUnit): PatternCut {
  checkChoice("unit", unit, PATTERN_UNITS);
  const directivityDbi = cut.values.map((value) => level(value, unit));
  return {...cut, unit, unitAssumed: false, pattern: {...cut.pattern, directivityDbi}};
}

/** The index of the cut to show first: total directivity or gain, nearest `frequencyGHz` if given, nearest φ = 0. */
export function defaultCutIndex(cuts: readonly PatternCut[], frequencyGHz?: number): number {
  const penalties = cuts.map((cut) => [
    quantityRank(cut.quantity),
    frequencyGHz && cut.frequencyGHz ? Math.abs(cut.frequencyGHz - frequencyGHz) : 0,
    Number(cut.farSide),
    Math.abs(cut.phiDeg ?? 0)
  ]);
  const isBetter = (a: number[], b: number[]): boolean => (a.map((value, i) => value - b[i]).find(Boolean) ?? 0) < 0;
  return penalties.reduce((best, penalty, i) => (isBetter(penalty, penalties[best]) ? i : best), 0);
}

function quantityRank(quantity: string): number {
  const preferred = [/dir/i, /(?<!reali[sz]ed ?)gain/i, /gain|grlz/i, /db|abs|mag|level|value|power|amp|field/i];
  const rank = preferred.findIndex((name) => name.test(quantity));
  const isOnePolarization = /theta|phi(?!\s*=)|[lr]hcp|cross|co-?pol|horiz|vert|left|right|l3[xy]/i.test(quantity);
  return rank < 0 ? 2 * preferred.length : rank + (isOnePolarization ? preferred.length : 0);
}

function level(value: number, unit: PatternUnit, row?: number): number {
  if (unit === "dB") return Math.max(FLOOR_DB, value);
  if (value < 0) {
    const problem = `has the negative value ${brief(value)}, which can only be in dB`;
    throw new InputError(row === undefined ? "This cut" : `row ${row}`, problem);
  }
  return Math.max(FLOOR_DB, unit === "linear" ? toDecibels(value) : 20 * Math.log10(value));
}

/** A great circle, −180° to 180° or 0° to 360°, as two cuts from 0° to 180° that share the poles. */
function halfPlanes(samples: Sample[]): Sample[][] {
  const halves: Sample[][] = [[], []];
  const poles = new Map<number, Sample>();
  for (const sample of samples) {
    const signed =
      Math.abs(sample.thetaDeg) > 180 ? sample.thetaDeg - 360 * Math.sign(sample.thetaDeg) : sample.thetaDeg;
    const thetaDeg = Math.abs(signed);
    const pole = thetaDeg < ANGLE_NOISE_DEG ? 0 : 180 - thetaDeg < ANGLE_NOISE_DEG ? 180 : undefined;
    const earlier = pole === undefined ? undefined : poles.get(pole);
    // A large file has millions of samples, so one is copied only if it must change.
    const folded = thetaDeg === sample.thetaDeg ? sample : {thetaDeg, value: sample.value, row: sample.row};
    if (pole === undefined) halves[Number(signed < 0)].push(folded);
    else if (!earlier) poles.set(pole, sample);
    else if (earlier.thetaDeg === sample.thetaDeg) checkRepeat(earlier, sample);
  }
  const shared = [...poles].map(([thetaDeg, sample]) => ({...sample, thetaDeg}));
  return halves.map((half) => (half.length > 0 ? ascending(half.concat(shared)) : []));
}

function ascending(samples: Sample[]): Sample[] {
  return samples
    .sort((a, b) => a.thetaDeg - b.thetaDeg)
    .filter((sample, i) => {
      const isRepeat = i > 0 && samples[i - 1].thetaDeg === sample.thetaDeg;
      if (isRepeat) checkRepeat(samples[i - 1], sample);
      return !isRepeat;
    });
}

function checkRepeat(first: Sample, second: Sample): void {
  if (first.value === second.value) return;
  throw new InputError(
    `row ${second.row}`,
    `repeats θ = ${brief(second.thetaDeg)}° of row ${first.row} with another value; ` +
      'tell cuts apart by a column such as "Phi [deg]", "Freq [GHz]" or "L1 [mm]"'
  );
}

function labelOf({quantity, phiDeg, frequencyGHz, variation}: CutConditions, farSide: boolean): string {
  const phi = phiDeg !== null && `φ = ${brief(Number(phiDeg.toFixed(6)))}°`;
  const frequency = frequencyGHz !== null && `${brief(frequencyGHz)} GHz`;
  return [quantity, phi, farSide && "far side", frequency, variation].filter(Boolean).join(", ");
}
