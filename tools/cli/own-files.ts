// Writes a command's files into a folder that may hold other things. A manifest there records each file written, with
// its hash; only a file that still matches it is ever replaced or deleted.
import {createHash} from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import {InputError} from "../../lib/antenna/checks.js";

export const manifestOf = (command: string): string => `.dswa-${command}.json`;

type Entry = [file: string, sha256: string];

const hashOf = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("hex");

/** `files` gives each name's contents. If any other file is in the way, it throws before changing anything. */
export function writeOwnFiles(folder: string, command: string, files: Map<string, () => Uint8Array>): void {
  const wanted = Array.from(files, ([file, read]): Entry => [file, hashOf(read())]);
  const owned = new Map(readManifest(folder, command).filter(([file, hash]) => stateOf(folder, file) === hash));

  const toWrite = new Map(wanted.filter(([file, hash]) => stateOf(folder, file) !== hash));
  const inTheWay = [...toWrite.keys()].filter((file) => !owned.has(file) && stateOf(folder, file) !== "absent");
  if (inTheWay.length > 0) throw obstructed(folder, command, inTheWay[0], inTheWay.length - 1);

  // Claiming the new files before writing them lets an interrupted command be run again.
  fs.mkdirSync(folder, {recursive: true});
  writeManifest(folder, command, [...owned, ...toWrite]);
  for (const [file, read] of files) {
    if (!toWrite.has(file)) continue;
    const target = path.join(folder, file);
    fs.mkdirSync(path.dirname(target), {recursive: true});
    fs.rmSync(target, {force: true});
    fs.writeFileSync(target, read(), {flag: "wx"});
  }
  for (const file of owned.keys()) if (!files.has(file)) removeWithEmptyParents(folder, file);
  const written = [...new Map([...owned, ...toWrite])].filter(([file]) => files.has(file));
  writeManifest(folder, command, written);
}

/** `argument` is what the command calls the folder. */
export function checkFolder(folder: string, argument: string): void {
  if (folder === "") throw new InputError(argument, "is empty; expected the name of a folder");
  if (fs.statSync(folder, {throwIfNoEntry: false})?.isDirectory() === false) {
    throw new InputError(folder, "is a file; expected a folder");
  }
}

function obstructed(folder: string, command: string, file: string, others: number): InputError {
  const more = others > 0 ? ` (and ${others} more)` : "";
  const problem = `is in the way${more}: dswa ${command} did not write it, or it has changed since`;
  return new InputError(path.join(folder, file), `${problem}; move it or choose another folder`);
}

/** The hash of a plain file reached through plain folders, or else "absent" or "other". Links are never followed. */
function stateOf(root: string, file: string): string {
  const parts = file.split("/");
  let reached = root;
  for (const [i, part] of parts.entries()) {
    if (/^\.{0,2}$|[\\\0]/.test(part)) return "other";
    const stats = fs.lstatSync((reached = path.join(reached, part)), {throwIfNoEntry: false});
    if (!stats) return "absent";
    if (i === parts.length - 1 ? !stats.isFile() : !stats.isDirectory()) return "other";
  }
  return hashOf(fs.readFileSync(reached));
}

function readManifest(folder: string, command: string): Entry[] {
  const state = stateOf(folder, manifestOf(command));
  if (state === "absent") return [];
  const isEntry = (entry: unknown) => Array.isArray(entry) && typeof entry[0] === "string" && entry[1]?.length === 64;
  try {
    const {version, files} = JSON.parse(
      state === "other" ? "" : fs.readFileSync(path.join(folder, manifestOf(command)), "utf8")
    );
    if (version === 1 && Array.isArray(files) && files.every(isEntry)) return files;
  } catch {
    // Whatever it is, it is not a manifest of ours.
  }
  throw obstructed(folder, command, manifestOf(command), 0);
}

function writeManifest(folder: string, command: string, files: Entry[]): void {
  fs.writeFileSync(path.join(folder, manifestOf(command)), `${JSON.stringify({version: 1, files: files.sort()})}\n`);
}

function removeWithEmptyParents(folder: string, file: string): void {
  fs.rmSync(path.join(folder, file), {force: true});
  for (let parent = path.dirname(file); parent !== "."; parent = path.dirname(parent)) {
    if (fs.readdirSync(path.join(folder, parent)).length > 0) return;
    fs.rmdirSync(path.join(folder, parent));
  }
}
