// The numbers that each of the book's problems gives, and the ranges in which its questions make sense.
// A seed's numbers depend on these keys, ranges and steps, and links hold seeds: add a problem, but do not change one.
import {randomLcg} from "d3-random";
import {checkChoice, checkNumber, InputError} from "../../lib/antenna/checks.js";
import {tidy} from "../../lib/numerics/sequences.js";

export interface Given {
  label: string;
  /** The one in the book. */
  value: number;
  min: number;
  max: number;
  step: number;
  unit?: string;
  integer?: boolean;
}

const given = (label: string, value: number, [min, max, step]: number[], unit?: string): Given => ({
  label,
  value,
  min,
  max,
  step,
  unit
});

/** By the name of the problem's notebook, in the order of the course. */
export const GIVENS = {
  "problem-chapter-1": {
    radiusMm: given("Radius", 490, [400, 600, 10], "mm"),
    innerPermittivity: given("First ring's permittivity", 1.402, [1.3, 1.42, 0.002]),
    probeHeightMm: given("Probe", 71, [60, 74, 1], "mm")
  },
  "problem-surface-wave": {
    beta: given("β/k_{0}", 1.15, [1.05, 1.16, 0.01]),
    frequencyGHz: given("Frequency", 2, [1, 4, 0.1], "GHz"),
    foam: given("Foam's permittivity", 1.4, [1.4, 1.8, 0.05]),
    ceramic: given("Ceramic's permittivity", 10, [6, 12, 0.5]),
    errorMm: given("Error in height", 0.5, [0.2, 0.6, 0.1], "mm")
  },
  "problem-chapter-2": {
    permittivity: given("Permittivity", 10, [9, 12, 0.1]),
    heightMm: given("Height", 14.8, [14.4, 16, 0.1], "mm"),
    radiusMm: given("Radius", 486, [450, 550, 2], "mm")
  },
  "problem-chapter-3": {
    radiusMm: given("Radius", 490, [380, 600, 10], "mm"),
    beta: given("β/k_{0}", 1.143, [1.1, 1.18, 0.001])
  },
  "problem-chapter-4": {
    radiusWavelengths: given("Cylinder's radius", 6, [4, 8, 0.25], "λ_{0}"),
    heightMm: given("Cylinder's height", 180, [120, 200, 5], "mm"),
    taperWavelengths: given("Taper's radius", 12.5, [9, 13, 0.5], "λ_{0}")
  },
  "problem-feed-and-wave": {
    radiusWavelengths: given("Radius", 5, [4, 6, 0.1], "λ_{0}"),
    heightWavelengths: given("Height", 1.2, [1.15, 1.35, 0.01], "λ_{0}"),
    probeWavelengths: given("Probe", 0.45, [0.35, 0.48, 0.01], "λ_{0}")
  },
  "problem-chapter-5": {
    frequencyGHz: given("Frequency", 2.44, [2.2, 3, 0.01], "GHz"),
    radiusMm: given("Radius", 400, [350, 500, 10], "mm"),
    host: given("Block's permittivity", 2.3, [2.1, 2.7, 0.1]),
    pitchMm: given("Pitch of the grooves", 12, [8, 14, 1], "mm"),
    excessPercent: given("Walls too thick by", 10, [5, 20, 1], "%")
  },
  "problem-beyond": {
    radiusMm: given("Radius", 40, [30, 50, 1], "mm"),
    heightMm: given("Height", 20, [15, 25, 1], "mm"),
    permittivity: given("Permittivity", 1.5, [1.2, 1.8, 0.05])
  },
  "problem-worth-building": {
    fromGHz: given("Lower edge of the band", 2.4, [2, 3, 0.05], "GHz"),
    belowDeg: given("Coverage below the horizon", 10, [5, 20, 1], "°"),
    radiusMm: given("Radius", 120, [90, 150, 5], "mm"),
    heightMm: given("Height", 158, [130, 190, 2], "mm")
  },
  "problem-rerun": {row: {...given("Row of Table 11", 7, [1, 7, 1]), integer: true}}
} satisfies Record<string, Record<string, Given>>;

export type ProblemName = keyof typeof GIVENS;

export type Numbers<Name extends ProblemName> = Record<keyof (typeof GIVENS)[Name], number>;

/** A problem with its numbers. */
export interface Assignment {
  name: ProblemName;
  numbers: Record<string, number>;
}

export const PROBLEM_NAMES = Object.keys(GIVENS) as ProblemName[];

export const isProblem = (name: string): name is ProblemName => Object.hasOwn(GIVENS, name);

function assign(name: ProblemName, choose: (given: Given, key: string) => number): Assignment {
  const entries = Object.entries<Given>(GIVENS[name]).map(([key, given]) => [key, choose(given, key)]);
  return {name, numbers: Object.fromEntries(entries)};
}

export const asInBook = (name: ProblemName): Assignment => assign(name, ({value}) => value);

/** FNV-1a, as a fraction. */
const hashOf = (text: string): number =>
  (new TextEncoder().encode(text).reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0) /
  2 ** 32;

/** Never all the book's numbers, whose answers are on the page. A seed's case and spacing do not count. */
export function seeded(name: ProblemName, seed: string): Assignment {
  const random = randomLcg(hashOf(`${seed.normalize().trim().toLowerCase().replace(/\s+/g, " ")} ${name}`));
  for (;;) {
    const drawn = assign(name, ({min, max, step}) =>
      tidy(min + step * Math.floor(random() * Math.round((max - min) / step + 1)))
    );
    if (addressOf(drawn) !== name) return drawn;
  }
}

/** What follows `#starter=` in a link: the name, and the numbers unless they are the book's. */
export function addressOf({name, numbers}: Assignment): string {
  const inBook = asInBook(name).numbers;
  const keys = Object.keys(inBook);
  if (keys.every((key) => numbers[key] === inBook[key])) return name;
  return [name, ...keys.map((key) => `${key}=${numbers[key]}`)].join("&");
}

/** Reads `NAME&seed=TEXT&KEY=NUMBER…`. A number that is given replaces the seed's, or else the book's. */
export function parseAddress(address: string): Assignment {
  const [first, ...rest] = address.split("&");
  const name = checkChoice("the problem", first, PROBLEM_NAMES);
  const query = new URLSearchParams(rest.join("&"));
  for (const key of query.keys()) checkChoice("each name", key, ["seed", ...Object.keys(GIVENS[name])]);
  const seed = query.get("seed");
  if (seed?.trim() === "") throw new InputError("seed", "is empty");
  const {numbers} = seed === null ? asInBook(name) : seeded(name, seed);
  return assign(name, ({min, max, integer}, key) => {
    const text = query.get(key);
    if (text === null) return numbers[key];
    return checkNumber(key, /^\d*\.?\d+$/.test(text) ? Number(text) : text, {min, max, integer});
  });
}

/** Puts the numbers in place of each `{{key}}`. */
export const fillIn = (text: string, {numbers}: Assignment): string =>
  text.replace(/\{\{(\w+)\}\}/g, (_, key) => String(numbers[checkChoice("a placeholder", key, Object.keys(numbers))]));
