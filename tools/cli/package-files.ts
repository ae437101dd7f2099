import fs from "node:fs";
import path from "node:path";
import {fileURLToPath} from "node:url";
import {InputError} from "../../lib/antenna/checks.js";

/** Two folders up both from tools/cli/ in a checkout and from build/cli/ once installed. */
const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export const packageInfo = (): {version: string; description: string} =>
  JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));

export function builtSite(root = ROOT): string {
  const site = path.join(root, "dist");
  if (fs.existsSync(path.join(site, "index.html"))) return site;
  throw new InputError(site, "holds no built site; run `npm run build` in the checkout first");
}
