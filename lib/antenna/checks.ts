/** Words, and the places in a design or a requirement that they mention, which each interface names in its own way. */
export type Wording = (string | {field: string})[];

/** says`must fit inside ${"coax.outerRadiusMm"}` mentions that field. Put anything else in an array: ${[count]}. */
export const says = (words: TemplateStringsArray, ...values: (string | (string | number)[])[]): Wording =>
  words.flatMap((text, i) => {
    const value = values[i];
    return [text, ...(value === undefined ? [] : [typeof value === "string" ? {field: value} : value.join("")])];
  });

/** With each field as a file names it, unless `nameOf` names it otherwise. */
export const spell = (wording: string | Wording, nameOf = (field: string): string => field): string =>
  typeof wording === "string"
    ? wording
    : wording.map((part) => (typeof part === "string" ? part : nameOf(part.field))).join("");

/** "rings[2].heightMm" is ["rings", 2, "heightMm"]. */
export const pathOf = (field: string): (string | number)[] =>
  field
    .split(/[.[\]]+/)
    .filter(Boolean)
    .map((key) => (/^\d+$/.test(key) ? Number(key) : key));

/** A value the caller can correct. The message is the field's name followed by the problem. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problem: string;

  /** `code` tells one kind of fault from another, so that no caller reads the words. */
  constructor(
    readonly field: string,
    readonly wording: string | Wording,
    readonly code = "invalid"
  ) {
    super(`${field} ${spell(wording)}`);
    this.problem = spell(wording);
  }

  get path(): (string | number)[] {
    return pathOf(this.field);
  }
}

/** `min` and `max` are allowed values; `above` and `below` are not. */
export interface Range {
  min?: number;
  above?: number;
  max?: number;
  below?: number;
  integer?: boolean;
  unit?: string;
  /** Why the range is what it is. */
  reason?: string | Wording;
}

export const inFigures = (value: number, digits: number): string => String(Number(value.toPrecision(digits)));

/** To so many decimals, with a true minus sign, and none before a zero. */
export function fixed(value: number, digits: number): string {
  const text = Math.abs(value).toFixed(digits);
  return value < 0 && Number(text) !== 0 ? `−${text}` : text;
}

/** A number short enough for a message. */
export const shortNumber = (value: number): string => inFigures(value, 6);

/** A computed limit in four figures, rounded towards the allowed side so that what the message offers is accepted. */
function shortLimit(limit: number, inward: (value: number) => number): string {
  if (Math.abs(Number(shortNumber(limit)) - limit) <= 1e-8 * Math.abs(limit) || !Number.isFinite(limit))
    return shortNumber(limit);
  const step = 10 ** (Math.floor(Math.log10(Math.abs(limit))) - 3);
  return shortNumber(inward(limit / step) * step);
}

/** Any value on one short line. */
export function describeValue(value: unknown): string {
  if (value === undefined) return "missing";
  if (Array.isArray(value)) return "a list";
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (typeof value === "number") return inFigures(value, Number.isInteger(value) ? 15 : 6);
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

function describeRange({min, above, max, below, integer, unit}: Range): string {
  const [least, over] = [min, above].map((limit) => limit !== undefined && shortLimit(limit, Math.ceil));
  const [most, under] = [max, below].map((limit) => limit !== undefined && shortLimit(limit, Math.floor));
  const limits = [
    least && `of at least ${least}`,
    over && `above ${over}`,
    most && `up to ${most}`,
    under && `below ${under}`
  ];
  const span = least && most ? `from ${least} to ${most}` : limits.filter(Boolean).join(" and ");
  return [integer ? "a whole number" : "a number", span, unit].filter(Boolean).join(" ");
}

/** Returns `value` if it is a finite number in range; otherwise throws an error that names the field and the range. */
export function checkNumber(field: string, value: unknown, range: Range = {}): number {
  if (isInRange(value, range)) return value;
  // 100.0000001 must not be shown as 100 beside a limit of 100.
  const digits = [6, 12].find(
    (count) => typeof value !== "number" || !isInRange(Number(inFigures(value, count)), range)
  );
  const shown = digits === 6 ? describeValue(value) : inFigures(Number(value), digits ?? 17);
  const reason = range.reason ? [" (", range.reason, ")"].flat() : [];
  throw new InputError(field, [`must be ${describeRange(range)}`, ...reason, `, but is ${shown}`], "out-of-range");
}

function isInRange(value: unknown, range: Range): value is number {
  const {min = -Infinity, above = -Infinity, max = Infinity, below = Infinity, integer = false} = range;
  const isWithin = typeof value === "number" && value >= min && value > above && value <= max && value < below;
  return isWithin && (!integer || Number.isInteger(value));
}

export function checkSwitch(field: string, value: unknown): boolean {
  if (typeof value === "boolean") return value;
  throw new InputError(field, `must be true or false, but is ${describeValue(value)}`);
}

export function checkChoice<Choice extends string>(field: string, value: unknown, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  throw new InputError(field, `must be one of ${choices.join(", ")}, but is ${describeValue(value)}`);
}

/** Returns `value` if it is an object with no keys but `keys`. `path` is its place in a document, empty at the root. */
export function checkObject(path: string, value: unknown, keys: readonly string[]): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    const problem = `must be an object with ${keys.join(", ")}, but is ${describeValue(value)}`;
    throw new InputError(path || "the top level", problem);
  }
  const stranger = Object.keys(value).find((key) => !keys.includes(key));
  if (stranger === undefined) return value as Record<string, unknown>;
  const name = describeKey(stranger);
  const nearest = nearestKey(stranger, keys);
  const advice = nearest.likeness >= ALIKE ? `did you mean ${nearest.key}?` : `expected ${keys.join(", ")}`;
  throw new InputError(path ? `${path}.${name}` : name, `is not a known key; ${advice}`, "unknown-key");
}

