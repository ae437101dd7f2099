import {linspace} from "../../lib/numerics/sequences.js";
import {lowDesign} from "../../lib/thesis/antennas.js";
import {parameterSweep} from "../../lib/thesis/sweeps.js";
import {emit, readPrinted} from "../../tools/site/loader-io.js";
import {BEST, designNamed} from "../components/thesis/printed.js";

const {tables2And3, table8, table10} = readPrinted();
const [best, onePercent] = [designNamed(table10, BEST), designNamed(table8, "1.47 at 1 %")];

emit({
  ringWidth: parameterSweep(lowDesign(), "ringWidthMm", linspace(20, 120, 101)),
  lowSlab: parameterSweep(designNamed(tables2And3, "5.8 at 8 %"), "heightMm", linspace(6, 24, 73)),
  tallProbe: parameterSweep(onePercent, "probeHeightMm", linspace(20, 90, 71)),
  lowProbe: parameterSweep(designNamed(table8, "4.6 at 4 %"), "probeHeightMm", linspace(5, 25, 41)),
  permittivity: parameterSweep(best, "innerPermittivity", linspace(1, 2.2, 61)),
  radius: parameterSweep(best, "radiusWavelengths", linspace(1, 10, 91))
});
