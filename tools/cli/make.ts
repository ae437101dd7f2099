import {type Command, Option} from "commander";
import {describeRealisedGain} from "../../lib/antenna/assumptions.js";
import {shortNumber, InputError} from "../../lib/antenna/checks.js";
import type {AnyDesign} from "../../lib/antenna/design.js";
import {checkCentred, NEEDS_CENTRED} from "../../lib/antenna/feed.js";
import {withProbeHeight} from "../../lib/antenna/edits.js";
import {type Kit, kitWork} from "../../lib/kit/kit.js";
import {inFile} from "../../lib/formats/text/text.js";
import type {Work} from "../../lib/numerics/work.js";
import {installed} from "../../lib/requirement/installation.js";
import {type Amendments, type Requirement, requirementFor} from "../../lib/requirement/requirement.js";
import {tuningWork} from "../../lib/synthesis/probe-tuning.js";
import {describeMass} from "../../lib/fabrication/mass.js";
import {DEFAULT_WALL_MM, madeBy, type Route, routeFor, ROUTES} from "../../lib/fabrication/routes.js";
import {addDesignFlags, type DesignFlags, displayName, loadDesign} from "./design-input.js";
import {numberOption, withFlagNames} from "./flags.js";
import {judgementLines, NOT_MET, verdictLines} from "./judgement.js";
import {oneLine, printLine, printResult} from "./output.js";
import {checkFolder, writeOwnFiles} from "./own-files.js";
import {addRequirementFlags, type Flags, linesFrom, REQUIREMENT_FLAG_NAMES} from "./requirement-flags.js";
import {runOnThreads, type ThreadFlags, threadsOption} from "./threads.js";

interface MakeFlags extends Flags, DesignFlags, ThreadFlags {
  out: string;
  route: Route["kind"];
  floor?: number;
  pitch?: number;
  drill?: number;
  tuneProbe?: boolean;
  title?: string;
  site?: string;
}

const FLAG_NAMES = {
  ...REQUIREMENT_FLAG_NAMES,
  wallMm: "--min-wall",
  floorMm: "--floor",
  pitchMm: "--pitch",
  diameterMm: "--drill",
  densityGPerCm3: "--host-density",
  site: "--site"
};

export function addMake(program: Command): void {
  const command = program
    .command("make")
    .description("write the kit for making a design: solids, drawings, lists, a model for Meep and a report")
    .argument("<FILE>", "a design file (JSON) or ring table (CSV); - is standard input")
    .requiredOption("--out <DIR>", "made if missing; files in it that make did not write are never changed")
    .addOption(
      new Option("--route <ROUTE>", "how to make it; the last two use one material").choices(ROUTES).default("as-drawn")
    )
    .addOption(numberOption("--pitch <MM>", "the longest distance between grooves"))
    .addOption(numberOption("--drill <MM>", "the holes' diameter"))
    .addOption(numberOption("--floor <MM>", `under the grooves or holes (default: --min-wall, or ${DEFAULT_WALL_MM})`))
    .option("--tune-probe", "first find the probe's length that best matches the object as made")
    .option("--title <TEXT>", "of the report")
    .option("--site <URL>", "the site whose studio the report links to (default: no link)");
  addDesignFlags(command).addOption(threadsOption());
  addRequirementFlags(command, "The material and the requirement, where they differ from the file's:").action(makeFile);
}

