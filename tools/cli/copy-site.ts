import fs from "node:fs";
import path from "node:path";
import {InputError} from "../../lib/antenna/checks.js";
import {checkFolder, manifestOf, writeOwnFiles} from "./own-files.js";

export const MANIFEST = manifestOf("export");

/** Returns the number of files in the site. If any other file is in the way, it throws before changing anything. */
export function copySite(site: string, folder: string): number {
  checkFolder(folder, "DIR");
  if (path.resolve(folder, "x").startsWith(path.resolve(site) + path.sep)) {
    throw new InputError(folder, "is inside the built site itself; choose another folder");
  }
  const files = new Map(listFiles(site).map((file) => [file, () => fs.readFileSync(path.join(site, file))]));
  writeOwnFiles(folder, "export", files);
  return files.size;
}

const listFiles = (root: string, prefix = ""): string[] =>
  fs
    .readdirSync(path.join(root, prefix), {withFileTypes: true})
    .flatMap((entry) => (entry.isDirectory() ? listFiles(root, `${prefix}${entry.name}/`) : prefix + entry.name));
