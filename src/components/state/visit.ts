// A visit is a tab's stay on one page, with the inputs that the reader has moved there. Back, Reload and a plain link to the
// page carry it on. A link that holds inputs begins another, but only when it is first followed.
import {tabMemory} from "./store.js";

export interface Visit {
  /** What `current` gave as the page was left, if the reader has come back. */
  recall(id: string, current: () => object): unknown;
  /** Whether the entry of the history that the page has just moved to belongs to this visit. */
  continues(hasLink: boolean): boolean;
}

const visitInHistory = (): string | undefined => history.state?.visit;

export function beginVisit(hasLink: boolean): Visit {
  // A frame shares its tab's memory, but shows only what its own address says.
  if (window !== parent) return {recall: () => undefined, continues: (isLink) => !isLink};
  const latest = tabMemory(`visit:${location.pathname.replace(/(index)?(\.html)?$/, "")}`);
  const returnedTo = visitInHistory();
  const visit =
    returnedTo ?? (hasLink ? undefined : latest.get()) ?? String(crypto.getRandomValues(new Uint32Array(1)));
  const memory = tabMemory(`inputs:${visit}`);
  const stored = Object.entries<object>(JSON.parse(memory.get() ?? "{}"));
  // After a plain link, inputs that were left alone give way to any that a file has restored since.
  const left = new Map(stored.filter(([, changes]) => returnedTo || Object.keys(changes).length > 0));
  const forms = new Map<string, () => object>();
  const markHistory = (): void => history.replaceState({visit}, "");

  function remember(): void {
    for (const [id, current] of forms) left.set(id, current());
    memory.set(JSON.stringify(Object.fromEntries(left)));
    latest.set(visit);
  }

  markHistory();
  for (const type of ["pagehide", "visibilitychange"]) addEventListener(type, remember);
  return {
    recall: (id, current) => (forms.set(id, current), left.get(id)),
    continues(isLink) {
      if (!visitInHistory() && !isLink) markHistory();
      return visitInHistory() === visit;
    }
  };
}
