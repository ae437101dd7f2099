// The page's side of the worker: jobs wait their turn, can be abandoned, and survive a worker that dies.
import {proxy} from "comlink";
import {InputError} from "../../lib/antenna/checks.js";
import type {Jobs, Reply, RunJob} from "./solver-worker.js";
import {startThread, type Thread} from "./thread.js";

export interface JobOptions<Name extends keyof Jobs> {
  signal?: AbortSignal;
  /** For a job that takes a listener after `args`. */
  onProgress?: Extract<Parameters<Jobs[Name]>[number], (progress: never) => void>;
}

export class Solver {
  private thread?: Thread<RunJob>;
  private queue: Promise<unknown> = Promise.resolve();

  /** An abandoned job gets `graceMs` to finish before its worker is ended, since a new worker starts slow. */
  constructor(private readonly graceMs = 0) {}

  run<Name extends keyof Jobs>(
    name: Name,
    args: Parameters<Jobs[Name]>,
    options: JobOptions<Name> = {}
  ): Promise<ReturnType<Jobs[Name]>> {
    const attempt = (): Promise<Reply> => this.attempt(name, args, options);
    const reply = this.queue.then(() => attempt().catch(attempt));
    this.queue = reply.catch(() => {});
    return reply.then((answer) => {
      if ("refusal" in answer) throw new InputError(answer.refusal.field, answer.refusal.problem);
      return answer.result as ReturnType<Jobs[Name]>;
    });
  }

  private async attempt<Name extends keyof Jobs>(
    name: Name,
    args: unknown[],
    options: JobOptions<Name>
  ): Promise<Reply> {
    const {signal, onProgress} = options;
    signal?.throwIfAborted();
    const {worker, call, failure} = (this.thread ??= startThread(import.meta.resolve("./solver-worker.js")));
    const settled = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const abandoned = new Promise<never>((_, reject) => {
      const giveUp = (): void => void (timer = setTimeout(() => reject(signal?.reason), this.graceMs));
      signal?.addEventListener("abort", giveUp, {signal: settled.signal});
    });
    try {
      const listener = onProgress && proxy(onProgress as (progress: unknown) => void);
      return await Promise.race([call(name, args, listener), failure, abandoned]);
    } catch (error) {
      worker.terminate();
      this.thread = undefined;
      throw error;
    } finally {
      settled.abort();
      clearTimeout(timer);
    }
  }
}

/** Shared by a page's figures. A long job should have a Solver of its own. */
export const solver = new Solver(600);
