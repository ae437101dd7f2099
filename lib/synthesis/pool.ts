// Shares each batch of a computation between this thread and some helpers. The page and the command supply the threads.
import {least, mean} from "d3-array";
import {performTask, type Task, type Work} from "../numerics/work.js";
import {type Answer, nameOfTask} from "./tasks.js";

/** A call to `performByName` on another thread. It rejects if the task throws or the thread is dead. */
export type RemotePerform = (name: string, args: unknown[]) => Promise<Answer>;

export interface Platform {
  startHelper: () => RemotePerform;
  /** Lets waiting messages in. */
  pause: () => Promise<unknown>;
}

interface Helper {
  perform: RemotePerform;
  isReady: boolean;
  /** How many tasks it has yet to answer. */
  load: number;
  /** Its time for a task, over this thread's. */
  pace: number;
}

/** How long a task took, on a helper or on this thread. */
interface Timing {
  helper?: Helper;
  ms: number;
}

/** Each thread has a heap of its own to warm up, and few batches could keep more than these busy. */
export const MOST_USEFUL_THREADS = 8;

/** A helper cannot be fed while this thread is busy, so it holds spares: enough if it is twice as fast. */
const MOST_LOAD = 3;

/** The share of its present task that a helper is taken to have done: none as a batch begins, and half later on. */
const HEAD_START = 0.25;

export class Pool {
  private readonly helpers: Helper[] = [];

  /** `threads` counts this one. Helpers start when a batch first has work for them, and nothing waits for that. */
  constructor(
    private readonly threads: number,
    private readonly platform: Platform
  ) {}

  /** An abort rejects once the tasks under way are done, so the pool is then free for other work. */
  async run<Result>(work: Work<Result>, signal?: AbortSignal): Promise<Result> {
    let step = work.next();
    while (!step.done) step = work.next(await this.share(step.value, signal));
    return step.value;
  }

  private async share(tasks: Task[], signal?: AbortSignal): Promise<unknown[]> {
    while (this.helpers.length < Math.min(this.threads, tasks.length) - 1) this.hire();
    const results = new Map<number, unknown>();
    const replies: Promise<unknown>[] = [];
    const timings: Timing[] = [];
    for (let next = 0; next < tasks.length && !signal?.aborted; next++) {
      const [i, task] = [next, tasks[next]];
      const helper = this.helperFor(tasks.length - i);
      if (helper) {
        helper.load++;
        const reply = helper.perform(nameOfTask(task), task.args).then(({result, ms}) => {
          results.set(i, result);
          timings.push({helper, ms});
        });
        replies.push(reply.catch(() => {}).then(() => helper.load--));
        continue;
      }
      const start = performance.now();
      try {
        results.set(i, performTask(task));
      } catch {
        break;
      }
      await this.platform.pause();
      timings.push({ms: performance.now() - start});
    }
    await Promise.all(replies);
    signal?.throwIfAborted();
    this.learnPaces(timings);
    // What failed is done again here, in order: a dead helper loses nothing, and an error is the one `runHere` throws.
    return tasks.map((task, i) => (results.has(i) ? results.get(i) : performTask(task)));
  }

  /**
   * The helper that would be done with one more task soonest, unless this thread would be done with all that are left by
   * then. Cores differ in speed, by design or by what else they run. An idle helper is always tried, to learn its pace.
   */
  private helperFor(tasksLeft: number): Helper | undefined {
    const doneBy = ({load, pace}: Helper): number => load && (load + 1 - HEAD_START) * pace;
    const soonest = least(
      this.helpers.filter(({isReady, load}) => isReady && load < MOST_LOAD),
      doneBy
    );
    return soonest && tasksLeft > 1 && doneBy(soonest) < tasksLeft ? soonest : undefined;
  }

  /** Only the tasks of one batch are alike enough to compare. The old pace keeps half its weight, against jitter. */
  private learnPaces(timings: Timing[]): void {
    const meanMs = (helper?: Helper): number =>
      mean(timings, (timing) => (timing.helper === helper ? timing.ms : undefined)) ?? 0;
    for (const helper of this.helpers) {
      const [theirs, ours] = [meanMs(helper), meanMs()];
      if (theirs > 0 && ours > 0) helper.pace = Math.sqrt((helper.pace * theirs) / ours);
    }
  }

  private hire(): void {
    const helper = {perform: this.platform.startHelper(), isReady: false, load: 0, pace: 1};
    this.helpers.push(helper);
    helper.perform("wake", []).then(
      () => (helper.isReady = true),
      () => {} // one that cannot start is never used
    );
  }
}
