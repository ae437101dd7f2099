// A live figure's menu, and the table of data that it opens.
import {html} from "npm:htl";
import type {AnyDesign} from "../../lib/antenna/design.js";
import {downloadCsv, type Row} from "../base/download.js";
import {copyPageLink, refreshAddress} from "../state/page-link.js";
import {studioLink} from "../state/studio-link.js";
import {axes} from "../state/axes.js";
import {loopsIn} from "./animation.js";
import {dataView} from "./data-view.js";
import type {Naming} from "./export-image.js";
import {aloneItems, BLOCKS} from "./figure-alone.js";
import {menu, menuItem} from "./menu.js";

export interface FigureContent {
  rows: () => Row[];
  /** The inputs that were drawn, in words, for the foot of an image. */
  inputs?: () => string[];
  design?: AnyDesign;
}

export interface FigureTools {
  element: HTMLElement;
  update(content: FigureContent): void;
}

const SETTLE_MS = 200;

export interface ToolOptions {
  id: string;
  /** What is exported, or a way to find it. */
  view: HTMLElement | (() => HTMLElement);
  reset?: () => void;
  /** Whether the figure's inputs travel in the page's link. */
  isLinked: boolean;
  /** Heads a downloaded image. */
  title?: () => string;
}

export function figureTools({id, view, reset, isLinked, title}: ToolOptions): FigureTools {
  const shown = (): HTMLElement => (typeof view === "function" ? view() : view);
  let content: FigureContent = {rows: () => []};
  let settling: ReturnType<typeof setTimeout> | undefined;
  const panel = html`<div class="live-data" hidden></div>`;
  const studio = html<HTMLAnchorElement>`<a class="button quiet" hidden>Open in the studio</a>`;
  const naming = (): Naming => ({name: id, title: title?.() ?? titleAround(panel), inputs: content.inputs?.()});
  const image = (format: "svg" | "png") => async () =>
    (await import("./export-image.js")).downloadImage(shown(), {...naming(), format});
  const film = menuItem("Download film (GIF)", async () => (await import("./film.js")).downloadFilm(shown(), naming()));
  const alone = aloneItems(panel);

  function resetAll(): void {
    reset?.();
    refreshAddress();
    if (shown().querySelector(".pattern-plot")) axes.choose("polar");
  }

  const refresh = (): void => {
    if (content.design && !studio.hidden) studio.href = studioLink(content.design);
    if (!panel.hidden) panel.replaceChildren(...dataView(content.rows()));
  };
  const listing = (): HTMLElement | null | undefined => panel.closest(".figure")?.querySelector(".figure-code");
  const codeButton = revealing("the code", listing);
  for (const event of ["focus", "pointerdown"]) studio.addEventListener(event, refresh);

  const tools = menu("More", [
    reset ? menuItem("Reset", resetAll) : null,
    isLinked ? menuItem("Copy link", () => copyPageLink(id)) : null,
    ...alone,
    studio,
    revealing("the data", () => panel, refresh),
    codeButton,
    menuItem("Download CSV", () => downloadCsv(`${id}.csv`, content.rows())),
    menuItem("Download SVG", image("svg")),
    menuItem("Download PNG", image("png")),
    film
  ]);
  const offerWhatApplies = (): void => {
    film.hidden = loopsIn(shown()).length === 0;
    for (const item of alone) item.hidden = !panel.closest(BLOCKS);
  };
  tools.addEventListener("click", offerWhatApplies);
  return {
    element: html`<div class="live-tools">${tools}${panel}</div>`,
    update(latest) {
      content = latest;
      studio.hidden = !content.design;
      codeButton.hidden = !listing();
      // A long table or a long link is too slow to remake on every frame of a drag.
      clearTimeout(settling);
      settling = setTimeout(refresh, SETTLE_MS);
    }
  };
}

/** A menu's item that shows or hides a part of the figure. */
function revealing(name: string, find: () => HTMLElement | null | undefined, fill?: () => void): HTMLButtonElement {
  const item = menuItem(`Show ${name}`, () => {
    const part = find();
    if (!part) return;
    part.hidden = !part.hidden;
    item.textContent = `${part.hidden ? "Show" : "Hide"} ${name}`;
    fill?.();
    part.scrollIntoView({block: "nearest"});
  });
  return item;
}

const titleAround = (part: Element): string =>
  (part.closest(BLOCKS)?.querySelector<HTMLElement>(".figure-title") ?? document.querySelector("h1"))?.innerText ?? "";
