// How `solve` and `optimize` get a design from a file and the flags that complete it.
import fs from "node:fs";
import type {Command} from "commander";
import {InputError} from "../../lib/antenna/checks.js";
import type {AnyDesign} from "../../lib/antenna/design.js";
import {parseAnyDesign} from "../../lib/antenna/parse-design.js";
import {type FileContents, readInput} from "../../lib/formats/read.js";
import {ringTableDesign} from "../../lib/formats/design/ring-table.js";
import {checkFileSize, fileError, inFile} from "../../lib/formats/text/text.js";
import {numberFlag, withFlagNames} from "./flags.js";
import {systemProblem} from "./output.js";

export interface DesignFlags {
  frequency?: number;
  probeHeight?: number;
}

export const addDesignFlags = (command: Command): Command =>
  command
    .option("--frequency <GHZ>", "needed for a ring table or a DXF; replaces a design file's frequency", numberFlag)
    .option(
      "--probe-height <MM>",
      "needed for a ring table or a DXF; replaces a design file's probe height",
      numberFlag
    );

export const displayName = (file: string): string => (file === "-" ? "standard input" : file);

export async function loadDesign(file: string, flags: DesignFlags): Promise<AnyDesign> {
  const name = displayName(file);
  const contents = readInput(name, await readBytes(file));
  const flagNames = {frequencyGHz: "--frequency", ...("probeHeight" in flags && {"probe.heightMm": "--probe-height"})};
  return inFile(name, () => withFlagNames(flagNames, () => toDesign(contents, flags)));
}

function toDesign(contents: FileContents, {frequency, probeHeight}: DesignFlags): AnyDesign {
  if (contents.kind === "pattern" || contents.kind === "reflection") {
    const held = contents.kind === "pattern" ? "a radiation pattern" : "S11 against frequency";
    throw fileError(`holds ${held}; expected a design file or a ring table, or a DXF`);
  }
  if (contents.kind === "design") {
    const {design} = contents;
    if (design.waveguide && probeHeight !== undefined)
      throw new InputError("probe.heightMm", "does not apply, since a waveguide feeds this design");
    const probe = design.probe && {...design.probe, heightMm: probeHeight ?? design.probe.heightMm};
    return parseAnyDesign({...design, frequencyGHz: frequency ?? design.frequencyGHz, probe});
  }
  if (frequency === undefined || probeHeight === undefined) {
    const missing = [frequency === undefined && "--frequency GHZ", probeHeight === undefined && "--probe-height MM"];
    throw fileError(
      `is a ${contents.kind === "rings" ? "ring table" : "drawing"}, so it also needs ${missing.filter(Boolean).join(" and ")}`
    );
  }
  const feed = {frequencyGHz: frequency, probe: {heightMm: probeHeight}};
  if (contents.kind === "rings") return ringTableDesign(contents, feed);
  for (const note of contents.assumptions) console.error(note);
  return parseAnyDesign({...feed, rings: [], parts: contents.parts});
}

/** A pipe has no size to check beforehand, so the count is checked as it grows too. */
async function readBytes(file: string): Promise<Uint8Array> {
  const checkSize = (bytes: number): void => inFile(displayName(file), () => checkFileSize(bytes));
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    if (file !== "-") checkSize(fs.statSync(file).size);
    for await (const chunk of file === "-" ? process.stdin : fs.createReadStream(file)) {
      checkSize((size += chunk.length));
      chunks.push(chunk);
    }
  } catch (error) {
    const problem = (error as NodeJS.ErrnoException).code === "EISDIR" ? "it is a folder" : systemProblem(error);
    throw problem ? new InputError(`${displayName(file)}:`, `cannot be read: ${problem}`) : error;
  }
  return Buffer.concat(chunks);
}
