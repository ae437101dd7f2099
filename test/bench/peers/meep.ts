import type {Design} from "../../../lib/antenna/design.js";
import type {Pattern} from "../../../lib/antenna/pattern.js";
import {writeMeepCheck} from "../../../lib/kit/meep-model.js";
import {type PeerResult, run, succeeds} from "./peer.js";

/** Debian's packages are visible only to the system's own interpreter. */
export const PYTHON = "/usr/bin/python3";

export const hasMeep = (): boolean => succeeds(PYTHON, ["-c", "import meep, scipy"]);

interface MeepResult extends PeerResult {
  horizonDirectivityDbi: number;
  cellMm: number;
  otherPatterns: Pattern[];
}

/** Runs the kit's script, on the grid that the kit would give it unless there is a `cellMm`. */
export const solveWithMeep = (design: Design, cellMm?: number, otherFrequenciesGHz?: number[]): MeepResult =>
  JSON.parse(run(PYTHON, ["-"], {input: writeMeepCheck(design, {cellMm, otherFrequenciesGHz})}));
