// Copies the site into a folder that may hold other things. A manifest there records each file written, with its
// hash; only a file that still matches it is ever replaced or deleted.
import {createHash} from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import {InputError} from "../../lib/antenna/checks.js";

export const MANIFEST = ".dswa-export.json";

type Entry = [file: string, sha256: string];

/** Returns the number of files in the site. If any other file is in the way, it throws before changing anything. */
export function copySite(site: string, folder: string): number {
  checkDestination(site, folder);
  const wanted = new Map(listFiles(site).map((file): Entry => [file, stateOf(site, file)]));
  const owned = new Map(readManifest(folder).filter(([file, hash]) => stateOf(folder, file) === hash));

  const toWrite = [...wanted].filter(([file, hash]) => stateOf(folder, file) !== hash);
  const inTheWay = toWrite.filter(([file]) => !owned.has(file) && stateOf(folder, file) !== "absent");
  if (inTheWay.length > 0) throw obstructed(folder, inTheWay[0][0], inTheWay.length - 1);

  // Claiming the new files before writing them lets an interrupted export be run again.
  fs.mkdirSync(folder, {recursive: true});
  writeManifest(folder, [...owned, ...toWrite]);
  for (const [file] of toWrite) {
    const target = path.join(folder, file);
    fs.mkdirSync(path.dirname(target), {recursive: true});
    fs.rmSync(target, {force: true});
    fs.writeFileSync(target, fs.readFileSync(path.join(site, file)), {flag: "wx"});
  }
  for (const file of owned.keys()) if (!wanted.has(file)) removeWithEmptyParents(folder, file);
  writeManifest(
    folder,
    [...new Map([...owned, ...toWrite])].filter(([file]) => wanted.has(file))
  );
  return wanted.size;
}

function checkDestination(site: string, folder: string): void {
  if (folder === "") throw new InputError("DIR", "is empty; expected the name of a folder");
  if (fs.statSync(folder, {throwIfNoEntry: false})?.isDirectory() === false) {
    throw new InputError(folder, "is a file; expected a folder");
  }
  if (path.resolve(folder, "x").startsWith(path.resolve(site) + path.sep)) {
    throw new InputError(folder, "is inside the built site itself; choose another folder");
  }
}

function obstructed(folder: string, file: string, others: number): InputError {
  const more = others > 0 ? ` (and ${others} more)` : "";
  const problem = `is in the way${more}: dswa export did not write it, or it has changed since`;
  return new InputError(path.join(folder, file), `${problem}; move it or choose another folder`);
}

const listFiles = (root: string, prefix = ""): string[] =>
  fs
    .readdirSync(path.join(root, prefix), {withFileTypes: true})
    .flatMap((entry) => (entry.isDirectory() ? listFiles(root, `${prefix}${entry.name}/`) : prefix + entry.name));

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
  return createHash("sha256").update(fs.readFileSync(reached)).digest("hex");
}

function readManifest(folder: string): Entry[] {
  const state = stateOf(folder, MANIFEST);
  if (state === "absent") return [];
  const isEntry = (entry: unknown) => Array.isArray(entry) && typeof entry[0] === "string" && entry[1]?.length === 64;
  try {
    const {version, files} = JSON.parse(state === "other" ? "" : fs.readFileSync(path.join(folder, MANIFEST), "utf8"));
    if (version === 1 && Array.isArray(files) && files.every(isEntry)) return files;
  } catch {
    // Whatever it is, it is not a manifest of ours.
  }
  throw obstructed(folder, MANIFEST, 0);
}

function writeManifest(folder: string, files: Entry[]): void {
  fs.writeFileSync(path.join(folder, MANIFEST), `${JSON.stringify({version: 1, files: files.sort()})}\n`);
}

function removeWithEmptyParents(folder: string, file: string): void {
  fs.rmSync(path.join(folder, file), {force: true});
  for (let parent = path.dirname(file); parent !== "."; parent = path.dirname(parent)) {
    if (fs.readdirSync(path.join(folder, parent)).length > 0) return;
    fs.rmdirSync(path.join(folder, parent));
  }
}
