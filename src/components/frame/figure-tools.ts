// A live figure's menu, and the table of data that it opens.
import {html} from "npm:htl";
import type {Design} from "../../lib/antenna/design.js";
import {downloadCsv, type Row} from "../base/download.js";
import {copyPageLink} from "../state/page-link.js";
import {studioLink} from "../state/studio-link.js";
import {dataView} from "./data-view.js";
import {menu, menuItem} from "./menu.js";

export interface FigureContent {
  rows: () => Row[];
  design?: Design;
}

export interface FigureTools {
  element: HTMLElement;
  update(content: FigureContent): void;
}

const SETTLE_MS = 200;

export interface ToolOptions {
  id: string;
  view: HTMLElement;
  reset?: () => void;
  /** Whether the figure's inputs travel in the page's link. */
  isLinked: boolean;
  /** Heads a downloaded image. */
  title?: () => string;
}

export function figureTools({id, view, reset, isLinked, title}: ToolOptions): FigureTools {
  let content: FigureContent = {rows: () => []};
  let settling: ReturnType<typeof setTimeout> | undefined;
  const panel = html`<div class="live-data" hidden></div>`;
  const studio = html<HTMLAnchorElement>`<a class="button quiet" hidden>Open in the studio</a>`;
  const image = (format: "svg" | "png") => async () =>
    (await import("./export-image.js")).downloadImage(view, {name: id, title: title?.() ?? titleAround(view), format});

  const refresh = (): void => {
    if (content.design && !studio.hidden) studio.href = studioLink(content.design);
    if (!panel.hidden) panel.replaceChildren(...dataView(content.rows()));
  };
  const listing = (): HTMLElement | null | undefined => view.closest(".figure")?.querySelector(".figure-code");
  const codeButton = revealing("the code", listing);
  for (const event of ["focus", "pointerdown"]) studio.addEventListener(event, refresh);

  const tools = menu("More", [
    reset ? menuItem("Reset", reset) : null,
    isLinked ? menuItem("Copy link", () => copyPageLink(id)) : null,
    studio,
    revealing("the data", () => panel, refresh),
    codeButton,
    menuItem("Download CSV", () => downloadCsv(`${id}.csv`, content.rows())),
    menuItem("Download SVG", image("svg")),
    menuItem("Download PNG", image("png"))
  ]);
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

const titleAround = (view: Element): string =>
  (view.closest(".figure")?.querySelector<HTMLElement>(".figure-title") ?? document.querySelector("h1"))?.innerText ??
  "";
