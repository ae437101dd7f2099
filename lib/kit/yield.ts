// A tolerance study, with the share of its copies that meet a requirement.
import {type ToleranceOptions, type ToleranceStudy, toleranceWork} from "../analysis/tolerance.js";
import type {DesignInput} from "../antenna/design.js";
import {NEEDS_CENTRED} from "../antenna/feed.js";
import {parseCentred} from "../antenna/parse-design.js";
import {runHere, type Work} from "../numerics/work.js";
import {installed} from "../requirement/installation.js";
import {examine, type JudgedLine} from "../requirement/judge.js";
import {type Amendments, requirementFor} from "../requirement/requirement.js";

export interface YieldOptions extends ToleranceOptions {
  /** These lines amend the requirement that the design keeps. With neither there is no yield. */
  requirement?: Amendments;
}

/** Sizes are drawn up to their ceilings, so half of all copies would fail on those, and no worse for it. */
const WAVE_LINES: JudgedLine["name"][] = ["gain", "match", "side-lobe", "beamwidth"];

/**
 * Percentiles over copies with errors in permittivity and in the place of each face, and with a requirement the `yield`.
 * The same seed gives the same study.
 *
 * @example
 * const study = toleranceStudy(design, {toleranceMm: 0.1, trials: 10, requirement: {maxVswr: 2}});
 * console.log(study.horizonRealizedGainDbi.low, study.yield);
 */
export const toleranceStudy = (design: DesignInput, options?: YieldOptions): ToleranceStudy =>
  runHere(yieldWork(design, options));

export function* yieldWork(input: DesignInput, {requirement, ...options}: YieldOptions = {}): Work<ToleranceStudy> {
  const design = parseCentred(input, NEEDS_CENTRED.tolerance);
  if (!requirement && !design.requirement) return yield* toleranceWork(design, options);
  const wanted = requirementFor(design, requirement);
  const {toleranceMm = wanted.toleranceMm || undefined} = options;
  return yield* toleranceWork(installed(design, wanted), {...options, toleranceMm}, function* (copy) {
    // A copy's permittivity names no material, so it could not be weighed.
    const {judgement} = yield* examine(copy, {...wanted, toleranceMm: 0, maxMassGrams: undefined});
    return judgement.lines.every(({name, passes}) => passes || !WAVE_LINES.includes(name));
  });
}