const describeKey = (key: string): string => (/^\w{1,40}$/.test(key) ? key : describeValue(key));

/** The design's own keys, which are often tried as options. */
const DESIGN_KEYS = [
  "frequencyGHz",
  "rings",
  "probe",
  "coax",
  "waveguide",
  "groundRadiusMm",
  "parts",
  "mast",
  "conductivitySPerM"
];

/** Refuses an option that a function would ignore, and names the right one. */
export function checkOptions<Options extends object>(
  options: Options,
  keys: readonly (keyof Options & string)[]
): void {
  if (typeof options !== "object" || options === null || Array.isArray(options))
    throw new InputError("the options", `must be an object with ${keys.join(", ")}, but are ${describeValue(options)}`);
  for (const key in options) {
    if (keys.includes(key) || options[key] === undefined) continue;
    const nearest = nearestKey(key, keys);
    const advice = DESIGN_KEYS.includes(key)
      ? `set it in the design, as in {...design, ${key}}. The options are ${keys.join(", ")}`
      : nearest.likeness >= ALIKE
        ? `did you mean ${nearest.key}?`
        : `the options are ${keys.join(", ")}`;
    throw new InputError(describeKey(key), `is not an option here; ${advice}`, "unknown-key");
  }
}

/** A physical record may hold more than is read from it, but not a misspelling of an `optional` key that it lacks. */
export function checkRecord<Fields extends object>(record: Fields, optional: readonly (keyof Fields & string)[]): void {
  const lacking = optional.filter((key) => record[key] === undefined);
  if (lacking.length === 0) return;
  for (const key in record) {
    const nearest = nearestKey(key, lacking);
    if (!optional.includes(key) && nearest.likeness >= ALIKE)
      throw new InputError(describeKey(key), `is not a known key; did you mean ${nearest.key}?`);
  }
}

/** The likeness from which one key is taken for a slip of another. */
const ALIKE = 0.5;

/** The key that shares most letter pairs with what was typed, and Dice's coefficient for the two. */
function nearestKey(typed: string, keys: readonly string[]): {key: string; likeness: number} {
  const spelledOut = typed
    .slice(0, 40)
    .replace(/tan_?d(elta)?|^df$/i, "lossTangent")
    .replace(/eps(ilon)?_?r?$|^(e_?r|dk|dielectricConstant)$/i, "permittivity");
  const pairs = (word: string): Set<string> =>
    new Set([...word.slice(1)].map((_, i) => word.slice(i, i + 2).toLowerCase()));
  const wanted = pairs(spelledOut);
  const scored = keys.map((key) => {
    const own = [...pairs(key)];
    return {key, likeness: (2 * own.filter((pair) => wanted.has(pair)).length) / (own.length + wanted.size || 1)};
  });
  return scored.reduce((best, next) => (next.likeness > best.likeness ? next : best));
}
