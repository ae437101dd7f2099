// A tolerance study, with the share of its copies that meet a requirement, and how round the beam stays.
import {type ToleranceOptions, type ToleranceStudy, toleranceWork} from "../analysis/tolerance.js";
import {checkNumber, InputError} from "../antenna/checks.js";
import type {Design, DesignInput} from "../antenna/design.js";
import {toleranceFor} from "../antenna/faces.js";
import {NEEDS_CENTRED} from "../antenna/feed.js";
import {parseCentred} from "../antenna/parse-design.js";
import {solveCuts} from "../harmonics/solve.js";
import {runHere, type Work} from "../numerics/work.js";
import {installed} from "../requirement/installation.js";
import {examine, type JudgedLine} from "../requirement/judge.js";
import {type Amendments, type Requirement, requirementFor} from "../requirement/requirement.js";

export interface YieldOptions extends ToleranceOptions {
  /** These lines amend the requirement that the design keeps. With neither there is no yield. */
  requirement?: Amendments;
  /** How far from the axis the probe may stand. Unless given, it is the tolerance of the faces. */
  offsetMm?: number;
}

/** With the probe off centre, and the rest as drawn. */
export interface Roundness {
  offsetMm: number;
  /** The greatest less the least directivity round the horizon. Where that cannot be solved it is null, and `problem` says why. */
  rippleDb: number | null;
  problem?: string;
}

export type YieldStudy = ToleranceStudy & {roundness: Roundness};

/** Sizes are drawn up to their ceilings, so half of all copies would fail on those, and no worse for it. */
const WAVE_LINES: JudgedLine["name"][] = ["gain", "match", "side-lobe", "beamwidth"];

/**
 * Percentiles over copies with errors in permittivity and in the place of each face, and with a requirement the `yield`.
 * `roundness` is the ripple round the horizon when the probe is off centre. The same seed gives the same study.
 *
 * @example
 * const study = toleranceStudy(design, {toleranceMm: 0.1, trials: 10, requirement: {maxVswr: 2}});
 * console.log(study.horizonRealizedGainDbi.low, study.yield);
 */
export const toleranceStudy = (design: DesignInput, options?: YieldOptions): YieldStudy =>
  runHere(yieldWork(design, options));

export function* yieldWork(
  input: DesignInput,
  {requirement, offsetMm, ...options}: YieldOptions = {}
): Work<YieldStudy> {
  const given = parseCentred(input, NEEDS_CENTRED.tolerance);
  if (offsetMm !== undefined) checkNumber("offsetMm", offsetMm, {min: 0, max: 100, unit: "mm"});
  const wanted = (requirement ?? given.requirement) && requirementFor(given, requirement);
  const design = wanted ? installed(given, wanted) : given;
  const {toleranceMm = wanted?.toleranceMm || undefined} = options;
  const study = yield* toleranceWork(
    design,
    {...options, toleranceMm},
    wanted && ((copy) => meetsWaveLines(copy, wanted))
  );
  return {...study, roundness: roundnessOf(design, offsetMm ?? toleranceMm ?? toleranceFor(design))};
}

function* meetsWaveLines(copy: Design, wanted: Requirement): Work<boolean> {
  // A copy's permittivity names no material, so it could not be weighed.
  const {judgement} = yield* examine(copy, {...wanted, toleranceMm: 0, maxMassGrams: undefined});
  return judgement.lines.every(({name, passes}) => passes || !WAVE_LINES.includes(name));
}

function roundnessOf(design: Design, offsetMm: number): Roundness {
  if (offsetMm === 0) return {offsetMm, rippleDb: 0};
  try {
    return {offsetMm, rippleDb: solveCuts({...design, probe: {...design.probe, offsetMm}}).horizonRippleDb};
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return {offsetMm, rippleDb: null, problem: error.message};
  }
}
