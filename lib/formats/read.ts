// Any file that we read, told apart by its content.
import type {AnyDesign} from "../antenna/design.js";
import {type Drawing, isDxf, readDxf} from "./design/read-dxf.js";
import {parseDesignFile} from "./design/design-file.js";
import {parseRingTable, ringHeaderScore, type RingTable} from "./design/ring-table.js";
import {isCst, isFeko, isHfss, readCst, readFeko, readHfss} from "./pattern/far-fields.js";
import {isGrid, readGrid} from "./pattern/grid.js";
import {namesLevel} from "./pattern/headings.js";
import {isEznec, isMininec, isNec, readEznec, readMininec, readNec} from "./pattern/listings.js";
import {isMsi, readMsi} from "./pattern/msi.js";
import {angleColumns, patternHeaderScore} from "./pattern/pattern-columns.js";
import {defaultCutIndex, type PatternCut, toCuts} from "./pattern/pattern-cuts.js";
import {parsePatternTable} from "./pattern/pattern-table.js";
import {SeriesList} from "./pattern/series.js";
import {
  type ReflectionColumns,
  reflectionColumns,
  reflectionHeaderScore,
  withLegend
} from "./reflection/reflection-columns.js";
import {parseReflectionTable} from "./reflection/reflection-table.js";
import type {Reflection} from "./reflection/reflection.js";
import {isTouchstone, readTouchstone} from "./reflection/touchstone.js";
import {chosenRole, UNCLEAR_COLUMNS} from "./table/column-roles.js";
import {findNumberTable, findTable, holdsAnglesThenLevels, startsWithNumbers} from "./table/find-table.js";
import {firstNumbers, splitRows, type Table} from "./table/table.js";
import {isNumber} from "./text/cells.js";
import {decodeText, fileError, inFile} from "./text/text.js";

export type FileContents =
  | {kind: "design"; design: AnyDesign}
  | ({kind: "rings"} & RingTable)
  | ({kind: "parts"} & Drawing)
  | {kind: "pattern"; cuts: PatternCut[]; defaultIndex: number}
  | ({kind: "reflection"} & Reflection);

/** A file whose format is known, and the table in it if it is one. */
interface Identified {
  read: () => FileContents;
  table?: FoundTable;
}

const EXPECTED_HEADER =
  'expected a header such as "permittivity, widthMm, heightMm" for rings, "theta, gain (dBi)" for a pattern or "frequency (GHz), S11 (dB)"';

