// The library as it ships. Under tsx every closure is given its name as it is made, which the solver would pay for.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import {pathToFileURL} from "node:url";
import {build} from "esbuild";
import {readPreset} from "../../../src/data/loader-io.js";
import {timeOf} from "../report.js";

/** The public functions of the checkout at `root` as `dswa`, and the `solveWave` that a figure calls. */
export async function libraryAt(root = ".") {
  const contents = `export * as dswa from "./lib/index.js"; export {solveWave} from "./lib/fullwave/field-views.js";`;
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "dswa-bench-"));
  const outfile = path.join(folder, "library.mjs");
  try {
    const stdin = {contents, resolveDir: path.resolve(root)};
    await build({stdin, outfile, bundle: true, format: "esm", nodePaths: [path.resolve("node_modules")]});
    return await import(pathToFileURL(outfile).href);
  } finally {
    fs.rmSync(folder, {recursive: true});
  }
}

/** Milliseconds for one warm solve of the thesis's best, which is the unit of every table. */
export function unitOf({solveFullWave}) {
  const design = readPreset("thesis-best");
  return timeOf(() => solveFullWave(design), 1500);
}
