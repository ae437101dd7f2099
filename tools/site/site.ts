import {spawnSync} from "node:child_process";
import fs from "node:fs";
import {sealEdition, writeSearchIndex} from "./edition.js";
import {CACHE, filesUnder, hashFiles, readIfPresent, writeAtomically} from "./files.js";
import {runLoaders} from "./loader-cache.js";
import {shrinkModules} from "./modules.js";

export const DIST = "dist";

const INPUTS = ["package-lock.json", "observablehq.config.ts", "tools/site", "lib", "data", "src"];
const STAMP = `${CACHE}/_stamps/dist`;

const inputHash = (): string => hashFiles(INPUTS.flatMap(filesUnder));

/** Whether dist/ is the untouched build of today's sources. */
export const isSiteCurrent = (): boolean => readIfPresent(STAMP) === hashFiles(filesUnder(DIST), inputHash());

export async function buildSite(): Promise<void> {
  const inputs = inputHash();
  await runLoaders();
  const observable = "node_modules/@observablehq/framework/dist/bin/observable.js";
  const {status} = spawnSync(process.execPath, [observable, "build"], {stdio: ["ignore", 2, 2]});
  if (status !== 0) throw new Error("The site did not build; the reason is printed above.");
  shrinkModules(DIST);
  // Framework's page template names no language and blocks zooming.
  for (const page of filesUnder(DIST).filter((file) => file.endsWith(".html"))) {
    const html = fs.readFileSync(page, "utf8");
    fs.writeFileSync(page, html.replace("<html>", `<html lang="en-GB">`).replace(", maximum-scale=1", ""));
  }
  writeSearchIndex(DIST);
  sealEdition(DIST);
  fs.writeFileSync(`${DIST}/.nojekyll`, ""); // or GitHub Pages hides the folders that start with an underscore
  writeAtomically(STAMP, hashFiles(filesUnder(DIST), inputs));
}
