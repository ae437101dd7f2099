// A page's changed inputs as a link: #anchor&inputs=… holds {form id: {input: value}}. A host never sees a fragment,
// and so cannot refuse a long one.
import {InputError} from "../../lib/antenna/checks.js";
import {decodeLink, encodeLink} from "../../lib/formats/link.js";
import {messageOf} from "../base/messages.js";
import {upgradeFormula} from "../documents/upgrade-formula.js";
import {announce} from "./news.js";
import {beginVisit} from "./visit.js";

const PARAMETER = "inputs";

const changesById = new Map<string, () => object>();

const inFragment = (): string | null => new URLSearchParams(location.hash.slice(1)).get(PARAMETER);

/** Released links have the inputs in their query. */
const inAddress = (): string | null => inFragment() ?? new URLSearchParams(location.search).get(PARAMETER);

const linked = readLink(inAddress());
const visit = beginVisit(inAddress() !== null);

// Forms and cells read their inputs once, so another link to this page loads it again.
addEventListener("hashchange", () => visit.continues(inFragment() !== null) || location.reload());

function upgrade(values: unknown): unknown {
  const {formula} = Object(values);
  return typeof formula === "string" ? {...Object(values), formula: upgradeFormula(formula)} : values;
}

function readLink(text: string | null): Record<string, unknown> {
  try {
    const value = text === null ? {} : decodeLink(text);
    if (typeof value === "object" && value !== null && !Array.isArray(value)) {
      return Object.fromEntries(Object.entries(value).map(([id, values]) => [id, upgrade(values)]));
    }
    throw new InputError("The link", "does not hold a page's inputs");
  } catch (error) {
    announce(`${messageOf(error)}. The figures show their defaults.`, {problem: true});
    return {};
  }
}

/** Puts a form's changes into this page's links, and returns what the link that opened the page holds for it. */
export function joinPageLink(id: string, changes: () => object): unknown {
  changesById.set(id, changes);
  return Object.hasOwn(linked, id) ? linked[id] : undefined;
}

/** A form's changes as the reader left them, if they have come back to this page. They are newer than its link's. */
export const recalledInputs = (id: string): unknown => visit.recall(id, () => changesById.get(id)?.() ?? {});

export function reportUnusableLink(error: unknown): void {
  announce(`The link holds a value that cannot be used: ${messageOf(error)}. That figure shows its defaults.`, {
    problem: true
  });
}

export const pageFragment = (anchor: string, inputs: object): string =>
  [anchor, Object.keys(inputs).length > 0 && `${PARAMETER}=${encodeLink(inputs)}`].filter(Boolean).join("&");

/** The page's address, with every input as it is now. */
export function pageLink(anchor = /^#([^&=]*)(&|$)/.exec(location.hash)?.[1] ?? ""): URL {
  const changed = [...changesById]
    .map(([id, changes]) => [id, changes()] as const)
    .filter(([, values]) => Object.keys(values).length > 0);
  const url = Object.assign(new URL(location.href), {hash: pageFragment(anchor, Object.fromEntries(changed))});
  url.searchParams.delete(PARAMETER);
  return url;
}

const showInAddress = (url: URL): void => history.replaceState(history.state, "", url);

/** Brings inputs that are in the address up to date, so that it can be copied or bookmarked. */
export function refreshAddress(): void {
  if (inAddress() !== null) showInAddress(pageLink());
}

/** Copies a link that restores every figure and cell of the page and opens at `anchor`. */
export async function copyPageLink(anchor: string): Promise<void> {
  const url = pageLink(anchor);
  showInAddress(url);
  await copyLink(url, "Link copied. It restores this page's figures and cells, and holds none of your answers.");
}

export async function copyLink(url: URL, confirmation: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(url.href);
    announce(confirmation);
  } catch {
    showInAddress(url);
    announce("The link is in the address bar; copy it from there.");
  }
}
