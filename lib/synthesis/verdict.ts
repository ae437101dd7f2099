// A design beside the other families, each tuned for the same requirement, and what its plastic and its cable do.
import {MATCHED_S11_DB, sweepWork} from "../analysis/sweep.js";
import {type BandFigures, figuresOver} from "../analysis/worst-case.js";
import {idealStack} from "../analytical/dipole-stack.js";
import {checkChoice, fixed, InputError} from "../antenna/checks.js";
import type {Design, DesignInput} from "../antenna/design.js";
import type {Values} from "../antenna/dimensions.js";
import {NEEDS_CENTRED} from "../antenna/feed.js";
import {parseCentred} from "../antenna/parse-design.js";
import {realizedFrom} from "../antenna/pattern.js";
import {wavelengthMm} from "../antenna/units.js";
import {namesFor} from "../catalogue/catalogue.js";
import {FAMILY_NAMES, familyNamed, type FamilyName} from "../catalogue/families.js";
import {spaceOf} from "../catalogue/space.js";
import {inspect} from "../fabrication/inspection.js";
import {describeMass} from "../fabrication/mass.js";
import {solveFullWave} from "../fullwave/solve.js";
import {each, runHere, together, type Work} from "../numerics/work.js";
import {compare, type Standing} from "../requirement/compare.js";
import {installed, withCutMast} from "../requirement/installation.js";
import {examine, type JudgedLine, type Judgement} from "../requirement/judge.js";
import {
  type Amendments,
  bandsOf,
  centreGHz,
  coverageOf,
  lowestGHz,
  matchCeilingDb,
  parseRequirement,
  type Requirement,
  requirementFor
} from "../requirement/requirement.js";
import {race, type SearchProgress, type Tuned, tunedAs} from "./competition.js";

export interface Rival extends BandFigures, Standing {
  /** null for a design that no family drew. */
  family: FamilyName | null;
  label: string;
  /** As installed. */
  design: Design;
  dimensions?: Values;
  massGrams: number;
  /** The width of the band about the first band's centre in which S11 is −10 dB or less, and whether it runs on past the search for its edges. */
  bandwidth: {percent: number; isOpen: boolean};
  /** What making it takes. */
  effort: string | null;
  /** Whether plastic shapes its wave. */
  isPlastic: boolean;
  met: boolean;
  /** The lines that it fails, but for the gain. */
  missed: JudgedLine["name"][];
  /** At the centre of each band. */
  patterns: {frequencyGHz: number; thetaDeg: number[]; realizedGainDbi: number[]}[];
}

/** The part of a verdict that depends only on the requirement, and so may be kept from one design to the next. */
export interface Competition {
  /** Best first. */
  rivals: Rival[];
  /** Only on a plate, where a drooping ground in its place would beat every rival: a sentence that says so. */
  withoutPlate: string | null;
}

export interface Verdict extends Competition {
  own: Rival;
  /** What the plastic buys, or that it buys nothing. */
  sentence: string;
  /** Only on a mast with room for one: what an ideal stack of dipoles would give, as a sentence. */
  ideal: string | null;
  /** Only with a mast: the worst figures at the band edges with it cut to each of several lengths, and whether the length matters. */
  cable: {sentence: string; dependsOnLength: boolean; trials: (BandFigures & {lengthMm: number})[]} | null;
}

/** In wavelengths below the antenna. The current on a cable repeats every half wavelength. */
const CABLE_LENGTHS = [2, 2.125, 2.25, 2.375];

/** A cable's length matters if it moves the gain by more than this. */
const RIPPLE_DB = 0.5;

/** A difference in gain that is within what a print's errors cost. */
const NEGLIGIBLE_DB = 0.15;

const BANDWIDTH_SWEEP = {spanPercent: 30, points: 61};

export function* asRival(
  judged: Judgement & Pick<Rival, "family" | "design" | "dimensions">,
  wanted: Requirement
): Work<Rival> {
  const {family, dimensions, worstGainDbi, worstS11Db, massGrams, met, misses, scoreDb, lines} = judged;
  const design = installed(judged.design, wanted);
  const centres = bandsOf(wanted).map(centreGHz);
  const results = yield* each(
    solveFullWave,
    centres.map((frequencyGHz) => [{...design, frequencyGHz}])
  );
  const patterns = results.map((result, i) => ({
    frequencyGHz: centres[i],
    thetaDeg: result.pattern.thetaDeg,
    realizedGainDbi: result.pattern.directivityDbi.map((level) => realizedFrom(level, result))
  }));
  const band =
    results[0].s11Db > MATCHED_S11_DB
      ? null
      : (yield* sweepWork({...design, frequencyGHz: centres[0]}, BANDWIDTH_SWEEP)).matchedBand;
  const {label = "This design", effort = null, needsPlastic = false} = family ? familyNamed(family) : {};
  return {
    ...{family, label, design, dimensions, effort, worstGainDbi, worstS11Db, massGrams, met, misses, scoreDb, patterns},
    bandwidth: {percent: band?.percent ?? 0, isOpen: band?.isOpen ?? false},
    isPlastic: family ? needsPlastic : inspect(design).plastics.length > 0,
    missed: lines.flatMap(({name, passes}) => (passes || name === "gain" ? [] : [name]))
  };
}

