// Families tuned for one requirement. All are sketched, and only those that may yet win are searched to the end.
import {InputError} from "../antenna/checks.js";
import type {Design} from "../antenna/design.js";
import type {Values} from "../antenna/dimensions.js";
import {parseDesign} from "../antenna/parse-design.js";
import {familyNamed, type FamilyName} from "../catalogue/families.js";
import type {Space} from "../catalogue/space.js";
import {together, type Work} from "../numerics/work.js";
import type {Optimum} from "../optimize/local-search.js";
import type {Finished} from "../optimize/parametrisation.js";
import {complete, conclude, type Plan, sketch} from "../optimize/search.js";
import {compare} from "../requirement/compare.js";
import {examine, type Judgement} from "../requirement/judge.js";

export interface Tuned extends Judgement {
  family: FamilyName;
  design: Design;
  /** The numbers from which its family builds it. */
  dimensions: Values;
}

export interface SearchProgress {
  /** Roughly how much of the search is done, from 0 to 1. */
  share: number;
  /** The best shape so far, whenever that changes. It is a sketch, and may miss a ceiling. */
  best?: Design;
}

/** The later stages seldom add more than this to a sketch. */
const WITHIN_REACH_DB = 0.7;

/** Of the time, for the progress that is told. */
const SKETCHING = 0.55;

export function* tunedAs(family: FamilyName, {design, dimensions}: Finished, {wanted}: Space): Work<Tuned> {
  const parsed = parseDesign(design);
  return {...(yield* examine(parsed, wanted)).judgement, family, design: parsed, dimensions};
}

export interface RaceOptions {
  /** It is searched to the end whatever its sketch, and is refused if it does not fit. Any other is left out. */
  chosen?: FamilyName;
  /** In place of each family's own plan. */
  planOf?: (family: FamilyName) => Plan;
  onProgress?: (progress: SearchProgress) => void;
}

/** Best first. */
export function* race(
  names: FamilyName[],
  space: Space,
  {chosen, planOf, onProgress}: RaceOptions = {}
): Work<Tuned[]> {
  const {wanted} = space;
  function* unlessRefused<Result>(family: FamilyName, work: () => Work<Result[]>): Work<Result[]> {
    try {
      return yield* work();
    } catch (error) {
      if (error instanceof InputError && family !== chosen) return [];
      throw error;
    }
  }
  let [tried, expected, floor, bestDb] = [0, 0, 0, -Infinity];
  const visit = ({design, scoreDb}: Optimum): void => {
    const share = floor + (floor ? 1 - floor : SKETCHING) * (1 - Math.exp((-2 * ++tried) / expected));
    onProgress?.({share, ...(scoreDb > bestDb + 0.05 && {best: design})});
    if (scoreDb > bestDb + 0.05) bestDb = scoreDb;
  };
  function* sketched(family: FamilyName): Work<{family: FamilyName; plan: Plan; sketches: Optimum[]}[]> {
    const plan = planOf?.(family) ?? familyNamed(family).plan(space);
    for (const {keep} of plan.starts) expected += keep * plan.sketching;
    const sketches = yield* sketch(wanted, plan, visit);
    if (sketches.length === 0)
      throw new InputError("family", `is ${family}, which does not fit in this radius and height`, "no-room");
    return [{family, plan, sketches}];
  }
  const field = (yield* together(names.map((family) => unlessRefused(family, () => sketched(family))))).flat();
  field.sort((a, b) => b.sketches[0].scoreDb - a.sketches[0].scoreDb);

  [tried, expected, floor] = [0, 500, SKETCHING];
  const tuned: Tuned[] = [];
  const trailing: Work<Tuned[]>[] = [];
  for (const {family, plan, sketches} of field) {
    const [leader] = tuned.sort(compare);
    const mayWin = !leader || leader.misses > 0 || sketches[0].scoreDb + WITHIN_REACH_DB > leader.scoreDb;
    const isHopeless = leader && sketches[0].scoreDb + 10 * WITHIN_REACH_DB < leader.scoreDb;
    const isSearched = family === chosen || (mayWin && !isHopeless);
    const finish = unlessRefused(family, function* () {
      const finished = yield* isSearched ? complete(wanted, plan, sketches, visit) : conclude(wanted, plan, sketches);
      return [yield* tunedAs(family, finished, space)];
    });
    if (isSearched) tuned.push(...(yield* finish));
    else trailing.push(finish);
  }
  return [...tuned, ...(yield* together(trailing)).flat()].sort(compare);
}
