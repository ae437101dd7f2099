import {execFileSync} from "node:child_process";
import fs from "node:fs";
import path from "node:path";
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

/** As root on Debian, which is what a new container or a CI machine is, the tests fetch the distribution's Chromium. */
function installDebianChromium() {
  if (process.getuid?.() !== 0 || !fs.existsSync("/etc/debian_version")) return undefined;
  console.error("No browser was found for the tests; installing the chromium package.");
  const options = {stdio: ["ignore", 2, 2], env: {...process.env, DEBIAN_FRONTEND: "noninteractive"}};
  execFileSync("apt-get", ["update", "-qq"], options);
  execFileSync("apt-get", ["install", "-y", "-qq", "--no-install-recommends", "chromium"], options);
  return installedBrowser();
}

export function findBrowser() {
  const executablePath = process.env.CHROME_PATH || installedBrowser() || installDebianChromium();
  if (executablePath) return executablePath;
  throw new Error("The browser tests need Chrome or Chromium. Install one, or set CHROME_PATH to its executable.");
}

export const launchBrowser = () => chromium.launch({executablePath: findBrowser(), args: ["--disable-quic"]});
