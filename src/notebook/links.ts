// The notebook's addresses: #notebook= holds cells, #design= a design, and #starter= names one that ships with the book,
// which for a problem may be followed by other numbers.
import {describeValue, InputError} from "../lib/antenna/checks.js";
import type {Design} from "../lib/antenna/design.js";
import {parseDesign} from "../lib/antenna/parse-design.js";
import {writeDesignFile} from "../lib/formats/design/design-file.js";
import {decodeLink, encodeLink} from "../lib/formats/link.js";
import {checkNotebookSize, type Notebook, notebookOf, parseNotebook} from "../components/documents/notebook.js";
import {fillIn, isProblem, parseAddress} from "../studies/problems/givens.js";
import type {Shelf} from "./book-data.js";

export const notebookHash = (notebook: Notebook): string => `#notebook=${encodeLink(checkNotebookSize(notebook))}`;

/** Undefined if the hash is not one of the notebook's. */
export function linkedNotebook(hash: string, starters: Shelf["starters"]): Notebook | undefined {
  const [, kind, text] = /^#(notebook|design|starter)=(.*)$/s.exec(hash) ?? [];
  if (kind === "notebook") return checkNotebookSize(parseNotebook(decodeLink(text)));
  if (kind === "design") return designNotebook(parseDesign(decodeLink(text)));
  return kind ? starterNotebook(text, starters) : undefined;
}

export function starterNotebook(address: string, starters: Shelf["starters"]): Notebook {
  const [name] = address.split("&");
  if (!Object.hasOwn(starters, name)) throw new InputError("the book", `has no notebook named ${describeValue(name)}`);
  if (!isProblem(name)) return starters[name];
  const assignment = parseAddress(address);
  return notebookOf(starters[name].cells.map((cell) => ({...cell, source: fillIn(cell.source, assignment)})));
}

const SWEEP_PLOT = `Plot.plot({
  width,
  height: 240,
  x: {label: "Frequency (GHz)"},
  y: {label: "S11 (dB)", grid: true},
  marks: [Plot.line(sweep.points, {x: "frequencyGHz", y: "s11Db", stroke: "var(--full-wave)"})]
})`;

function designNotebook(design: Design): Notebook {
  const literal = writeDesignFile(design).trimEnd().replaceAll('"', "");
  return notebookOf([
    {kind: "text", source: "# A design from the studio\n\nChange any number, and the cells below follow."},
    {kind: "code", source: `const design = parseDesign(${literal});\ndisplay(design);`},
    {kind: "code", source: "const result = solveFullWave(design);\ndisplay(result);"},
    {kind: "code", source: "const sweep = frequencySweep(design, {spanPercent: 20, points: 101});"},
    {kind: "code", source: SWEEP_PLOT}
  ]);
}
