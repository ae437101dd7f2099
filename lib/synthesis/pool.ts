// Shares each batch of a computation between this thread and some helpers. The page and the command supply the threads.
import {performTask, type Task, type Work} from "../numerics/work.js";
import {nameOfTask} from "./tasks.js";

/** A call to `performByName` on another thread. It rejects if the task throws or the thread is dead. */
export type RemotePerform = (name: string, args: unknown[]) => Promise<unknown>;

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
}

/** Each thread has a heap of its own to warm up, and few batches could keep more than these busy. */
export const MOST_USEFUL_THREADS = 8;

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
    for (let next = 0; next < tasks.length && !signal?.aborted; next++) {
      const [i, task] = [next, tasks[next]];
      const helper = this.helperFor(tasks.length - i);
      if (helper) {
        helper.load++;
        const reply = helper.perform(nameOfTask(task), task.args).then((result) => results.set(i, result));
        replies.push(reply.catch(() => {}).then(() => helper.load--));
        continue;
      }
      try {
        results.set(i, performTask(task));
      } catch {
        break;
      }
      await this.platform.pause();
    }
    await Promise.all(replies);
    signal?.throwIfAborted();
    // What failed is done again here, in order: a dead helper loses nothing, and an error is the one `runHere` throws.
    return tasks.map((task, i) => (results.has(i) ? results.get(i) : performTask(task)));
  }

  /** A helper holds a spare, since it cannot be fed while this thread is busy with its own. The last task stays here. */
  private helperFor(tasksLeft: number): Helper | undefined {
    const withLoad = (wanted: number): Helper | undefined =>
      this.helpers.find(({isReady, load}) => isReady && load === wanted);
    return tasksLeft > 1 ? (withLoad(0) ?? withLoad(1)) : undefined;
  }

  private hire(): void {
    const helper = {perform: this.platform.startHelper(), isReady: false, load: 0};
    this.helpers.push(helper);
    helper.perform("wake", []).then(
      () => (helper.isReady = true),
      () => {} // one that cannot start is never used
    );
  }
}
