// Keeps the studio's work: in storage as it changes, and in links.
import {notify} from "../../components/frame/notice.js";
import type {Item} from "../../components/documents/stored-work.js";
import {Draft} from "../../components/state/draft.js";
import {collection} from "../../components/state/store.js";
import {copyLink} from "../../components/state/page-link.js";
import type {Design} from "../../lib/antenna/design.js";
import {parseAnyDesign} from "../../lib/antenna/parse-design.js";
import {decodeLink, encodeLink} from "../../lib/formats/link.js";
import {parseWorkspace, type Workspace, workspaceOf} from "../../components/documents/workspace.js";
import {afterChange} from "../../components/base/follow.js";
import {isSame} from "../../components/base/same.js";
import {Form} from "../../components/state/form.js";
import {REQUIREMENT_FORMS} from "../requirement/form.js";
import {explain} from "./design-messages.js";
import {draftList} from "./draft-list.js";
import {unpacked} from "./requirement.js";
import {Studio} from "./studio.js";

const drafts = collection({kind: "studio", description: "studio work", parse: parseWorkspace});

export const copyStudioLink = (studio: Studio): Promise<void> =>
  copyLink(
    new URL(`#studio=${encodeLink(studio.workspace)}`, location.href),
    "Link copied. It restores the whole studio."
  );

/** `#studio=` holds a workspace. `#design=` holds a design alone, which joins the pins and settings at hand, but not the name. */
function linkedWorkspace(current: Workspace, hasWork: boolean): Workspace | undefined {
  const [, kind, text] = /^#(studio|design)=(.*)$/s.exec(location.hash) ?? [];
  if (!kind) return undefined;
  try {
    const value = decodeLink(text);
    if (kind === "studio") return parseWorkspace(value);
    const form = new Form(REQUIREMENT_FORMS.wanted);
    const {design, lines} = unpacked(parseAnyDesign(value), form.values);
    if (!lines && isSame(design, current.design)) return current;
    form.reset(lines);
    // The requirement that the studio opens with is an example, which another design is not to be judged by.
    const joined = hasWork ? {...current, design, settings: {...current.settings, naming: {}}} : workspaceOf(design);
    return lines ? {...joined, settings: {...joined.settings, wanted: form.changes()}} : joined;
  } catch (error) {
    notify(`That link cannot be opened: ${explain(error).replace(/^The link/, "it")} Your work is as it was.`, {
      problem: true
    });
    return undefined;
  }
}

/** The studio as it was left or as a link asks, and the list of earlier drafts. */
export function keptStudio(design: Design, settings: Workspace["settings"]): {studio: Studio; drafts: HTMLElement} {
  const draft = new Draft(drafts, "studio");
  const studio = new Studio(draft.item.value?.value ?? {...workspaceOf(design), settings}, design);

  function show(workspace: Workspace, item?: Item<Workspace>): void {
    draft.open(item);
    studio.open(workspace);
    draft.edited(() => studio.workspace);
    draft.flush();
  }

  function open(what: string, workspace: Workspace, item?: Item<Workspace>): void {
    draft.flush();
    const [before, left] = [studio.workspace, draft.item.value];
    function goBack(): void {
      draft.flush();
      const earlier = left && draft.latest(left);
      show(earlier?.value ?? before, earlier);
      notify("Back to your earlier work. What you had opened is under Open.");
    }
    if (left) notify(`Opened ${what}. Your earlier work is under Open.`, {action: {label: "Undo", run: goBack}});
    show(workspace, item);
  }

  function openLink(): void {
    draft.flush();
    const workspace = linkedWorkspace(studio.workspace, draft.item.value !== undefined);
    if (!workspace) return;
    if (!isSame(workspace, studio.workspace)) open("the link", workspace);
    // Once the work is in storage, a reload should find it there, and not go back to the link.
    if (draft.flush()) history.replaceState(null, "", location.pathname + location.search);
    if (document.querySelector(".studio")) scrollTo(0, 0);
  }

  afterChange(
    () => studio.workspace,
    () => draft.edited(() => studio.workspace)
  );
  addEventListener("hashchange", openLink);
  openLink();

  return {studio, drafts: draftList(draft, (item) => open("that draft", item.value, item))};
}
