import {type Remote, wrap} from "comlink";

/** A worker and what it exposes. */
export interface Thread<Exposed> {
  worker: Worker;
  call: Remote<Exposed>;
  /** Rejects if the worker cannot start or dies. */
  failure: Promise<never>;
}

export function startThread<Exposed>(url: string): Thread<Exposed> {
  const worker = new Worker(url, {type: "module"});
  const failure = new Promise<never>((_, reject) => {
    const fail = (event: Event): void => {
      event.preventDefault();
      reject(new Error("The solver stopped unexpectedly"));
    };
    for (const type of ["error", "messageerror"]) worker.addEventListener(type, fail);
  });
  failure.catch(() => {}); // an idle worker's death is met by the next call
  return {worker, call: wrap<Exposed>(worker), failure};
}
