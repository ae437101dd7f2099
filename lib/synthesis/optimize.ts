// A better design for a requirement, searched for from one that is given, or else the same one back.
import {least} from "d3-array";
import {gainBound, MIN_BOUNDED_LOSS} from "../analysis/gain-bound.js";
import type {ResultAtFrequency} from "../analysis/response.js";
import {checkElevations} from "../analysis/worst-case.js";
import {checkOptions} from "../antenna/checks.js";
import {type Design, type DesignInput, type Material, radiusMm, slabHeightMm} from "../antenna/design.js";
import {withoutDimensions} from "../antenna/dimensions.js";
import {withProbeHeight} from "../antenna/edits.js";
import {NEEDS_CENTRED} from "../antenna/feed.js";
import {parseCentred, parseDesign} from "../antenna/parse-design.js";
import {simplified} from "../antenna/stack.js";
import {wavelengthMm} from "../antenna/units.js";
import {floatingParts} from "../fabrication/floating-parts.js";
import type {Bounds} from "../fabrication/solid.js";
import {type FullWaveResult, solveFullWave} from "../fullwave/solve.js";
import {linspace, tidy} from "../numerics/sequences.js";
import {runHere, type Work} from "../numerics/work.js";
import {Budget, type OptimizeProgress, searchMaterials} from "../optimize/material-search.js";
import {search, sizeOf} from "../optimize/search.js";
import {meritsOf} from "../requirement/figures.js";
import {installed} from "../requirement/installation.js";
import {examine, isImprovement, type Judgement} from "../requirement/judge.js";
import {LINE_NAMES} from "../requirement/lines.js";
import {
  type Amendments,
  bandsOf,
  coverageOf,
  type Requirement,
  requirementFor,
  withRequirement
} from "../requirement/requirement.js";
import {materialPlan, shapePlan, variablesOf, type Variation, VARIATION_KEYS} from "./variation.js";

export type {OptimizeProgress};

/** Lines of a requirement, over those that the design keeps, and what may vary. */
export type OptimizeOptions = Amendments & Variation;

/** A design solved at the fine accuracy across its bands. */
export interface BandCheck {
  worstDbi: number;
  constraintsMet: boolean;
  /** Even steps across each band, and wherever between them it does worst. */
  frequencies: {frequencyGHz: number; result: FullWaveResult}[];
}

/** Both judgements are of the design as installed, at the fine accuracy. */
export interface Optimized {
  /** As it was given, if nothing better was found. */
  design: Design;
  isImproved: boolean;
  requirement: Requirement;
  before: Judgement;
  after: Judgement;
  evaluations: number;
  check: BandCheck;
  /** `gainBound` for the host in the result's cylinder, without the probe's own radiation. Only for realised gain, in a lossy host, over an infinite plane. */
  boundDbi: number | null;
  /** The pieces that nothing holds up. */
  floating: Bounds[];
}

const CHECKED_FREQUENCIES = 11;

/** In wavelengths: the length at which a bare probe's gain at the horizon peaks. */
const BEST_WIRE = 0.6;

/** For a design that keeps no requirement and is given only some lines: its metal stays as it is, and any match will do. */
export const leftAsItIs = ({conductivitySPerM}: Design): Amendments => ({
  maxS11Db: 0,
  ...(!conductivitySPerM && {metal: "perfect"})
});

/** For a probe on the axis. The library's `optimize` is `optimizeAnyFeed`. */
export const optimize = (
  design: DesignInput,
  options?: OptimizeOptions,
  onProgress?: (progress: OptimizeProgress) => void
): Optimized =>
  runHere(optimizeWork(design, options, onProgress, leftAsItIs(parseCentred(design, NEEDS_CENTRED.designer))));

/**
 * The same for a whole requirement, in which the match is held to −10 dB and the metal is aluminium unless it says otherwise.
 *
 * @example
 * const {isImproved, before, after} = improveDesign(design, {fromGHz: 2, toGHz: 2, maxHeightMm: 100, maxEvaluations: 10});
 */
export const improveDesign = (
  design: DesignInput,
  wanted?: OptimizeOptions,
  onProgress?: (progress: OptimizeProgress) => void
): Optimized => runHere(optimizeWork(design, wanted, onProgress));

