// A reader's edits of the book's visible cells, and how each finds its cell in any edition.
import {checkObject, describeValue, InputError} from "../../lib/antenna/checks.js";
import {checksum} from "../../lib/formats/link.js";
import {type Code, codeOf, mapEntries, parseCode} from "./notebook.js";

/** The moved inputs of a page's cells: by the id of their group, and then by variable. */
export type Sliders = Record<string, unknown>;

export interface CellEdit extends Code {
  page: string;
  /** The mark of the book's cell, as it was when the reader changed it. */
  cell: string;
  sliders?: Sliders;
}

/** The id of a page's edits in its link, where each stands under the mark of its cell. */
export const EDITED_CELLS = "edited-cells";

/** What a cell is known by: its group, the names that it declares and its code, but never its place. */
export const markOf = (group: string, names: string[], source: string): string =>
  [group, names.toSorted().join(), checksum(source)].join("/");

export const groupOf = (mark: string): string => mark.split("/")[0];

/** By a released cell's group and names, the names that it declares now. */
const REDECLARED = new Map([
  ["three-models/", "marks"],
  ["droop-the-ground/directivityDbi,outlineMm,thetaDeg,x", "directivityDbi,outlineMm,thetaDeg"]
]);

/** No two cells of a page declare the same names, so a cell that has any may change its code or its group. */
export function findCell<Marked extends {mark: string}>(mark: string, cells: Marked[]): Marked | undefined {
  const [group, declared, hash] = mark.split("/");
  const names = REDECLARED.get(`${group}/${declared}`) ?? declared;
  return cells.find((cell) => {
    const parts = cell.mark.split("/");
    return cell.mark === mark || (names !== "" && parts[1] === names && (parts[0] === group || parts[2] === hash));
  });
}

/** False of the book's own code, which is saved when it must take the place of a reader's other versions. */
export const isChange = ({cell, source}: Pick<CellEdit, "cell" | "source">): boolean =>
  !cell.includes(`/${checksum(source)}`);

export function parseCellEdit(input: unknown): CellEdit {
  const {page, cell, sliders = {}, ...code} = checkObject("", input, ["page", "cell", "sliders", "source", "inputs"]);
  if (typeof page !== "string" || typeof cell !== "string") throw new InputError("an edit", "must name its cell");
  return {page, cell, ...parseCode("an edit", code), sliders: mapEntries("the sliders", sliders, (values) => values)};
}

export const parseLinkedEdits = (input: unknown): Record<string, Code> =>
  mapEntries("the edited cells", input, (entry, mark) => {
    const name = `cell ${describeValue(mark)}`;
    return parseCode(name, checkObject(name, entry, ["source", "inputs"]));
  });

export interface LinkedEdits {
  page: string;
  anchor: string;
  savedAt: number;
  count: number;
  /** All that the page's link must hold to show the reader's code and numbers. */
  inputs: Record<string, unknown>;
}

/** The latest edit of each cell, page by page. */
export function linkedEdits(items: {savedAt: number; value: CellEdit}[]): LinkedEdits[] {
  const all = items.toSorted((a, b) => b.savedAt - a.savedAt).map(({savedAt, value}) => ({savedAt, ...value}));
  return [...new Set(all.map(({page}) => page))].flatMap((page) => {
    const edits = all.filter((edit) => edit.page === page);
    const latest = edits.filter((edit) => edit === edits.find(({cell}) => cell === edit.cell));
    const changes = latest.filter(isChange);
    if (changes.length === 0) return [];
    const [{cell, savedAt, sliders}] = changes;
    const code = Object.fromEntries(latest.map(({cell, source, inputs}) => [cell, codeOf(source, inputs)]));
    return {page, anchor: groupOf(cell), savedAt, count: changes.length, inputs: {...sliders, [EDITED_CELLS]: code}};
  });
}
