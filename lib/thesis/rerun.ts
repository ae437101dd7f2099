// A printed row, worked out again by each model.
import {solveAnalytical} from "../analytical/solve.js";
import {solveWedge} from "../fullwave/wedge.js";
import {solveFullWave} from "../fullwave/solve.js";
import {designOfRow, type PrintedAntenna} from "./antennas.js";
import {meanSmallestRoot} from "./root-scan.js";

type Figures = {directivityDb: number; beamwidthDeg: number; sideLobeDb: number | null};

export interface Rerun {
  printed: PrintedAntenna;
  /** Directivity is at the horizon. */
  whole: Figures;
  /** What a 10° wedge reports once the thesis's fixed correction is subtracted. */
  wedge: Figures & {offsetDb: number};
  analytical: Record<"averageBeta" | "smallestRootBeta" | "hansenWoodyardBeta" | "normalizedDirectivity", number>;
}

export function rerun(printed: PrintedAntenna, correctionDb: number): Rerun {
  const design = designOfRow(printed);
  const [whole, wedge] = [solveFullWave(design), solveWedge(design)].map((result) => ({
    directivityDb: result.horizonDirectivityDbi,
    beamwidthDeg: result.beamwidthDeg,
    sideLobeDb: result.sideLobeDb
  }));
  const model = solveAnalytical(design);
  if (!model) throw new RangeError(`${printed.name} has no rings`);
  const {averageBeta, hansenWoodyardBeta, normalizedDirectivity} = model;
  return {
    printed,
    whole,
    wedge: {
      ...wedge,
      directivityDb: wedge.directivityDb - correctionDb,
      offsetDb: wedge.directivityDb - whole.directivityDb
    },
    analytical: {averageBeta, smallestRootBeta: meanSmallestRoot(design), hansenWoodyardBeta, normalizedDirectivity}
  };
}
