// The catalogue, asked for by a requirement. Without a ground or surroundings, the antenna stands on a mast.
import {checkChoice} from "../antenna/checks.js";
import type {Design} from "../antenna/design.js";
import {type Values, withoutDimensions} from "../antenna/dimensions.js";
import {parseDesign} from "../antenna/parse-design.js";
import {
  CATALOGUE,
  CATALOGUE_NAMES,
  type CatalogueName,
  dimensionsOf,
  entryDesign,
  entryPlan,
  namesFor,
  type RangedDimension
} from "../catalogue/catalogue.js";
import {onMastUnlessGrounded, type Space, spaceOf} from "../catalogue/space.js";
import {runHere, together, type Work} from "../numerics/work.js";
import {evaluate, localSearch} from "../optimize/local-search.js";
import {type Score, scoreWork} from "../optimize/objective.js";
import {roughScoring} from "../optimize/search.js";
import {parseRequirement, type Requirement} from "../requirement/requirement.js";
import {race, type Tuned} from "./competition.js";

const spaceFor = (wanted: Requirement): Space => spaceOf(onMastUnlessGrounded(parseRequirement(wanted)));

export interface CatalogueEntry {
  name: CatalogueName;
  label: string;
  summary: string;
  /** In millimetres, but for a count. */
  dimensions: RangedDimension[];
}

/**
 * The antennas that can stand on a mast or a ground, with the range of each dimension in the cylinder.
 *
 * @example
 * const names = catalogue({fromGHz: 2.4, toGHz: 2.48, maxRadiusMm: 120, maxHeightMm: 158}).map(({name}) => name);
 */
export function catalogue(wanted: Requirement): CatalogueEntry[] {
  const space = spaceFor(wanted);
  return namesFor(space).map((name) => {
    const {label, summary} = CATALOGUE[name];
    return {name, label, summary, dimensions: dimensionsOf(name, space)};
  });
}

/**
 * One of them as a design with named dimensions, not tuned for gain. Dimensions that are left out take the textbook's
 * proportions, and those that would not fit shrink together. With none given, it is moved as far as its match needs.
 *
 * @example
 * const room = {fromGHz: 2.4, toGHz: 2.48, maxRadiusMm: 120, maxHeightMm: 158};
 * const result = solveFullWave(catalogueDesign("drooping-ground", room, {radius: 85, drop: 46}));
 */
export const catalogueDesign = (name: CatalogueName, wanted: Requirement, dimensions?: Values): Design =>
  runHere(catalogueDesignWork(name, wanted, dimensions));

const MATCHING = {starts: 3, maxEvaluations: 25};

export function* catalogueDesignWork(name: CatalogueName, given: Requirement, dimensions: Values = {}): Work<Design> {
  const space = spaceFor(given);
  const design = parseDesign(entryDesign(name, dimensions, space));
  const scoring = roughScoring({...space.wanted, maxMassGrams: undefined, toleranceMm: undefined});
  const isMatched = ({excessDb}: Score): boolean => excessDb < -scoring.marginDb / 2;
  if (Object.keys(dimensions).length > 0 || isMatched(yield* scoreWork(withoutDimensions(design), scoring)))
    return design;
  const tried = yield* together(
    entryPlan(name, space).starts[0].among.map((variables) => evaluate({variables, scoring}))
  );
  for (const start of tried.sort((a, b) => a.excessDb - b.excessDb).slice(0, MATCHING.starts)) {
    if (!tried.some(isMatched)) yield* localSearch(start, {...MATCHING, visit: (trial) => tried.push(trial)});
  }
  const {variables} = tried.find(isMatched) ?? tried.sort((a, b) => a.excessDb - b.excessDb)[0];
  return parseDesign(variables.finishedAt?.(variables.start).design ?? design);
}

export type CatalogueAntenna = Tuned & {name: CatalogueName; label: string};

/**
 * One of them with the dimensions that best meet the requirement, and its judgement. The search is local, from many starts.
 *
 * @example
 * const room = {fromGHz: 2.4, toGHz: 2.48, maxRadiusMm: 20, maxHeightMm: 70};
 * const {dimensions, worstGainDbi} = tuneCatalogue("sleeve-dipole", room);
 */
export const tuneCatalogue = (name: CatalogueName, wanted: Requirement): CatalogueAntenna =>
  runHere(catalogueWork(name, wanted));

export function* catalogueWork(name: CatalogueName, wanted: Requirement): Work<CatalogueAntenna> {
  const space = spaceFor(wanted);
  const [tuned] = yield* race([checkChoice("name", name, CATALOGUE_NAMES)], space, {chosen: name});
  return {...tuned, name, label: CATALOGUE[name].label};
}
