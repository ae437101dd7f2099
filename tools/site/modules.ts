// The site's own modules, rewritten in place after Framework has built them. A name already holds a hash of all that it imports.
import path from "node:path";
import {buildSync} from "esbuild";
import {filesUnder} from "./files.js";

/** Framework leaves them unminified. A helper's fetches wait for the busy thread that started it, so it must arrive as one file. */
export function shrinkModules(dist: string): void {
  const folder = `${dist}/_import`;
  const modules = filesUnder(folder).filter((file) => file.endsWith(".js"));
  const inPlace = {outbase: folder, outdir: folder, allowOverwrite: true, minify: true, format: "esm"} as const;
  const helpers = modules.filter((file) => path.basename(file).startsWith("helper-worker."));
  buildSync({...inPlace, entryPoints: helpers, bundle: true});
  buildSync({...inPlace, entryPoints: modules, charset: "utf8"});
}
