// Rings as a table: which column is which and in what unit, and then a row for each ring or layer.
import {checkNumber, describeValue, InputError} from "../../antenna/checks.js";
import type {AnyDesign, AnyDesignInput, Design, DesignInput, Layer, Ring} from "../../antenna/design.js";
import {LIMITS, RANGES} from "../../antenna/limits.js";
import {parseAnyDesign} from "../../antenna/parse-design.js";
import {refuseBeyondRings, stackedRing, stackOf} from "../../antenna/stack.js";
import {chosenRole, type ColumnRole} from "../table/column-roles.js";
import {forEachRow, headerError, type Headings, type Table, usualMark} from "../table/table.js";
import {
  checkDecimalMark,
  convertUnit,
  marksIn,
  MAYBE_THOUSANDS,
  millimetresPer,
  parseHeading,
  parseNumber
} from "../text/cells.js";
import {writeCsv} from "../text/csv.js";
import {fileError} from "../text/text.js";

// Which column of a ring table is which, and in what unit.

export interface RingColumn {
  key: RingKey;
  /** 0 for the ring's own, and from 1 up for the layers on it. */
  layer: number;
  index: number;
  /** From the column's unit to the design's. */
  factor: number;
}

const RING_KEYS = ["permittivity", "widthMm", "heightMm", "lossTangent"] as const;
export type RingKey = (typeof RING_KEYS)[number];
const REQUIRED = RING_KEYS.slice(0, 3);

/** The heading that we write: `heightMm` for the ring's own, and `layer2HeightMm` for the next layer up. */
const ringHeading = (key: RingKey, layer: number): string =>
  layer === 0 ? key : `layer${layer + 1}${key[0].toUpperCase()}${key.slice(1)}`;

/** Each captures the rest of the name, which may be a unit. A code page without Greek saves ε and δ as `?`. */
const NAMES: Record<RingKey, RegExp> = {
  permittivity:
    /^(?:ring)?(?:rel|relative|dielectric)?(?:permit+ivity|(?:ε|eps|epsilon)r?|[e?]r|dielectricconstant|dk)(?:[εe]r)?()$/,
  widthMm: /^(?:ring|radial)?(?:width|w|δρ|δr)(.*)$/,
  heightMm: /^(?:ring|slab)?(?:height|h)(.*)$/,
  lossTangent: /^(?:dielectric)?(?:loss(?:tan|tangent)?|(?:tan|tg)(?:δ|d|delta|\?)|df|dissipationfactor)(?:tanδ)?(%?)$/
};

const RING_ROLES: Partial<Record<ColumnRole, {key: RingKey; unit?: string}>> = {
  ...Object.fromEntries(RING_KEYS.map((key) => [key, {key}])),
  widthIn: {key: "widthMm", unit: "in"},
  heightIn: {key: "heightMm", unit: "in"}
};

function recognize(cell: string, role?: ColumnRole): {key: RingKey; layer: number; unit?: string} | undefined {
  if (role) return RING_ROLES[role] && {...RING_ROLES[role], layer: 0};
  const heading = parseHeading(cell.replace(/(tan|tg) ?\((δ|d|delta)\)/i, "$1$2"));
  const [, number, ownName = heading.name] = /^layer(\d+)(.*)$/.exec(heading.name) ?? [];
  const [layer, unit] = [Math.max(0, Number(number ?? 1) - 1), heading.unit];
  const name = number ? ownName.replace(/^thickness/, "height") : ownName;
  for (const key of RING_KEYS) {
    const rest = NAMES[key].exec(name)?.[1];
    if (rest === undefined || (layer > 0 && key === "widthMm")) continue;
    const suffix = [rest, rest.replace(/^in/, "")].find((text) => text === "%" || millimetresPer(text));
    if (rest !== "" && !suffix) continue;
    const isContradiction =
      suffix && unit && (millimetresPer(unit) ?? millimetresPer(suffix)) !== millimetresPer(suffix);
    return {key, layer, unit: isContradiction ? `${suffix} and ${unit}` : (suffix ?? unit)};
  }
  return undefined;
}

export const ringKeyOf = (cell: string): RingKey | undefined => recognize(cell)?.key;

/** How many of the columns that a ring table needs a line names. One alone could be chance. */
export function ringHeaderScore({header, roles}: Headings): number {
  const keys = header.map((cell, i) => recognize(cell, chosenRole(roles, i))?.key);
  const count = REQUIRED.filter((key) => keys.includes(key)).length;
  return count > 1 ? count : 0;
}

