import {html} from "npm:htl";
import {button} from "../base/dom.js";

export interface NoticeOptions {
  /** A problem stays until it is dismissed; other news fades. */
  problem?: boolean;
  action?: {label: string; run: () => void};
}

const NEWS_MS = 5000;

const board = document.body.appendChild(html`<div class="notices" role="status"></div>`);

/** Shows a message at the foot of the screen, once however often it is repeated. */
export function notify(message: string, {problem = false, action}: NoticeOptions = {}): void {
  for (const shown of board.querySelectorAll("span")) if (shown.textContent === message) shown.parentElement?.remove();
  const notice = html`<div class=${problem ? "notice problem" : "notice"}><span>${message}</span></div>`;
  const dismiss = (): void => notice.remove();
  if (action) notice.append(button(action.label, () => (dismiss(), action.run())));
  notice.append(button("Dismiss", dismiss, "quiet"));
  board.append(notice);
  if (!problem && !action) setTimeout(dismiss, NEWS_MS);
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** With a capital and a full stop. A name from a file, such as widthMm or probe.heightMm, keeps its case. */
export const asSentence = (text: string): string =>
  text.replace(/^[a-z](?=[a-z]* )/, (letter) => letter.toUpperCase()) + (/[.?]$/.test(text) ? "" : ".");

/** An action whose failure is shown to the reader. */
export const reporting =
  <Args extends unknown[]>(action: (...args: Args) => unknown) =>
  async (...args: Args): Promise<void> => {
    try {
      await action(...args);
    } catch (error) {
      notify(asSentence(messageOf(error)), {problem: true});
    }
  };
