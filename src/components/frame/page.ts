// Runs on every page: mends Framework's template, and adds search, printing and the offline copy.
import {offerOffline} from "../book/offline.js";
import {BACKSTAGE} from "../state/store.js";
import {notify, reporting} from "./notice.js";
import {finishPageForPrint} from "./printing.js";
import {adoptSidebar} from "./sidebar.js";

document.documentElement.lang = "en-GB";
document.querySelector("meta[name=viewport]")?.setAttribute("content", "width=device-width, initial-scale=1");

/** Anchors that released links may hold, with those that took their place. */
const MOVED = new Map([
  ["1-the-disc-that-rings", "1-a-uniform-disc-resonates"],
  ["2-letting-the-wave-go", "2-a-taper-removes-the-reflection"],
  ["why-size-pays-slowly", "why-the-directivity-grows-so-slowly"],
  ["more-rings", "ring-count"],
  ["3-where-the-simulated-world-ends", "radiation-boundary"],
  ["4-the-wedge", "wedge-images"],
  ["1-the-probe-shares-out-the-power", "4-launching-the-wave"],
  ["2-a-wave-radiates-as-it-goes", "1-adding-up-the-rings"],
  ["3-the-feed-and-the-sum", "feed-and-terminal"],
  ["4-which-lag-is-best", "which-lag"],
  ["5-where-the-model-fails", "model-fails"]
]);

const query = new URLSearchParams(location.search);
const sidebar = document.querySelector<HTMLElement>("#observablehq-sidebar");
const toggle = document.querySelector<HTMLInputElement>("#observablehq-sidebar-toggle");
const offline = document.querySelector<HTMLButtonElement>("#save-offline");

if (sidebar && toggle) adoptSidebar(sidebar, toggle);
if (offline && !query.has("figure") && window.name !== BACKSTAGE) void offerOffline(offline);
if (query.has("figure")) void import("./figure-alone.js").then(({embedFigure}) => embedFigure());
else if (window !== parent) void leadOutOfFrame();
if (query.has("find")) addEventListener("load", arriveFromSearch);
revealAnchor();
addEventListener("hashchange", revealAnchor);
document.querySelector("#observablehq-footer nav")?.setAttribute("aria-label", "Previous and next page");
const printWhenFinished = reporting(() => finishPageForPrint().then(() => print()));
document.querySelector("#print-page")?.addEventListener("click", printWhenFinished);
addEventListener("keydown", (event) => {
  if (event.key !== "p" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  void printWhenFinished();
});

/** Whatever scrolls inside itself must be reachable by keyboard; whatever does not should cost no tab stop. */
const overflowWatcher = new ResizeObserver((entries) => {
  for (const {target} of entries) {
    if (target.scrollWidth > target.clientWidth) target.setAttribute("tabindex", "0");
    else target.removeAttribute("tabindex");
  }
});
void document.fonts.ready.then(() => {
  for (const element of document.querySelectorAll(".scrolls:not([tabindex]), pre")) overflowWatcher.observe(element);
});

/** A link arrives even if it holds inputs too, its target is inside a closed note, or a sentence's full stop has stuck to its end. */
function revealAnchor(): void {
  const id = location.hash.slice(1);
  const bare = id.split("&")[0].replace(/[.,;:!?)\]]+$/, "");
  const target = [id, bare, MOVED.get(bare) ?? ""].map((name) => document.getElementById(name)).find(Boolean);
  if (!target || (target.id === id && !target.closest("details:not([open])"))) return;
  for (let note; (note = target.closest<HTMLDetailsElement>("details:not([open])"));) note.open = true;
  target.scrollIntoView();
}

async function leadOutOfFrame(): Promise<void> {
  const {bookLink, isEmbedded} = await import("../state/embed.js");
  if (!isEmbedded) return;
  const action = {label: "Open the book", run: () => bookLink("", "").click()};
  notify("Work done inside another site's page does not reach your file.", {problem: true, lasting: true, action});
}

async function arriveFromSearch(): Promise<void> {
  const url = new URL(location.href);
  url.searchParams.delete("find");
  history.replaceState(history.state, "", url);
  const [{showMatch}] = await Promise.all([import("../book/search.js"), document.fonts.ready]);
  showMatch(decodeURIComponent(url.hash.slice(1)), query.get("find")?.split(" ") ?? []);
}
