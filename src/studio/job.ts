// A long computation behind a start and a stop button, on a worker of its own.
import {html} from "npm:htl";
import {button} from "../components/base/dom.js";
import type {Form} from "../components/state/form.js";
import {asSentence, messageOf} from "../components/base/messages.js";
import {Solver} from "../components/workers/solver.js";

export interface JobContext {
  solver: Solver;
  signal: AbortSignal;
  /** Replaces the line under the buttons. */
  say(...words: (string | Node)[]): void;
}

export function job<Values extends object>(
  label: string,
  form: Form<Values>,
  run: (values: Values, context: JobContext) => Promise<void>
): {element: HTMLElement; stop: () => void} {
  const solver = new Solver();
  const status = html`<p class="job-status" role="status"></p>`;
  const say: JobContext["say"] = (...words) => status.replaceChildren(...words);
  let controller: AbortController | undefined;
  const stop = (): void => controller?.abort();

  async function start(): Promise<void> {
    if (!form.isValid) return say("Mend the marked input first.");
    form.acquit();
    const {signal} = (controller = new AbortController());
    toggle.textContent = "Stop";
    say("Working…");
    try {
      await run(form.values, {solver, signal, say});
    } catch (error) {
      if (signal.aborted) say("Stopped.");
      else say(form.blame(error) ? "Mend the marked input first." : asSentence(messageOf(error)));
    }
    controller = undefined;
    toggle.textContent = label;
  }

  // One button for both keeps the keyboard's focus where it is.
  const toggle = button(label, () => (controller ? stop() : start()), "primary");
  return {
    element: html`<div>
      <div class="actions">${toggle}</div>
      ${status}
    </div>`,
    stop
  };
}
