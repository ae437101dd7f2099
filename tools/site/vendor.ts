// Fills Framework's package cache from node_modules, so that it never asks a CDN and each package is one request.
// The cache's layout is internal to Framework, which is why its version is pinned.
import fs from "node:fs";
import path from "node:path/posix";
import {build} from "esbuild";
import {CACHE, filesUnder, hashFiles, packageCache, readIfPresent, writeAtomically} from "./files.js";

/** What pages and components may import as `npm:name`. */
const NPM_PACKAGES = ["d3", "d3-dsv", "@observablehq/plot", "htl", "isoformat", "katex"];

/** Names that Framework's client only mentions: it needs a version for each, never the code. */
// prettier-ignore
const UNUSED_PACKAGES = [
  "@duckdb/duckdb-wasm", "@observablehq/sample-datasets", "apache-arrow", "arquero", "echarts", "leaflet",
  "lodash", "mapbox-gl", "parquet-wasm", "react", "react-dom", "topojson-client"
];

const BARE_IMPORT =
  /(?:\bimport (?:\{([^}]*)\}|[^;"(]*) from |\bimport\()"((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/([\w./-]+))?"/g;

interface Bundle {
  /** Where Framework looks for it. */
  file: string;
  /** The exports that are used, or null for all of them. */
  names: string[] | null;
}

export async function vendorPackages(): Promise<void> {
  for (const name of UNUSED_PACKAGES) fs.mkdirSync(`${CACHE}/_npm/${name}@0.0.0-not-vendored`, {recursive: true});
  for (const name of NPM_PACKAGES)
    await writeBundle(name, {file: `${packageCache("_npm", name)}/_esm.js`, names: null});
  for (const [specifier, bundle] of bareImports()) await writeBundle(specifier, bundle);
}

/** Every installed package that code for the browser imports by its bare name. */
function bareImports(): Map<string, Bundle> {
  const sources = ["lib", "src"].flatMap(filesUnder).filter((file) => /^(?!src\/data\/).*\.(ts|md)$/.test(file));
  const bundles = new Map<string, Bundle>();
  for (const [, list, name, subpath] of sources.flatMap((file) => [...readIfPresent(file).matchAll(BARE_IMPORT)])) {
    if (!fs.existsSync(`node_modules/${name}/package.json`)) continue;
    const specifier = subpath ? `${name}/${subpath}` : name;
    const file = subpath && path.extname(subpath) ? subpath : `${subpath ?? "index"}.js`;
    const known = bundles.has(specifier) ? bundles.get(specifier)?.names : [];
    const used = list?.split(",").flatMap((entry) => /^\s*(?!type )(\w+)/.exec(entry)?.[1] ?? []);
    const names = known && used ? [...new Set([...known, ...used])] : null;
    bundles.set(specifier, {file: `${packageCache("_node", name)}/${file}`, names});
  }
  return bundles;
}

async function writeBundle(specifier: string, {file, names}: Bundle): Promise<void> {
  const key = hashFiles(["package-lock.json", "tools/site/vendor.ts"], String(names));
  const stamp = `${CACHE}/_stamps/${path.relative(CACHE, file)}`;
  if (readIfPresent(stamp) === key && fs.existsSync(file)) return;
  const {outputFiles} = await build({
    ...(names
      ? {stdin: {contents: `export {${names}} from "${specifier}"`, resolveDir: "."}}
      : {entryPoints: [specifier]}),
    bundle: true,
    format: "esm",
    target: "es2022",
    minify: true,
    write: false
  });
  writeAtomically(file, outputFiles[0].contents);
  writeAtomically(stamp, key);
}
