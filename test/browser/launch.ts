import {execFileSync} from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import {brotliDecompressSync} from "node:zlib";
import {chromium} from "playwright-core";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const WINDOWS_ROOTS = [process.env.PROGRAMFILES, process.env["PROGRAMFILES(X86)"], process.env.LOCALAPPDATA];
const USUAL_PLACES = [
  "/opt/google/chrome/chrome",
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "/Applications/Chromium.app/Contents/MacOS/Chromium",
  ...WINDOWS_ROOTS.filter(Boolean).flatMap((root) => [
    path.join(root, "Google/Chrome/Application/chrome.exe"),
    path.join(root, "Microsoft/Edge/Application/msedge.exe")
  ])
];

function installedBrowser() {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)));
  return [...onPath, ...USUAL_PLACES].find((file) => fs.existsSync(file));
}

/** The Chromium inside @sparticuz/chromium, with the libraries and fonts that a bare machine lacks. */
async function bundledBrowser() {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to its executable.");
  }
  const {default: bundle} = await import("@sparticuz/chromium");
  const executablePath = await bundle.executablePath();
  // The package unpacks its NSS libraries by itself only on AWS.
  const folder = path.resolve("node_modules/.cache/chromium");
  if (!fs.existsSync(`${folder}/lib`)) {
    fs.mkdirSync(folder, {recursive: true});
    const input = brotliDecompressSync(fs.readFileSync("node_modules/@sparticuz/chromium/bin/al2023.tar.br"));
    execFileSync("tar", ["-x", "-C", folder], {input});
  }
  const libraries = [`${folder}/lib`, process.env.LD_LIBRARY_PATH].filter(Boolean).join(":");
  return {
    executablePath,
    env: {...process.env, LD_LIBRARY_PATH: libraries, FONTCONFIG_PATH: path.join(os.tmpdir(), "fonts")}
  };
}

/** CHROME_PATH (an executable, or `bundled`), else an installed browser, else the bundled one. */
export async function findBrowser() {
  const executablePath = process.env.CHROME_PATH || installedBrowser();
  return executablePath && executablePath !== "bundled" ? {executablePath} : bundledBrowser();
}

export async function launchBrowser() {
  return chromium.launch({...(await findBrowser()), args: ["--disable-quic"]});
}
