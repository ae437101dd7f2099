import {html} from "npm:htl";
import {button} from "../base/dom.js";
import {asSentence, messageOf} from "../base/messages.js";
import {type NoticeOptions, onNews} from "../state/news.js";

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

onNews(notify);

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
