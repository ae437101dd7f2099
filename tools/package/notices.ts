// The licences of other people's code and fonts that the package carries. A package is named by its folder.
import fs from "node:fs";
import path from "node:path/posix";

interface Manifest {
  name: string;
  version: string;
  license?: string;
  dependencies?: Record<string, string>;
}

/** Framework's own dependencies are mostly build tools; only these reach a page. */
const FRAMEWORK = "node_modules/@observablehq/framework";
const FRAMEWORK_CLIENT = ["@observablehq/inputs", "@observablehq/inspector", "@observablehq/runtime"];

/** Bundled into the notebook's kernel, besides those that pages import. */
const NOTEBOOK_KERNEL = ["acorn", "acorn-walk", "linkedom"];

const manifestOf = (folder: string): Manifest => JSON.parse(fs.readFileSync(`${folder}/package.json`, "utf8"));

/** Where Node finds `name` from a package's folder. */
function locate(name: string, from: string): string[] {
  const folder = path.join(from, "node_modules", name);
  if (fs.existsSync(`${folder}/package.json`)) return [folder];
  return from === "." ? [] : locate(name, path.dirname(from));
}

/** The packages under the site's _npm/ and _node/, with all that they depend on, and Framework's client. */
export function packagesInSite(site: string): string[] {
  const names = (fs.readdirSync(site, {recursive: true}) as string[]).flatMap(
    (file) => /^_(?:npm|node)\/((?:@[^/]+\/)?[^/@]+)@[^/]+$/.exec(file.replaceAll("\\", "/"))?.[1] ?? []
  );
  const folders = new Set([
    ...[...names, ...NOTEBOOK_KERNEL].flatMap((name) => locate(name, ".")),
    ...FRAMEWORK_CLIENT.flatMap((name) => locate(name, FRAMEWORK))
  ]);
  for (const folder of folders) {
    const dependencies = Object.keys(manifestOf(folder).dependencies ?? {});
    for (const dependency of dependencies.flatMap((name) => locate(name, folder))) folders.add(dependency);
  }
  return [FRAMEWORK, ...folders];
}

/** Each licence or notice once, under the packages that it covers. */
export function licenseNotices(folders: string[]): string {
  const packagesByText = new Map<string, Set<string>>();
  for (const folder of [...new Set(folders)].sort()) {
    const {name, version, license} = manifestOf(folder);
    const files = fs.readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
    const texts = files.map((file) => fs.readFileSync(`${folder}/${file}`, "utf8").trim());
    for (const text of texts.length > 0 ? texts : [`Licence: ${license}`]) {
      packagesByText.set(text, (packagesByText.get(text) ?? new Set<string>()).add(`${name} ${version}`));
    }
  }
  const sections = [...packagesByText].map(([text, packages]) => `${[...packages].join("\n")}\n\n${text}`);
  return `${["dswa includes work from these packages.", ...sections].join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
}
