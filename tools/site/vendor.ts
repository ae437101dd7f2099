// Fills Framework's package cache from node_modules, so that it never asks a CDN and each package is one request.
// The cache's layout is internal to Framework, which is why its version is pinned.
import fs from "node:fs";
import path from "node:path/posix";
import {group} from "d3-array";
import {build, type Plugin} from "esbuild";
import {CACHE, filesUnder, hashFiles, packageCache, readIfPresent, writeAtomically} from "./files.js";

const PLOT = "@observablehq/plot";

/** What pages and components may import as `npm:name`. */
const NPM_PACKAGES = ["d3", "d3-dsv", PLOT, "htl", "isoformat", "katex"];

/** Names that Framework's client only mentions: it needs a version for each, never the code. */
// prettier-ignore
const UNUSED_PACKAGES = [
  "@duckdb/duckdb-wasm", "@observablehq/sample-datasets", "apache-arrow", "arquero", "echarts", "leaflet",
  "lodash", "mapbox-gl", "parquet-wasm", "react", "react-dom", "topojson-client"
];

/**
 * Each family is bundled together, in chunks. The editor works only with one copy of each of its parts, and the Bessel
 * functions have most of their code in common.
 */
const FAMILIES = [/^@(codemirror|lezer)\//, /^@stdlib\//];

/** Loaders run in Node, and the notebook's kernel is bundled by one. */
const BROWSER_SOURCE = /^(?!src\/data\/|src\/notebook\/kernel\/).*\.(ts|md)$/;

const BARE_IMPORT =
  /(?:\bimport (?:\{([^}]*)\}|[^;"(]*) from |\bimport\()"((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/([\w./-]+))?"/g;

/** A use of Plot that is not written as `Plot.name`. */
const PLOT_BY_OTHER_NAMES =
  /^import (?!\* as Plot |type )[^;"]* from "npm:@observablehq\/plot"|= Plot\s*[;\n]|\bPlot\[/m;

interface Bundle {
  specifier: string;
  /** Where Framework looks for it. */
  file: string;
  /** The exports that are used, or null for all of them. */
  names: string[] | null;
}

/** A preview gets the whole of Plot, so that an author can try any mark. */
export async function vendorPackages({isPreview}: {isPreview: boolean}): Promise<void> {
  const sources = ["lib", "src"]
    .flatMap(filesUnder)
    .filter((file) => BROWSER_SOURCE.test(file))
    .map(readIfPresent);
  for (const name of UNUSED_PACKAGES) fs.mkdirSync(`${CACHE}/_npm/${name}@0.0.0-not-vendored`, {recursive: true});
  for (const specifier of NPM_PACKAGES) {
    const names = specifier === PLOT && !isPreview ? await usedOfPlot(sources) : null;
    await writeBundles([{specifier, file: `${packageCache("_npm", specifier)}/_esm.js`, names}]);
  }
  const familyOf = ({specifier}: Bundle): RegExp | string => FAMILIES.find((name) => name.test(specifier)) ?? specifier;
  for (const family of group(bareImports(sources).values(), familyOf).values()) await writeBundles(family);
}

/** A cell that a reader edits runs in the notebook's kernel, which has all of Plot. */
async function usedOfPlot(sources: string[]): Promise<string[] | null> {
  if (sources.some((source) => PLOT_BY_OTHER_NAMES.test(source))) return null;
  const named = new Set(sources.flatMap((source) => source.match(/(?<=\bPlot\.)\w+/g) ?? []));
  return Object.keys(await import(PLOT)).filter((name) => named.has(name));
}

/** Every installed package that code for the browser imports by its bare name. */
function bareImports(sources: string[]): Map<string, Bundle> {
  const bundles = new Map<string, Bundle>();
  for (const [, list, name, subpath] of sources.flatMap((source) => [...source.matchAll(BARE_IMPORT)])) {
    if (!fs.existsSync(`node_modules/${name}/package.json`)) continue;
    const specifier = subpath ? `${name}/${subpath}` : name;
    const file = subpath && path.extname(subpath) ? subpath : `${subpath ?? "index"}.js`;
    const known = bundles.has(specifier) ? bundles.get(specifier)?.names : [];
    const used = list?.split(",").flatMap((entry) => /^\s*(?!type )(\w+)/.exec(entry)?.[1] ?? []);
    const names = known && used ? [...new Set([...known, ...used])] : null;
    bundles.set(specifier, {specifier, file: `${packageCache("_node", name)}/${file}`, names});
  }
  return bundles;
}

async function writeBundles(bundles: Bundle[]): Promise<void> {
  const key = hashFiles(["package-lock.json", "tools/site/vendor.ts"], JSON.stringify(bundles));
  const inCache = (file: string): string => path.relative(CACHE, file);
  const stamp = `${CACHE}/_stamps/${inCache(bundles[0].file)}`;
  if (readIfPresent(stamp) === key && bundles.every(({file}) => fs.existsSync(file))) return;
  const {outputFiles} = await build({
    entryPoints: bundles.map(({specifier, file, names}) => ({
      in: names ? `export {${names}} from "${specifier}"` : specifier,
      out: inCache(file).replace(/\.js$/, "")
    })),
    plugins: [inlineEntries],
    outdir: CACHE,
    splitting: bundles.length > 1,
    chunkNames: `${path.dirname(inCache(bundles[0].file))}/shared-[hash]`,
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: true,
    write: false
  });
  for (const {path: file, contents} of outputFiles) writeAtomically(file, contents);
  writeAtomically(stamp, key);
}

/** Lets an entry point be its own source, `export {…} from "…"`. */
const inlineEntries: Plugin = {
  name: "inline-entries",
  setup(bundler) {
    bundler.onResolve({filter: /^export \{/}, ({path: source}) => ({path: source, namespace: "inline"}));
    bundler.onLoad({filter: /./, namespace: "inline"}, ({path: contents}) => ({contents, resolveDir: "."}));
  }
};
