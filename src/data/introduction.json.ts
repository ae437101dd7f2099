import {solveFullWave} from "../../lib/fullwave/solve.js";
import {lowDesign, quarterWaveMonopole} from "../../lib/thesis/antennas.js";
import {emit, readPrinted} from "../../tools/site/loader-io.js";
import {BEST, designNamed} from "../components/thesis/printed.js";

const designs = {
  monopole: quarterWaveMonopole(),
  tenRings: lowDesign(),
  best: designNamed(readPrinted().table10, BEST)
};

emit(Object.fromEntries(Object.entries(designs).map(([name, design]) => [name, {design, ...solveFullWave(design)}])));
