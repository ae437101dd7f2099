// Touchstone 1 and 2, after the IBIS Open Forum's specification. Of any number of ports, S11 comes first in each record.
import {checkNumber, describeValue, InputError, shortNumber} from "../../antenna/checks.js";
import {REFERENCE_IMPEDANCE_OHM, reflectionOf} from "../../antenna/match.js";
import {toRadians} from "../../antenna/units.js";
import {type Complex, complex, divide, multiply, phasor, scale} from "../../numerics/complex.js";
import {numbersIn, parseLevel, parseNumber, toGigahertz} from "../text/cells.js";
import {fileError, filledLines} from "../text/text.js";
import {againstFiftyOhms, checkFrequencyCount, type Reflection, reflectionPoint, toReflection} from "./reflection.js";

const OPTION_LINE =
  /^[ \t]*#(?=.*\b(?:[syzgh]|ri|ma)\b)(?:[ \t,;]*(?:[kmg]?hz|[syzgh]|db|ma|ri|r(?:[ \t]*[\d.,]{1,20}(?:e\+?\d+)?(?![\d.,]))*)\b){1,6}[ \t,;]*(?:!|$)/im;

/** As scikit-rf declares them. Without this a complex reference is HFSS's, for travelling waves. */
const POWER_WAVES = /^[ \t]*!.{0,80}\b(?:power[ -]definition|power[ -]?waves?|s_def\W{1,4}power)\b/im;

