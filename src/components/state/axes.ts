// Whether patterns are drawn on a dial or on straight axes. The choice is the whole page's, and lives in its address.
import {signal} from "@preact/signals-core";

export type Axes = "polar" | "straight";

const PARAMETER = "axes";

const chosen = signal<Axes>(new URLSearchParams(location.search).get(PARAMETER) === "straight" ? "straight" : "polar");

export const axes = {
  get chosen(): Axes {
    return chosen.value;
  },

  choose(choice: Axes): void {
    if (choice === chosen.value) return;
    const url = new URL(location.href);
    if (choice === "polar") url.searchParams.delete(PARAMETER);
    else url.searchParams.set(PARAMETER, choice);
    history.replaceState(history.state, "", url);
    chosen.value = choice;
  }
};
