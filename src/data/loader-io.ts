// What the data loaders read and write.
import fs from "node:fs";
import Papa from "papaparse";
import {InputError} from "../../lib/antenna/checks.js";
import type {Design} from "../../lib/antenna/design.js";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import {parseDesignFile} from "../../lib/formats/design/design-file.js";
import {decodeText, inFile} from "../../lib/formats/text/text.js";
import type {Printed} from "../components/thesis/printed.js";

const ANTENNA = "name taper innerPermittivity heightMm probeHeightMm beamwidthDeg source";
const RADIATOR = `${ANTENNA} sideLobeDb directivityDb`;
const SIZED = `${RADIATOR} radiusWavelengths averageBeta hansenWoodyardBeta`;

/** The columns that the site reads from each table. */
const COLUMNS: Record<string, string> = {
  "appendix-c": "ring onePercent tenthPercent source",
  "appendix-d": SIZED,
  glossary: "term definition",
  presets: "file name",
  quoted: "key value",
  "table-7": "ring linear optimized source",
  "table-8": `${RADIATOR} percent alpha power`,
  "table-9": "taper shape innerBeta outerBeta averageBeta hansenWoodyardBeta normalizedDirectivity source",
  "table-10": `${SIZED} percent`,
  "table-11": `${SIZED} normalizedDirectivity`,
  "tables-2-3": `${ANTENNA} percent ringCount`,
  "thesis-index": "item page anchor"
};

/** The rows of data/<name>.csv, as text. A missing column, or a row of another length, is an error. */
export function readTable<Row>(name: string, columns = COLUMNS[name]?.split(" ") ?? []): Row[] {
  const file = `data/${name}.csv`;
  return inFile(file, () => {
    const text = decodeText(fs.readFileSync(file));
    const {data, errors, meta} = Papa.parse<Row>(text, {header: true, delimiter: ",", skipEmptyLines: "greedy"});
    const missing = columns.find((key) => !meta.fields?.includes(key));
    if (missing)
      throw new InputError("row 1, the header,", `has no ${missing} column; expected ${columns.join(",")} with commas`);
    if (errors.length > 0) throw new InputError(`row ${(errors[0].row ?? 0) + 2}`, `is damaged. ${errors[0].message}`);
    return data;
  });
}

export const readPrinted = (): Printed => ({
  tables2And3: readTable("tables-2-3"),
  table7: readTable("table-7"),
  table8: readTable("table-8"),
  table9: readTable("table-9"),
  table10: readTable("table-10"),
  table11: readTable("table-11"),
  appendixC: readTable("appendix-c"),
  appendixD: readTable("appendix-d"),
  quoted: Object.fromEntries(readTable<{key: string; value: string}>("quoted").map(({key, value}) => [key, value]))
});

export function readPreset(name: string): Design {
  const file = `data/presets/${name}.json`;
  return inFile(file, () => parseDesign(parseDesignFile(decodeText(fs.readFileSync(file)))));
}

/** Writes a loader's result, with no more digits than a figure can use. Exported by default, it types the pages' data. */
export function emit<T>(value: T, digits = 6): T {
  const round = (_: string, item: unknown): unknown => (typeof item === "number" ? +item.toPrecision(digits) : item);
  process.stdout.write(JSON.stringify(value, round));
  return value;
}

/** Unlike `Object.fromEntries`, this keeps the keys in the type. */
export const mapValues = <Key extends string, From, To>(
  object: Record<Key, From>,
  change: (value: From, key: Key) => To
): Record<Key, To> =>
  Object.fromEntries(Object.entries<From>(object).map(([key, value]) => [key, change(value, key as Key)])) as Record<
    Key,
    To
  >;