/** The tuned families as rivals. On a plate, a drooping ground is tuned as well, to see whether the plate should go. */
export function* competitionOf(field: Tuned[], wanted: Requirement): Work<Competition> {
  const rivals = yield* together(field.map((tuned) => asRival(tuned, wanted)));
  if (!wanted.groundRadiusMm || field.length === 0) return {rivals, withoutPlate: null};
  const [cone] = yield* race(["drooping-ground"], spaceOf({...wanted, groundRadiusMm: null, mast: true}));
  const isBetter = cone?.misses === 0 && rivals.every((rival) => rival.isPlastic || compare(cone, rival) < 0);
  const named = isBetter && describeRival({...cone, label: familyNamed(cone.family).label});
  return {rivals, withoutPlate: named ? `If the plate can go, ${named} fits the same cylinder on a mast.` : null};
}

/** The rivals that the requirement keeps, rebuilt from their dimensions, or else each entry of the catalogue, tuned now. */
export function* competitionWork(
  given: Requirement,
  onProgress?: (progress: SearchProgress) => void
): Work<Competition> {
  const wanted = parseRequirement(given);
  const space = spaceOf(wanted);
  if (!wanted.rivals) return yield* competitionOf(yield* race(namesFor(space), space, {onProgress}), wanted);
  const kept = wanted.rivals.map(function* ({family: name, dimensions}, i): Work<Rival[]> {
    try {
      const family = checkChoice(`rivals[${i}].family`, name, FAMILY_NAMES);
      return [
        yield* asRival(
          yield* tunedAs(family, {design: familyNamed(family).designAt(dimensions, space), dimensions}, space),
          wanted
        )
      ];
    } catch (error) {
      if (error instanceof InputError) return []; // the lines were edited since, and it no longer fits them
      throw error;
    }
  });
  return {rivals: (yield* together(kept)).flat().sort(compare), withoutPlate: null};
}

/**
 * Sets a design beside the catalogue's antennas, each tuned for the same requirement, and says what its plastic buys.
 *
 * @example
 * const room = {maxRadiusMm: 100, maxHeightMm: 50, groundRadiusMm: null};
 * const {sentence, rivals} = compareWithCatalogue(design, {fromGHz: 2, toGHz: 2, ...room});
 */
export const compareWithCatalogue = (design: DesignInput, lines?: Amendments): Verdict =>
  runHere(verdictWork(design, lines));

export function* verdictWork(input: DesignInput, lines?: Amendments, kept?: Competition): Work<Verdict> {
  const design = parseCentred(input, NEEDS_CENTRED.designer);
  const wanted = requirementFor(design, lines);
  const own = yield* asRival({...(yield* examine(design, wanted)).judgement, family: null, design}, wanted);
  return yield* verdictOn(own, kept ?? (yield* competitionWork(wanted)), wanted);
}

export function* verdictOn(own: Rival, {rivals, withoutPlate}: Competition, wanted: Requirement): Work<Verdict> {
  return {
    own,
    rivals,
    withoutPlate,
    sentence: sentenceFor(own, rivals),
    ideal: wanted.mast || wanted.within?.mast ? idealSentence(wanted) : null,
    cable: yield* cableWork(own, wanted)
  };
}

const decibels = (value: number, unit: string): string => `${fixed(value, 1)} ${unit}`;

const describeRival = ({label, worstGainDbi, massGrams}: Pick<Rival, "label" | "worstGainDbi" | "massGrams">): string =>
  `the ${label.toLowerCase()} (${decibels(worstGainDbi, "dBi")}${Number.isNaN(massGrams) ? "" : `, ${describeMass(massGrams)}`})`;

export const describeBandwidth = ({bandwidth: {percent, isOpen}}: Rival): string =>
  percent === 0 ? "none" : `${isOpen ? "over " : ""}${percent.toFixed(percent < 10 ? 1 : 0)} %`;

