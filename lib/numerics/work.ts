// A long computation is a generator that yields batches of independent tasks and is handed their results, in order.
// It never learns where they ran, so its answer is the same on one thread as on many.
import {onLoan} from "./memory.js";

/** A call to a pure function whose arguments and result are plain data. It runs `onLoan`. */
export interface Task {
  perform: (...args: never[]) => unknown;
  args: unknown[];
}

export type Work<Result> = Generator<Task[], Result, unknown[]>;

export const performTask = ({perform, args}: Task): unknown => onLoan(() => perform(...(args as never[])));

/** Does the whole of `work` on this thread. */
export function runHere<Result>(work: Work<Result>): Result {
  let step = work.next();
  while (!step.done) step = work.next(step.value.map(performTask));
  return step.value;
}

/** One batch: `perform` for each list of arguments. */
export function* each<Args extends unknown[], Result>(
  perform: (...args: Args) => Result,
  calls: NoInfer<Args>[]
): Work<Result[]> {
  return (yield calls.map((args) => ({perform: perform as unknown as Task["perform"], args}))) as Result[];
}

/** Several computations in step, with their batches joined. */
export function* together<Result>(works: Work<Result>[]): Work<Result[]> {
  let steps = works.map((work) => work.next());
  while (steps.some((step) => !step.done)) {
    const results = [...(yield steps.flatMap((step) => (step.done ? [] : step.value)))];
    steps = steps.map((step, i) => (step.done ? step : works[i].next(results.splice(0, step.value.length))));
  }
  return steps.map((step) => step.value as Result);
}

/** A result that is already known. */
export function* finished<Result>(result: Result): Work<Result> {
  yield* [];
  return result;
}
