import {checkNumber, describeValue, InputError} from "../antenna/checks.js";
import type {Design, DesignInput, Ring} from "../antenna/design.js";
import {LIMITS, RANGES} from "../antenna/limits.js";
import {parseDesign} from "../antenna/parse-design.js";
import {convertUnit, parseNumber} from "./cells.js";
import {writeCsv} from "./csv.js";
import {isLength, millimetresPer, RING_KEYS, type RingColumn, ringColumns} from "./ring-columns.js";
import {forEachRow, type Table} from "./table.js";
import {fileError} from "./text.js";

export interface RingTable {
  rings: Ring[];
  /** The row of the file that each ring came from. */
  rows: number[];
  /** The headings of the columns that were not read. */
  ignoredColumns: string[];
}

/** A number whose one mark could be a thousands separator. */
const MAYBE_THOUSANDS = /^[1-9]\d{0,2}([.,])\d{3}(?![\d.,eE])/;

export function parseRingTable(table: Table): RingTable {
  const columns = ringColumns(table);
  const records: string[][] = [];
  const rows: number[] = [];
  forEachRow(table, (cells, row) => {
    records.push(columns.map(({index}) => cells[index] ?? ""));
    if (rows.push(row) > LIMITS.rings) throw new InputError(`row ${row}`, `is past the limit of ${LIMITS.rings} rings`);
  });
  if (rows.length === 0) throw fileError("has a header but no rings; expected one row per ring");

  const marks = decimalMarks(records, columns, table.delimiter);
  const rings = records.map((cells, i) => {
    const ring = {permittivity: 0, widthMm: 0, heightMm: 0, lossTangent: 0};
    columns.forEach((column, j) => (ring[column.key] = readCell(cells[j], column, rows[i], marks)));
    return ring;
  });
  const ignoredColumns = table.header.filter((cell, i) => cell && !columns.some(({index}) => index === i));
  return {rings, rows, ignoredColumns};
}

/** The decimal marks that the table is seen to use. Failing any, semicolons go with commas and all else with points. */
function decimalMarks(records: string[][], columns: RingColumn[], delimiter: string): string[] {
  const certain = records.flatMap((cells) =>
    cells.filter((cell, j) => !isLength(columns[j].key) || !MAYBE_THOUSANDS.test(cell))
  );
  const marks = new Set(certain.flatMap((cell) => cell.match(/[.,]/g)?.at(-1) ?? []));
  return marks.size > 0 ? [...marks] : [delimiter === ";" ? "," : "."];
}

function readCell(cell: string, {key, factor}: RingColumn, row: number, marks: string[]): number {
  const field = `row ${row}, ${key}`;
  if (key === "lossTangent" && cell === "") return 0;
  const mark = isLength(key) ? MAYBE_THOUSANDS.exec(cell)?.[1] : undefined;
  if (mark && marks.some((other) => other !== mark)) {
    const problem = `is ambiguous: in ${describeValue(cell)} the "${mark}" could mark decimals or thousands`;
    throw new InputError(field, `${problem}; use one decimal mark throughout and no thousands separators`);
  }
  const value = parseQuantity(cell, key, factor) ?? (cell || undefined);
  return checkNumber(field, value, key === "permittivity" || key === "lossTangent" ? RANGES[key] : RANGES.lengthMm);
}

/** A number in the column's unit, or in one of its own, as in `2.5 cm` or `0.1%`. */
function parseQuantity(cell: string, key: keyof Ring, columnFactor: number): number | undefined {
  const [, digits = cell, unit] = /^(.{0,64}\d)\s?([\p{L}%"]{1,12})$/u.exec(cell) ?? [];
  const percent = key === "lossTangent" && unit === "%" ? 0.01 : undefined;
  const factor = unit === undefined ? columnFactor : isLength(key) ? millimetresPer(unit.toLowerCase()) : percent;
  const value = parseNumber(digits);
  return value === undefined || factor === undefined ? undefined : convertUnit(value, factor);
}

/** A design with the table's rings and the rest from `base`. A ring too tall for the frequency is named by its row. */
export function ringTableDesign({rings, rows}: RingTable, base: Omit<DesignInput, "rings">): Design {
  try {
    return parseDesign({...base, rings});
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const field = error.field.replace(/^rings\[(\d+)\]\./, (_, index: string) => `row ${rows[Number(index)]}, `);
    throw new InputError(field, error.problem);
  }
}

export function writeRingTable({rings}: Pick<Design, "rings">): string {
  if (rings.length === 0) throw new InputError("rings", "is empty, so there is no table to write");
  return writeCsv(rings, [...RING_KEYS]);
}