/** A line such as `# MHz` may as well head a table, so it counts only in a file named as Touchstone. */
export const isTouchstone = (head: string, name: string, text: string): boolean =>
  OPTION_LINE.test(head) ||
  /^[ \t]*\[version\]\s+2/im.test(head) ||
  (/\.s\d+p$/i.test(name) && /^[ \t]*#[ \t]*(?:$|(?:[kmg]?hz|s|db|ma|ri|r)\b)/im.test(text));

/** S11 against 50 Ω. Any other ports stay ended as they were measured. */
export function readTouchstone(text: string): Reflection {
  const {options, records} = readNetwork(text);
  const isPowerWave = POWER_WAVES.test(text);
  if (options.parameter !== "s" && (records[0]?.size > 3 || "gh".includes(options.parameter))) {
    throw fileError(`holds ${options.parameter.toUpperCase()} parameters of several ports; export S parameters`);
  }
  return toReflection(
    records.map((record) => {
      const [frequency, first, second] = record.fields.map((field) => numberIn(field, record.row));
      const s11 = toS11(PAIRS[options.format](first, second), record, options, isPowerWave);
      return reflectionPoint(toGigahertz(frequency, options.unit) ?? NaN, s11, record.row);
    })
  );
}

function numberIn(field: string, row: number): number {
  const value = parseLevel(field);
  if (value === undefined) throw new InputError(`row ${row}`, `has ${describeValue(field)} where a number is expected`);
  return value;
}

const PAIRS: Record<Options["format"], (first: number, second: number) => Complex> = {
  ri: complex,
  ma: (magnitude, degrees) => scale(phasor(toRadians(degrees)), magnitude),
  db: (decibels, degrees) => scale(phasor(toRadians(degrees)), 10 ** (decibels / 20))
};

function toS11(
  value: Complex,
  {portImpedanceOhm, row}: NetworkRecord,
  options: Options,
  isPowerWave: boolean
): Complex {
  const reference = portImpedanceOhm ?? complex(options.referenceOhm);
  if (options.parameter === "s") return againstFiftyOhms(value, reference, row, isPowerWave);
  // Version 1 gives Z and Y relative to the reference, and version 2 in ohms and siemens.
  const ohms = options.version === 1 ? reference : complex(1);
  return reflectionOf(options.parameter === "z" ? multiply(value, ohms) : divide(ohms, value));
}

// A Touchstone file's option line, keywords and records.

export interface Options {
  version: 1 | 2;
  unit: string;
  parameter: string;
  format: "ri" | "ma" | "db";
  /** Of the first port. */
  referenceOhm: number;
}

/** The values at one frequency. */
export interface NetworkRecord {
  row: number;
  /** The frequency and the first pair. */
  fields: string[];
  size: number;
  /** HFSS gives this in a comment, and it holds in place of the option line's. */
  portImpedanceOhm?: Complex;
}

const NOISE_FIELDS = 5;

function readNetwork(text: string): {options: Options; records: NetworkRecord[]} {
  const keywords = new Map<string, string>();
  const records: NetworkRecord[] = [];
  let optionLine: Omit<Options, "version"> | undefined;
  let keyword = "";

  for (const {text: whole, number: row} of filledLines(text)) {
    const [line, comment = ""] = whole.split("!", 2).map((part) => part.trim());
    const last = records.at(-1);
    const [re, im] = numbersIn(/^Port Impedance(.*)/.exec(comment)?.[1] ?? "") ?? [];
    if (last && im !== undefined) last.portImpedanceOhm ??= complex(re, im);
    if (line.startsWith("[")) {
      const [name, value = ""] = line.slice(1).toLowerCase().split("]", 2);
      if (name === "noise data" || name === "end") break;
      keywords.set((keyword = name), value.trim());
    } else if (line.startsWith("#")) optionLine ??= parseOptionLine(line, row);
    else if (keyword === "reference") keywords.set(keyword, keywords.get(keyword) || line);
    else if (line && keyword !== "begin information") {
      const fields = line.split(/[,;]\s|[\s;]/.test(line) ? /,?[\s;]+/ : ",").filter(Boolean);
      // Version 1 breaks lines only between pairs, so a line that starts a record has an odd count.
      const continues = keywords.has("version") ? last && last.size < recordSize(keywords) : fields.length % 2 === 0;
      if (last && continues) {
        last.fields.push(...fields.slice(0, 3 - last.fields.length));
        last.size += fields.length;
      } else if (last?.size === 9 && fields.length === NOISE_FIELDS && !isAbove(fields[0], last.fields[0])) break;
      else checkFrequencyCount(records.push({row, fields: fields.slice(0, 3), size: fields.length}), row);
    }
  }
  checkRecords(records, keywords);
  const options = optionLine ?? parseOptionLine("#", 1);
  const reference = keywords.get("reference")?.split(/\s/, 1)[0];
  const referenceOhm = reference === undefined ? options.referenceOhm : (parseNumber(reference) ?? NaN);
  return {options: {...options, referenceOhm, version: keywords.has("version") ? 2 : 1}, records};
}

const isAbove = (a: string, b: string): boolean => (parseNumber(a) ?? 0) > (parseNumber(b) ?? 0);

/** The options come in any order, and each has a default. */
function parseOptionLine(line: string, row: number): Omit<Options, "version"> {
  const options: Omit<Options, "version"> = {unit: "ghz", parameter: "s", format: "ma", referenceOhm: 50};
  const words = line.toLowerCase().match(/\d[\d.,]*(?:e[+-]?\d+)?|[^\s#,;\d]+/g) ?? [];
  for (const [i, word] of words.entries()) {
    if (/^[kmgt]?hz$/.test(word)) options.unit = word;
    else if (/^[syzgh]$/.test(word)) options.parameter = word;
    else if (word === "ri" || word === "ma" || word === "db") options.format = word;
    else if (word === "r") options.referenceOhm = parseNumber(words[i + 1]?.replace(/,+$/, "") ?? "") ?? NaN;
    else if (!/^\d/.test(word) || !words.slice(0, i).includes("r")) {
      const problem = `has the unknown option ${describeValue(word)}; expected a line such as "# GHz S RI R 50"`;
      throw new InputError(`row ${row}`, problem);
    }
  }
  return options;
}

function recordSize(keywords: Map<string, string>): number {
  const given = keywords.get("number of ports");
  const ports = checkNumber("[Number of Ports]", parseNumber(given ?? "") ?? given, {min: 1, integer: true});
  const isTriangle = /^(lower|upper)/.test(keywords.get("matrix format") ?? "");
  return 1 + ports * (isTriangle ? ports + 1 : 2 * ports);
}

function checkRecords(records: NetworkRecord[], keywords: Map<string, string>): void {
  if (keywords.has("mixed-mode order")) throw fileError("holds mixed-mode parameters; export single-ended ones");
  const ports = Math.max(1, Math.round(Math.sqrt(((records[0]?.size ?? 3) - 1) / 2)));
  const size = keywords.has("version") ? recordSize(keywords) : 1 + 2 * ports ** 2;
  const faulty = records.find((record) => record.size !== size);
  if (faulty) {
    const problem = `or the next is cut short or damaged; expected a frequency and ${size - 1} numbers`;
    throw new InputError(`row ${faulty.row}`, problem);
  }
  const count = parseNumber(keywords.get("number of frequencies") ?? "") ?? records.length;
  if (count !== records.length) throw fileError(`promises ${count} frequencies, but holds ${records.length}`);
}

/** A waveguide has an S11 but no impedance. */
export type ImpedancePoint = {frequencyGHz: number} & ({impedanceOhm: Complex} | {s11: Complex});

/**
 * A Touchstone 1.1 one-port file (.s1p): ASCII, frequencies ascending, S11 against 50 Ω as real and imaginary parts.
 * A waveguide's S11 is against its own TE₁₁ wave, as the file then says.
 *
 * @example
 * const s1p = writeTouchstone(frequencySweep(design).points);
 */
export function writeTouchstone(sweep: readonly ImpedancePoint[]): string {
  if (sweep.length === 0) throw new InputError("sweep", "is empty; expected at least one frequency");
  const points = [...sweep].sort((a, b) => a.frequencyGHz - b.frequencyGHz);
  const lines = points.map((point, i) => {
    const {frequencyGHz} = point;
    if (!("impedanceOhm" in point || "s11" in point))
      throw new InputError("sweep", "has no S11, which a probe off the axis does not give");
    checkNumber("frequencyGHz", frequencyGHz, {above: points[i - 1]?.frequencyGHz ?? 0, reason: "each appears once"});
    const {re, im} = "impedanceOhm" in point ? reflectionOf(point.impedanceOhm) : point.s11;
    return [frequencyGHz, ...[re, im].map((part) => checkNumber(`S11 at ${shortNumber(frequencyGHz)} GHz`, part))].join(
      " "
    );
  });
  const reference = "impedanceOhm" in points[0] ? "" : ", against the waveguide's own TE11 wave: do not renormalise";
  return [`! dswa: S11 at the ground plane${reference}`, `# GHz S RI R ${REFERENCE_IMPEDANCE_OHM}`, ...lines, ""].join(
    "\n"
  );
}
