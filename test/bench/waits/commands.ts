// Every command, from its start to its exit, as `npm run -s dswa` runs it.
import {spawn, spawnSync} from "node:child_process";
import {once} from "node:events";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import {median} from "../report.js";
import {siteBuilt} from "../site.js";
import {INPUTS} from "./inputs.js";

const BAND = "--from 3.35 --to 3.45";

const FOR_AN_INPUT = {
  solve: () => "shape.json",
  sweep: ({samples}) => `shape.json --from 3.1 --to 3.7 --points ${samples}`,
  optimize: () => "rings.json --band 3 --evaluations 40",
  design: ({room}) => `${BAND} --radius ${room.maxRadiusMm} --height ${room.maxHeightMm} --ground infinite`,
  make: () => "shape.json --out kit"
};

/** 3 is a result that does not meet its requirement. */
const SUCCESSES = [0, 3];

/** Until it says where it listens. It is started without npm, so that it can be stopped. */
async function timeServe() {
  const start = performance.now();
  const server = spawn(process.execPath, ["tools/cli/from-checkout.js", "serve", "--port", "0"]);
  await Promise.race([server.stdout, server.stderr].map((stream) => once(stream, "data")));
  server.kill();
  return performance.now() - start;
}

/** Rows of a name, and the milliseconds for each input. */
export async function timeCommands(isWanted) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "dswa-bench-"));
  function run(words) {
    const start = performance.now();
    const {status, stderr} = spawnSync(`npm --prefix "${process.cwd()}" run -s dswa -- ${words}`, {
      cwd: folder,
      shell: true,
      encoding: "utf8",
      maxBuffer: 1e8
    });
    if (!SUCCESSES.includes(status)) throw new Error(`dswa ${words}: ${stderr}`);
    return performance.now() - start;
  }
  try {
    run("--version"); // which may have to bundle it
    const runOn = (name) => (input) => {
      for (const kind of ["shape", "rings"]) fs.writeFileSync(`${folder}/${kind}.json`, JSON.stringify(input[kind]));
      return run(`${name} ${FOR_AN_INPUT[name](input)}`);
    };
    const timers = {
      "--version": () => [median([0, 1, 2].map(() => run("--version")))],
      ...Object.fromEntries(Object.keys(FOR_AN_INPUT).map((name) => [name, () => INPUTS.map(runOn(name))])),
      export: async () => (await siteBuilt(), [run("export site")]),
      serve: async () => (await siteBuilt(), [await timeServe()])
    };
    const rows = [];
    for (const [name, time] of Object.entries(timers))
      if (isWanted(name)) rows.push([`\`dswa ${name}\``, ...(await time())]);
    return rows;
  } finally {
    fs.rmSync(folder, {recursive: true});
  }
}
