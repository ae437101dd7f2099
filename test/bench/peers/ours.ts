import type {AnyDesign} from "../../../lib/antenna/design.js";
import {solveFullWave} from "../../../lib/fullwave/solve.js";
import {median} from "../report.js";

/** The compiler takes some hundreds of solves to finish, and its threads' time would count as ours. */
const WARM_UP_SECONDS = 3;
const TIMED_RUNS = 31;

/** The median CPU time of warm work: unless given, a solve at the default accuracy with its pattern and metrics. */
export function warmCpuSeconds<Given extends AnyDesign>(
  design: Given,
  work: (design: Given) => unknown = solveFullWave
): number {
  let runs = 0;
  function timed(): number {
    // A slightly different frequency each time, so that nothing from the last solve can be reused.
    const fresh = {...design, frequencyGHz: design.frequencyGHz * (1 + 1e-7 * ++runs)};
    const start = process.cpuUsage();
    work(fresh);
    const {user, system} = process.cpuUsage(start);
    return (user + system) / 1e6;
  }
  let spent = 0;
  while (spent < WARM_UP_SECONDS) spent += timed();
  return median(Array.from({length: TIMED_RUNS}, timed));
}
