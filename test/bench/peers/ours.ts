import type {Design} from "../../../lib/antenna/design.js";
import {solveFullWave} from "../../../lib/fullwave/solve.js";

const WARM_UP_RUNS = 60;
const TIMED_RUNS = 31;

/** The median CPU time of warm work: unless given, a solve at the default accuracy with its pattern and metrics. */
export function warmCpuSeconds(design: Design, work: (design: Design) => unknown = solveFullWave): number {
  const times = Array.from({length: WARM_UP_RUNS + TIMED_RUNS}, (_, i) => {
    // A slightly different frequency each time, so that nothing from the last solve can be reused.
    const fresh = {...design, frequencyGHz: design.frequencyGHz * (1 + 1e-6 * (i + 1))};
    const start = process.cpuUsage();
    work(fresh);
    const {user, system} = process.cpuUsage(start);
    return (user + system) / 1e6;
  });
  return times.slice(WARM_UP_RUNS).sort((a, b) => a - b)[TIMED_RUNS >> 1];
}
