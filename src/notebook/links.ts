// The notebook's addresses: #notebook= holds cells, #design= a design, and #starter= names one that ships with the book,
// which for a problem may be followed by other numbers.
import {describeValue, InputError} from "../lib/antenna/checks.js";
import type {AnyDesign} from "../lib/antenna/design.js";
import {cutoffGHz} from "../lib/antenna/feed.js";
import {parseAnyDesign} from "../lib/antenna/parse-design.js";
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
  if (kind === "design") return designNotebook(parseAnyDesign(decodeLink(text)));
  return kind ? starterNotebook(text, starters) : undefined;
}

export function starterNotebook(address: string, starters: Shelf["starters"]): Notebook {
  const [name] = address.split("&");
  if (!Object.hasOwn(starters, name)) throw new InputError("the book", `has no notebook named ${describeValue(name)}`);
  if (!isProblem(name)) return starters[name];
  const assignment = parseAddress(address);
  return notebookOf(starters[name].cells.map((cell) => ({...cell, source: fillIn(cell.source, assignment)})));
}

const sweepPlot = (key: string, label: string): string => `Plot.plot({
  width,
  height: 240,
  x: {label: "Frequency (GHz)"},
  y: {label: "${label}", grid: true},
  marks: [Plot.line(sweep.points, {x: "frequencyGHz", y: "${key}", stroke: "var(--full-wave)"})]
})`;

function designNotebook(design: AnyDesign): Notebook {
  // Keys lose their quotes, as in code. Formulas and names keep theirs.
  const literal = writeDesignFile(design)
    .trimEnd()
    .replace(/"(\w+)":|"(?:\\.|[^"\\])*"/g, (text, key) => (key ? `${key}:` : text));
  // A waveguide's sweep stays above its cut-off.
  const room = design.waveguide ? 1 - cutoffGHz(design.waveguide) / design.frequencyGHz : 1;
  const spanPercent = Math.min(20, Number((150 * room).toPrecision(2)));
  return notebookOf([
    {kind: "text", source: "# A design from the studio\n\nChange any number, and the cells below follow."},
    {kind: "code", source: `const design = parseDesign(${literal});\ndisplay(design);`},
    {kind: "code", source: "const result = solveFullWave(design);\ndisplay(result);"},
    {kind: "code", source: `const sweep = frequencySweep(design, {spanPercent: ${spanPercent}, points: 101});`},
    {
      kind: "code",
      source:
        design.probe?.offsetMm === undefined
          ? sweepPlot("s11Db", "S11 (dB)")
          : sweepPlot("zenithDirectivityDbi", "Directivity overhead (dBi)")
    }
  ]);
}
