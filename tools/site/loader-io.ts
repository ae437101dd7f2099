// What the data loaders read and write.
import fs from "node:fs";
import {csvParse} from "d3-dsv";
import type {Design} from "../../lib/antenna/design.js";
import {parseDesignFile} from "../../lib/formats/design-file.js";
import {inFile} from "../../lib/formats/text.js";
import type {Printed} from "../../src/components/thesis/printed.js";

/** The rows of data/<name>.csv, as text. */
export const readTable = <Row>(name: string): Row[] =>
  csvParse(fs.readFileSync(`data/${name}.csv`, "utf8")) as unknown as Row[];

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
  return inFile(file, () => parseDesignFile(fs.readFileSync(file, "utf8")));
}

/** Writes a loader's result, with no more digits than a figure can use. */
export function emit(value: unknown, digits = 6): void {
  const round = (_: string, item: unknown): unknown => (typeof item === "number" ? +item.toPrecision(digits) : item);
  process.stdout.write(JSON.stringify(value, round));
}