function ringColumns(table: Table): RingColumn[] {
  const {header, roles} = table;
  const fail = (problem: string): never => {
    throw headerError(table, problem);
  };
  const columns: RingColumn[] = [];
  const others: string[] = [];
  for (const [index, cell] of header.entries()) {
    const known = recognize(cell, chosenRole(roles, index));
    if (!known) {
      if (!chosenRole(roles, index)) others.push(cell);
      continue;
    }
    if (known.layer >= LIMITS.layers) fail(`is past the limit of ${LIMITS.layers} layers in a ring, counting its own`);
    const twin = columns.find(({key, layer}) => key === known.key && layer === known.layer);
    if (twin)
      fail(
        `gives ${ringHeading(known.key, known.layer)} twice, as ${describeValue(header[twin.index])} and ${describeValue(cell)}`
      );
    const factor = unitFactor(known.key, known.unit);
    const units = isLength(known.key) ? "one of mm, cm, m, µm, in or mil" : "a plain loss tangent, or one in %";
    if (!factor) fail(`has an unknown unit in ${describeValue(cell)}; expected ${units}`);
    else columns.push({key: known.key, layer: known.layer, index, factor});
  }

  const lacks = (wanted: RingKey, at = 0): boolean => !columns.some(({key, layer}) => key === wanted && layer === at);
  const missing = REQUIRED.find((key) => lacks(key));
  const unknown = others.length > 0 ? ` (not recognised: ${others.slice(0, 4).map(describeValue).join(", ")})` : "";
  if (missing) fail(`has no ${missing} column${unknown}; expected ${REQUIRED.join(", ")} and optionally lossTangent`);
  for (const {layer} of columns) {
    const key = (["permittivity", "heightMm"] as const).find((needed) => lacks(needed, layer));
    if (key) fail(`has no ${ringHeading(key, layer)} column${unknown}; a layer needs a permittivity and a height`);
  }
  // Passing over a misspelt loss column would make the antenna lossless in silence.
  const nearMiss = others.find((cell) => /^los|^tan|tang.?nt/.test(parseHeading(cell).name));
  if (nearMiss && lacks("lossTangent")) fail(`has a column ${describeValue(nearMiss)}; did you mean lossTangent?`);
  return columns;
}

/** In a table with a row for each layer, the column that says which ring it is in. */
function ringNumberColumn({header, roles}: Table): number | undefined {
  const find = (word: string): number =>
    header.findIndex(
      (cell, i) => !chosenRole(roles, i) && new RegExp(`^${word}(no|number|index)?$`).test(parseHeading(cell).name)
    );
  return find("layer") >= 0 && find("ring") >= 0 ? find("ring") : undefined;
}

const isLength = (key: RingKey): boolean => key.endsWith("Mm");

function unitFactor(key: RingKey, unit: string | undefined): number | undefined {
  if (isLength(key)) return unit ? millimetresPer(unit) : 1;
  if (key === "permittivity" || !unit) return 1;
  // Brackets may hold a remark, as in `tan δ (10 GHz)`, but a scale must not be taken for one.
  return unit === "%" ? 0.01 : /db|ppm|‰|(10\^?|\de)[-−]\d|^[x×*]/.test(unit) ? undefined : 1;
}

export interface RingTable {
  rings: Ring[];
  /** The row of the file that each ring came from. */
  rows: number[];
  /** The headings of the columns that were not read. */
  ignoredColumns: string[];
}

/** A ring's rows: one, or one for each of its layers. */
type RingRecord = {cells: string[]; row: number}[];

export function parseRingTable(table: Table): RingTable {
  const columns = ringColumns(table);
  const numberColumn = ringNumberColumn(table);
  const records: RingRecord[] = [];
  let ringNumber: string | undefined;
  forEachRow(table, (cells, row) => {
    const isSameRing =
      numberColumn !== undefined && ringNumber !== undefined && [ringNumber, ""].includes(cells[numberColumn] ?? "");
    if (!isSameRing) ringNumber = cells[numberColumn ?? -1] || undefined;
    if (!isSameRing && records.push([]) > LIMITS.rings) throw pastLimit(row, `${LIMITS.rings} rings`);
    const count = records[records.length - 1].push({cells: columns.map(({index}) => cells[index] ?? ""), row});
    if (count > LIMITS.layers) throw pastLimit(row, `${LIMITS.layers} layers in a ring`);
  });
  if (records.length === 0) throw fileError("has a header but no rings; expected one row per ring");

  const marks = decimalMarks(
    records.flat().map(({cells}) => cells),
    columns,
    table
  );
  const isStacked = records.some((record) => record.length > 1);
  const isRead = (cell: string, i: number): boolean =>
    columns.some(({index}) => index === i) || (isStacked && /^(ring|layer)/i.test(cell));
  return {
    rings: records.map((record) => readRing(record, columns, marks)),
    rows: records.map(([{row}]) => row),
    ignoredColumns: table.header.filter((cell, i) => cell && !isRead(cell, i))
  };
}

