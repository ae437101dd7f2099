// The RADIATION PATTERNS tables in the printed output of NEC2 and nec2c.
import {checkNumber, InputError} from "../antenna/checks.js";
import {convertUnit, isNumber, parseNumber} from "./cells.js";
import {checkCutCount, type PatternCut, type Series, THETA_RANGE, toCuts} from "./pattern-cuts.js";
import {fileError, filledLines} from "./text.js";

/** A row has θ, φ, two partial gains and the total, then six or seven fields on polarisation. */
const FIELDS = 11;

export const isNecOutput = (text: string): boolean =>
  /NUMERICAL ELECTROMAGNETICS? CODE|- RADIATION PATTERNS -/.test(text);

/** The total gain for each table and φ. */
export function parseNecOutput(text: string): PatternCut[] {
  const series = new Map<string, Series>();
  let frequencyGHz: number | null = null;
  let quantity = "";
  let [table, tablesAtFrequency] = [0, 0];
  let place: "outside" | "heading" | "rows" = "outside";

  for (const {text: line, number: row} of filledLines(text)) {
    const fields = line.trim().split(/\s+/, FIELDS);
    if (place !== "outside" && isNumber(fields[0])) {
      const [theta, phiDeg, , , value] = fields.slice(0, 5).map(parseNumber);
      if (fields.length < FIELDS || phiDeg === undefined || value === undefined) {
        throw new InputError(`row ${row}`, "is cut short or damaged; expected θ, φ, three gains and the field's parts");
      }
      const key = `${table} ${phiDeg}`;
      const variation = tablesAtFrequency > 1 ? `pattern ${tablesAtFrequency}` : "";
      const cut = series.get(key) ?? {quantity, phiDeg, frequencyGHz, variation, unit: "dB", samples: []};
      checkCutCount(series.set(key, cut).size, row);
      cut.samples.push({thetaDeg: checkNumber(`row ${row}, θ`, theta, THETA_RANGE), value, row});
      place = "rows";
    } else if (line.includes("- RADIATION PATTERNS -")) {
      [place, quantity] = ["heading", "Total power gain"];
      table++;
      tablesAtFrequency++;
    } else {
      if (place === "rows") place = "outside";
      if (line.includes("DIRECTIVE GAINS")) quantity = "Total directive gain";
      const megahertz = parseNumber(/^\s*FREQUENCY\s*[:=]\s*(\S+)\s+MHZ/i.exec(line)?.[1] ?? "");
      if (megahertz !== undefined)
        [frequencyGHz, tablesAtFrequency, place] = [convertUnit(megahertz, 1e-3), 0, "outside"];
    }
  }
  if (series.size === 0) throw fileError("is NEC output with no radiation pattern; add an RP card and run it again");
  return toCuts([...series.values()]);
}
