import {hansenWoodyardBeta} from "../../lib/analytical/hansen-woodyard.js";
import {permittivityForBeta} from "../../lib/analytical/slab.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {designOfRow, THESIS, thesisDesign} from "../studies/antennas.js";
import {parameterSweep} from "../studies/parameter-sweep.js";
import {emit, readPrinted} from "./loader-io.js";
import {BEST, designNamed} from "../components/thesis/printed.js";

const {tables2And3, table8, table10, table11} = readPrinted();
const [best, onePercent] = [designNamed(table10, BEST), designNamed(table8, "1.47 at 1 %")];
const beta = hansenWoodyardBeta(THESIS.radiusWavelengths);
const lowCylinder = thesisDesign({
  permittivities: [permittivityForBeta({...THESIS, beta, heightMm: 15})],
  heightMm: 15
});

export default emit({
  lowSlab: parameterSweep(designNamed(tables2And3, "5.8 at 8 %"), "heightMm", linspace(6, 24, 73)),
  tallProbe: parameterSweep(onePercent, "probeHeightMm", linspace(20, 90, 71)),
  lowProbe: parameterSweep(designNamed(table8, "4.6 at 4 %"), "probeHeightMm", linspace(5, 25, 41)),
  permittivity: parameterSweep(best, "innerPermittivity", linspace(1, 2.2, 61)),
  radius: parameterSweep(best, "radiusWavelengths", linspace(1, 10, 91)),
  cylinderHeight: parameterSweep(lowCylinder, "heightAtSameSpeed", linspace(15, 240, 46)),
  largestTaper: parameterSweep(designOfRow(table11[table11.length - 1]), "linearTaperFrom", linspace(1.14, 1.5, 19))
});
