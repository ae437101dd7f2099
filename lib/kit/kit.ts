// Everything needed to make an antenna, and to check it once made.
import {zipSync} from "fflate";
import {doubtAboutSweep} from "../analysis/sweep.js";
import {checkNumber, checkOptions, describeValue, fixed, InputError, shortNumber} from "../antenna/checks.js";
import {describeFeedFault, feedFit} from "../antenna/connectors.js";
import {type Design, type DesignInput, hasParts} from "../antenna/design.js";
import {NEEDS_CENTRED} from "../antenna/feed.js";
import {parseCentred} from "../antenna/parse-design.js";
import {inspect} from "../fabrication/inspection.js";
import {madeBy, massAsMade, type OpenRoute, routeFor} from "../fabrication/routes.js";
import {encodeLink} from "../formats/link.js";
import {writeMsi} from "../formats/pattern/msi.js";
import {writeTouchstone} from "../formats/reflection/touchstone.js";
import {doubtAbout, type FullWaveResult} from "../fullwave/solve.js";
import {runHere, type Work} from "../numerics/work.js";
import {installed} from "../requirement/installation.js";
import {
  type Amendments,
  highestGHz,
  type Requirement,
  requirementFor,
  withRequirement
} from "../requirement/requirement.js";
import {inWords, type Worded} from "../requirement/wording.js";
import type {Verdict} from "../synthesis/verdict.js";
import {adviceFor} from "./advice.js";
import {type KitFile, textFile, workshopOf} from "./files.js";
import {writeMeepCheck} from "./meep-model.js";
import {predictionWork} from "./prediction.js";
import {writeReport} from "./report.js";

export interface KitOptions {
  /** As drawn unless given. Its material and thinnest wall are the requirement's unless it gives its own. */
  route?: OpenRoute;
  /** These lines amend the requirement that the design keeps. With either, the antenna is judged as installed. */
  requirement?: Amendments;
  /** Of any dielectric that is not in the table, unless the requirement gives a density. */
  densityGPerCm3?: number;
  title?: string;
  /** The address of the site whose studio the report links to. Without it there is no link. */
  site?: string;
}

export interface Kit {
  /** As made and installed. */
  design: Design;
  requirement: Requirement | null;
  files: Pick<KitFile, "name" | "bytes">[];
  /** Why it cannot be made as it stands, will differ from the design or from its prediction, each in a sentence. */
  problems: string[];
  /** Of the object that gets made, at the design's frequency. */
  result: FullWaveResult;
  judgement: Worded | null;
  /** The design beside its rivals, if there is a requirement with a radius, a height and a ground. */
  verdict: Verdict | null;
  /** The dielectric and the metal, without the plate or the connector; NaN if a density is not known. */
  massGrams: number;
  /** The share of imperfect copies that meet the requirement's gain and match, if there is one. */
  yield: number | null;
}

/**
 * Solids, drawings, lists, a model for Meep and a printable report, as files. The same input gives the same bytes.
 *
 * @example
 * const {files, problems} = makeKit(design, {route: {kind: "grooved", hostPermittivity: 2.7, hostLossTangent: 0.01, pitchMm: 10}});
 * console.log(files.map(({name}) => name), problems);
 */
export const makeKit = (design: DesignInput, options?: KitOptions): Kit => runHere(kitWork(design, options));

export function* kitWork(input: DesignInput, options: KitOptions = {}): Work<Kit> {
  checkOptions(options, ["route", "requirement", "densityGPerCm3", "title", "site"]);
  const {route = {kind: "as-drawn"}, requirement, densityGPerCm3, title, site} = options;
  const given = parseCentred(input, NEEDS_CENTRED.kit);
  const wanted = (requirement ?? given.requirement) && requirementFor(given, requirement);
  if (densityGPerCm3 !== undefined) checkNumber("densityGPerCm3", densityGPerCm3, {above: 0, max: 25, unit: "g/cm³"});
  const host = wanted?.hostDensityGPerCm3 ? wanted : {hostDensityGPerCm3: densityGPerCm3};
  const taken = routeFor(route, wanted);
  const made = madeBy(wanted ? withRequirement(installed(given, wanted), wanted) : given, taken);
  const {design, solid} = made;
  const link = site === undefined ? undefined : `${checkSite(site)}studio.html#design=${encodeLink(design)}`;
  const workshop = workshopOf(made, host);

  const prediction = yield* predictionWork(design, wanted);
  const {result, judgement, verdict, sweeps, tolerance} = prediction;
  const sweep = sweeps.flat();
  const fit = feedFit(design, Math.max(design.frequencyGHz, wanted ? highestGHz(wanted) : 0));
  const problems = [
    ...made.problems,
    taken.kind !== "as-drawn" && taken.hostLossTangent === undefined
      ? "No loss was given for the material, so the prediction has none: name the material, or give its loss tangent."
      : null,
    ...fit.faults.map((fault) => describeFeedFault(fault, fit.connector)),
    doubtAbout(result) ?? doubtAboutSweep(sweep)
  ].filter((problem) => problem !== null);
  const files = [
    ...workshop.files,
    textFile("predicted.s1p", "The simulated S11, to compare with a measurement.", writeTouchstone(sweep)),
    textFile(
      "pattern.msi",
      "The realised gain at the design's frequency as an MSI Planet file, for a coverage planner.",
      writeMsi(result, {frequencyGHz: design.frequencyGHz})
    ),
    textFile(
      "check-with-meep.py",
      `Solves it again with Meep, by another method. Its horizonDirectivityDbi should be near our ${fixed(result.horizonDirectivityDbi, 2)}.`,
      writeMeepCheck(design)
    )
  ];
  const kind = inspect(solid).pieces > 0 && !hasParts(design) ? "Surface-wave antenna" : "Antenna";
  const report = writeReport({
    title: title || `${kind} for ${shortNumber(design.frequencyGHz)} GHz`,
    advice: adviceFor(made, workshop.round, host),
    ...{link, made, problems, wanted, prediction, workshop, files}
  });
  const {dielectricGrams, metalGrams} = massAsMade(made, host);
  return {
    files: [textFile("report.html", "", report), ...files].map(({name, bytes}) => ({name, bytes})),
    problems,
    design,
    requirement: wanted ?? null,
    result,
    judgement: wanted && judgement ? inWords(judgement, wanted) : null,
    verdict,
    massGrams: dielectricGrams + metalGrams,
    yield: tolerance.copies?.yield ?? null
  };
}

/** The kit as one zip archive. */
export function* kitArchiveWork(design: DesignInput, options: KitOptions): Work<Uint8Array> {
  const {files} = yield* kitWork(design, options);
  return zipSync(Object.fromEntries(files.map(({name, bytes}) => [name, bytes])), {level: 1});
}

/** With a slash at its end. */
function checkSite(site: string): string {
  if (/^https?:\/\/[^\s?#]+$/i.test(site)) return site.replace(/\/?$/, "/");
  throw new InputError(
    "site",
    `must be the site's address, such as https://example.org/dswa/, but is ${describeValue(site)}`
  );
}
