// How far each closed-form model is from the solver, over the thesis's designs.
import {inputsOfRow} from "./antennas.js";
import type {Rerun} from "./rerun.js";

export const MODELS = ["feedAndWave", "aperture"] as const;

export type Model = (typeof MODELS)[number];

type Spread = Record<"median" | "worst", number>;

/** Some antennas are printed in two tables. */
export function distinctAntennas(tables: Record<string, Rerun[]>): Rerun[] {
  const keyOf = ({printed}: Rerun): string => JSON.stringify([printed.name, inputsOfRow(printed)]);
  return [...new Map(Object.values(tables).flatMap((rows) => rows.map((row) => [keyOf(row), row] as const))).values()];
}

export function spreadOf(differences: number[]): Spread {
  const sizes = differences.map(Math.abs).sort((a, b) => a - b);
  return {median: (sizes[(sizes.length - 1) >> 1] + sizes[sizes.length >> 1]) / 2, worst: sizes[sizes.length - 1]};
}

export function modelErrors(
  tables: Record<string, Rerun[]>
): {count: number} & Record<Model, Record<"directivityDb" | "beamwidthDeg", Spread>> {
  const rows = distinctAntennas(tables);
  const [feedAndWave, aperture] = MODELS.map((model) => ({
    directivityDb: spreadOf(rows.map((row) => row[model].directivityDb - row.whole.directivityDb)),
    beamwidthDeg: spreadOf(rows.map((row) => row[model].beamwidthDeg - row.whole.beamwidthDeg))
  }));
  return {count: rows.length, feedAndWave, aperture};
}
