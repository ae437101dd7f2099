// Files and pasted text, coming in.
import {html} from "npm:htl";
import {button} from "../../components/base/dom.js";
import {notify, reporting} from "../../components/frame/notice.js";
import type {Form} from "../../components/state/form.js";
import {Solver} from "../../components/workers/solver.js";
import {InputError} from "../../lib/antenna/checks.js";
import type {AnyDesign} from "../../lib/antenna/design.js";
import {hasCuts, isCentred} from "../../lib/antenna/feed.js";
import {type ColumnRole} from "../../lib/formats/table/column-roles.js";
import {parseAnyDesign} from "../../lib/antenna/parse-design.js";
import {defaultCutIndex} from "../../lib/formats/pattern/pattern-cuts.js";
import {reflectionOverlayOf} from "../../components/documents/overlay.js";
import type {Examined} from "../../lib/formats/examine.js";
import type {FileContents} from "../../lib/formats/read.js";
import {type RingTable, ringTableDesign} from "../../lib/formats/design/ring-table.js";
import {checkFileSize, inFile} from "../../lib/formats/text/text.js";
import {checkSolvable} from "../../lib/fullwave/solution.js";
import {columnChooser} from "./column-chooser.js";
import {explain, LABELS} from "../state/design-messages.js";
import {patternCard} from "./pattern-card.js";
import {reveal} from "../state/reveal.js";
import type {Settings} from "../state/settings.js";
import type {Studio} from "../state/studio.js";

export interface Reader {
  /** Opens the file picker. */
  pick: HTMLElement;
  /** A box to paste into. */
  pasteBox: HTMLElement;
  /** Says how the last file was read, offers the other ways, and compares a pattern with ours. */
  overlay: HTMLElement;
}

type Opened = Examined & {name: string; content: Uint8Array | string; roles?: ColumnRole[]};

/** In the order in which they are taken: a cut is chosen for the design's frequency, and a question stays on show. */
const KINDS = {
  design: "design",
  rings: "ring table",
  parts: "drawing",
  pattern: "pattern",
  reflection: "S11 file",
  unclear: "table of unknown columns"
};

const kindOf = (opened: Opened): keyof typeof KINDS => ("problem" in opened ? "unclear" : opened.contents.kind);

/** A correction belongs to the file that it was made for, so undo and redo bring it back with that file. */
function keepWithFile<Values extends object>(
  studio: Studio,
  part: "overlay" | "reflection",
  form: Form<Values>,
  key: keyof Values & string
): void {
  const kept = new WeakMap<object, Values[typeof key]>();
  let shown = studio.workspace[part];
  studio.onChangeOf([part], () => {
    if (shown) kept.set(shown, form.values[key]);
    shown = studio.workspace[part];
    const value = shown && kept.get(shown);
    if (value != null) form.set(key, value);
  });
}

