// Files and pasted text, coming in.
import {html} from "npm:htl";
import {button} from "../components/base/dom.js";
import {notify, reporting} from "../components/frame/notice.js";
import {Solver} from "../components/workers/solver.js";
import {defaultCutIndex} from "../lib/formats/default-cut.js";
import {overlayOf, reread} from "../lib/formats/overlay.js";
import type {PatternCut} from "../lib/formats/pattern-cuts.js";
import type {PatternUnit} from "../lib/formats/series.js";
import {ringTableDesign} from "../lib/formats/ring-table.js";
import {checkFileSize, inFile} from "../lib/formats/text.js";
import {checkSolvable} from "../lib/fullwave/solution.js";
import type {Studio} from "./studio.js";

const UNITS: Record<PatternUnit, string> = {dB: "decibels", linear: "a power ratio", field: "a field strength"};
const MOST_CUTS_LISTED = 2000;

export interface Reader {
  /** Opens the file picker. */
  pick: HTMLElement;
  /** A box to paste into. */
  pasteBox: HTMLElement;
  /** Says which cut and unit the overlay has, and offers the others. */
  overlay: HTMLElement;
}

/** Also takes what is dropped on the page, or pasted outside a text box. */
export function reader(studio: Studio): Reader {
  const solver = new Solver();
  const overlay = html`<div class="overlay control"></div>`;
  let source: {file: string; cuts: PatternCut[]; chosen: PatternCut} | undefined;

  function lay(file: string, cuts: PatternCut[], chosen: PatternCut): void {
    source = {file, cuts, chosen};
    studio.change({overlay: {file, cut: chosen.label, unit: chosen.unit, pattern: chosen.pattern}});
  }

  async function read(name: string, content: Uint8Array | string): Promise<void> {
    const contents = await solver.run("readInput", [name, content]);
    if (contents.kind === "pattern") {
      const {cuts} = contents;
      lay(name, cuts, cuts[defaultCutIndex(cuts, studio.design.frequencyGHz)]);
      return overlay.scrollIntoView({block: "nearest"});
    }
    if (contents.kind === "reflection")
      return notify(`${name} holds S11, which cannot be shown here.`, {problem: true});
    inFile(name, () => {
      const design = contents.kind === "design" ? contents.design : ringTableDesign(contents, studio.design);
      checkSolvable(design);
      studio.edit(design);
    });
    const ignored = contents.kind === "rings" ? contents.ignoredColumns.slice(0, 5).join(", ") : "";
    notify(`Read ${studio.design.rings.length} rings from ${name}.${ignored && ` Not used: ${ignored}.`}`);
  }

  const readFiles = reporting(async (files: File[]) => {
    for (const file of files) {
      inFile(file.name, () => checkFileSize(file.size));
      await read(file.name, new Uint8Array(await file.arrayBuffer()));
    }
  });
  const readText = reporting((text: string) => read("the pasted text", text));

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

  function describeOverlay(): void {
    const shown = studio.workspace.overlay;
    if (!shown) return overlay.replaceChildren();
    const live = source?.chosen.pattern === shown.pattern ? source : undefined;
    const guessed = live?.chosen.unitAssumed ? " The file names no unit, so that is a guess." : "";
    const remove = button("Remove", () => studio.change({overlay: null}), "quiet");
    const focused = overlay.contains(document.activeElement) ? document.activeElement?.ariaLabel : null;
    overlay.replaceChildren(
      html`<p>From ${shown.file}: ${shown.cut}, read as ${UNITS[shown.unit]}.${guessed} ${remove}</p>`
    );
    if (!live) return;
    const {file, cuts, chosen} = live;
    const units = Object.keys(UNITS) as PatternUnit[];
    const listed = cuts.filter((cut, i) => i < MOST_CUTS_LISTED || cut.values === chosen.values);
    const menus = [
      menu(
        "Cut",
        listed.map((cut) => cut.label),
        listed.findIndex((cut) => cut.values === chosen.values),
        (i) => lay(file, cuts, listed[i])
      ),
      menu(
        "Unit",
        units.map((unit) => `As ${UNITS[unit]}`),
        units.indexOf(chosen.unit),
        (i) => lay(file, cuts, {...chosen, unit: units[i], pattern: reread(overlayOf(file, [chosen], 0), {unit: units[i]}).pattern})
      )
    ].slice(cuts.length > 1 ? 0 : 1);
    overlay.append(html`<div class="actions">${menus}</div>`);
    menus.find((select) => select.ariaLabel === focused)?.focus();
  }
  studio.onChangeOf(["overlay"], describeOverlay);
  describeOverlay();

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

/** A choice that is refused is put back. */
function menu(label: string, options: string[], selected: number, choose: (index: number) => void): HTMLSelectElement {
  const select = html<HTMLSelectElement>`<select aria-label=${label}>
    ${options.map((text) => new Option(text))}
  </select>`;
  select.selectedIndex = selected;
  select.addEventListener("change", () =>
    reporting(choose)(select.selectedIndex).then(() => (select.selectedIndex = selected))
  );
  return select;
}
