import {withProbeHeight} from "../../lib/antenna/edits.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {BEST_WIRE_WAVELENGTHS, lowDesign, quarterWaveMonopole} from "../studies/antennas.js";
import {emit, mapValues, readPrinted} from "./loader-io.js";
import {BEST, designNamed} from "../components/thesis/printed.js";

const best = designNamed(readPrinted().table10, BEST);
const designs = {
  monopole: quarterWaveMonopole(),
  tenRings: lowDesign(),
  best,
  longWire: withProbeHeight(quarterWaveMonopole(), BEST_WIRE_WAVELENGTHS * wavelengthMm(best.frequencyGHz))
};

export default emit(mapValues(designs, (design) => ({design, ...solveFullWave(design)})));
