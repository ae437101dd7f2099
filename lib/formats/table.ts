// Finds a table in text as spreadsheets and solvers save it, and walks its rows.
import Papa from "papaparse";
import {InputError} from "../antenna/checks.js";
import {isNumber} from "./cells.js";
import {filledLines, type Line} from "./text.js";

export interface Table {
  /** The text above the header. */
  title: string;
  /** One cell per column; they are blank where the table has no header. */
  header: string[];
  headerRow: number;
  /** For each column, whether the reader has said to pass it over. */
  unused?: boolean[];
  /** A space stands for any run of white space. */
  delimiter: string;
  /** The text from the first row of data on, and that row's number. */
  body: string;
  bodyRow: number;
}

const DELIMITERS = ["\t", ";", ",", "|", " "];

/** How many lines may stand above the data. */
const PREAMBLE_LINES = 100;

const LONGEST_ROW = 250_000;

/** A word with the brackets that follow it, as in CST's `Abs(Phi  )[dB    ]`. */
const SPACED_HEADING = /"[^"]{0,200}"|[^\s([]+(?:\s{0,8}(?:\([^)]{0,40}\)|\[[^\]]{0,40}\])[^\s([]*)*/g;

const UNIT_CELL = /^[([]?(|-|%|°|[mcµμu]?m|in|inch|inches|mils?|deg\.?|degrees|rad|db[idm]?|[kmg]?hz)[)\]]?$/i;

/** The table under the line that `score` rates highest as a header. A score of 0 is no header. */
export function findTable(text: string, score: (cells: string[]) => number): Table | undefined {
  const lines = firstLines(text);
  const delimiters = delimitersOf(lines);
  let best: Table | undefined;
  let bestScore = 0;
  for (const [i, line] of lines.entries()) {
    if (best && delimiters.some((delimiter) => isMostlyNumbers(splitLine(line.text, delimiter)))) break;
    if (best && isUnitRow(splitLine(line.text, best.delimiter))) break;
    for (const delimiter of delimiters) {
      const table = tableUnder(text, line, lines.slice(i + 1), delimiter);
      const rating = table.header.length > 1 ? score(table.header) : 0;
      // Of two equal lines, the upper one is a title.
      const winsTie = rating === bestScore && best && best.headerRow < line.number;
      if (rating > bestScore || winsTie) [best, bestScore] = [table, rating];
    }
  }
  return best && withUnitRow(best);
}

/** Whether numbers come straight after the header, as they do not after a title or a note. */
export function startsWithNumbers({body, delimiter}: Table): boolean {
  return isMostlyNumbers(splitLine(firstLines(body)[0]?.text ?? "", delimiter));
}

/** What a row of words among the data is to its reader: the heading of another block, the end, or nothing known. */
export type Interruption = (cells: string[], row: number) => "heading" | "stop" | undefined;

/** Visits each row of data until told to "stop", passing over blank rows, rules, comments and notes under the table. */
export function forEachRow(
  table: Table,
  visit: (cells: string[], row: number) => unknown,
  interrupt?: Interruption
): void {
  const {header, delimiter} = table;
  let note: [string[], number] | undefined;
  for (const [cells, row] of splitRows(table)) {
    if (cells.length === 0) continue;
    if (!isNumber(cells[0])) {
      const meaning = interrupt?.(cells, row);
      if (meaning === "stop") return;
      if (meaning === "heading") note = undefined;
      if (meaning || isDecoration(cells)) continue;
      if (isNote(cells, delimiter)) {
        note ??= [cells, row];
        continue;
      }
    }
    if (note) visit(...note); // Data follow it, so it was a faulty row.
    note = undefined;
    if (cells.length > header.length || (delimiter === " " && cells.length < header.length)) {
      const advice = delimiter === "," ? "; with decimal commas, separate the columns by semicolons" : "";
      throw new InputError(`row ${row}`, `has ${cells.length} cells, but there are ${header.length} columns${advice}`);
    }
    if (visit(cells, row) === "stop") return;
  }
}

export function firstLines(text: string): Line[] {
  const lines: Line[] = [];
  let length = 0;
  for (const line of filledLines(text)) {
    checkRowLength(line.text.length, line.number);
    if (!/[\p{L}\p{N}]/u.test(line.text)) continue;
    // Each of these lines is split many times over, so their total length is bounded as well as their number.
    if (lines.push(line) === PREAMBLE_LINES || (length += line.text.length) > LONGEST_ROW) break;
  }
  return lines;
}

/** Excel's `sep=;` line settles the delimiter. */
export function delimitersOf(lines: Line[]): string[] {
  const declared = /^"?sep=([^"\w])/i.exec(lines[0]?.text ?? "");
  return declared ? [declared[1]] : DELIMITERS;
}

export const bodyFrom = (text: string, line: Line | undefined): Pick<Table, "body" | "bodyRow"> => ({
  body: line ? text.slice(line.offset) : "",
  bodyRow: line?.number ?? 0
});

