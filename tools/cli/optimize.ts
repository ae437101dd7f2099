import {type Command, Option} from "commander";
import {leastDirectivityDbi, leastRealizedGainDbi} from "../../lib/analysis/worst-case.js";
import {checkChoice, fixed, shortNumber} from "../../lib/antenna/checks.js";
import {checkCentred, NEEDS_CENTRED} from "../../lib/antenna/feed.js";
import {describeFloating} from "../../lib/fabrication/floating-parts.js";
import {writeDesignFile} from "../../lib/formats/design/design-file.js";
import {inFile} from "../../lib/formats/text/text.js";
import {coverageOf} from "../../lib/requirement/requirement.js";
import {describeElevations} from "../../lib/requirement/wording.js";
import {leftAsItIs, type OptimizeOptions, optimizeWork} from "../../lib/synthesis/optimize.js";
import {type GuideProgress, type OptimizedGuide, optimizeGuide} from "../../lib/synthesis/optimize-guide.js";
import {VARIABLES} from "../../lib/synthesis/variation.js";
import {addDesignFlags, type DesignFlags, displayName, loadDesign} from "./design-input.js";
import {numberOption, withFlagNames} from "./flags.js";
import {judgementLines, NOT_MET} from "./judgement.js";
import {printLine, printResult} from "./output.js";
import {addRequirementFlags, type Flags, linesFrom, REQUIREMENT_FLAG_NAMES} from "./requirement-flags.js";
import {describeSideLobe} from "./summary.js";
import {runOnThreads, type ThreadFlags, threadsOption} from "./threads.js";

const PROGRESS_INTERVAL_MS = 1000;

const NOTHING_BETTER = "Nothing better than the design that was given was found.";

/** The flag for each option that is not a line of the requirement, and another name for the height. */
const FLAGS = {
  vary: new Option("--vary <LIST>", `any of ${VARIABLES.join(",")} (default: what keeps its materials)`).argParser(
    (list) => list.split(",").map((name) => checkChoice("--vary", name.trim(), VARIABLES))
  ),
  maxHeightMm: numberOption("--max-height <MM>", "the same as --height").conflicts("height"),
  ringCount: numberOption("--rings <N>", "divide the radius into this many rings first"),
  layerCount: numberOption("--layers <N>", "divide the height into this many layers first, and vary every cell"),
  solid: new Option("--solid", "allow only the host and air"),
  starts: numberOption("--starts <N>", "how many starting points to try"),
  maxEvaluations: numberOption("--evaluations <N>", "the most designs to evaluate")
} satisfies Partial<Record<keyof OptimizeOptions, Option>>;

export function addOptimize(program: Command): void {
  const command = program
    .command("optimize")
    .description("improve a design with the full-wave model and print the new design file")
    .argument("<FILE>", "a design file (JSON) or ring table (CSV); - is standard input");
  for (const option of Object.values(FLAGS)) command.addOption(option);
  addDesignFlags(command.addOption(threadsOption()));
  addRequirementFlags(command, "Lines of the requirement, over those that the file keeps:").action(optimizeFile);
}

async function optimizeFile(file: string, flags: DesignFlags & ThreadFlags & Flags): Promise<void> {
  const loaded = await loadDesign(file, flags);
  const given = Object.entries(FLAGS).filter(([, option]) => flags[option.attributeName()] !== undefined);
  // A host given by its numbers is one that each cell mixes with air.
  const {hostPermittivity: permittivity, hostLossTangent: lossTangent, ...lines} = await linesFrom(flags);
  const options = {
    ...lines,
    ...Object.fromEntries(given.map(([name, option]) => [name, flags[option.attributeName()]])),
    ...((permittivity ?? lossTangent) !== undefined && {host: {permittivity: permittivity as number, lossTangent}})
  };
  const flagNames = {
    ...REQUIREMENT_FLAG_NAMES,
    ...Object.fromEntries(given.map(([name, option]) => [name, String(option.long)])),
    "host.permittivity": "--host-permittivity",
    "host.lossTangent": "--host-loss-tangent"
  };
  const blaming = <Result>(action: () => Result): Result =>
    inFile(displayName(file), () => withFlagNames(flagNames, action));
  if (loaded.waveguide) return printGuide(blaming(() => optimizeGuide(loaded, options, progressPrinter())));
  const start = blaming(() => checkCentred(loaded, NEEDS_CENTRED.designer));
  const {design, requirement, before, after, isImproved, evaluations, check, boundDbi, floating} = await runOnThreads(
    optimizeWork(start, options, progressPrinter(), leftAsItIs(start)),
    flags,
    blaming
  );
  printResult(writeDesignFile(design));

  const {elevationDeg} = coverageOf(requirement);
  printLine(`Checked at the fine accuracy after ${evaluations} evaluations:`);
  for (const {frequencyGHz, result} of check.frequencies) {
    printLine(
      `${shortNumber(frequencyGHz)} GHz: ${describeElevations(elevationDeg)}, directivity ${leastDirectivityDbi(result, elevationDeg).toFixed(2)} dBi and ` +
        `realised gain ${leastRealizedGainDbi(result, elevationDeg).toFixed(2)} dBi; ` +
        `side lobe ${describeSideLobe(result)}; S11 ${result.s11Db.toFixed(2)} dB`
    );
  }
  process.stderr.write(`${judgementLines(after, design, requirement).join("\n")}\n`);
  printLine(
    `Worst realised gain: ${fixed(before.worstGainDbi, 2)} dBi before, and ${fixed(after.worstGainDbi, 2)} dBi after.`
  );
  if (!isImproved) printLine(NOTHING_BETTER);
  if (boundDbi !== null) {
    printLine(
      `Bound on any shape of this material in this cylinder, leaving out the probe's own radiation, at ${shortNumber(design.frequencyGHz)} GHz: ${boundDbi.toFixed(2)} dBi`
    );
  }
  if (floating.length > 0) printLine(`Warning: ${describeFloating(floating)}`);
  if (!after.met) reportNotMet();
}

function printGuide({design, before, after, isImproved, evaluations}: OptimizedGuide): void {
  printResult(writeDesignFile(design));
  printLine(`Checked at the fine accuracy after ${evaluations} evaluations:`);
  printLine(
    `Worst realised gain along the axis: ${fixed(before.worstGainDbi, 2)} dBi before, and ${fixed(after.worstGainDbi, 2)} dBi after.`
  );
  printLine(`Worst S11: ${fixed(before.worstS11Db, 2)} dB before, and ${fixed(after.worstS11Db, 2)} dB after.`);
  if (!isImproved) printLine(NOTHING_BETTER);
  if (!after.met) reportNotMet();
}

function reportNotMet(): void {
  process.exitCode = NOT_MET;
  printLine("This is the best design found, but it does not meet every line.");
}

function progressPrinter(): (progress: GuideProgress) => void {
  let printedAt = -Infinity;
  return ({evaluation, bestScoreDb}) => {
    if (performance.now() - printedAt < PROGRESS_INTERVAL_MS) return;
    printedAt = performance.now();
    printLine(`Evaluation ${evaluation}: best score ${bestScoreDb.toFixed(2)} dB`);
  };
}
