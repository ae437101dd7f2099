import {html} from "npm:htl";
import {watchVisibility} from "../components/base/dom.js";
import {reporting} from "../components/frame/notice.js";
import type {BookData} from "./book-data.js";
import {BUILT_IN, type Reference, referenceCard} from "./reference.js";

/** Every name in scope, fetched when the list comes into view. */
export function referenceList(data: BookData): HTMLElement {
  const list = html`<div class="reference-list"></div>`;
  const fill = reporting(async () => {
    const {library} = await data.json<Reference>("data/notebook-reference.json");
    list.replaceChildren(...[...BUILT_IN, ...library].map(referenceCard));
  });
  watchVisibility(list, (isNear) => isNear && list.childElementCount === 0 && fill());
  return list;
}
