// From a requirement to an antenna, judged as it will be installed.
import {checkChoice, checkObject, checkSwitch, InputError} from "../antenna/checks.js";
import {type Design, type DesignInput, rectangle, withParts} from "../antenna/design.js";
import {parseDesign} from "../antenna/parse-design.js";
import {familiesFor, FAMILY_NAMES, type FamilyName} from "../catalogue/families.js";
import {feedIn, spaceOf} from "../catalogue/space.js";
import type {FullWaveOptions} from "../fullwave/solve.js";
import {runHere, type Work} from "../numerics/work.js";
import {checkWeighable} from "../requirement/figures.js";
import {examine, type Judgement, judgeWork} from "../requirement/judge.js";
import {LINE_NAMES} from "../requirement/lines.js";
import {
  type Amendments,
  parseRequirement,
  type Requirement,
  requirementFor,
  withRequirement
} from "../requirement/requirement.js";
import {inWords, type Worded} from "../requirement/wording.js";
import {race, type SearchProgress} from "./competition.js";
import {adviceFor, type Remedy, remediesWork} from "./remedies.js";
import {asRival, competitionOf, type Verdict, verdictOn} from "./verdict.js";

export const FAMILIES = ["best", ...FAMILY_NAMES] as const;

export type DesignRequest = Requirement & {
  /** Whichever does best, unless one is named. */
  family?: FamilyName | "best";
  /** Tunes the other families too, beside one that is named. */
  compare?: boolean;
};

/** The judgement is of the design as rounded, at the fine accuracy. */
export interface Designed extends Judgement {
  /** The best found, whether or not it meets the requirement, which it keeps. */
  design: Design;
  requirement: Requirement;
  family: FamilyName;
  verdict: Verdict;
  /** What would help; empty if the requirement is met. */
  remedies: Remedy[];
  /** Where to look next, if none of them is enough. */
  advice: string | null;
}

export interface DesignProgress extends SearchProgress {
  stage: "searching" | "checking" | "advising";
}

/**
 * The antenna with the best worst-case realised gain that the search finds, counting its loss, its ground or cable and its
 * match, beside the other families' best. The same requirement gives the same design.
 *
 * @example
 * const room = {maxRadiusMm: 18, maxHeightMm: 14, groundRadiusMm: null};
 * const {design: best, verdict} = designAntenna({fromGHz: 10, toGHz: 10.3, material: "PTFE", minWallMm: 1, ...room});
 */
export function designAntenna(
  request: DesignRequest,
  onProgress?: (progress: DesignProgress) => void
): Worded<Designed> {
  const designed = runHere(designWork(request, onProgress));
  return inWords(designed, designed.requirement);
}

/**
 * Judges a design, as installed, against each line of a requirement: those given, over any that it keeps.
 *
 * @example
 * const {met, lines} = checkRequirement(design, {fromGHz: 1.95, toGHz: 2.05, maxVswr: 2, maxHeightMm: 100});
 */
export const checkRequirement = (design: DesignInput, lines?: Amendments, options?: FullWaveOptions): Worded =>
  inWords(runHere(judgeWork(design, lines, options)), requirementFor(parseDesign(design), lines));

export function* designWork(request: DesignRequest, onProgress?: (progress: DesignProgress) => void): Work<Designed> {
  const {
    family: named = "best",
    compare = false,
    ...lines
  } = checkObject("", request, ["family", "compare", ...LINE_NAMES]);
  const wanted = parseRequirement({...lines, rivals: undefined});
  const family = checkChoice("family", named, FAMILIES);
  const space = spaceOf(wanted);
  if (space.plastic)
    checkWeighable(
      withParts(feedIn(space, 1), [{...space.plastic.material, outlineMm: rectangle(0, space.hub, 0, 2)}]),
      wanted
    );
  const chosen = family === "best" ? undefined : family;
  const names = new Set([
    ...(chosen ? [chosen] : []),
    ...(checkSwitch("compare", compare) || !chosen ? familiesFor(space) : [])
  ]);
  let told = -1;
  const tell = ({share, best}: SearchProgress): void => {
    if (best || Math.floor(100 * share) > told) onProgress?.({stage: "searching", share, best});
    told = Math.floor(100 * share);
  };
  const field = yield* race([...names], space, {chosen, onProgress: tell});
  const winner = field.find((tuned) => tuned.family === (chosen ?? tuned.family));
  if (!winner)
    throw new InputError("maxRadiusMm", "leaves, with this height, no room for an antenna of any family", "no-room");

  onProgress?.({stage: "checking", share: 1, best: winner.design});
  const {judgement} = yield* examine(winner.design, wanted, {accuracy: "fine"});
  const others = field.filter((tuned) => tuned !== winner);
  const verdict = yield* verdictOn(
    yield* asRival({...winner, ...judgement}, wanted),
    yield* competitionOf(others, wanted),
    wanted
  );
  const requirement = {...wanted, rivals: others.map(({family, dimensions}) => ({family, dimensions}))};
  const designed = {
    ...judgement,
    design: withRequirement(winner.design, requirement),
    requirement,
    family: winner.family,
    verdict
  };
  if (judgement.met) return {...designed, remedies: [], advice: null};
  onProgress?.({stage: "advising", share: 1});
  const remedies = yield* remediesWork(winner, wanted);
  return {...designed, remedies, advice: remedies.some(({suffices}) => suffices) ? null : adviceFor(judgement, wanted)};
}
