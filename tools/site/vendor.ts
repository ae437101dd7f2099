// Fills Framework's package cache from node_modules, so that it never asks a CDN and each package is one request.
// The cache's layout is internal to Framework, which is why its version is pinned.
import fs from "node:fs";
import path from "node:path/posix";
import {build, type Plugin} from "esbuild";
import {CACHE, filesUnder, hashFiles, packageCache, readIfPresent, writeAtomically} from "./files.js";

/** What pages and components may import as `npm:name`. */
const NPM_PACKAGES = ["d3", "d3-dsv", "@observablehq/plot", "htl", "isoformat", "katex"];

/** Names that Framework's client only mentions: it needs a version for each, never the code. */
// prettier-ignore
const UNUSED_PACKAGES = [
  "@duckdb/duckdb-wasm", "@observablehq/sample-datasets", "apache-arrow", "arquero", "echarts", "leaflet",
  "lodash", "mapbox-gl", "parquet-wasm", "react", "react-dom", "topojson-client"
];

const BARE_IMPORT = /(?:\bfrom |\bimport\()"((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/([\w./-]+))?"/g;

/** Import specifier → the file that Framework looks for. */
type Bundles = Map<string, string>;

export async function vendorPackages(): Promise<void> {
  for (const name of UNUSED_PACKAGES) fs.mkdirSync(`${CACHE}/_npm/${name}@0.0.0-not-vendored`, {recursive: true});
  await writeBundles(new Map(NPM_PACKAGES.map((name) => [name, `${packageCache("_npm", name)}/_esm.js`])));
  await writeBundles(bareImports());
}

/** Every installed package that code for the browser imports by its bare name. */
function bareImports(): Bundles {
  const sources = ["lib", "src"].flatMap(filesUnder).filter((file) => /^(?!src\/data\/).*\.(ts|md)$/.test(file));
  const bundles: Bundles = new Map();
  for (const [, name, subpath] of sources.flatMap((file) => [...readIfPresent(file).matchAll(BARE_IMPORT)])) {
    if (!fs.existsSync(`node_modules/${name}/package.json`)) continue;
    const file = subpath && path.extname(subpath) ? subpath : `${subpath ?? "index"}.js`;
    bundles.set(subpath ? `${name}/${subpath}` : name, `${packageCache("_node", name)}/${file}`);
  }
  return bundles;
}

async function writeBundles(bundles: Bundles): Promise<void> {
  const key = hashFiles(["package-lock.json", "tools/site/vendor.ts"], [...bundles.keys()].sort().join());
  for (const [specifier, file] of bundles) {
    const stamp = `${CACHE}/_stamps/${path.relative(CACHE, file)}`;
    if (readIfPresent(stamp) === key && fs.existsSync(file)) continue;
    const {outputFiles} = await build({
      entryPoints: [specifier],
      bundle: true,
      format: "esm",
      target: "es2022",
      minify: true,
      write: false,
      plugins: [shareBundles(bundles, file)]
    });
    writeAtomically(file, outputFiles[0].contents);
    writeAtomically(stamp, key);
  }
}

/** Lets bundles import one another, so that a page holds one d3. */
const shareBundles = (bundles: Bundles, importer: string): Plugin => ({
  name: "share-bundles",
  setup: (bundler) =>
    bundler.onResolve({filter: /^[^.]/}, ({kind, path: specifier}) => {
      const shared = kind === "import-statement" && bundles.get(specifier);
      return shared ? {path: `./${path.relative(path.dirname(importer), shared)}`, external: true} : undefined;
    })
});
