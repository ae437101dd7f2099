// What the state has to tell the reader. It waits here until the frame is ready to show it.
export interface NoticeOptions {
  /** A problem, or an offer of an action, stays until the reader has changed something else; other news fades. */
  problem?: boolean;
  /** For what stays true whatever the reader does next. */
  lasting?: boolean;
  /** The notice goes as soon as this is false. */
  holds?: () => boolean;
  action?: {label: string; run: () => void};
}

type Listener = (message: string, options?: NoticeOptions) => void;

const waiting: Parameters<Listener>[] = [];
let listener: Listener = (...news) => void waiting.push(news);

export const announce: Listener = (message, options) => listener(message, options);

export function onNews(show: Listener): void {
  listener = show;
  for (const news of waiting.splice(0)) show(...news);
}
