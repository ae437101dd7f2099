import {solveFeedAndWave} from "../../lib/analytical/feed-and-wave.js";
import type {Design} from "../../lib/antenna/design.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {maximize} from "../../lib/numerics/maximize.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {modelErrors} from "../studies/model-errors.js";
import {rerunTables} from "../studies/rerun.js";
import {KINDS, specimenOfHeight, specimenOfLag, specimenOfProbe} from "../studies/specimens.js";
import {emit, mapValues, readPrinted} from "./loader-io.js";
import type {Scan} from "../figures/feed-and-wave/scans.js";

/** The model at every value, and the solver at every fourth. */
const scan = (values: number[], designAt: (x: number) => Design): Scan => ({
  model: values.map((x) => ({x, dbi: solveFeedAndWave(designAt(x)).horizonDirectivityDbi})),
  fullWave: values
    .filter((_, i) => i % 4 === 0)
    .map((x) => ({x, dbi: solveFullWave(designAt(x)).horizonDirectivityDbi}))
});

/** The model's directivity at the first peak against the lag, which comes later on a taller slab. */
function retunedDbi(height: number): number {
  const dbiAt = (lag: number): number => solveFeedAndWave(specimenOfHeight(height, lag)).horizonDirectivityDbi;
  return maximize(dbiAt, 2 * height, 4 + 4 * height, {scanPoints: 4, tolerance: 0.1}).value;
}

export default emit(
  {
    lag: mapValues(KINDS, (_, kind) => scan(linspace(0, 9, 37), (lag) => specimenOfLag(kind, lag))),
    height: scan(linspace(0.1, 2.1, 41), specimenOfHeight),
    retunedHeight: linspace(0.1, 2.1, 21).map((x) => ({x, dbi: retunedDbi(x)})),
    probe: scan(linspace(0.05, 0.85, 65), specimenOfProbe),
    errors: modelErrors(rerunTables(readPrinted()))
  },
  4
);
