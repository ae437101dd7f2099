// The one schema of a requirement. Its type, its parser, the command's flags and the studio's form are all read from here.
import {type BandEdges, checkElevations, type Elevations} from "../analysis/worst-case.js";
import {
  checkChoice,
  checkNumber,
  checkObject,
  checkSwitch,
  describeValue,
  InputError,
  type Range
} from "../antenna/checks.js";
import {CONNECTOR_NAMES} from "../antenna/connectors.js";
import {RANGES} from "../antenna/limits.js";
import {HOST_RANGE, materialNamed, METAL_NAMES} from "../antenna/materials.js";
import {checkFrequency, parseAnyDesign} from "../antenna/parse-design.js";
import type {Surroundings} from "../antenna/surroundings.js";

export interface Line<Value = unknown> {
  label: string;
  /** What it asks for, and what holds if it is left out. */
  help: string;
  /** The command's flag with its argument, where the line has one of its own. */
  flag?: string;
  /** For a number. */
  range?: Range;
  /** For a name. */
  choices?: readonly string[];
  isSwitch?: true;
  parse(field: string, value: unknown): Value;
}

type Words = Pick<Line, "label" | "help" | "flag">;

const number = (range: Range, words: Words): Line<number> => ({
  ...words,
  range,
  parse: (field, value) => checkNumber(field, value, range)
});

const choice = <Name extends string>(choices: readonly Name[], words: Words): Line<Name> => ({
  ...words,
  choices,
  parse: (field, value) => checkChoice(field, value, choices)
});

const yesOrNo = (words: Words): Line<boolean> => ({
  ...words,
  isSwitch: true,
  parse: checkSwitch
});

const frequency = (words: Words): Line<number> => ({...words, range: RANGES.frequencyGHz, parse: checkFrequency});

export function checkBand({fromGHz, toGHz}: Partial<Record<keyof BandEdges, unknown>>, path = ""): BandEdges {
  const min = checkFrequency(`${path}fromGHz`, fromGHz);
  const upward = {min, unit: "GHz", reason: "the lower edge comes first"};
  return {fromGHz: min, toGHz: checkNumber(`${path}toGHz`, checkFrequency(`${path}toGHz`, toGHz), upward)};
}

export const MAX_BANDS = 3;

function checkList(field: string, value: unknown, most: number): unknown[] {
  if (!Array.isArray(value)) throw new InputError(field, `must be a list, but is ${describeValue(value)}`);
  if (value.length > most) throw new InputError(field, `has ${value.length} entries; the limit is ${most}`);
  return value;
}

