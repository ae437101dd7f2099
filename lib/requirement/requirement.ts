// Reading a requirement, and what follows from its lines.
import {bandFrequencies, MATCHED_S11_DB} from "../analysis/sweep.js";
import {type BandEdges, checkElevations, type Coverage, HORIZON} from "../analysis/worst-case.js";
import {checkNumber, checkObject, InputError, says, type Wording} from "../antenna/checks.js";
import type {AnyDesign, Design, Material} from "../antenna/design.js";
import {materialNamed} from "../antenna/materials.js";
import {MAST_SPAN_DEG} from "../antenna/pattern.js";
import {tidy} from "../numerics/sequences.js";
import {checkBand, LINE_NAMES, type LineName, LINES, type Requirement} from "./lines.js";

export type {BandEdges, Requirement};

/** Checks every line, and refuses any other key. A material's name becomes its numbers. It reads the same a second time. */
export function parseRequirement(input: unknown, path = ""): Requirement {
  const given = checkObject(path, input, LINE_NAMES);
  const place = path && `${path}.`;
  const stated = LINE_NAMES.filter((name) => given[name] !== undefined);
  const lines = Object.fromEntries(stated.map((name) => [name, LINES[name].parse(place + name, given[name])]));
  const {material, ...wanted}: Requirement = {...checkBand(given, place), ...lines};
  const refuse = (name: LineName, problem: Wording): never => {
    throw new InputError(place + name, problem, "conflict");
  };
  const {mast, within, groundRadiusMm} = wanted;
  if (mast && groundRadiusMm != null) refuse("groundRadiusMm", says`must be null on a mast, which has no plate`);
  if (within && (mast || groundRadiusMm !== undefined))
    refuse("within", says`brings its own plate and mast, so leave out ${"groundRadiusMm"}`);
  if (wanted.mastRadiusMm !== undefined && !mast) refuse("mastRadiusMm", says`is only for an antenna on a mast`);
  checkElevations(wanted.elevationDeg, plateOf(wanted) === null);
  const aboveMast = {
    min: 90 - MAST_SPAN_DEG,
    unit: "degrees",
    reason: "lower down, the mast's own lobe hides the antenna's"
  };
  if ((mast || within?.mast) && wanted.elevationDeg)
    checkNumber(`${place}elevationDeg`, wanted.elevationDeg[0], aboveMast);
  if (material === undefined) {
    return wanted;
  }
  if (wanted.hostPermittivity ?? wanted.hostLossTangent)
    refuse("material", says`has its own numbers, so leave out ${"hostPermittivity"} and ${"hostLossTangent"}`);
  const {permittivity, lossTangent} = materialNamed(material);
  return parseRequirement({...wanted, hostPermittivity: permittivity, hostLossTangent: lossTangent}, path);
}

/** A band may be given as its full width about the design's frequency: 5 is ±2.5 %. */
export type Amendments = Partial<Requirement> & {bandPercent?: number};

/** Lines that say one thing in different ways. To give one anew is to withdraw the others. */
const ALTERNATIVES: LineName[][] = [
  ["fromGHz", "toGHz", "otherBands"],
  ["maxS11Db", "maxVswr"],
  ["groundRadiusMm", "mast", "within"],
  ["material", "hostPermittivity", "hostLossTangent", "hostDensityGPerCm3"]
];

/** The requirement that a design file keeps, if it keeps one. */
export const requirementOf = ({requirement}: AnyDesign): Requirement | undefined =>
  requirement && parseRequirement(requirement, "requirement");

/**
 * What a design is held to: the lines that are given, over those that it keeps. With none kept, the band is the design's
 * frequency and the other lines are `usual`. Rivals are kept only with the lines that they were tuned for.
 */