function sentenceFor(own: Rival, rivals: Rival[]): string {
  if (rivals.length === 0) return "No other family was compared with it.";
  const field = [own, ...rivals].sort(compare);
  const plastic = own.isPlastic ? own : field.find(({isPlastic}) => isPlastic);
  const metal = field.find((rival) => !rival.isPlastic && (plastic || rival !== own));
  if (!metal) return "No metal antenna of the catalogue fits in this cylinder, so there is nothing to compare with.";
  const named = describeRival(metal);
  const leadDb = (plastic ?? own).worstGainDbi - metal.worstGainDbi;
  const lead = decibels(Math.abs(leadDb), "dB");
  const gain =
    Math.abs(leadDb) < NEGLIGIBLE_DB ? "about the same gain" : `${lead} ${leadDb > 0 ? "more" : "less"} gain`;
  if (!plastic)
    return `This antenna has ${gain} ${Math.abs(leadDb) < NEGLIGIBLE_DB ? "as" : "than"} the best other in the catalogue, ${named}.`;

  const extra = plastic.massGrams - metal.massGrams;
  const mass = Number.isNaN(extra)
    ? "an unknown amount"
    : `${describeMass(Math.abs(extra))} ${extra > 0 ? "more" : "less"}`;
  const missed = ({missed: [name]}: Rival): string =>
    ["match", "mass"].includes(name) ? `the ${name}` : `the line on its ${name}`;
  if (plastic.misses === 0 && metal.misses > 0) {
    return `The plastic buys a way to meet the ceilings, which no metal antenna of the catalogue does here: the best, ${named}, misses ${missed(metal)}. The plastic one has ${gain} and weighs ${mass}.`;
  }
  if (metal.misses === 0 && plastic.misses > 0) {
    return `The plastic buys nothing that can be used: it misses ${missed(plastic)}, which ${named} meets. The plastic one has ${gain} and weighs ${mass}.`;
  }
  const caveat = plastic.misses === 0 ? "" : " Neither keeps to the ceilings.";
  return leadDb >= NEGLIGIBLE_DB
    ? `The plastic buys ${lead} over the best metal antenna of the catalogue, ${named}, and weighs ${mass}.${caveat}`
    : `The plastic buys ${extra > 0 ? "nothing" : "no gain"}: beside ${named} it has ${gain} and weighs ${mass}.${caveat}`;
}

/** What a collinear with a better feed than ours might reach. It is no bound: longer dipoles can beat it. */
function idealSentence(wanted: Requirement): string | null {
  const {bands, elevationDeg} = coverageOf(wanted);
  const height = (wanted.maxHeightMm ?? 0) / wavelengthMm(lowestGHz(wanted));
  if (height < 0.5) return null;
  const {count, directivityDbi} = idealStack(height, elevationDeg);
  const stack = count > 1 ? `An ideal stack of ${count} dipoles` : "An ideal half-wave dipole";
  return `${stack} in this height, with no feed, loss or mismatch, would give ${decibels(directivityDbi, "dBi")}${bands.length > 1 ? " in the lowest band" : ""}.`;
}

/** An endless mast gives the middle of the ripple that finite ones make. */
function* cableWork({design}: Rival, wanted: Requirement): Work<Verdict["cable"]> {
  if (!design.mast) return null;
  const wavelength = wavelengthMm(Math.min(...bandsOf(wanted).map(centreGHz)));
  const edgesGHz = [...new Set(bandsOf(wanted).flatMap(({fromGHz, toGHz}) => [fromGHz, toGHz]))];
  function* figuresOf(shape: Design): Work<BandFigures> {
    const results = yield* each(
      solveFullWave,
      edgesGHz.map((frequencyGHz) => [{...shape, frequencyGHz}])
    );
    return figuresOver(results, coverageOf(wanted).elevationDeg);
  }
  const lengths = CABLE_LENGTHS.map((wavelengths) => Number((wavelengths * wavelength).toPrecision(3)));
  const [endless, ...cut] = yield* together([design, ...lengths.map((mm) => withCutMast(design, mm))].map(figuresOf));
  const trials = cut.map((figures, i) => ({lengthMm: lengths[i], ...figures}));
  const gains = trials.map((trial) => trial.worstGainDbi);
  const [least, most] = [Math.min(...gains), Math.max(...gains)].map((gain) => decibels(gain, "dBi"));
  const worstS11Db = Math.max(...trials.map((trial) => trial.worstS11Db));
  const ceilingDb = matchCeilingDb(wanted) ?? 0;
  const dependsOnLength =
    gains.some((gain) => Math.abs(gain - endless.worstGainDbi) > RIPPLE_DB) ||
    (worstS11Db > ceilingDb + 1 && endless.worstS11Db <= ceilingDb);
  const sentence =
    `These figures are on an endless cable or pole. With one that ends ${lengths[0]} to ${lengths[lengths.length - 1]} mm below the antenna, ` +
    `the worst gain at the band edges is ${least === most ? least : `${least} to ${most}`} and S11 reaches ${decibels(worstS11Db, "dB")}. ` +
    (dependsOnLength
      ? "So the result still depends on that length: fit a choke or ferrites just below the antenna."
      : "So its length hardly matters.");
  return {sentence, dependsOnLength, trials};
}