/** An opening brace or list, perhaps after comments. A title such as `[draft]` is neither. */
const JSON_START = /^\s*(\{|\[\s*[{[\]"\d]|\/[/*][^{]{0,2000}\{\s*")/;

const HEAD_LENGTH = 30_000;

/**
 * Reads a design file, a ring table, a DXF, a pattern or S11, telling them apart by content. `name` is for messages.
 *
 * @example
 * const file = readInput("bench.s1p", "# GHz S DB R 50\n2.4 -18 35");
 * if (file.kind === "reflection") console.log(file.points[0].s11Db);
 */
export const readInput = (name: string, content: Uint8Array | string): FileContents =>
  inFile(name, () => identify(name, content).read());

export function identify(name: string, content: Uint8Array | string): Identified {
  // Binary files, which only their names tell apart.
  if (/\.stl$/i.test(name)) throw notRead("an STL mesh", AS_DXF);
  if (/\.dwg$/i.test(name)) throw notRead("a DWG drawing", AS_DXF);
  const text = decodeText(content);
  if (text.trimStart().startsWith("```")) throw fileError("starts with ```; leave out the lines of backticks");
  const design = {read: (): FileContents => ({kind: "design", design: parseDesignFile(text)})};
  if (JSON_START.test(text)) return design;
  const spaced = text.replaceAll("\u00a0", " "); // as text copied from a web page has them
  const source = {name, text: spaced, head: spaced.slice(0, HEAD_LENGTH)};
  if (isDxf(source.head)) return {read: () => readDxf(text)};
  const format = FORMATS.find(({matches}) => matches(source));
  if (format) return {read: () => contentsOf(format.read(source))};

  const table = findAnyTable(text);
  if (!table && /\.json$/i.test(name)) return design;
  return {table, read: () => readTable(table)};
}

export function readTable(table: FoundTable | undefined): FileContents {
  if (!table) throw fileError(`is not a design file (JSON) or a table; ${EXPECTED_HEADER}`);
  if (!table.kind)
    throw fileError(
      `does not say which column is which; above row ${table.bodyRow}, ${EXPECTED_HEADER}`,
      UNCLEAR_COLUMNS
    );
  if (table.kind === "rings") return {kind: "rings", ...parseRingTable(table)};
  return contentsOf(table.kind === "pattern" ? parsePatternTable(table) : parseReflectionTable(table));
}

const contentsOf = (read: PatternCut[] | Reflection): FileContents =>
  Array.isArray(read)
    ? {kind: "pattern", cuts: read, defaultIndex: defaultCutIndex(read)}
    : {kind: "reflection", ...read};

// The formats that have a layout of their own, each known by its content. Whatever none of them claims is a table.

interface Source {
  name: string;
  text: string;
  /** The start of the text, which is enough to know most formats by. */
  head: string;
}

interface Format {
  matches: (source: Source) => boolean;
  read: (source: Source) => PatternCut[] | Reflection;
}

const pattern =
  (read: (text: string, list: SeriesList, head: string) => void) =>
  ({text, head}: Source): PatternCut[] => {
    const list = new SeriesList();
    read(text, list, head);
    return toCuts(list.all);
  };

const notRead = (what: string, advice: string): Error => fileError(`is ${what}, which is not read; ${advice}`);

/** A format that is named but not read. */
const declined = (sign: RegExp, what: string, advice: string): Format => ({
  matches: ({head}) => sign.test(head),
  read() {
    throw notRead(what, advice);
  }
});

const AS_DXF = "export its cross-section as ASCII DXF";
const AS_TABLE = 'export it as a table headed "theta, gain (dBi)"';

export const FORMATS: Format[] = [
  declined(/^\s*solid\b.*\n\s*facet\b/i, "an STL mesh", AS_DXF),
  declined(/^\s*ISO-10303-21/, "a STEP model", AS_DXF),
  {matches: ({head, name, text}) => isTouchstone(head, name, text), read: ({text}) => readTouchstone(text)},
  {matches: ({head}) => isFeko(head), read: pattern(readFeko)},
  {matches: ({head}) => isCst(head), read: pattern(readCst)},
  {matches: ({head}) => isHfss(head), read: pattern(readHfss)},
  {matches: ({head}) => isEznec(head), read: pattern(readEznec)},
  {matches: ({text}) => isMininec(text), read: pattern(readMininec)},
  {matches: ({text}) => isNec(text), read: pattern(readNec)},
  declined(
    /^(?:.*\n)? *(?:\S+ +){2}\d+ +\S+ +-?\d +[12] +[23] *\n *(?:\S+ +){3}\S+(?: +\S+ +\S+)? *\n/,
    "a GRASP cut",
    AS_TABLE
  ),
  declined(/^\+\+\+\+\s*\n\s*1\s*\n/m, "a GRASP grid", AS_TABLE),
  {matches: ({head}) => isMsi(head), read: pattern(readMsi)},
  declined(/^##File Type:/im, "a FEKO result other than a far field", "export the far field as .ffe"),
  declined(
    /\bF ?E ?K ?O\b[^]*(?:read from (?:input file|buffer)|Number of basis functions|Frequency in Hz: +FREQ =)/i,
    "a FEKO listing (.out)",
    "export S11 as Touchstone (.s1p), or the far field as .ffe"
  ),
  declined(/^\s*TRXV\d/, "a Satimo or MVG TRX file of uncalibrated voltages", AS_TABLE),
  declined(/^CITIFILE/m, "a CITIfile", "save S11 as Touchstone (.s1p)"),
  declined(/^GW[ ,\t][^]*^GE\b/m, "a NEC input deck", "run it, and open the output"),
  {matches: ({head}) => isGrid(head), read: pattern(readGrid)}
];

// Which kind of table a text holds.

export type TableKind = "rings" | "pattern" | "reflection";

/** `kind` is undefined where the file does not say which column is which. */
export type FoundTable = Table & {kind?: TableKind};

/** xnec2c gives its gains, which are in dBi, no unit. */
const XNEC2C = /^mhz,phi,theta,gain_total\b/;

function findAnyTable(text: string): FoundTable | undefined {
  const headed = findHeadedTable(text);
  if (headed && !isTooNarrow(headed)) {
    const inDbi = (cell: string): string => (cell.startsWith("gain_") ? `${cell} (dBi)` : cell);
    const header = XNEC2C.test(headed.header.join()) ? headed.header.map(inDbi) : headed.header;
    return {...headed, header, kind: kindOfTable(headed)};
  }
  const bare = findNumberTable(text);
  if (!bare || headed) return bare;
  const table = withLegend(bare);
  return {...table, kind: holdsAnglesThenLevels(table) ? "pattern" : reflectionColumns(table) && "reflection"};
}

/** A title or a note may name an angle or a width too, so the header is the line that has numbers under it. */
function findHeadedTable(text: string): Table | undefined {
  const swept = findTable(text, reflectionHeaderScore);
  const reflection = swept && withLegend(swept);
  const tables = [
    findTable(text, (header) => ringHeaderScore({header})),
    findTable(text, patternHeaderScore),
    reflection && reflectionColumns(reflection) && reflection
  ].filter((table) => table !== undefined);
  tables.sort((a, b) => a.headerRow - b.headerRow);
  return tables.find(startsWithNumbers) ?? tables.at(-1);
}

/** With fewer headings than columns, nothing says which is over which. Among commas, decimal commas are likelier. */
function isTooNarrow(table: Table): boolean {
  const rows = firstNumbers(table, 3);
  const isWider = (row: unknown[]): boolean => row.length > table.header.length && !row.includes(undefined);
  return table.delimiter !== "," && rows.length > 1 && rows.every(isWider);
}

/** An HFSS report may have variables called w and h, and a ring table an "angle". */
export function kindOfTable(table: Table): TableKind | undefined {
  const [angle] = angleColumns(table);
  const reflection = reflectionColumns(table);
  if (reflection && !(angle && isPattern(table, angle.index, reflection))) return "reflection";
  if (ringHeaderScore(table) > 0 && !(angle && hasLevel(table, namesLevel))) return "rings";
  return angle && "pattern";
}

const hasLevel = ({header, roles}: Table, isLevel: (heading: string) => boolean): boolean =>
  header.some((cell, i) =>
    chosenRole(roles, i) ? roles?.[i] === "level" || roles?.[i] === "averaged" : isLevel(cell)
  );

/** Fewer angles than this, each with a sweep over frequency, are values of a design variable. */
const MIN_ANGLES = 10;

/** A frequency with S11 outranks an angle, unless the angle is swept and has another level to go with it. */
function isPattern(table: Table, angle: number, {frequency, isNamed}: ReflectionColumns): boolean {
  const isOtherLevel = (cell: string): boolean =>
    namesLevel(cell) && !reflectionColumns({header: ["GHz", cell]})?.isNamed;
  if (isNamed && !hasLevel(table, isOtherLevel)) return false;
  const [frequencies, angles] = [new Set<string>(), new Set<string>()];
  let first: string | undefined;
  for (const [cells] of splitRows(table)) {
    const at = cells[frequency.index] ?? "";
    if (!isNumber(at)) continue;
    if (frequencies.size < MIN_ANGLES) frequencies.add(at);
    if (at === (first ??= at) && angles.add(cells[angle]).size >= MIN_ANGLES) break;
  }
  return angles.size > 1 && (!isNamed || angles.size >= frequencies.size);
}
