// Run, Stop, and what the cells are doing.
import {html} from "npm:htl";
import {button} from "../components/base/dom.js";
import type {Sheet} from "./sheet.js";

/** A run that ends sooner is not worth a word. */
const BUSY_DELAY_MS = 300;

function statusOf({session, cells, codeCells}: Sheet): string {
  if (!session.isLive) return session.wasStopped ? "Stopped." : "Nothing runs until you press Run.";
  const running = cells.findLastIndex((cell) => cell.kind === "code" && cell.state === "running");
  if (session.isBusy) return running < 0 ? "Running…" : `Running cell ${running + 1}…`;
  const faulty = codeCells.filter(({error}) => error && !error.isInherited);
  if (faulty.length === 0) return "Up to date.";
  return faulty.length === 1
    ? `Cell ${cells.indexOf(faulty[0]) + 1} has an error.`
    : `${faulty.length} cells have errors.`;
}

export function runBar(sheet: Sheet): {bar: HTMLElement; refresh(): void} {
  const {session} = sheet;
  const run = button("Run", () => session.start());
  const stop = button("Stop", () => (session.stop(), run.focus()));
  const status = html`<span role="status"></span>`;
  run.title = "Run every cell afresh";
  let delay: ReturnType<typeof setTimeout> | undefined;

  function show(): void {
    clearTimeout(delay);
    delay = undefined;
    const text = statusOf(sheet);
    if (status.textContent !== text) status.textContent = text;
  }

  function refresh(): void {
    const isStarting = session.isLive && stop.disabled;
    run.classList.toggle("primary", !session.isLive);
    stop.disabled = !session.isLive;
    sheet.element.dataset.state = !session.isLive ? "stopped" : session.isBusy ? "running" : "settled";
    if (session.isBusy && !isStarting) delay ??= setTimeout(show, BUSY_DELAY_MS);
    else show();
  }

  return {bar: html`<div class="run-bar">${run}${stop}${status}</div>`, refresh};
}
