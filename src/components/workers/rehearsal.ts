// Until its code has been compiled, a solve can take twice as long. So while a reader looks at a figure, the
// worker repeats its job, which makes the first drag quicker.

/** For each kind of job, real runs included. */
const ENOUGH = {runs: 60, ms: 2000};

/** A slower job is not dragged, and would keep a real one waiting. */
const SLOWEST_MS = 250;

/** Longer than the gaps in a drag, and those between a page's figures. */
const IDLE_MS = 150;

const done = new Map<string, typeof ENOUGH>();

/** The latest job of each kind that has not run enough. They take turns, since they share much of their code. */
const due = new Map<string, () => unknown>();
let timer: ReturnType<typeof setTimeout> | undefined;

export const stopRehearsing = (): void => clearTimeout(timer);

/** Runs `job`, which must change nothing, and then goes on with those that are due until it is stopped. */
export function runAndRehearse<Result>(kind: string, job: () => Result, pauseMs = IDLE_MS): Result {
  due.delete(kind);
  const start = performance.now();
  const result = job();
  const ms = performance.now() - start;
  const before = done.get(kind) ?? {runs: 0, ms: 0};
  const total = {runs: before.runs + 1, ms: before.ms + ms};
  done.set(kind, total);
  if (ms < SLOWEST_MS && total.runs < ENOUGH.runs && total.ms < ENOUGH.ms) due.set(kind, job);
  const [next] = due;
  if (next) timer = setTimeout(() => runAndRehearse(...next, 0), pauseMs);
  return result;
}
