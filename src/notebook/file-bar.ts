// New, Open, Save and Copy link.
import {effect, signal} from "@preact/signals-core";
import {html} from "npm:htl";
import {button, uniqueId} from "../components/base/dom.js";
import {download} from "../components/base/download.js";
import {menuItem} from "../components/frame/menu.js";
import {reporting} from "../components/frame/notice.js";
import {copyLink} from "../components/state/page-link.js";
import {checkNotebookSize, type Notebook, notebookOf, notebookTitle} from "../components/documents/notebook.js";
import {readNotebookFile, writeNotebookFile} from "../components/documents/notebook-file.js";
import {checkFileSize, inFile} from "../lib/formats/text/text.js";
import type {Shelf} from "./book-data.js";
import type {Keeper} from "./keeper.js";
import {notebookHash, starterNotebook} from "./links.js";
import {openPanel} from "./open-panel.js";
import type {Sheet} from "./sheet.js";

const BLANK = notebookOf([
  {kind: "text", source: "# Untitled notebook"},
  {kind: "code", source: ""}
]);

function saveFile(notebook: Notebook): void {
  const words = notebookTitle(notebook)
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu) ?? ["notebook"];
  download(`${words.join("-")}.md`, writeNotebookFile(notebook), "text/markdown");
  inFile("The file is saved, but is too large to open here again", () => checkNotebookSize(notebook));
}

export function fileBar(sheet: Sheet, keeper: Keeper, starters: Shelf["starters"]): {bar: Node; panel: Node} {
  const panel = html`<div class="open-panel" id=${uniqueId()} hidden></div>`;
  const isShown = signal(false);
  const opener = button("Open", () => showPanel(!isShown.value), "quiet");
  const picker = html<HTMLInputElement>`<input type="file" accept=".md,.markdown,.txt" hidden />`;

  const turnToSheet = (): void => (showPanel(false), scrollTo(0, 0));
  const open = (notebook: Notebook, hash?: string): void => (keeper.open(notebook, hash), turnToSheet());

  const openFile = reporting(async (file: File) => {
    inFile(file.name, () => checkFileSize(file.size));
    open(readNotebookFile(file.name, new Uint8Array(await file.arrayBuffer())));
  });

  effect(() => {
    if (panel.contains(document.activeElement)) opener.focus();
    panel.hidden = !isShown.value;
    opener.setAttribute("aria-expanded", String(isShown.value));
    if (!isShown.value) return;
    const groups = openPanel({
      starters,
      current: keeper.draft.item.value,
      openStarter: (name) => (open(starterNotebook(name, starters), `#starter=${name}`), sheet.session.start()),
      openSaved: (item) => (keeper.openSaved(item), turnToSheet()),
      open: (notebook) => open(notebook, notebookHash(notebook)),
      chooseFile: () => picker.click()
    });
    panel.replaceChildren(...groups);
  });

  function showPanel(isOpen: boolean): void {
    keeper.draft.flush();
    isShown.value = isOpen;
    if (isOpen) panel.querySelector("button")?.focus();
  }

  function startBlank(): void {
    open(BLANK, notebookHash(BLANK));
    sheet.session.start();
    sheet.codeCells[0].focus();
  }

  const share = (): Promise<void> =>
    copyLink(
      new URL(notebookHash(sheet.notebook), location.href),
      "Link copied. It holds the whole notebook, with its inputs."
    );

  opener.setAttribute("aria-controls", panel.id);
  panel.addEventListener("keydown", ({key}) => key === "Escape" && showPanel(false));
  picker.addEventListener("change", async () => {
    if (picker.files?.[0]) await openFile(picker.files[0]);
    picker.value = "";
  });
  addEventListener("dragover", (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault());
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file || event.defaultPrevented) return; // an editor takes a file that is dropped on it as text
    event.preventDefault();
    void openFile(file);
  });
  const buttons = [
    menuItem("New", startBlank),
    opener,
    menuItem("Save file", () => saveFile(sheet.notebook)),
    menuItem("Copy link", share)
  ];
  return {bar: html`<div class="file-bar">${buttons}${picker}</div>`, panel};
}
