// A chapter's visible cells, joined to the book. Framework runs them until the reader changes one; only then are the
// editor and the sandbox loaded.
import {effect} from "@preact/signals-core";
import * as Plot from "npm:@observablehq/plot";
import {html} from "npm:htl";
import {button} from "../../components/base/dom.js";
import {figureTools} from "../../components/frame/figure-tools.js";
import {reporting} from "../../components/frame/notice.js";
import {decodeLink, encodeLink} from "../../lib/formats/link.js";
import {type Cell, type Code, notebookOf, parseNotebook} from "../../components/documents/notebook.js";
import type {Sliders} from "../../components/documents/notebook-edits.js";
import {bookLink, isEmbedded} from "../../components/state/embed.js";
import {makeReadable, nearestOf, rowsIn} from "../outputs/pointer.js";
import {notePlots, plottedValues} from "../plotted.js";
import type {Editing} from "./editing.js";
import {PageEdits} from "./edits.js";
import {guardTyping, inputsIn, isByReader, linkInputs, onOutput, settingsIn} from "./inputs.js";
import type {BookCell, Page} from "./page.js";

notePlots(Plot.Mark);

export function adoptCells(page: Page): void {
  const cells = [...document.querySelectorAll<HTMLElement>(".observablehq-pre-container[data-cell]")].map(bookCell);
  const groups = [...document.querySelectorAll<HTMLElement>(".cells")].map((group) => ({group, ...linkInputs(group)}));
  const sliders = (): Sliders =>
    Object.fromEntries(
      groups
        .map(({group, changes}) => [group.id, changes()] as const)
        .filter(([, moved]) => Object.keys(moved).length > 0)
    );
  const edits = new PageEdits(page.name, cells, sliders);
  let editing: Editing | undefined;
  let loading: Promise<Editing> | undefined;

  async function load(): Promise<Editing> {
    loading ??= import("./editing.js").then(({startEditing}) => startEditing(page, cells, edits));
    try {
      return (editing = await loading);
    } catch {
      loading = undefined;
      throw new Error("The editor did not load; check the connection, and reload the page");
    }
  }

  /** The cells of a link to the notebook, as they stand now. */
  function asTheyStand(linked: Cell[]): Cell[] {
    const sources = linked.filter(({kind}) => kind === "code").map(({source}) => source);
    const unedited = (source: string): Code => {
      const cell = cells.find((candidate) => candidate.source === source);
      return {source, inputs: cell && settingsIn(cell.output)};
    };
    const code = editing?.codeFor(sources) ?? sources.map(unedited);
    return [...linked.filter(({kind}) => kind === "text"), ...code.map((part): Cell => ({kind: "code", ...part}))];
  }

  for (const cell of cells) {
    onOutput(cell.output, () => mendOutput(cell.output));
    if (!isEmbedded) offerEditing(cell, load);
  }
  for (const link of document.querySelectorAll<HTMLAnchorElement>("a.open-cells")) keepCurrent(link, asTheyStand);
  const isLinked = edits.isLinked || groups.some((inputs) => inputs.isLinked);
  for (const {group, restore, reset} of groups) {
    restore(isLinked ? undefined : edits.savedSliders);
    if (isEmbedded) leadToBook(group);
    group.addEventListener("input", ({target}) => {
      if (isByReader() && (target as Element).closest(".observablehq--block")) edits.noteSliders();
    });
    addTools(group, () => (editing?.reset(cells.filter(({listing}) => group.contains(listing))), reset()));
  }
  effect(() => void (edits.isEmpty || loading || reporting(load)()));
}

const bookCell = (listing: HTMLElement): BookCell => ({
  mark: String(listing.dataset.mark),
  source: listing.querySelector("code")?.textContent.trimEnd() ?? "",
  listing,
  output: listing.previousElementSibling as HTMLElement
});

function mendOutput(output: Element): void {
  inputsIn(output).forEach(guardTyping);
  for (const range of output.querySelectorAll<HTMLInputElement>("form[class^=inputs-] input[type=range]")) {
    const fill = (): void => {
      const [min, max] = [Number(range.min), Number(range.max)];
      range.style.setProperty("--filled", `${(100 * (range.valueAsNumber - min)) / (max - min)}%`);
    };
    range.form?.addEventListener("input", fill);
    fill();
    range.setAttribute("aria-label", range.closest("form")?.querySelector("label")?.textContent ?? "Value");
  }
  for (const plot of output.querySelectorAll("svg[class^=plot-]:not([role])")) {
    const values = plottedValues(plot);
    const hasOwnTip = plot.querySelector("[aria-label=tip]") !== null;
    if (values) makeReadable(plot, nearestOf(hasOwnTip ? {...values, points: []} : values));
    // The book's axes have no arrows, and its typeface lacks some.
    for (const label of plot.querySelectorAll("[aria-label$='axis label'] text")) {
      label.textContent = label.textContent.replace(/^[↑↓←] | →$/, "");
      if (label.closest("[aria-label^=x]")) label.setAttribute("dy", "5");
    }
    // Plot labels its groups, which ARIA forbids without a role.
    for (const group of plot.querySelectorAll("[aria-label]")) group.removeAttribute("aria-label");
    plot.setAttribute("role", "img");
    plot.ariaLabel ??= output.closest(".cells")?.querySelector(".figure-title")?.textContent ?? "A plot";
  }
}

