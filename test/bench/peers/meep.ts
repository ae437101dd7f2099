import {fileURLToPath} from "node:url";
import type {Design} from "../../../lib/antenna/design.js";
import type {Pattern} from "../../../lib/antenna/pattern.js";
import {blocksOf} from "../../../lib/antenna/stack.js";
import {type PeerResult, run, succeeds} from "./peer.js";

/** Debian's packages are visible only to the system's own interpreter. */
const PYTHON = "/usr/bin/python3";
const SCRIPT = fileURLToPath(new URL("meep_solve.py", import.meta.url));

export const hasMeep = (): boolean => succeeds(PYTHON, ["-c", "import meep, scipy"]);

/** With a `band`, the run gathers the field at each of its frequencies, and `edges` are the patterns at the first and last. */
export function solveWithMeep(design: Design, cellMm: number, band: number[] = []): PeerResult & {edges: Pattern[]} {
  const rings = design.rings.map((ring) => ({widthMm: ring.widthMm, blocks: blocksOf(ring)}));
  const output = run(PYTHON, [SCRIPT, String(cellMm)], {input: JSON.stringify({...design, rings, bandGHz: band})});
  // Meep prints lines of its own around the result.
  const result = output.split("\n").find((line) => line.startsWith("{"));
  if (!result) throw new Error(`Meep printed no result:\n${output}`);
  return JSON.parse(result);
}
