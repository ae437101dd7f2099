// The numbers in the chapters' notes on the thesis that are too slow to find in the page.
import {withSlabHeight} from "../../lib/antenna/edits.js";
import {ringBetas, widthWeightedMean} from "../../lib/analytical/beta-profile.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {solveWedge} from "../../lib/fullwave/wedge.js";
import {designOfRow, lowDesign, quarterWaveMonopole, TEN_RINGS, THESIS} from "../studies/antennas.js";
import {meanScannedRoot} from "../studies/appendices.js";
import {peaksOf, solveDisc} from "../studies/reflections.js";
import {emit, readPrinted} from "./loader-io.js";
import {BEST, designNamed} from "../components/thesis/printed.js";

const {table10, table11, quoted} = readPrinted();

const discPeaks = [TEN_RINGS.heightMm, Number(quoted.tallSlabMm), 20.5].map((heightMm) => {
  const {rhoMm, electric} = solveDisc(Number(quoted.discRadiusMm), heightMm);
  return {heightMm, peaksMm: peaksOf(rhoMm, electric)};
});

const tenRings = solveWedge(lowDesign());
const monopole = solveWedge(quarterWaveMonopole(), {boundaryRadiusMm: tenRings.boundaryRadiusMm});

const groundRadiusMm = Number(quoted.groundRadiusWavelengths) * wavelengthMm(THESIS.frequencyGHz);
const {peakAngleDeg, halfPowerAnglesDeg} = solveFullWave({...designNamed(table10, "1.403 at 1 %"), groundRadiusMm});

const best = designNamed(table10, BEST);

export default emit({
  discPeaks,
  wedge: {
    tenRingsDb: tenRings.horizonDirectivityDbi,
    monopoleErrorDeg: monopole.whole.beamwidthDeg - monopole.beamwidthDeg
  },
  halfWidthsOnDiscDeg: halfPowerAnglesDeg.map((angle) => Math.abs(angle - peakAngleDeg)),
  means: [...table10, ...table11].map((row) => {
    const design = designOfRow(row);
    const tm0 = widthWeightedMean(design, ringBetas(design));
    return {name: row.name, printed: row.averageBeta, scanned: meanScannedRoot(design), tm0};
  }),
  scanOfLowerBest: meanScannedRoot(withSlabHeight(best, best.rings[0].heightMm - 1))
});
