// The row of buttons under a live figure.
import {html} from "npm:htl";
import type {Design} from "../../lib/antenna/design.js";
import {button} from "../base/dom.js";
import {downloadCsv, type Row} from "../base/download.js";
import {reporting} from "./notice.js";
import {copyPageLink} from "../state/page-link.js";
import {studioLink} from "../state/studio-link.js";
import {dataView} from "./data-view.js";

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
}

export function figureTools({id, view, reset, isLinked}: ToolOptions): FigureTools {
  let content: FigureContent = {rows: () => []};
  let settling: ReturnType<typeof setTimeout> | undefined;
  const panel = html`<div class="live-data" hidden></div>`;
  const studio = html<HTMLAnchorElement>`<a class="button quiet" hidden>Open in the studio</a>`;
  const image = (format: "svg" | "png") => async () =>
    (await import("./export-image.js")).downloadImage(view, id, format);

  const refresh = (): void => {
    if (content.design && !studio.hidden) studio.href = studioLink(content.design);
    if (!panel.hidden) panel.replaceChildren(...dataView(content.rows()));
  };
  const dataButton = tool("Data", () => {
    panel.hidden = !panel.hidden;
    dataButton.setAttribute("aria-expanded", String(!panel.hidden));
    refresh();
  });
  dataButton.setAttribute("aria-expanded", "false");
  for (const event of ["focus", "pointerdown"]) studio.addEventListener(event, refresh);

  const tools = [
    reset ? tool("Reset", reset) : null,
    isLinked ? tool("Copy link", () => copyPageLink(id)) : null,
    dataButton,
    tool("CSV", () => downloadCsv(`${id}.csv`, content.rows()), "Download CSV"),
    tool("SVG", image("svg"), "Download SVG"),
    tool("PNG", image("png"), "Download PNG")
  ];
  return {
    element: html`<div>
      <div class="toolbar">${tools}${studio}</div>
      ${panel}
    </div>`,
    update(latest) {
      content = latest;
      studio.hidden = !content.design;
      // A long table or a long link is too slow to remake on every frame of a drag.
      clearTimeout(settling);
      settling = setTimeout(refresh, SETTLE_MS);
    }
  };
}

function tool(label: string, action: () => unknown, description?: string): HTMLButtonElement {
  const element = button(label, reporting(action), "quiet");
  if (description) element.ariaLabel = element.title = description;
  return element;
}
