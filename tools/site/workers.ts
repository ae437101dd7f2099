// Framework publishes a file for each module, and every new thread would fetch some seventy of them.
import path from "node:path";
import {type BuildOptions, buildSync} from "esbuild";
import {filesUnder} from "./files.js";

/** Bundles the built workers in place. Their names already hold a hash of all that they import. */
export function bundleWorkers(dist: string): void {
  const folder = `${dist}/_import/components/workers`;
  const bundle = (name: string, options?: BuildOptions): unknown =>
    buildSync({
      entryPoints: filesUnder(folder).filter((file) => path.basename(file).startsWith(`${name}.`)),
      outdir: folder, // the solver's worker finds its helper by a relative URL
      allowOverwrite: true,
      bundle: true,
      minify: true,
      format: "esm",
      ...options
    });
  // One file, because a helper's later fetches wait for the busy thread that started it.
  bundle("helper-worker");
  // In parts, so that a chapter does not load the jobs that only the studio has.
  bundle("solver-worker", {splitting: true, chunkNames: "part.[hash]"});
}
