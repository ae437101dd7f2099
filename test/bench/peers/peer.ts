import {spawnSync, type SpawnSyncOptions} from "node:child_process";
import type {Pattern} from "../../../lib/antenna/pattern.js";
import type {Complex} from "../../../lib/numerics/complex.js";

export interface PeerResult {
  pattern: Pattern;
  efficiency: number;
  impedanceOhm?: Complex;
  /** For the solve and the far field, without start-up. */
  cpuSeconds: number;
}

const env = {...process.env, OMP_NUM_THREADS: "1", OPENBLAS_NUM_THREADS: "1"};

export const succeeds = (command: string, args: string[]): boolean => spawnSync(command, args, {env}).status === 0;

/** Runs a program on one core and returns what it printed. */
export function run(command: string, args: string[], options: Pick<SpawnSyncOptions, "input" | "cwd">): string {
  const {status, signal, error, stdout, stderr} = spawnSync(command, args, {...options, env, encoding: "utf8"});
  if (status !== 0) throw new Error(`${command} failed (${error?.message ?? signal ?? status})\n${stderr ?? ""}`);
  return stdout;
}
