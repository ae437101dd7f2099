import type {Command} from "commander";
import {alongAnyFeed, type AnyPoint, type AnySweep, fittedAnyFeed} from "../../lib/analysis/any-feed.js";
import type {DimensionSweep} from "../../lib/analysis/dimension-sweep.js";
import {doubtAboutSweep, rangeFrequencies} from "../../lib/analysis/sweep.js";
import {describeOtherModes} from "../../lib/antenna/assumptions.js";
import {checkNumber, inFigures, InputError, shortNumber} from "../../lib/antenna/checks.js";
import type {AnyDesign} from "../../lib/antenna/design.js";
import {writeTouchstone} from "../../lib/formats/reflection/touchstone.js";
import {inFile} from "../../lib/formats/text/text.js";
import {linspace, tidy} from "../../lib/numerics/sequences.js";
import type {Work} from "../../lib/numerics/work.js";
import {bandsOf, requirementOf} from "../../lib/requirement/requirement.js";
import {addDesignFlags, type DesignFlags, displayName, loadDesign} from "./design-input.js";
import {numberFlag, withFlagNames} from "./flags.js";
import {printLine, printResult} from "./output.js";
import {runOnThreads, type ThreadFlags, threadsOption} from "./threads.js";

interface SweepFlags extends DesignFlags, ThreadFlags {
  from?: number;
  to?: number;
  points?: number;
  dimension?: string;
  json?: boolean;
}

const FLAG_NAMES = {
  fromGHz: "--from",
  toGHz: "--to",
  from: "--from",
  to: "--to",
  points: "--points",
  dimension: "--dimension"
};

/** A requirement at one frequency is swept this far to either side of it, as a ratio. */
const ABOUT_ONE_FREQUENCY = 0.05;

export function addSweep(program: Command): void {
  const command = program
    .command("sweep")
    .description("print S11 across a band as a Touchstone file, or the figures against a dimension as CSV")
    .argument("<FILE>", "a design file (JSON) or ring table (CSV); - is standard input")
    .option(
      "--from <GHZ>",
      "the lowest frequency or value (default: that of the file's requirement or dimension)",
      numberFlag
    )
    .option("--to <GHZ>", "the highest", numberFlag)
    .option("--points <N>", "how many, evenly spaced (default: 201 frequencies, or 21 values)", numberFlag)
    .option("--dimension <NAME>", "sweep this named dimension in place of the frequency")
    .option("--json", "print JSON instead, with the gains and pattern metrics at every point")
    .addOption(threadsOption());
  addDesignFlags(command).action(sweepFile);
}

async function sweepFile(file: string, flags: SweepFlags): Promise<void> {
  const sweep = await runOnThreads(sweepOf(await loadDesign(file, flags), flags), flags, (action) =>
    inFile(displayName(file), () => withFlagNames(FLAG_NAMES, action))
  );
  const isByDimension = "dimension" in sweep;
  const matched = sweep.points.flatMap((point) => ("s11" in point ? point : []));
  if (flags.json) printResult(`${JSON.stringify({file, ...sweep})}\n`);
  else if (isByDimension)
    printResult(
      tableOf(
        sweep.dimension,
        sweep.points.map((point) => [point.value, point])
      )
    );
  else if (matched.length > 0) printResult(writeTouchstone(matched));
  else {
    printResult(
      tableOf(
        "frequencyGHz",
        sweep.points.map((point) => [point.frequencyGHz, point])
      )
    );
    printLine("A probe with an offset gives no S11, so this is a table of its pattern's figures.");
  }
  const overmoded = sweep.points.findLast(describeOtherModes);
  if (overmoded) printLine(`At ${shortNumber(overmoded.frequencyGHz)} GHz: ${describeOtherModes(overmoded)}`);
  for (const {value, problem} of isByDimension ? sweep.refused : [])
    printLine(`Left out at ${shortNumber(value)}: ${problem}`);
  const doubt = doubtAboutSweep(sweep.points);
  if (doubt) printLine(`Warning: ${doubt}`);
}

function* sweepOf(
  design: AnyDesign,
  {from, to, points, dimension}: SweepFlags
): Work<AnySweep | DimensionSweep<AnyPoint>> {
  if (dimension !== undefined) return yield* alongAnyFeed(design, {dimension, from, to, points});
  if (from !== undefined && to !== undefined)
    return yield* fittedAnyFeed(design, rangeFrequencies(design, {fromGHz: from, toGHz: to, points: points ?? 201}));
  const wanted = requirementOf(design);
  if (!wanted || (from ?? to) !== undefined)
    throw new InputError(
      "the sweep",
      `needs both --from GHZ and --to GHZ${wanted ? ", or neither" : ", since the file keeps no requirement"}`
    );
  const bands = bandsOf(wanted);
  const count = checkNumber("points", points ?? 201, {min: 2 * bands.length, max: 2001, integer: true});
  const frequencies = bands.flatMap(({fromGHz, toGHz}, i) => {
    const margin = fromGHz === toGHz ? ABOUT_ONE_FREQUENCY * toGHz : 0;
    return linspace(fromGHz - margin, toGHz + margin, Math.floor((count + i) / bands.length)).map(tidy);
  });
  return yield* fittedAnyFeed(
    design,
    [...new Set(frequencies)].sort((a, b) => a - b)
  );
}

/** Those that its feed gives. */
function figuresOf(point: AnyPoint): Record<string, number> {
  if ("impedanceOhm" in point) {
    const {s11Db, impedanceOhm, horizonDirectivityDbi, horizonRealizedGainDbi} = point;
    return {
      s11Db,
      resistanceOhm: impedanceOhm.re,
      reactanceOhm: impedanceOhm.im,
      horizonDirectivityDbi,
      horizonRealizedGainDbi
    };
  }
  const {peakDirectivityDbi, zenithDirectivityDbi, horizonDirectivityDbi, horizonRippleDb} = point;
  if (!("s11" in point)) return {peakDirectivityDbi, zenithDirectivityDbi, horizonDirectivityDbi, horizonRippleDb};
  const {s11Db, realizedGainDbi, ePlane, hPlane, crossPolarDb} = point;
  const widths = {ePlaneBeamwidthDeg: ePlane.beamwidthDeg, hPlaneBeamwidthDeg: hPlane.beamwidthDeg};
  return {s11Db, zenithDirectivityDbi, realizedGainDbi, ...widths, crossPolarDb};
}

function tableOf(variable: string, rows: [value: number, point: AnyPoint][]): string {
  const header = [variable, ...rows.slice(0, 1).flatMap(([, point]) => Object.keys(figuresOf(point)))];
  const cells = rows.map(([value, point]) =>
    [value, ...Object.values(figuresOf(point))].map((figure) => inFigures(figure, 6))
  );
  return [header, ...cells].map((row) => `${row.join()}\n`).join("");
}
