/** Offers `content` to the reader as a file. */
export function download(fileName: string, content: BlobPart, type = "text/plain"): void {
  const href = URL.createObjectURL(new Blob([content], {type}));
  Object.assign(document.createElement("a"), {href, download: fileName}).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export type Row = Record<string, string | number | boolean | null | undefined>;

/** Rows as CSV that a spreadsheet opens safely: marked as UTF-8, and with no text that it would run as a formula. */
export async function downloadCsv(fileName: string, rows: Row[]): Promise<void> {
  const {default: Papa} = await import("papaparse");
  const finite = (row: Row): unknown[] =>
    Object.values(row).map((cell) => (typeof cell === "number" && !Number.isFinite(cell) ? null : cell));
  const csv = Papa.unparse([Object.keys(rows[0] ?? {}), ...rows.map(finite)], {escapeFormulae: true});
  download(fileName, `\ufeff${csv}\r\n`, "text/csv");
}
