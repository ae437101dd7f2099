// The page's side of the worker: jobs wait their turn, can be abandoned, and survive a worker that dies.
import {proxy, type Remote, wrap} from "comlink";
import {InputError} from "../../lib/antenna/checks.js";
import type {Jobs, Reply, RunJob} from "./solver-worker.js";

export interface JobOptions<Name extends keyof Jobs> {
  signal?: AbortSignal;
  /** For a job that takes a listener after `args`. */
  onProgress?: Extract<Parameters<Jobs[Name]>[number], (progress: never) => void>;
}

interface Thread {
  worker: Worker;
  runJob: Remote<RunJob>;
  /** Rejects if the worker cannot start or dies. */
  failure: Promise<never>;
}

export class Solver {
  private thread?: Thread;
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
    const {worker, runJob, failure} = (this.thread ??= startThread());
    const settled = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const abandoned = new Promise<never>((_, reject) => {
      const giveUp = (): void => void (timer = setTimeout(() => reject(signal?.reason), this.graceMs));
      signal?.addEventListener("abort", giveUp, {signal: settled.signal});
    });
    try {
      const listener = onProgress && proxy(onProgress as (progress: unknown) => void);
      return await Promise.race([runJob(name, args, listener), failure, abandoned]);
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

function startThread(): Thread {
  const worker = new Worker(import.meta.resolve("./solver-worker.js"), {type: "module"});
  const failure = new Promise<never>((_, reject) => {
    const fail = (event: Event): void => {
      event.preventDefault();
      reject(new Error("The solver stopped unexpectedly"));
    };
    for (const type of ["error", "messageerror"]) worker.addEventListener(type, fail);
  });
  failure.catch(() => {}); // an idle worker's death is met by the next job
  return {worker, runJob: wrap<RunJob>(worker), failure};
}

/** Shared by a page's figures. A long job should have a Solver of its own. */
export const solver = new Solver(600);