async function makeFile(file: string, flags: MakeFlags): Promise<void> {
  checkFolder(flags.out, "--out");
  const lines = await linesFrom(flags);
  const given = await loadDesign(file, flags);
  const kit = await runOnThreads(makeWork(given, lines, flags), flags, (action) =>
    inFile(displayName(file), () => withFlagNames(FLAG_NAMES, action))
  );
  const {design, requirement, files, problems, result, judgement, verdict, massGrams} = kit;
  writeOwnFiles(flags.out, "make", new Map(files.map(({name, bytes}) => [name, () => bytes])));
  const summary = [
    `Wrote ${files.length} files to ${oneLine(flags.out)}; start with report.html`,
    `As made, at ${shortNumber(design.frequencyGHz)} GHz with a probe of ${shortNumber(design.probe.heightMm)} mm: S11 ${result.s11Db.toFixed(1)} dB; ` +
      `at the horizon, directivity ${result.horizonDirectivityDbi.toFixed(2)} dBi and realised gain ` +
      `${result.horizonRealizedGainDbi.toFixed(2)} dBi, ${describeRealisedGain(design)}`,
    ...(judgement && requirement
      ? judgementLines(judgement, design, requirement)
      : [
          Number.isNaN(massGrams)
            ? "Its mass is unknown, for want of a density: see the report."
            : `It weighs about ${describeMass(massGrams)}, without the plate.`
        ]),
    ...(kit.yield === null
      ? []
      : [`Of imperfect copies, ${Math.round(100 * kit.yield)} % meet the gain and the match.`]),
    ...(verdict ? verdictLines(verdict) : [])
  ];
  printResult(`${summary.join("\n")}\n`);
  for (const problem of problems) printLine(`Warning: ${problem}`);
  if (judgement && !judgement.met) process.exitCode = NOT_MET;
}

const PLASTIC_LINES = ["material", "hostPermittivity", "hostLossTangent"];

/** These say how to make it, and by themselves ask for no judgement. */
const MAKING_LINES = [...PLASTIC_LINES, "hostDensityGPerCm3", "minWallMm", "metal"];

function* makeWork(given: AnyDesign, lines: Amendments, flags: MakeFlags): Work<Kit> {
  const file = checkCentred(given, NEEDS_CENTRED.kit);
  const isJudged = Boolean(file.requirement) || Object.keys(lines).some((name) => !MAKING_LINES.includes(name));
  if (flags.route === "as-drawn" && !isJudged && PLASTIC_LINES.some((name) => name in lines))
    throw new InputError("a material", "is only for --route grooved or drilled, or with a requirement");
  // A density with no material is that of whatever the file holds.
  const {hostDensityGPerCm3: densityGPerCm3, ...others} = lines;
  const wanted = requirementFor(file, isJudged ? lines : others);
  const route = routeFrom(flags, wanted);
  let design = isJudged || lines.metal ? installed(file, wanted) : file;
  if (flags.tuneProbe) {
    const tuned = yield* tuningWork(madeBy(design, route).design, isJudged ? wanted : undefined);
    design = withProbeHeight(design, tuned.design.probe.heightMm);
  }
  const requirement = isJudged ? lines : undefined;
  return yield* kitWork(design, {route, requirement, densityGPerCm3, title: flags.title, site: flags.site});
}

function routeFrom({route: kind, floor: floorMm, pitch, drill}: MakeFlags, wanted: Requirement): Route {
  const stray = [
    kind !== "grooved" && pitch !== undefined && ["--pitch", "grooved"],
    kind !== "drilled" && drill !== undefined && ["--drill", "drilled"],
    kind === "as-drawn" && floorMm !== undefined && ["--floor", "grooved or drilled"]
  ].find((use) => use !== false);
  if (stray) throw new InputError(stray[0], `is only for --route ${stray[1]}`);
  if (kind === "as-drawn") return routeFor({kind}, wanted);
  if (wanted.hostPermittivity === undefined)
    throw new InputError(
      `--route ${kind}`,
      "needs --material NAME, or --host-permittivity E with --host-loss-tangent T"
    );
  if (kind === "grooved" && pitch !== undefined) return routeFor({kind, floorMm, pitchMm: pitch}, wanted);
  if (kind === "drilled" && drill !== undefined) return routeFor({kind, floorMm, diameterMm: drill}, wanted);
  throw new InputError(`--route ${kind}`, `needs ${kind === "grooved" ? "--pitch" : "--drill"} MM`);
}
