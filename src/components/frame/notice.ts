import {html} from "npm:htl";
import {button} from "../base/dom.js";
import {asSentence, messageOf} from "../base/messages.js";
import {type NoticeOptions, onNews} from "../state/news.js";
import {keepClear} from "./keep-clear.js";

const NEWS_MS = 5000;
/** How long an Undo outlives the reader's next change. */
const OFFER_MS = 10_000;
const REVIEW_MS = 200;

const board = document.body.appendChild(html`<div class="notices" role="status"></div>`);

interface Notice extends NoticeOptions {
  element: HTMLElement;
  /** Whether the reader has made a move since it appeared. */
  isOld?: boolean;
}

const shown = new Map<string, Notice>();
let reviewing: ReturnType<typeof setTimeout> | undefined;

for (const type of ["pointerdown", "keydown", "input", "drop", "paste", "hashchange"]) {
  addEventListener(type, () => shown.forEach((notice) => (notice.isOld = true)), {capture: true});
}
addEventListener("input", () => succeeded(), {capture: true});

/** Withdraws the notices that a change has outdated. Moving an input, good news and `reporting` do this by themselves. */
export function succeeded(): void {
  for (const {element, isOld, lasting, problem} of shown.values()) {
    if (!isOld || lasting) continue;
    if (problem) element.remove();
    else setTimeout(() => element.remove(), OFFER_MS);
  }
}

function review(): void {
  for (const [message, {element, holds}] of shown) {
    if (holds?.() === false) element.remove();
    if (!element.isConnected) shown.delete(message);
  }
  clearTimeout(reviewing);
  if (shown.size === 0) return board.removeAttribute("style");
  keepClear(board);
  reviewing = setTimeout(review, REVIEW_MS);
}

/** Shows a message, once however often it is repeated. */
export function notify(message: string, options: NoticeOptions = {}): void {
  const {problem, action} = options;
  const element = html`<div class=${problem ? "notice problem" : "notice"}><span>${message}</span></div>`;
  const dismiss = (): void => element.remove();
  if (action) element.append(button(action.label, () => (dismiss(), action.run())));
  element.append(button("Dismiss", dismiss, "quiet"));
  if (!problem) succeeded();
  if (!problem && !action) setTimeout(dismiss, NEWS_MS);
  shown.get(message)?.element.remove();
  shown.set(message, {...options, element: board.appendChild(element)});
  queueMicrotask(review);
}

onNews(notify);

/** An action whose failure is shown to the reader. */
export const reporting =
  <Args extends unknown[]>(action: (...args: Args) => unknown) =>
  async (...args: Args): Promise<void> => {
    try {
      await action(...args);
      succeeded();
    } catch (error) {
      notify(asSentence(messageOf(error)), {problem: true});
    }
  };
