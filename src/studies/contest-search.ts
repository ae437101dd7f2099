// The search behind the last chapter's map. It follows fewer starts than the designer does, and makes up for that by also
// starting from the designs that are already known.
import {group} from "d3-array";
import {sweepWork} from "../lib/analysis/sweep.js";
import type {Design} from "../lib/antenna/design.js";
import {familiesFor, type FamilyName, familyNamed} from "../lib/catalogue/families.js";
import {type Space, spaceOf} from "../lib/catalogue/space.js";
import {massOf} from "../lib/fabrication/mass.js";
import {tidy} from "../lib/numerics/sequences.js";
import {together, type Work} from "../lib/numerics/work.js";
import type {Plan} from "../lib/optimize/search.js";
import {compare} from "../lib/requirement/compare.js";
import {parseRequirement} from "../lib/requirement/requirement.js";
import {race, type Tuned, tunedAs} from "../lib/synthesis/competition.js";
import {CENTRE_GHZ, type Contest, entrantsIn, type Found, kindOf, requirementIn} from "./contests.js";

/** About how many of a family's own starts are followed. */
const STARTS = 4;

/** Beyond this sum of radius and height, in wavelengths, a solve is slow, so one new start and one known design are followed, and less far. */
const LARGE = 3.5;

const spaceFor = (contest: Contest): Space => spaceOf(parseRequirement(requirementIn(contest)));

export const designOf = (found: Found): Design => familyNamed(found.family).designAt(found.dimensions, spaceFor(found));

function planFor(name: FamilyName, space: Space, seeds: Found[]): Plan {
  const family = familyNamed(name);
  const plan = {...family.plan(space), finalists: 1};
  const variables = seeds
    .filter((seed) => seed.family === name)
    .map((seed) => family.variablesAt(seed.dimensions, space));
  const known = {among: variables, keep: 1};
  if (space.radius + space.height > LARGE * space.wavelength) {
    const own = {among: plan.starts.flatMap(({among}) => among), keep: 1};
    return {
      ...plan,
      starts: [own, known],
      survivors: 2,
      finalists: 2,
      refining: Math.min(plan.refining, 25),
      polishing: 3
    };
  }
  const own = plan.starts.map(({among, keep}) => ({
    among,
    keep: Math.min(keep, Math.ceil(STARTS / plan.starts.length))
  }));
  return {...plan, starts: [...own, known], survivors: plan.survivors && Math.min(plan.survivors, 2)};
}

/** The sweep in which a bandwidth is sought. */
const SWEEP = {spanPercent: 30, points: 121};

function* bandwidthOf(design: Design): Work<Found["bandwidth"]> {
  const {matchedBand, gainBand} = yield* sweepWork(design, SWEEP);
  if (!matchedBand) return {percent: 0, isOpen: false};
  const edges = [Math.max(matchedBand.fromGHz, gainBand.fromGHz), Math.min(matchedBand.toGHz, gainBand.toGHz)];
  return {
    percent: inHundredths((100 * (edges[1] - edges[0])) / CENTRE_GHZ),
    isOpen: edges.some((edge) => tidy(200 * Math.abs(edge / CENTRE_GHZ - 1)) >= SWEEP.spanPercent)
  };
}

const inHundredths = (value: number): number => Number(value.toFixed(2));

/** A contest's ranking as it is saved. */
function* recordWork(contest: Contest, ranked: Tuned[]): Work<Found[]> {
  return yield* together(
    ranked.map(function* ({family, design, dimensions, met, worstGainDbi, worstS11Db}, i): Work<Found> {
      const isSwept =
        contest.band === "narrow" &&
        kindOf(family) !== "mixed" &&
        ranked.findIndex((each) => kindOf(each.family) === kindOf(family)) === i;
      const {metalGrams, dielectricGrams} = massOf(design);
      return {
        ...contest,
        family,
        met,
        worstGainDbi: inHundredths(worstGainDbi),
        worstS11Db: inHundredths(worstS11Db),
        metalGrams: inHundredths(metalGrams),
        dielectricGrams: inHundredths(dielectricGrams),
        bandwidth: isSwept ? yield* bandwidthOf(design) : undefined,
        dimensions
      };
    })
  );
}

/** Every family at its best, best first. What is already known for this contest stays unless it is beaten. */
export function* contestWork(contest: Contest, known: Found[]): Work<Found[]> {
  const {mounting, radius, height} = contest;
  const space = spaceFor(contest);
  const seeds = known.filter(
    (row) =>
      row.mounting === mounting &&
      [radius, radius / 2].includes(row.radius) &&
      [height, height / 2].includes(row.height)
  );
  const ofKind = (...kinds: string[]): FamilyName[] =>
    familiesFor(space).filter((name) => kinds.includes(kindOf(name)));
  const planOf = (name: FamilyName): Plan => planFor(name, space, seeds);
  // Three races, so that the best walls, rings and conventional antenna are each searched to the end.
  const searched = yield* together([
    race(ofKind("walls"), space, {planOf}),
    race(ofKind("rings", "mixed"), space, {planOf, chosen: "metal-rings"}),
    race(ofKind("conventional"), space, {planOf})
  ]);
  const kept = yield* together(
    entrantsIn(known, contest).map((row) =>
      tunedAs(row.family, {design: designOf(row), dimensions: row.dimensions}, space)
    )
  );
  const ranked = [...kept, ...searched.flat()].sort(compare);
  return yield* recordWork(
    contest,
    [...group(ranked, ({family}) => family).values()].map(([best]) => best)
  );
}