export function requirementFor(design: AnyDesign, amendments: Amendments = {}, usual: Amendments = {}): Requirement {
  const {bandPercent, ...lines} = checkObject("", amendments, [...LINE_NAMES, "bandPercent"]);
  const given = Object.fromEntries(Object.entries(lines).filter(([, value]) => value !== undefined));
  if (bandPercent !== undefined) {
    if ("fromGHz" in given || "toGHz" in given)
      throw new InputError("bandPercent", says`gives the band, so leave out ${"fromGHz"} and ${"toGHz"}`, "conflict");
    const percent = checkNumber("bandPercent", bandPercent, {min: 0, below: 200, unit: "%"});
    [given.fromGHz, given.toGHz = given.fromGHz] = bandFrequencies(design, percent, 2);
  }
  if ("fromGHz" in given) given.toGHz ??= given.fromGHz;
  const kept = requirementOf(design);
  const base: Amendments = {...(kept ?? {fromGHz: design.frequencyGHz, toGHz: design.frequencyGHz, ...usual})};
  for (const names of ALTERNATIVES) {
    // A density or a further band adds to what is kept.
    const isRestated = names.some((name) => name in given && name !== "hostDensityGPerCm3" && name !== "otherBands");
    if (isRestated) for (const name of names) Reflect.deleteProperty(base, name);
  }
  if (!(given.mast ?? base.mast)) delete base.mastRadiusMm;
  const {rivals, ...wanted} = parseRequirement({...base, ...given});
  const isSame = JSON.stringify({...kept, rivals: undefined}) === JSON.stringify(wanted);
  return rivals && (isSame || "rivals" in given) ? {...wanted, rivals} : wanted;
}

/** The design, keeping a requirement in its file. */
export const withRequirement = (design: Design, requirement: Requirement): Design => ({
  ...design,
  version: 4,
  requirement
});

/** The lines that some search cannot do without. */
export function needing<Name extends LineName>(
  wanted: Requirement,
  names: Name[],
  reason: string
): Requirement & Required<Pick<Requirement, Name>> {
  const missing = names.find((name) => wanted[name] === undefined);
  if (missing) throw new InputError(missing, `must be given ${reason}`, "missing");
  return wanted as Requirement & Required<Pick<Requirement, Name>>;
}

export const s11DbOfVswr = (vswr: number): number => 20 * Math.log10((vswr - 1) / (vswr + 1));

export const vswrOfS11Db = (s11Db: number): number => 2 / Math.max(0, 1 - 10 ** (s11Db / 20)) - 1;

/** The stricter of the two ceilings on the match, or −10 dB if neither is given. Undefined is no ceiling. */
export function matchCeilingDb({maxS11Db, maxVswr}: Partial<Requirement>): number | undefined {
  const ceilingDb =
    maxVswr === undefined ? (maxS11Db ?? MATCHED_S11_DB) : Math.min(maxS11Db ?? 0, s11DbOfVswr(maxVswr));
  return ceilingDb < 0 ? ceilingDb : undefined;
}

export const hostOf = ({hostPermittivity, hostLossTangent = 0}: Partial<Requirement>): Material | undefined =>
  hostPermittivity === undefined ? undefined : {permittivity: hostPermittivity, lossTangent: hostLossTangent};

/** The radius of a plate that is already there, null if it is infinite, and undefined on a mast or if none is asked. */
export const plateOf = ({mast, within, groundRadiusMm}: Partial<Requirement>): number | null | undefined =>
  mast ? undefined : within ? within.groundRadiusMm : groundRadiusMm;

export const bandsOf = ({fromGHz, toGHz, otherBands = []}: Requirement): BandEdges[] => [
  {fromGHz, toGHz},
  ...otherBands
];

export const lowestGHz = (wanted: Requirement): number => Math.min(...bandsOf(wanted).map(({fromGHz}) => fromGHz));

export const highestGHz = (wanted: Requirement): number => Math.max(...bandsOf(wanted).map(({toGHz}) => toGHz));

export const centreGHz = ({fromGHz, toGHz}: BandEdges): number => tidy((fromGHz + toGHz) / 2);

export const coverageOf = (wanted: Requirement): Coverage => ({
  bands: bandsOf(wanted),
  elevationDeg: wanted.elevationDeg ?? HORIZON
});
