// The room that a page keeps for what its scripts will draw, so that the text does not jump. Nobody types it:
// `npm run measure` reads it off the built site, and the stylesheet has a default for what is not measured yet.
import {readIfPresent} from "./files.js";
import type {PageRecord} from "./fences.js";

export const HEIGHTS_FILE = "src/reserved-heights.json";

/** Pixels on a laptop and on a phone, by "page#block". */
export type Heights = Record<string, [wide: number, narrow: number]>;

/** The attributes of an element that keeps its room. */
export function reserving(id: string, {path}: PageRecord): string {
  const key = `${path.replace(/^\/|\.md$/g, "")}#${id}`;
  const measured = (JSON.parse(readIfPresent(HEIGHTS_FILE) || "{}") as Heights)[key];
  return `data-reserve="${key}"${measured ? ` style="--wide: ${measured[0]}px; --narrow: ${measured[1]}px"` : ""}`;
}
