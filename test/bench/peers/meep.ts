import {fileURLToPath} from "node:url";
import type {Design} from "../../../lib/antenna/design.js";
import {type PeerResult, run, succeeds} from "./peer.js";

/** Debian's packages are visible only to the system's own interpreter. */
const PYTHON = "/usr/bin/python3";
const SCRIPT = fileURLToPath(new URL("meep_solve.py", import.meta.url));

export const hasMeep = (): boolean => succeeds(PYTHON, ["-c", "import meep, scipy"]);

export function solveWithMeep(design: Design, cellMm: number): PeerResult {
  const output = run(PYTHON, [SCRIPT, String(cellMm)], {input: JSON.stringify(design)});
  // Meep prints lines of its own around the result.
  const result = output.split("\n").find((line) => line.startsWith("{"));
  if (!result) throw new Error(`Meep printed no result:\n${output}`);
  return JSON.parse(result);
}
