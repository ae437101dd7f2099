// Touchstone 1 and 2, after the IBIS Open Forum's specification. Of any number of ports, S11 comes first in each record.
import {checkNumber, describeValue, InputError} from "../../antenna/checks.js";
import {REFERENCE_IMPEDANCE_OHM, reflectionOf} from "../../antenna/match.js";
import {toRadians} from "../../antenna/units.js";
import {add, type Complex, complex, divide, multiply, phasor, scale, subtract} from "../../numerics/complex.js";
import {parseNumber} from "../cells.js";
import {toGigahertz} from "../frequencies.js";
import {type Reflection, reflectionPoint, toReflection} from "../reflection.js";
import {fileError} from "../text.js";
import {type NetworkRecord, type Options, readNetwork} from "./touchstone-syntax.js";

const OPTION_LINE =
  /^ *#(?=.*\b(?:[syzgh]|ri|ma)\b)(?:[ \t,;]*(?:[kmg]?hz|[syzgh]|db|ma|ri|r(?:[ \t]*[\d.,]{1,20}(?:e\+?\d+)?(?![\d.,]))+)\b){1,6}[ \t,;]*(?:!|$)/im;

export const isTouchstone = (head: string, name: string): boolean =>
  OPTION_LINE.test(head) ||
  /^ *\[version\]\s+2/im.test(head) ||
  (/\.s\d+p$/i.test(name) && /^ *#[ \t]*$|^ *#.*hz/im.test(head));

/** S11 against 50 Ω. Any other ports stay ended as they were measured. */
export function readTouchstone(text: string): Reflection {
  const {options, records} = readNetwork(text);
  if (options.parameter !== "s" && (records[0]?.size > 3 || "gh".includes(options.parameter))) {
    throw fileError(`holds ${options.parameter.toUpperCase()} parameters of several ports; export S parameters`);
  }
  return toReflection(
    records.map((record) => {
      const [frequency, first, second] = record.fields.map((field) => numberIn(field, record.row));
      const s11 = againstFiftyOhms(PAIRS[options.format](first, second), record, options);
      return reflectionPoint(toGigahertz(frequency, options.unit) ?? NaN, s11, record.row);
    })
  );
}

function numberIn(field: string, row: number): number {
  const value = parseNumber(field);
  if (value === undefined) throw new InputError(`row ${row}`, `has ${describeValue(field)} where a number is expected`);
  return value;
}

const PAIRS: Record<Options["format"], (first: number, second: number) => Complex> = {
  ri: complex,
  ma: (magnitude, degrees) => scale(phasor(toRadians(degrees)), magnitude),
  db: (decibels, degrees) => scale(phasor(toRadians(degrees)), 10 ** (decibels / 20))
};

function againstFiftyOhms(value: Complex, {portImpedanceOhm, row}: NetworkRecord, options: Options): Complex {
  const [one, fifty] = [complex(1), complex(REFERENCE_IMPEDANCE_OHM)];
  const reference = portImpedanceOhm ?? complex(options.referenceOhm);
  checkNumber(`row ${row}, the reference impedance,`, reference.re, {above: 0, unit: "Ω"});
  // Version 1 gives Z and Y relative to the reference, and version 2 in ohms and siemens.
  const ohms = options.version === 1 ? reference : one;
  if (options.parameter === "z") return reflectionOf(multiply(value, ohms));
  if (options.parameter === "y") return reflectionOf(divide(ohms, value));
  if (reference.re === fifty.re && reference.im === 0) return value;
  // (Z − 50)/(Z + 50) with Z = Z₀(1 + S)/(1 − S), in a form that holds for an open circuit too.
  const [voltage, current] = [multiply(reference, add(one, value)), multiply(fifty, subtract(one, value))];
  return divide(subtract(voltage, current), add(voltage, current));
}