/** Code that the link brought runs here too, but is changed only where the change will be kept. */
function leadToBook(group: HTMLElement): void {
  const link = bookLink("Change the code in the book", group.id);
  group.querySelector(".cells-hint")?.replaceChildren(link);
  group.addEventListener(
    "click",
    ({target}) => (target as Element).closest("[data-cell] > pre, .code-box") && link.click()
  );
}

/** A plain text box takes the caret at once, so that nothing typed is lost while the editor loads. */
function offerEditing(cell: BookCell, load: () => Promise<Editing>): void {
  const {listing, source} = cell;
  const open = reporting(async (start: number, end: number) => {
    if (listing.querySelector("textarea")) return;
    const box = html<HTMLTextAreaElement>`<textarea
      aria-label="Code"
      spellcheck="false"
      autocapitalize="off"
    ></textarea>`;
    box.value = source;
    listing.append(box);
    box.setSelectionRange(start, end);
    box.focus({preventScroll: true});
    box.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" || !event.shiftKey) return;
      event.preventDefault();
      box.blur(); // a cell runs when it is left
    });
    (await load()).takeOver(cell, box);
    box.remove();
  });
  const code = listing.querySelector("pre") as HTMLElement;
  code.addEventListener("click", () => open(...selectionIn(code)));
  listing.append(button("Edit", () => open(source.length, source.length), "quiet edit-cell"));
}

/** In characters from the start of `element`. */
function selectionIn(element: Element): [start: number, end: number] {
  const selection = getSelection();
  const range = selection?.rangeCount ? selection.getRangeAt(0) : undefined;
  if (!range || !element.contains(range.commonAncestorContainer)) return [0, 0];
  const before = new Range();
  before.setStart(element, 0);
  before.setEnd(range.startContainer, range.startOffset);
  return [String(before).length, String(before).length + String(range).length];
}

function keepCurrent(link: HTMLAnchorElement, update: (cells: Cell[]) => Cell[]): void {
  const {cells} = parseNotebook(decodeLink(link.hash.replace("#notebook=", "")));
  const refresh = (): void => void (link.hash = `notebook=${encodeLink(notebookOf(update(cells)))}`);
  for (const type of ["pointerdown", "focus", "click"]) link.addEventListener(type, refresh);
}

/** The figures' menu, for what a group of cells displays. */
function addTools(group: HTMLElement, reset: () => void): void {
  const shown = (): HTMLElement[] =>
    [...group.querySelectorAll<HTMLElement>(":scope > :is(.observablehq--block, .cell-output)")].filter(
      ({hidden}) => !hidden
    );
  const tools = figureTools({id: group.id, view: () => pictureOf(group, shown()), reset, isLinked: true});
  const update = (): void =>
    tools.update({rows: () => rowsIn(shown().filter((output) => !output.matches(".is-stale")))});
  const onChange = (changes: MutationRecord[]): unknown =>
    changes.some(({target}) => !tools.element.contains(target)) && update();
  group.append(tools.element);
  new MutationObserver(onChange).observe(group, {childList: true, subtree: true, attributeFilter: ["hidden"]});
  update();
}

/** A copy of the outputs without the code between them, and with the inputs in words. It is there only to be measured. */
function pictureOf(group: HTMLElement, outputs: HTMLElement[]): HTMLElement {
  const copies = outputs.map((output) => output.cloneNode(true) as HTMLElement);
  const fields = outputs.flatMap((output) => [
    ...output.querySelectorAll<HTMLInputElement>(":is(form, .controls) :is(input, select)")
  ]);
  const facts = fields.flatMap(
    ({
      type,
      labels,
      checked,
      value,
      selectedOptions
    }: HTMLInputElement & Partial<Pick<HTMLSelectElement, "selectedOptions">>) => {
      const label = labels?.[0]?.textContent.trim();
      if (type === "checkbox" || type === "radio") return checked && label ? [label] : [];
      return label ? [`${label} = ${selectedOptions?.[0]?.text ?? value}`] : [];
    }
  );
  const picture = html`<div class="cells-picture" style=${{width: `${group.clientWidth}px`}}>
    ${copies}
    <p>${facts.join(";  ")}</p>
  </div>`;
  for (const part of picture.querySelectorAll("form, .controls, .picture-tools")) part.remove();
  for (const copy of copies) copy.removeAttribute("data-reserve");
  group.append(picture);
  setTimeout(() => picture.remove());
  return picture;
}
