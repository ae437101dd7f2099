import {execFileSync, spawnSync} from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import {expect, onTestFinished, test, vi} from "vitest";
import {keepBundled} from "../../tools/cli/kept-bundle.js";
import {linkIntoSource} from "../../tools/links.js";

const manifest = JSON.parse(fs.readFileSync("package.json", "utf8"));

function folderWith(files, name = "") {
  const root = fs.mkdtempSync(path.join(os.tmpdir(), "dswa-checkout-"));
  onTestFinished(() => fs.rmSync(root, {recursive: true}));
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name, file)), {recursive: true});
    fs.writeFileSync(path.join(root, name, file), text, {mode: 0o755});
  }
  return path.join(root, name);
}

/** A checkout whose `npm` only notes that it was called. */
const checkout = (name) =>
  folderWith(
    {
      "package.json": JSON.stringify(manifest),
      "package-lock.json": "{}",
      "lib/index.ts": "",
      "src/index.md": "",
      "bin/npm": `#!/bin/sh\nmkdir -p node_modules; echo "$@" >> calls`,
      "bin/npm.cmd": "@mkdir node_modules 2>nul & echo %*>> calls",
      calls: ""
    },
    name
  );

function run(script, cwd, {version = process.versions.node, env = {}} = {}) {
  const pretend = `data:text/javascript,Object.defineProperty(process.versions,"node",{value:"${version}"})`;
  const PATH = path.join(cwd, "bin") + path.delimiter + process.env.PATH;
  const options = {cwd, encoding: "utf8", env: {PATH, ...env}};
  const result = spawnSync(process.execPath, ["--import", pretend, path.resolve(script)], options);
  return {...result, calls: fs.readFileSync(`${cwd}/calls`, "utf8").split("\n").filter(Boolean)};
}

test.each(["18.20.4", "20.18.3", "21.7.0", "22.12.0", "23.1.0"])(
  "set-up refuses Node %s, and names the range",
  (version) => {
    const {status, stderr, calls} = run("tools/install.js", checkout(), {version});
    expect([status, calls]).toEqual([1, []]);
    expect(stderr).toContain(`needs Node ${manifest.engines.node}, but this is ${version}`);
  }
);

test("set-up installs once, again for a new lockfile, and from nothing for a new Node", () => {
  const root = checkout();
  const installs = (version) => run("tools/install.js", root, {version}).calls.length;
  expect([installs("20.19.0"), installs("20.19.0")]).toEqual([1, 1]);
  fs.writeFileSync(`${root}/node_modules/binding`, "");
  fs.writeFileSync(`${root}/package-lock.json`, "{ }");
  expect([installs("20.19.0"), fs.existsSync(`${root}/node_modules/binding`)]).toEqual([2, true]);
  expect([installs("26.0.0"), fs.existsSync(`${root}/node_modules/binding`)]).toEqual([3, false]);
});

test("our range of Node is the narrowest that the tools ask for", () => {
  const eslint = JSON.parse(fs.readFileSync("node_modules/eslint/package.json", "utf8"));
  expect(manifest.engines.node).toBe(eslint.engines.node);
});

test.each([
  ["npm packing", "copy", {npm_package_resolved: "x"}, 1],
  ["Yarn installing from git", "1f.prepare", {npm_config_user_agent: "yarn/1.22.22"}, 1],
  ["Yarn in a checkout", "copy", {npm_config_user_agent: "yarn/1.22.22"}, 0],
  ["npm in a checkout", "copy", {}, 0]
])("the package is built only for those who will carry it off: %s", (_, name, env, builds) => {
  expect(run("tools/package/prepare.js", checkout(name), {env}).calls).toHaveLength(builds);
});

test.each([
  ["pack", "run -s lint,run -s typecheck,run -s build:package"],
  ["publish", "run -s lint,run -s typecheck,run -s build:package"],
  ["install", "run -s build:package"]
])("npm %s makes the package with %s", (npm_command, scripts) => {
  const env = {npm_package_resolved: "here", npm_command};
  expect(run("tools/package/prepare.js", checkout("copy"), {env}).calls.join()).toBe(scripts);
});

test("a clone that converts line endings still gets ours", () => {
  const cwd = folderWith({".gitattributes": fs.readFileSync(".gitattributes"), "a.ts": "a;\nb;\n"});
  const git = (...args) => execFileSync("git", ["-c", "core.autocrlf=true", ...args], {cwd, stdio: "ignore"});
  git("init");
  git("add", ".");
  git("checkout-index", "--all", "--prefix=clone/");
  expect(fs.readFileSync(`${cwd}/clone/a.ts`, "utf8")).toBe("a;\nb;\n");
});

test("a copy in place of the link to lib/ is set aside, not lost", () => {
  const root = folderWith({"lib/a.ts": "new", "src/lib/a.ts": "edited"});
  const said = vi.spyOn(console, "error").mockImplementation(() => {});
  onTestFinished(() => said.mockRestore());
  linkIntoSource(`${root}/lib`, `${root}/src/lib`);
  expect(fs.readFileSync(`${root}/src/lib/a.ts`, "utf8")).toBe("new");
  const place = /is now (.*)\.$/.exec(said.mock.calls[0][0])[1];
  expect(fs.readFileSync(`${place}/a.ts`, "utf8")).toBe("edited");
});

test("the command finds a file from the folder where `npm run` was typed", () => {
  const entry = manifest.scripts.dswa.split(" ").at(-1);
  const args = [entry, "solve", "thesis-best.json", "--json"];
  const env = {...process.env, INIT_CWD: path.resolve("data/presets")};
  expect(JSON.parse(execFileSync(process.execPath, args, {env})).file).toBe("thesis-best.json");
});

test("the command is bundled again only when a source has changed", async () => {
  const root = folderWith({"main.ts": `export {word} from "./word.js";`, "word.ts": `export const word = "old";`});
  const options = {entryPoints: [`${root}/main.ts`], outdir: `${root}/out`};
  await vi.waitFor(async () => expect(await keepBundled(options)).toBe(false), {timeout: 20_000});
  const {mtime} = fs.statSync(`${root}/word.ts`);
  fs.writeFileSync(`${root}/word.ts`, `export const word = "new";`);
  fs.utimesSync(`${root}/word.ts`, mtime, mtime);
  expect(await keepBundled(options)).toBe(true);
  expect(fs.readFileSync(`${root}/out/main.js`, "utf8")).toContain(`"new"`);
  fs.rmSync(`${root}/out/main.js`);
  expect(await keepBundled(options)).toBe(true);
});
