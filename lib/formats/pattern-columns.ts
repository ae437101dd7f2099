// What each column of a pattern table holds. HFSS reports, CST exports and plain tables differ only in their headings.
import {describeValue, InputError} from "../antenna/checks.js";
import {toDegrees} from "../antenna/units.js";
import {convertUnit, type Heading, parseHeading, parseNumber} from "./cells.js";
import type {CutConditions, PatternUnit} from "./pattern-cuts.js";
import type {Table} from "./table.js";

export type Conditions = Omit<CutConditions, "quantity">;

/** A column, or a `Phi='90deg'` in a heading, that tells one cut from another. */
export interface Setting {
  name: string;
  unit: string | undefined;
  value: string;
}

export interface LevelColumn {
  index: number;
  quantity: string;
  unit: PatternUnit | undefined;
  /** From a heading of HFSS's wide shape. */
  settings: Setting[];
  /** False for a heading we do not know, which may as well be over notes. */
  isCertain: boolean;
}

export interface SweepColumn extends Omit<Setting, "value"> {
  index: number;
  /** False for a design variable with no unit, which may hold a name. */
  isNumeric: boolean;
}

export interface PatternColumns {
  angle: {index: number; isUnitStated: boolean; toThetaDeg: (value: number) => number};
  sweeps: SweepColumn[];
  levels: LevelColumn[];
}

const MAX_SWEEPS = 200;

const ANGLE_UNIT = "(?:in)?(deg|degrees?|°|rad|radians?)?$";
/** In order of preference. */
const ANGLE_NAMES = [
  "(?:theta|θ|zenith|polar)(?:angle)?",
  "(?:el|elev|elevation)(?:angle)?",
  "(?:angle|ang|(?=deg|°|rad))"
].map((name) => new RegExp(`^${name}${ANGLE_UNIT}`));
const ELEVATION = 1;
const PHI = new RegExp(`^(?:phi|φ|az|azimuth)${ANGLE_UNIT}`);
const FREQUENCY = /^(?:f|freq|frequency)([kmgt]?hz)?$/;
const GHZ_PER = new Map(Object.entries({hz: 1e-9, khz: 1e-6, mhz: 1e-3, ghz: 1, thz: 1e3}));