const pastLimit = (row: number, limit: string): InputError =>
  new InputError(`row ${row}`, `is past the limit of ${limit}`);

function readRing(record: RingRecord, columns: RingColumn[], marks: string[]): Ring {
  let widthMm: number | undefined;
  const stack = record.flatMap(({cells, row}) => {
    const layers: Layer[] = [];
    // A layer whose cells are all blank is one that this ring does not have.
    const present = new Set([0, ...columns.filter((_, j) => cells[j]).map(({layer}) => layer)]);
    for (const [j, column] of columns.entries()) {
      if (!present.has(column.layer) || (column.key === "widthMm" && widthMm && !cells[j])) continue;
      const value = readCell(cells[j], column, row, marks);
      if (column.key !== "widthMm")
        (layers[column.layer] ??= {permittivity: 0, heightMm: 0, lossTangent: 0})[column.key] = value;
      else if (value !== (widthMm ??= value))
        throw new InputError(`row ${row}, widthMm`, "must be the same for every layer of a ring");
    }
    return layers.filter(Boolean);
  });
  return stackedRing(widthMm ?? NaN, stack);
}

/** The decimal marks that the table is seen to use. */
function decimalMarks(records: string[][], columns: RingColumn[], table: Table): string[] {
  const certain = records.flatMap((cells) =>
    cells.filter((cell, j) => !isLength(columns[j].key) || !MAYBE_THOUSANDS.test(cell))
  );
  const marks = new Set(marksIn(certain));
  return marks.size > 0 ? [...marks] : [usualMark(table)];
}

function readCell(cell: string, {key, layer, factor}: RingColumn, row: number, marks: string[]): number {
  const field = `row ${row}, ${ringHeading(key, layer)}`;
  if (key === "lossTangent" && cell === "") return 0;
  if (isLength(key)) checkDecimalMark(field, cell, marks);
  const value = parseQuantity(cell, key, factor) ?? (cell || undefined);
  return checkNumber(field, value, key === "permittivity" || key === "lossTangent" ? RANGES[key] : RANGES.lengthMm);
}

/** A number in the column's unit, or in one of its own, as in `2.5 cm` or `0.1%`. */
function parseQuantity(cell: string, key: RingKey, columnFactor: number): number | undefined {
  const [, digits = cell, unit] = /^(.{0,64}\d)\s?([\p{L}%"]{1,12})$/u.exec(cell) ?? [];
  const percent = key === "lossTangent" && unit === "%" ? 0.01 : undefined;
  const factor = unit === undefined ? columnFactor : isLength(key) ? millimetresPer(unit.toLowerCase()) : percent;
  const value = parseNumber(digits);
  return value === undefined || factor === undefined ? undefined : convertUnit(value, factor);
}

type Ringless<Input> = Input extends unknown ? Omit<Input, "rings"> : never;

/**
 * A design with the table's rings and the rest from `base`. A ring too tall for the frequency is named by its row.
 *
 * @example
 * const table = readInput("rings.csv", "permittivity,widthMm,heightMm\n1.4,200,120");
 * if (table.kind === "rings") ringTableDesign(table, {frequencyGHz: 2, probe: {heightMm: 70}});
 */
export function ringTableDesign(table: RingTable, base: Omit<DesignInput, "rings">): Design;
export function ringTableDesign(table: RingTable, base: Ringless<AnyDesignInput>): AnyDesign;
export function ringTableDesign({rings, rows}: RingTable, base: Ringless<AnyDesignInput>): AnyDesign {
  try {
    return parseAnyDesign({...base, rings});
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [, ring, layer = -1, key] = /^rings\[(\d+)\](?:\.layers\[(\d+)\])?[. ](.*)$/.exec(error.field) ?? [];
    const field = ring ? `row ${rows[Number(ring)]}, ${ringHeading(key as RingKey, Number(layer) + 1)}` : error.field;
    throw new InputError(field, error.problem);
  }
}

/**
 * One row per ring, with three more columns for each layer on it.
 *
 * @example
 * const csv = writeRingTable(design);
 */
export function writeRingTable({rings, parts, mast}: Pick<Design, "rings" | "parts" | "mast">): string {
  refuseBeyondRings({parts, mast}, "a ring table holds only rings; save a design file");
  if (rings.length === 0) throw new InputError("rings", "is empty, so there is no table to write");
  const rows = rings.map((ring) => {
    const [, ...layers] = stackOf(ring);
    const cells = layers.flatMap((layer, j) =>
      Object.entries(layer).map(([key, value]) => [ringHeading(key as RingKey, j + 1), value])
    );
    return Object.fromEntries([...RING_KEYS.map((key) => [key, ring[key]]), ...cells]);
  });
  return writeCsv(rows);
}
