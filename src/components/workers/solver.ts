// The page's side of the worker: jobs wait their turn, can be abandoned, and survive a worker that dies.
import {proxy} from "comlink";
import {InputError} from "../../lib/antenna/checks.js";
import type {Jobs, Reply, Service} from "./solver-worker.js";
import {startThread, type Thread} from "./thread.js";

export interface JobOptions<Name extends keyof Jobs> {
  signal?: AbortSignal;
  /** For a job that takes a listener after `args`. */
  onProgress?: Extract<Parameters<Jobs[Name]>[number], (progress: never) => void>;
}

/** Workers between jobs. A new one spends about a second compiling the solver, so the last to finish is used first. */
const idleWorkers: Thread<Service>[] = [];

const startWorker = (): Thread<Service> => startThread(import.meta.resolve("./solver-worker.js"));

/** One queue of jobs. Different queues run side by side. */
export class Solver {
  private queue: Promise<unknown> = Promise.resolve();

  /** An abandoned job gets `graceMs` to stop before its worker is ended. */
  constructor(
    private readonly graceMs = 300,
    private readonly idle = idleWorkers
  ) {}

  run<Name extends keyof Jobs>(
    name: Name,
    args: Parameters<Jobs[Name]>,
    options: JobOptions<Name> = {}
  ): Promise<ReturnType<Jobs[Name]>> {
    const attempt = (): Promise<Reply> => this.attempt(name, args, options);
    const reply = this.queue.then(() => attempt().catch(attempt));
    this.queue = reply.catch(() => {});
    return reply.then((answer) => {
      if ("isStopped" in answer) throw options.signal?.reason;
      if ("refusal" in answer) throw new InputError(answer.refusal.field, answer.refusal.wording, answer.refusal.code);
      return answer.result as ReturnType<Jobs[Name]>;
    });
  }

  /** Resolves when the jobs asked for so far have ended, well or badly. */
  whenDone(): Promise<unknown> {
    return this.queue;
  }

  private async attempt<Name extends keyof Jobs>(
    name: Name,
    args: unknown[],
    options: JobOptions<Name>
  ): Promise<Reply> {
    const {signal, onProgress} = options;
    signal?.throwIfAborted();
    const thread = this.idle.pop() ?? startWorker();
    const settled = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const abandoned = new Promise<never>((_, reject) => {
      const giveUp = (): void => {
        void thread.call.stop();
        timer = setTimeout(() => reject(signal?.reason), this.graceMs);
      };
      signal?.addEventListener("abort", giveUp, {signal: settled.signal});
    });
    try {
      const listener = onProgress && proxy(onProgress as (progress: unknown) => void);
      const reply = await Promise.race([thread.unlessDead<Reply>(thread.call.run(name, args, listener)), abandoned]);
      this.idle.push(thread);
      return reply;
    } catch (error) {
      thread.worker.terminate();
      throw error;
    } finally {
      settled.abort();
      clearTimeout(timer);
    }
  }
}

/** Shared by a page's figures, with a worker that is never lent. A long job should have a Solver of its own. */
export const solver = new Solver(600, []);