/** Also takes what is dropped on the page, or pasted outside a text box. */
export function reader(studio: Studio, settings: Settings): Reader {
  const solver = new Solver();
  const [columns, pattern] = [columnChooser(), patternCard(studio, settings)];
  const overlay = html`<div class="overlay">${columns.element}${pattern.element}</div>`;
  keepWithFile(studio, "overlay", settings.comparing, "matchPeaks");
  keepWithFile(studio, "reflection", settings.measuring, "delayPs");

  function takeDesign(design: AnyDesign): void {
    if (isCentred(design)) checkSolvable(design);
    studio.edit(design);
  }

  /** The rest of the design is the page's, so a fault there is named by its label. */
  function takeRings(table: RingTable): void {
    try {
      takeDesign(ringTableDesign(table, studio.opened));
    } catch (error) {
      const isOwn = error instanceof InputError && error.field in LABELS;
      throw isOwn ? new InputError("these rings", `do not fit this design. ${explain(error)}`) : error;
    }
  }

  /** Returns what the reader should know about the columns that were taken. */
  function take(name: string, contents: FileContents): string[] {
    if (contents.kind === "pattern") {
      pattern.lay(name, contents.cuts, defaultCutIndex(contents.cuts, studio.opened.frequencyGHz));
      return [];
    }
    if (contents.kind === "reflection") {
      studio.change({reflection: reflectionOverlayOf(name, contents)});
      settings.measuring.set("delayPs", 0);
      return contents.assumptions ?? [];
    }
    if (contents.kind === "parts") {
      const given = studio.opened.parts?.filter((part) => part.given) ?? [];
      inFile(name, () =>
        takeDesign(
          parseAnyDesign({...studio.opened, version: undefined, rings: [], parts: [...given, ...contents.parts]})
        )
      );
      notify(
        [`Read ${name} as the cross-section, and kept the feed and the ground.`, ...contents.assumptions].join(" ")
      );
      return [];
    }
    inFile(name, () => (contents.kind === "design" ? takeDesign(contents.design) : takeRings(contents)));
    const ignored = contents.kind === "rings" ? contents.ignoredColumns.slice(0, 5).join(", ") : "";
    const {rings, parts = []} = studio.opened;
    const counted = (count: number, thing: string): string => `${count} ${thing}${count === 1 ? "" : "s"}`;
    const partsRead = contents.kind === "design" && parts.length > 0 ? ` and ${counted(parts.length, "part")}` : "";
    notify(`Read ${counted(rings.length, "ring")}${partsRead} from ${name}.${ignored && ` Not used: ${ignored}.`}`);
    return [];
  }

  async function examine(name: string, content: Uint8Array | string, roles?: ColumnRole[]): Promise<Opened> {
    return {name, content, roles, ...(await solver.run("examineFile", [name, content, roles]))};
  }

  function show(opened: Opened): void {
    const {name, content, roles, preview} = opened;
    if (hasCuts(studio.opened) && ["pattern", "reflection", "unclear"].includes(kindOf(opened)))
      throw new InputError(
        `${name}:`,
        "was not opened, since the studio compares measurements only with a probe on the axis"
      );
    const choose = reporting(async (chosen: ColumnRole[]) => show(await examine(name, content, chosen)));
    if ("problem" in opened) columns.ask(name, opened.preview, opened.problem, choose);
    else {
      const notes = take(name, opened.contents);
      if (preview) columns.offer(name, preview, notes, choose, roles !== undefined || notes.length > 0);
      else columns.close();
    }
    const kind = kindOf(opened);
    const place = kind === "reflection" ? (document.querySelector(".sweep-check") ?? overlay) : overlay;
    if (kind === "reflection" || (!roles && (kind === "pattern" || kind === "unclear"))) reveal(place);
  }

  /** Every file is either shown or named in a notice, whatever becomes of the others. */
  async function readFiles(files: File[]): Promise<void> {
    const all: Opened[] = [];
    const open = reporting(async (file: File) => {
      inFile(file.name, () => checkFileSize(file.size));
      all.push(await examine(file.name, new Uint8Array(await file.arrayBuffer())));
    });
    for (const file of files) await open(file);
    for (const [kind, words] of Object.entries(KINDS)) {
      const [first, ...rest] = all.filter((opened) => kindOf(opened) === kind);
      if (first) await reporting(show)(first);
      const names = rest.map(({name}) => name).join(", ");
      if (names) notify(`Not opened, since the studio takes one ${words} at a time: ${names}.`, {problem: true});
    }
  }
  const readText = reporting(async (text: string) => show(await examine("the pasted text", text)));

  function receive(event: Event, data: DataTransfer | null): void {
    const text = data?.getData("text/plain");
    const isTyping = event.target instanceof Element && event.target.matches("input, textarea");
    if (!data || (data.files.length === 0 && !text) || (text && isTyping)) return;
    event.preventDefault();
    // A spreadsheet's clipboard also holds a picture of the cells; a file manager's also holds the file's name.
    const isFile = data.files.length > 0 && !(text && data.files[0].type.startsWith("image/"));
    void (isFile ? readFiles([...data.files]) : readText(text ?? ""));
  }
  addEventListener("paste", (event) => receive(event, event.clipboardData));
  addEventListener("drop", (event) => receive(event, event.dataTransfer));
  addEventListener("dragover", (event) => event.preventDefault());

  const picker = html<HTMLInputElement>`<input type="file" multiple hidden />`;
  picker.addEventListener("change", () => readFiles([...(picker.files ?? [])]).then(() => (picker.value = "")));
  const box = html<HTMLTextAreaElement>`<textarea
    rows="4"
    aria-label="Text to read"
    spellcheck="false"
    placeholder="permittivity, widthMm, heightMm"
  ></textarea>`;
  return {
    pick: html`<span>${button("Open a file", () => picker.click())}${picker}</span>`,
    pasteBox: html`<div>
      ${box}
      <div class="actions">${button("Read this text", () => readText(box.value))}</div>
    </div>`,
    overlay
  };
}
