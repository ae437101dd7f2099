// The probe's best length, with everything else left as it is.
import {MATCHED_S11_DB} from "../analysis/sweep.js";
import {checkNumber} from "../antenna/checks.js";
import type {Design, DesignInput} from "../antenna/design.js";
import {withProbeHeight} from "../antenna/edits.js";
import {NEEDS_CENTRED} from "../antenna/feed.js";
import {parseCentred, parseDesign} from "../antenna/parse-design.js";
import {wavelengthMm} from "../antenna/units.js";
import {linspace} from "../numerics/sequences.js";
import {runHere, type Work} from "../numerics/work.js";
import {type Bounds, type Parametrisation, ringVariables} from "../optimize/parametrisation.js";
import {search, type Starts} from "../optimize/search.js";
import {cornersOf, cylinderOf, installed, standsFree} from "../requirement/installation.js";
import {examine, isImprovement, type Judgement} from "../requirement/judge.js";
import {
  type Amendments,
  highestGHz,
  lowestGHz,
  matchCeilingDb,
  type Requirement,
  requirementFor
} from "../requirement/requirement.js";
import {leftAsItIs} from "./optimize.js";

export interface TunedProbe {
  /** As it was given, if no other length is better. */
  design: Design;
  before: Judgement;
  after: Judgement;
}

/** In wavelengths: from a stub in a dense core to past the second resonance in air, or farther where a ceiling allows it. */
const LENGTHS = {from: 0.02, to: 0.8, underCeiling: 3};

/** The lengths fall into runs of a few. The best of each run is searched from, so that no resonance is passed over. */
const SCAN = {runs: 7, lengths: 4};

/**
 * The length with the most realised gain under the ceiling on the match. With no ceiling it prefers a length that matches to
 * −10 dB, if that loses no gain.
 *
 * @example
 * const {design: tuned, after} = tuneProbe(design, {fromGHz: 1.98, toGHz: 2.02, maxS11Db: -10});
 */
export const tuneProbe = (design: DesignInput, lines?: Amendments): TunedProbe => runHere(tuningWork(design, lines));

export function* tuningWork(input: DesignInput, lines?: Amendments): Work<TunedProbe> {
  const design = parseCentred(input, NEEDS_CENTRED.designer);
  const wanted = requirementFor(design, lines, leftAsItIs(design));
  const {judgement: before} = yield* examine(design, wanted);
  const aims = matchCeilingDb(wanted) === undefined ? [{...wanted, maxS11Db: MATCHED_S11_DB}, wanted] : [wanted];
  const starts = startsOf(installed(design, wanted), wanted);
  for (const aim of aims) {
    const found = yield* search(aim, {starts, sketching: 5, finalists: 3, refining: 8, polishing: 8});
    if (!found) continue;
    const tuned = parseDesign(withProbeHeight(design, found.design.probe.heightMm));
    const {judgement: after} = yield* examine(tuned, wanted);
    const isMatched = (figures: Judgement): boolean => figures.worstS11Db <= (matchCeilingDb(aim) ?? 0);
    if (isImprovement(after, before) && (aim === wanted || isMatched(after))) return {design: tuned, before, after};
    if (aim !== wanted && isMatched(before)) break;
  }
  return {design, before, after: before};
}

function startsOf(design: Design, wanted: Requirement): Starts[] {
  const below = standsFree(design, wanted) ? -Math.min(...cornersOf(design, wanted).map(([, z]) => z)) : 0;
  if (wanted.maxHeightMm) checkNumber("maxHeightMm", wanted.maxHeightMm, {above: below, unit: "mm"});
  const roomMm = cylinderOf(wanted).heightMm - below;
  const [shortWave, longWave] = [highestGHz(wanted), lowestGHz(wanted)].map(wavelengthMm);
  const longest = Math.min(roomMm < Infinity ? roomMm : LENGTHS.to * longWave, LENGTHS.underCeiling * shortWave);
  const range: Bounds = [Math.min(longest / 2, LENGTHS.from * shortWave), longest];
  const from = (length: number): Parametrisation => {
    const variables = ringVariables(withProbeHeight(design, length), {probeHeightMm: range});
    const rounded = ([x]: number[]): number => Math.min(roomMm, Number(Math.exp(x).toPrecision(3)));
    return {...variables, finishedAt: (x) => ({design: withProbeHeight(design, rounded(x)), dimensions: {}})};
  };
  // Evenly in the root of the length, since a short probe in a dense core resonates sharply.
  const runs = Math.round(SCAN.runs * Math.max(1, longest / (LENGTHS.to * shortWave)));
  const lengths = linspace(Math.sqrt(range[0]), Math.sqrt(longest), runs * SCAN.lengths).map((root) => root ** 2);
  return Array.from({length: runs}, () => ({among: lengths.splice(0, SCAN.lengths).map(from), keep: 1}));
}
