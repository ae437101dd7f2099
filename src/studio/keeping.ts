// Keeps the studio's work: in storage as it changes, and in links.
import {html} from "npm:htl";
import {button, watchVisibility} from "../components/base/dom.js";
import {messageOf} from "../components/base/messages.js";
import {notify} from "../components/frame/notice.js";
import {copyLink} from "../components/state/page-link.js";
import type {Design} from "../lib/antenna/design.js";
import {parseDesign} from "../lib/antenna/parse-design.js";
import {decodeLink, encodeLink} from "../lib/formats/link.js";
import {parseWorkspace, type Workspace, workspaceOf} from "../lib/formats/workspace.js";
import {allDrafts, draftStore, TabDraft} from "./drafts.js";
import {describeDesign, givenName} from "./naming.js";
import {Studio} from "./studio.js";

const SAVE_DELAY_MS = 250;

export const copyStudioLink = (studio: Studio): Promise<void> =>
  copyLink(
    new URL(`#studio=${encodeLink(studio.workspace)}`, location.href),
    "Link copied. It restores the whole studio."
  );

/** `#studio=` holds a workspace. `#design=` holds a design alone, which joins the pins and settings at hand. */
function linkedWorkspace(current: Workspace): Workspace | undefined {
  const [, kind, text] = /^#(studio|design)=(.*)$/s.exec(location.hash) ?? [];
  if (!kind) return undefined;
  try {
    const value = decodeLink(text);
    return kind === "studio" ? parseWorkspace(value) : {...current, design: parseDesign(value)};
  } catch (error) {
    notify(`That link cannot be opened: ${messageOf(error).replace(/^The link/, "it")}. Your work is as it was.`, {
      problem: true
    });
    return undefined;
  }
}

/** The studio as it was left or as a link asks, and the list of earlier drafts. */
export function keptStudio(firstDesign: Design): {studio: Studio; drafts: HTMLElement} {
  const draft = new TabDraft();
  const earlier = draft.load();
  const studio = new Studio(earlier ?? workspaceOf(firstDesign));
  let pending: ReturnType<typeof setTimeout> | undefined;
  let hasWork = earlier !== undefined;
  let isSaved = hasWork;

  function flush(): void {
    if (pending === undefined) return;
    clearTimeout(pending);
    pending = undefined;
    isSaved = draft.save(studio.workspace);
  }

  function open(workspace: Workspace, what: string): void {
    if (JSON.stringify(workspace) === JSON.stringify(studio.workspace)) return;
    flush();
    draft.leave();
    const [before, offersUndo] = [studio.workspace, hasWork];
    // Not the history's undo, which would take back whatever has been edited since.
    const action = {label: "Undo", run: () => open(before, "your earlier work")};
    if (offersUndo) notify(`Opened ${what}. Your earlier work is under Files.`, {action});
    studio.open(workspace);
    flush();
  }

  function openLink(): void {
    const workspace = linkedWorkspace(studio.workspace);
    if (!workspace) return;
    open(workspace, "the link");
    // Once the work is in storage, a reload should find it there, and not go back to the link.
    if (isSaved) history.replaceState(null, "", location.pathname + location.search);
    document.querySelector(".studio")?.scrollIntoView();
  }

  studio.onChange(() => {
    hasWork = true;
    pending ??= setTimeout(flush, SAVE_DELAY_MS);
  });
  addEventListener("pagehide", flush);
  addEventListener("hashchange", openLink);
  openLink();

  const drafts = html`<div></div>`;
  function listDrafts(): void {
    const others = allDrafts().filter(({name}) => name !== draft.name);
    const items = others.map(({name, savedAt, workspace}) => {
      const saved = {savedAt, workspace};
      const discard = (): void => {
        draftStore(name).remove();
        notify("Draft discarded.", {action: {label: "Undo", run: () => (draftStore(name).write(saved), listDrafts())}});
        listDrafts();
      };
      const when = new Date(savedAt).toLocaleString("en-GB", {dateStyle: "medium", timeStyle: "short"});
      return html`<li>
        <span><b>${givenName(workspace)}</b> ${describeDesign(workspace.design)}; ${when}</span>
        ${button("Open", () => (open(workspace, "that draft"), listDrafts()), "quiet")}${button("Discard", discard, "quiet")}
      </li>`;
    });
    drafts.replaceChildren(
      items.length > 0
        ? html`<ul class="plain-list">
            ${items}
          </ul>`
        : html`<p>There is none yet.</p>`
    );
  }
  watchVisibility(drafts, (isNear) => isNear && listDrafts(), 1000);
  return {studio, drafts};
}