/** The plate, the mast and the given parts of a design, or those alone. They are checked as part of a bare probe's design. */
function parseSurroundings(field: string, value: unknown): Surroundings {
  const bare = {frequencyGHz: RANGES.frequencyGHz.min, rings: [], probe: {heightMm: 1e-3, radiusMm: 1e-3}};
  try {
    const isWhole = typeof value !== "object" || value === null || "probe" in value || "waveguide" in value;
    const {
      groundRadiusMm,
      mast,
      parts = []
    } = parseAnyDesign(isWhole ? value : {...bare, coax: {outerRadiusMm: 2e-3}, ...value});
    const given = parts.filter((part) => part.given);
    return {groundRadiusMm, ...(mast && {mast}), ...(given.length > 0 && {parts: given})};
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${field}.${error.field}`, error.wording, error.code) : error;
  }
}

/** An antenna that was tuned for a requirement, as the few numbers that rebuild it. */
export interface KeptRival {
  family: string;
  dimensions: Record<string, number>;
}

function parseRival(entry: unknown, i: number): KeptRival {
  const {family, dimensions} = checkObject(`rivals[${i}]`, entry, ["family", "dimensions"]);
  const values = Object.entries(checkObject(`rivals[${i}].dimensions`, dimensions, Object.keys(dimensions ?? {})));
  return {
    family: String(family),
    dimensions: Object.fromEntries(values.map(([key, mm]) => [key, checkNumber(`rivals[${i}].dimensions.${key}`, mm)]))
  };
}

export const OBJECTIVES = ["realized-gain", "directivity"] as const;

const DECIBELS = {min: -60, max: 0, unit: "dB"};

// prettier-ignore
export const LINES = {
  fromGHz: frequency({label: "From", flag: "--from <GHZ>", help: "the band's lower edge"}),
  toGHz: frequency({label: "To", flag: "--to <GHZ>", help: "the band's upper edge"}),
  otherBands: {
    label: "Other bands",
    help: "up to two more bands, in which every line holds too",
    parse: (field, value) => checkList(field, value, MAX_BANDS - 1).map((band, i) =>
      checkBand(checkObject(`${field}[${i}]`, band, ["fromGHz", "toGHz"]), `${field}[${i}].`))
  } satisfies Line,
  elevationDeg: {
    label: "Elevations",
    help: "the lowest and highest angle above the horizon whose worst counts (default: 0,0)",
    parse: (_, value): Elevations => checkElevations(value, false)
  } satisfies Line,
  objective: choice(OBJECTIVES, {label: "Maximise", flag: "--objective <NAME>", help: "what to maximise, at its worst (default: realized-gain)"}),
  gainDbi: number({unit: "dBi"}, {label: "Least gain", flag: "--gain <DBI>", help: "the least that it may be, across the bands and elevations"}),
  maxS11Db: number(DECIBELS, {label: "Highest S11", flag: "--max-s11 <DB>", help: "across the bands; 0 is no ceiling"}),
  maxVswr: number({min: 1.01, max: 100}, {label: "Highest VSWR", flag: "--max-vswr <V>", help: "across the bands; with S11 too, the stricter holds"}),
  maxSideLobeDb: number(DECIBELS, {label: "Highest side lobe", flag: "--max-side-lobe <DB>", help: "relative to the peak, such as -13"}),
  maxBeamwidthDeg: number({above: 0, max: 180, unit: "degrees"}, {label: "Widest beam", flag: "--max-beamwidth <DEG>", help: "between the half-power angles"}),

  maxRadiusMm: number(RANGES.lengthMm, {label: "Greatest radius", flag: "--radius <MM>", help: "of what is made"}),
  maxHeightMm: number(RANGES.lengthMm, {label: "Greatest height", flag: "--height <MM>", help: "above the plate, or overall on a mast"}),
  maxMassGrams: number({above: 0, unit: "g"}, {label: "Greatest mass", flag: "--max-mass <G>", help: "of plastic and metal, without the plate"}),

  groundRadiusMm: {
    label: "Plate's radius",
    help: "null is an infinite plane, or none on a mast",
    range: RANGES.lengthMm,
    parse: (field, value) => (value === null ? null : checkNumber(field, value, RANGES.lengthMm))
  } satisfies Line,
  mast: yesOrNo({label: "On a mast", help: "with no plate, and with its cable or pole running down for ever"}),
  mastRadiusMm: number(RANGES.lengthMm, {label: "Mast's radius", flag: "--mast-radius <MM>", help: "of the cable or pole (default: the connector's usual cable)"}),
  within: {
    label: "Surroundings",
    help: "in place of the ground: a design whose plate, mast and given parts are already there",
    parse: parseSurroundings
  } satisfies Line,
  cover: yesOrNo({label: "Closed against rain", flag: "--cover", help: "leave no opening through which rain reaches a trough or the feed"}),
  connector: choice(CONNECTOR_NAMES, {label: "Connector", flag: "--connector <NAME>", help: "default: one that is rated for the bands"}),

  material: {
    label: "Material",
    flag: "--material <NAME>",
    help: "the plastic, such as PLA, PETG or PTFE",
    parse: (_, value) => materialNamed(String(value)).name
  } satisfies Line,
  hostPermittivity: number(HOST_RANGE, {label: "Permittivity", flag: "--host-permittivity <E>", help: "the plastic's, in place of its name"}),
  hostLossTangent: number(RANGES.lossTangent, {label: "Loss tangent", flag: "--host-loss-tangent <T>", help: "that plastic's (default: 0)"}),
  hostDensityGPerCm3: number({above: 0, max: 25, unit: "g/cm³"}, {label: "Density", flag: "--host-density <G/CM3>", help: "that plastic's (default: the table's)"}),
  maxPermittivity: number(RANGES.permittivity, {label: "Highest permittivity", flag: "--max-permittivity <E>", help: "of any dielectric that is made"}),
  metal: choice([...METAL_NAMES, "perfect" as const], {label: "Metal", flag: "--metal <NAME>", help: "default: the design's own, or else aluminium"}),
  minWallMm: number(RANGES.lengthMm, {label: "Thinnest wall", flag: "--min-wall <MM>", help: "the thinnest wall, gap or floor of plastic"}),
  toleranceMm: number({min: 0, unit: "mm"}, {label: "Tolerance", flag: "--tolerance <MM>", help: "the gain and the match must hold with every made face this far out"}),

  rivals: {
    label: "Rivals",
    help: "the other families as they were tuned for these lines",
    parse: (field, value) => checkList(field, value, 50).map(parseRival)
  } satisfies Line
};

export type LineName = keyof typeof LINES;

export const LINE_NAMES = Object.keys(LINES) as LineName[];

/** What is asked of an antenna. Only the band is needed; a line that is left out is not judged. */
export type Requirement = BandEdges & {[Name in LineName]?: ReturnType<(typeof LINES)[Name]["parse"]>};