/** `usual` are the lines of a design that keeps none. */
export function* optimizeWork(
  input: DesignInput,
  options: OptimizeOptions = {},
  onProgress?: (progress: OptimizeProgress) => void,
  usual?: Amendments
): Work<Optimized> {
  checkOptions(options, [...VARIATION_KEYS, "bandPercent", ...LINE_NAMES]);
  const {vary, ringCount, layerCount, host, solid, starts, maxEvaluations, ...lines} = options;
  const variation = {vary, ringCount, layerCount, host, solid, starts, maxEvaluations};
  const given = parseCentred(input, NEEDS_CENTRED.designer);
  const wanted = requirementFor(given, lines, usual);
  const {requirement: kept, ...bare} = installed(given, wanted);
  checkElevations(wanted.elevationDeg, bare.groundRadiusMm === null);
  const varies = variablesOf(bare, wanted, variation);
  const materials =
    varies.has("dimensions") || varies.has("shape")
      ? undefined
      : materialPlan(withoutDimensions(bare), wanted, variation, varies);
  const shape = materials ? undefined : shapePlan(bare, wanted, variation, varies.has("dimensions"));
  const budget = new Budget(materials ?? {starts: 1, maxEvaluations: shape ? sizeOf(shape) : 1}, onProgress);

  const includingGHz = bandsOf(wanted).flatMap(({fromGHz, toGHz}) =>
    linspace(fromGHz, toGHz, CHECKED_FREQUENCIES).map(tidy)
  );
  function* examined(found: Design): Work<Examined> {
    const joined = layerCount === undefined ? found : simplified(found);
    const design = parseDesign(kept ? withRequirement(joined, wanted) : joined);
    return {design, ...(yield* examine(design, wanted, {accuracy: "fine", includingGHz}))};
  }
  const first = {...(yield* examined(bare)), design: given};
  const reshaped = shape && (yield* search(wanted, shape, budget.share(1).visit))?.design;
  const [found, start] = materials
    ? yield* searchMaterials(materials, budget)
    : [reshaped && (varies.has("shape") ? withoutDimensions(reshaped) : reshaped)];
  // A design that was asked to be divided or made of a host is measured against its start in that form.
  const isConverted = start && (ringCount ?? layerCount ?? materials?.freedom.host) !== undefined;
  const fallback = isConverted ? yield* examined(start) : first;
  const candidate = found && (yield* examined(found));
  const {design, judgement, results} =
    candidate && isImprovement(candidate.judgement, fallback.judgement) ? candidate : fallback;
  const check = checkOf(results, judgement, wanted, includingGHz);
  return {
    design,
    isImproved: isImprovement(judgement, first.judgement),
    requirement: wanted,
    before: first.judgement,
    after: judgement,
    evaluations: budget.used,
    check,
    boundDbi: boundFor(design, check, wanted, materials?.freedom.host),
    floating: floatingParts(design)
  };
}

type Examined = {design: Design; judgement: Judgement; results: ResultAtFrequency[]};

function checkOf(
  results: ResultAtFrequency[],
  {worstDbi, met}: Judgement,
  wanted: Requirement,
  evenGHz: number[]
): BandCheck {
  const worst = meritsOf(wanted).map((merit) => least(results, merit));
  const shown = results.filter((result) => evenGHz.includes(result.frequencyGHz) || worst.includes(result));
  return {
    worstDbi,
    constraintsMet: met,
    frequencies: shown.map(({frequencyGHz, ...result}) => ({frequencyGHz, result}))
  };
}

/**
 * The bound leaves out the probe's current. So its cylinder is made tall enough to hold the probe, and it does not apply
 * where there is so little material that the result, or a bare probe in that cylinder, does better.
 */
function boundFor(design: Design, {frequencies}: BandCheck, wanted: Requirement, host?: Material): number | null {
  if (!host || host.lossTangent < MIN_BOUNDED_LOSS || design.groundRadiusMm !== null || design.parts) return null;
  if (wanted.objective === "directivity" || coverageOf(wanted).elevationDeg[0] > 0) return null;
  const {frequencyGHz} = design;
  const heightMm = Math.max(slabHeightMm(design), design.probe.heightMm);
  const boundDbi = gainBound({frequencyGHz, radiusMm: radiusMm(design), heightMm, ...host});
  const bare = withProbeHeight({...design, rings: []}, Math.min(heightMm, BEST_WIRE * wavelengthMm(frequencyGHz)));
  const centre = frequencies.find((each) => each.frequencyGHz >= frequencyGHz) ?? frequencies[0];
  return [centre.result, solveFullWave(bare)].every(({horizonGainDbi}) => horizonGainDbi < boundDbi) ? boundDbi : null;
}