export function tableUnder(text: string, line: Line, below: Line[], delimiter: string): Table {
  const table = {title: text.slice(0, line.offset), headerRow: line.number, delimiter};
  if (delimiter === " ") return {...table, header: spacedHeader(line, below), ...bodyFrom(text, below[0])};
  // A quoted heading may run over several lines.
  const window = text.slice(line.offset, line.offset + line.text.length + 1000);
  const {data, meta} = Papa.parse<string[]>(window, {delimiter, newline: "\n", preview: 1, fastMode: false});
  const firstRow = below.find(({offset}) => offset >= line.offset + meta.cursor);
  return {...table, header: tidy(data[0] ?? []), ...bodyFrom(text, firstRow)};
}

/** A heading may hold spaces too, so the header is split in whichever way gives as many columns as the data have. */
function spacedHeader(line: Line, below: Line[]): string[] {
  const count = splitLine(below[0]?.text ?? "", " ").length;
  const splits = [line.text.trim(), line.text.replace(/^[\s#%!/]+/, "").trim()].flatMap((text) => [
    tidy(text.match(SPACED_HEADING) ?? []),
    tidy(text.split(/\s{2,}/))
  ]);
  return splits.find((cells) => cells.length === count) ?? splits[0];
}

/** A row's cells as a header would have them. */
export const headerFrom = (cells: string[], {delimiter}: Table): string[] =>
  delimiter === " "
    ? tidy(
        cells
          .join(" ")
          .replace(/^[\s#%!/]+/, "")
          .match(SPACED_HEADING) ?? []
      )
    : cells;

/** Moves a row of units, such as `, mm, mm`, up into the header. */
function withUnitRow(table: Table): Table {
  const [first = ""] = table.body.split("\n", 1);
  const units = splitLine(first, table.delimiter);
  if (!isUnitRow(units)) return table;
  const header = table.header.map((cell, i) => {
    const unit = units[i]?.replace(/[-()[\]]/g, "");
    return unit ? `${cell} [${unit}]` : cell;
  });
  return {...table, header, body: table.body.slice(first.length + 1), bodyRow: table.bodyRow + 1};
}

export function splitLine(line: string, delimiter: string): string[] {
  if (delimiter === " ") return line.trim().split(/\s+/);
  if (!line.includes('"')) return tidy(line.split(delimiter));
  return tidy(Papa.parse<string[]>(line, {delimiter, newline: "\n"}).data[0] ?? []);
}

/** Every row that is not blank, with its number. */
export function* splitRows({body, bodyRow, delimiter}: Table): Generator<[cells: string[], row: number]> {
  let [resumeAt, joinedLines] = [0, 0];
  for (const {text, number, offset} of filledLines(body)) {
    if (offset < resumeAt) continue;
    const row = bodyRow + number - 1 - joinedLines;
    checkRowLength(text.length, row);
    const cells = delimiter === " " ? splitLine(text, " ") : tidy(text.split(delimiter));
    if (delimiter === " " || !text.includes('"') || !cells.some((cell) => cell.includes('"'))) yield [cells, row];
    else {
      // A quoted cell may hold the delimiter, or run over several lines of what a spreadsheet counts as one row.
      const window = body.slice(offset, offset + LONGEST_ROW);
      const {data, errors, meta} = Papa.parse<string[]>(window, {
        delimiter,
        newline: "\n",
        preview: 1,
        fastMode: false
      });
      if (errors.length > 0) throw new InputError(`row ${row}`, "has a quotation mark that is not closed");
      resumeAt = offset + meta.cursor;
      joinedLines += window.slice(0, meta.cursor - 1).split("\n").length - 1;
      yield [tidy(data[0]), row];
    }
  }
}

export function checkRowLength(length: number, row: number): void {
  if (length > LONGEST_ROW) throw new InputError(`row ${row}`, `is longer than the limit of ${LONGEST_ROW} characters`);
}

/** Trims the cells and drops the empty ones at the end. A cell keeps its quotes if a space came before them. */
function tidy(cells: string[]): string[] {
  const trimmed = cells.map((cell) => (cell.includes('"') ? cell.trim().replace(/^"(.*)"$/, "$1") : cell.trim()));
  while (trimmed.at(-1) === "") trimmed.pop();
  return trimmed;
}

export const isMostlyNumbers = (cells: string[]): boolean =>
  cells.filter(isNumber).length >= Math.max(2, cells.length / 3);

export const isUnitRow = (cells: string[]): boolean => cells.every((cell) => UNIT_CELL.test(cell));

const isDecoration = (cells: string[]): boolean =>
  cells.every((cell) => /^(#?[-=_:]{3,})?$/.test(cell)) || /^([#%!]+|\/\/)(\s|$)|^(total|sum)\b/i.test(cells[0]);

/** Words alone on a line. */
function isNote(cells: string[], delimiter: string): boolean {
  if (!/^[\p{L}#%!*(]/u.test(cells[0])) return false;
  return delimiter === " " ? !isMostlyNumbers(cells) : cells.length === 1 && !/[;\t,]\d/.test(cells[0]);
}