const DECIBELS = /(?<![a-zA-Z])db|dB|Db|DB|dbi/;
const LEVEL = /gain|directivity|^dir(total|theta|phi)?\b|^(abs|mag|normalize)\s*\(|^re(total|theta|phi)|level|power/i;
const NOT_A_LEVEL = /phase|ax(ial|\.)? ?ratio|^(c?ang_(deg|rad)|arg|re|im)\(/i;

function findAngle(headings: Heading[]) {
  for (const [kind, pattern] of ANGLE_NAMES.entries()) {
    for (const [index, {name, unit}] of headings.entries()) {
      const match = pattern.exec(name);
      if (match) return {index, isElevation: kind === ELEVATION, unit: match[1] ?? unit};
    }
  }
  return undefined;
}

/** 1 for a line that names an angle, so that the last such line above the data is the header. */
export const patternHeaderScore = (cells: string[]): number => (findAngle(cells.map(parseHeading)) ? 1 : 0);

export const namesLevel = (cells: string[]): boolean => cells.some((cell) => DECIBELS.test(cell) || LEVEL.test(cell));

const inDegrees = (value: number, unit = ""): number =>
  unit.startsWith("rad") ? convertUnit(value, toDegrees(1)) : value;

export function patternColumns({header, headerRow}: Table): PatternColumns {
  const headings = header.map(parseHeading);
  const {index: angleIndex, isElevation, unit} = findAngle(headings) ?? {index: 0, isElevation: false};
  const field = `row ${headerRow}, the header,`;
  if (unit && !/^(deg|°|rad|theta|θ)/.test(unit)) {
    throw new InputError(field, `has an unknown unit in ${describeValue(header[angleIndex])}; expected deg or rad`);
  }
  const toThetaDeg = (value: number): number => (isElevation ? 90 - inDegrees(value, unit) : inDegrees(value, unit));
  const columns: PatternColumns = {
    angle: {index: angleIndex, isUnitStated: !!unit, toThetaDeg},
    sweeps: [],
    levels: []
  };

  for (const [index, cell] of header.entries()) {
    const [quantity, settings] = splitWideHeading(cell.slice(0, 2000).normalize("NFKC"));
    if (index === angleIndex || NOT_A_LEVEL.test(quantity)) continue;
    const {name, unit} = headings[index];
    const levelUnit = statedUnit(quantity);
    const isCertain = levelUnit !== undefined || LEVEL.test(quantity) || settings.length > 0 || header.length === 2;
    // HFSS writes every design variable as `L1 [mm]`.
    const [, variable, variableUnit] = (!isCertain && /^(.*?)\s?\[([^\]]*)\]$/.exec(quantity)) || [];
    if (PHI.test(name) || FREQUENCY.test(name)) columns.sweeps.push({index, name, unit, isNumeric: true});
    else if (variable) columns.sweeps.push({index, name: variable, unit: variableUnit, isNumeric: !!variableUnit});
    else columns.levels.push({index, quantity: tidyName(quantity), unit: levelUnit, settings, isCertain});
  }
  if (columns.levels.length === 0) {
    throw new InputError(field, 'has no column of levels; expected one such as "Gain (dBi)" or "dB(DirTotal)"');
  }
  if (columns.sweeps.length > MAX_SWEEPS) throw new InputError(field, `is past the limit of ${MAX_SWEEPS} variables`);
  return columns;
}

/** `dB(DirTotal) [] - Freq='2GHz' Phi='0deg'` as its quantity and its settings. */
function splitWideHeading(cell: string): [quantity: string, settings: Setting[]] {
  const start = cell.search(/ - [\w$]+='/);
  if (start < 0) return [cell, []];
  const settings = [...cell.slice(start).matchAll(/ ([\w$]+)='([^']*?)([a-zA-Z]{0,8})'/g)];
  return [cell.slice(0, start), settings.map(([, name, value, unit]) => ({name, value, unit}))];
}

const tidyName = (quantity: string): string =>
  quantity
    .replace(/\s+/g, " ")
    .replace(/ ?\[ ?\]| (?=[)\]])/g, "")
    .slice(0, 80) || "Level";

function statedUnit(quantity: string): PatternUnit | undefined {
  if (DECIBELS.test(quantity)) return "dB";
  if (/[[(]\s?[mμµuk]?[VA](\/m|_per_meter)?\s*[\])]|\brE(Total|Theta|Phi)/.test(quantity)) return "field";
  // Both HFSS and CST leave the brackets of a plain ratio empty.
  const isRatio = /gain|dir|grlz|^abs\(/i.test(quantity) && /^(abs|mag)\(|\[\s*\]/i.test(quantity);
  return isRatio || /\blin(ear)?\b/i.test(quantity.replace("_", " ")) ? "linear" : undefined;
}

/** Sorts settings into φ, frequency and the rest. A frequency with no unit is shown as it stands. */
export function conditionsOf(settings: Setting[]): Conditions {
  const conditions: Conditions = {phiDeg: null, frequencyGHz: null, variation: ""};
  const variables: string[] = [];
  for (const {name, unit = "", value} of settings) {
    const number = parseNumber(value);
    const [phi, frequency] = [PHI, FREQUENCY].map((pattern) => pattern.exec(name.toLowerCase()));
    const perGHz = frequency && GHZ_PER.get(frequency[1] ?? unit.toLowerCase());
    if (number !== undefined && phi) conditions.phiDeg = inDegrees(number, phi[1] ?? unit);
    else if (number !== undefined && perGHz) conditions.frequencyGHz = convertUnit(number, perGHz);
    else variables.push(`${name} = ${number ?? value.slice(0, 40)} ${unit}`.trim());
  }
  return {...conditions, variation: variables.join(", ")};
}
