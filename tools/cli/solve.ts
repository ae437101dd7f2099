import {type Command, Option} from "commander";
import {solveAnyFeed} from "../../lib/analysis/any-feed.js";
import {solveFeedAndWave} from "../../lib/analytical/feed-and-wave.js";
import {solveAnalytical} from "../../lib/analytical/solve.js";
import {describeOtherModes} from "../../lib/antenna/assumptions.js";
import {inFile} from "../../lib/formats/text/text.js";
import {ACCURACIES, type Accuracy} from "../../lib/fullwave/mesh/resolution.js";
import {doubtAbout} from "../../lib/fullwave/doubt.js";
import {addDesignFlags, type DesignFlags, displayName, loadDesign} from "./design-input.js";
import {printLine, printResult, reportError} from "./output.js";
import {summary, withoutAperture} from "./summary.js";

const MODELS = ["analytical", "feed-and-wave", "full-wave", "both"] as const;

interface SolveFlags extends DesignFlags {
  model: (typeof MODELS)[number];
  accuracy: Accuracy;
  json?: boolean;
}

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .description("print the pattern metrics, impedance and gain of each design")
    .argument("<FILE...>", "design files (JSON) or ring tables (CSV); - is standard input")
    .addOption(
      new Option("--model <MODEL>", "which model to run; both is analytical and full-wave")
        .choices(MODELS)
        .default("both")
    )
    .addOption(new Option("--accuracy <LEVEL>", "of the full-wave model").choices(ACCURACIES).default("default"))
    .option("--json", "print one line of JSON per file, with the patterns");
  addDesignFlags(command).action(async (files: string[], flags: SolveFlags) => {
    // One bad file does not keep the others from being solved.
    for (const file of files) await solveFile(file, flags).catch(reportError);
  });
}

async function solveFile(file: string, flags: SolveFlags): Promise<void> {
  const {model, accuracy, json} = flags;
  const design = await loadDesign(file, flags);
  const runs = (name: "analytical" | "full-wave"): boolean => model === name || model === "both";
  // Asked for by name, a model that cannot take the design says why. Beside the full-wave result, it is left null.
  const omission = model === "both" && withoutAperture(design);
  const results = inFile(displayName(file), () => ({
    analytical: omission ? null : runs("analytical") ? solveAnalytical(design) : undefined,
    feedAndWave: model === "feed-and-wave" ? solveFeedAndWave(design) : undefined,
    fullWave: runs("full-wave") ? solveAnyFeed(design, {accuracy}) : undefined
  }));
  const doubt = results.fullWave && doubtAbout(results.fullWave);
  for (const remark of json
    ? [omission, results.fullWave && describeOtherModes(results.fullWave), doubt && `Warning: ${doubt}`]
    : []) {
    if (remark) printLine(`${displayName(file)}: ${remark}`);
  }
  printResult(`${json ? JSON.stringify({file, ...results}) : summary(displayName(file), design, results)}\n`);
}
