// The computations that are shared among cores.
import {withProbeHeight} from "../../lib/antenna/edits.js";
import {designWork} from "../../lib/synthesis/design-antenna.js";
import {optimizeWork} from "../../lib/synthesis/optimize.js";
import {toleranceWork} from "../../lib/synthesis/tolerance.js";
import {runOnThreads} from "../../tools/cli/threads.js";
import {readPreset} from "../../tools/site/loader-io.js";

export const PLA = {permittivity: 2.7, lossTangent: 0.01};

export const briefOf = (
  [fromGHz, toGHz],
  [hostPermittivity, hostLossTangent],
  maxRadiusMm,
  maxHeightMm,
  groundRadiusMm,
  minWallMm
) => ({fromGHz, toGHz, hostPermittivity, hostLossTangent, maxRadiusMm, maxHeightMm, groundRadiusMm, minWallMm});

export const PRINTED = {...briefOf([5.725, 5.875], [2.7, 0.01], 108, 60, 110, 0.8), gainDbi: 5};

export const solidCellsWork = () =>
  optimizeWork(withProbeHeight(readPreset("thesis-best"), 30), {
    objective: "realized-gain",
    bandPercent: 5,
    ringCount: 44,
    layerCount: 8,
    host: PLA,
    solid: true
  });

export const JOBS = {
  "Optimising 44 × 8 solid cells": solidCellsWork,
  "Designing 5.8 GHz in PLA": () => designWork(PRINTED),
  "A tolerance study of 100 layered copies": () => toleranceWork(readPreset("free-section")),
  "A tolerance study of 2000 plain copies": () => toleranceWork(readPreset("thesis-best"), {trials: 2000})
};

export async function timeWork(work, threads) {
  const start = performance.now();
  const result = await runOnThreads(work, {threads});
  return {result, seconds: (performance.now() - start) / 1000};
}
