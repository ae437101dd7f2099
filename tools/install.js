// Installs the locked dependencies when they are missing or out of date. Plain JavaScript: it runs before any exist.
import {spawnSync} from "node:child_process";
import {createHash} from "node:crypto";
import fs from "node:fs";

const STAMP = "node_modules/.lockfile-hash";
const lockfileHash = createHash("sha256").update(fs.readFileSync("package-lock.json")).digest("hex");

if (!fs.existsSync(STAMP) || fs.readFileSync(STAMP, "utf8") !== lockfileHash) {
  // npm's chatter goes to stderr, because stdout belongs to the command that follows.
  const {status} = spawnSync("npm install --include=dev --ignore-scripts --no-save", {
    shell: true,
    stdio: ["ignore", 2, 2]
  });
  if (status !== 0) process.exit(status ?? 1);
  fs.writeFileSync(STAMP, lockfileHash);
}
