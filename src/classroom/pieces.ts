// What the page of a student's work and the marking page share: opening files, and a link to each piece in one.
import {html} from "npm:htl";
import {button} from "../components/base/dom.js";
import {bookPages} from "../components/book/pages.js";
import {reporting} from "../components/frame/notice.js";
import {encodeLink} from "../lib/formats/link.js";
import {notebookTitle} from "../components/documents/notebook.js";
import {savedWhen} from "../components/documents/stored-work.js";
import {pageFragment} from "../components/state/page-link.js";
import {type Contents, readStudentWork, type StudentWork} from "../components/documents/student-work.js";
import {isProblem} from "../studies/problems/givens.js";
import {checkFileSize} from "../lib/formats/text/text.js";

export async function readWork(file: File): Promise<StudentWork> {
  checkFileSize(file.size);
  return readStudentWork(new Uint8Array(await file.arrayBuffer()));
}

/** A button that asks for files. Those that are dropped on the page are taken too. */
export function fileButton(label: string, className: string, open: (files: File[]) => Promise<void>): HTMLElement {
  const take = reporting(open);
  const picker = html<HTMLInputElement>`<input type="file" multiple hidden />`;
  picker.addEventListener("change", () => {
    void take([...(picker.files ?? [])]);
    picker.value = "";
  });
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void take([...event.dataTransfer.files]);
  });
  return html`<span>${button(label, () => picker.click(), className)}${picker}</span>`;
}

function pieceLink(label: string, piece: {savedAt: number}, address: () => string, aside?: Node): HTMLElement {
  const when = html`<small>${savedWhen(piece)}${aside}</small>`;
  try {
    return html`<li>
      <a target="_blank" href=${address()}><bdi>${label}</bdi></a> ${when}
    </li>`;
  } catch {
    return html`<li><bdi>${label}</bdi> (too large for a link) ${when}</li>`;
  }
}

function answersLink(starter: unknown): Node | undefined {
  if (typeof starter !== "string" || !isProblem(starter.split("&")[0])) return undefined;
  return html`<span>, <a target="_blank" href="./setting.html#starter=${starter}">its numbers and answers</a></span>`;
}

/** Code that comes by a link waits for Run. */
export const pieceLinks = ({notebooks, designs, edits}: Contents, {withAnswers = false} = {}): HTMLElement[] => [
  ...notebooks.map((item) => {
    const {notebook, starter} = item.value;
    const address = (): string => `./notebook.html#notebook=${encodeLink(notebook)}`;
    return pieceLink(notebookTitle(notebook), item, address, withAnswers ? answersLink(starter) : undefined);
  }),
  ...designs.map((item) => {
    const name = item.value.settings.naming?.name;
    const label = typeof name === "string" && name.trim() ? `Design: ${name.slice(0, 80)}` : "A design";
    return pieceLink(label, item, () => `./studio.html#studio=${encodeLink(item.value)}`);
  }),
  ...bookPages().flatMap(({name, title}) => {
    const own = edits.find(({page}) => page === name);
    if (!own) return [];
    return pieceLink(`Edited cells: ${title}`, own, () => `./${name}.html#${pageFragment(own.anchor, own.inputs)}`);
  })
];

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
