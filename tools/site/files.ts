import {createHash} from "node:crypto";
import fs from "node:fs";
import path from "node:path";

export const CACHE = "src/.observablehq/cache";

/** The files at or under a path, sorted. Links and hidden entries are left out. */
export function filesUnder(root: string): string[] {
  const stats = fs.lstatSync(root, {throwIfNoEntry: false});
  if (!stats?.isDirectory()) return stats?.isFile() ? [root] : [];
  const names = fs.readdirSync(root).filter((name) => !name.startsWith("."));
  return names.sort().flatMap((name) => filesUnder(`${root}/${name}`));
}

export function hashFiles(files: string[], extra = ""): string {
  const hash = createHash("sha256").update(extra);
  for (const file of files) hash.update(file).update(fs.readFileSync(file));
  return hash.digest("hex");
}

export const readIfPresent = (file: string): string => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : "");

/** Writes by renaming, so that another server sharing the cache never reads half a file. */
export function writeAtomically(file: string, content: string | Uint8Array): void {
  fs.mkdirSync(path.dirname(file), {recursive: true});
  const draft = `${file}.${process.pid}.tmp`;
  fs.writeFileSync(draft, content);
  fs.renameSync(draft, file);
}

/** A package's folder in Framework's cache. */
export function packageCache(registry: "_npm" | "_node", name: string): string {
  const {version} = JSON.parse(fs.readFileSync(`node_modules/${name}/package.json`, "utf8")) as {version: string};
  const parent = path.posix.dirname(`${CACHE}/${registry}/${name}`);
  const prefix = `${path.posix.basename(name)}@`;
  // Framework takes the highest version it finds, so only the installed one may stay.
  for (const entry of fs.existsSync(parent) ? fs.readdirSync(parent) : []) {
    if (entry.startsWith(prefix) && entry !== prefix + version) fs.rmSync(`${parent}/${entry}`, {recursive: true});
  }
  return `${parent}/${prefix}${version}`;
}
