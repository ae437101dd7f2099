const preparations: (() => Promise<void>)[] = [];

/** Registers work that a printed page needs done, whether or not the reader has scrolled to it. */
export function beforePrinting(prepare: () => Promise<void>): void {
  preparations.push(prepare);
  addEventListener("beforeprint", () => void prepare());
}

/** The browser's print menu cannot wait for a worker; the page's print button and the shortcut wait for this. */
export const finishPageForPrint = (): Promise<unknown> => Promise.all(preparations.map((prepare) => prepare()));
