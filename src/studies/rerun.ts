// A printed row, worked out again by each model.
import {solveFeedAndWave} from "../lib/analytical/feed-and-wave.js";
import {solveAnalytical} from "../lib/analytical/solve.js";
import type {PatternMetrics} from "../lib/antenna/metrics.js";
import {solveWedge} from "../lib/fullwave/wedge.js";
import {solveFullWave} from "../lib/fullwave/solve.js";
import {designOfRow, type PrintedAntenna} from "./antennas.js";

export type Figures = {directivityDb: number; beamwidthDeg: number; sideLobeDb: number | null};

export interface Rerun {
  printed: PrintedAntenna;
  /** Directivity is at the horizon. */
  whole: Figures;
  /** What a 10° wedge reports less a fixed correction. That the thesis subtracted one throughout is our guess. */
  wedge: Figures & {offsetDb: number};
  feedAndWave: Figures;
  aperture: Figures;
  analytical: Record<"averageBeta" | "hansenWoodyardBeta" | "normalizedDirectivity", number>;
}

const figuresOf = ({horizonDirectivityDbi, beamwidthDeg, sideLobeDb}: PatternMetrics): Figures => ({
  directivityDb: horizonDirectivityDbi,
  beamwidthDeg,
  sideLobeDb
});

export function rerun(printed: PrintedAntenna, correctionDb: number): Rerun {
  const design = designOfRow(printed);
  const [whole, wedge] = [solveFullWave(design), solveWedge(design)].map(figuresOf);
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
    feedAndWave: figuresOf(solveFeedAndWave(design)),
    aperture: figuresOf(model),
    analytical: {averageBeta, hansenWoodyardBeta, normalizedDirectivity}
  };
}

type TableName = "table8" | "table10" | "table11" | "appendixD";

export type Reruns = Record<TableName, Rerun[]>;

export function rerunTables(printed: Record<TableName, PrintedAntenna[]> & {quoted: Record<string, string>}): Reruns {
  const of = (name: TableName): Rerun[] => printed[name].map((row) => rerun(row, +printed.quoted.wedgeOffsetDb));
  return {table8: of("table8"), table10: of("table10"), table11: of("table11"), appendixD: of("appendixD")};
}
