// Between a requirement and the values of its form.
import {isSame} from "../../components/base/same.js";
import {InputError} from "../../lib/antenna/checks.js";
import type {AnyDesign, Design} from "../../lib/antenna/design.js";
import {hasCuts} from "../../lib/antenna/feed.js";
import {materialNamed} from "../../lib/antenna/materials.js";
import {parseDesign} from "../../lib/antenna/parse-design.js";
import {crownedRoof, inTube, pole, type Surroundings} from "../../lib/antenna/surroundings.js";
import type {HostDensity} from "../../lib/fabrication/mass.js";
import {LINES} from "../../lib/requirement/lines.js";
import {
  bandsOf,
  matchCeilingDb,
  parseRequirement,
  type Requirement,
  requirementOf,
  s11DbOfVswr
} from "../../lib/requirement/requirement.js";
import type {Settings} from "./settings.js";

/** The form's values. */
export type Lines = Settings["wanted"]["values"];

export const BAND_KEYS = [
  ["fromGHz", "toGHz"],
  ["secondFromGHz", "secondToGHz"],
  ["thirdFromGHz", "thirdToGHz"]
] as const;

const OF_PLASTIC = ["hostPermittivity", "hostLossTangent", "hostDensityGPerCm3", "minWallMm"] as const;

/** The lines that the form holds just as they are, by the value that leaves each out. */
const UNASKED = {
  ...{gainDbi: null, maxSideLobeDb: null, maxBeamwidthDeg: null, maxPermittivity: null, toleranceMm: null},
  ...{maxRadiusMm: null, maxHeightMm: null, maxMassGrams: null, mastRadiusMm: null},
  ...{hostPermittivity: null, hostLossTangent: null, hostDensityGPerCm3: null, minWallMm: null},
  ...{objective: "realized-gain", connector: "any", metal: "any", cover: false}
} satisfies Partial<Lines>;

const PLAIN_KEYS = Object.keys(UNASKED) as (keyof typeof UNASKED)[];

/** A design whose frequency is further than this ratio from every band was drawn for something else. */
const FOREIGN_RATIO = 1.25;

export const takesTube = ({ground}: Lines): boolean => ["plate", "pole", "roof", "infinite"].includes(ground);

function groundOf(lines: Lines): Partial<Requirement> {
  const {ground, within} = lines;
  if (ground === "any") return {};
  if (ground === "mast") return {mast: true};
  if (ground === "given") return within ? {within} : {};
  const plate = {groundRadiusMm: ground === "plate" ? lines.groundRadiusMm : null};
  const base: Surroundings =
    ground === "pole" ? pole(lines.poleRadiusMm) : ground === "roof" ? crownedRoof(lines) : plate;
  if (lines.inTube) return {within: inTube(base, lines, materialNamed(lines.tubeMaterial))};
  return base === plate ? plate : {within: base};
}

/** An InputError where its lines disagree. */
export function statedRequirement(lines: Lines): Requirement | InputError {
  const [band, ...otherBands] = BAND_KEYS.slice(0, lines.bandCount).map(([from, to]) => ({
    fromGHz: lines[from],
    toGHz: lines[to]
  }));
  const hasPlastic = lines.hostPermittivity !== null;
  if (hasPlastic && lines.hostLossTangent === null)
    return new InputError("hostLossTangent", "must be given with a permittivity");
  const unused: string[] = [...(hasPlastic ? [] : OF_PLASTIC), ...(lines.ground === "mast" ? [] : ["mastRadiusMm"])];
  const asked = PLAIN_KEYS.filter((key) => lines[key] !== UNASKED[key] && !unused.includes(key));
  const elevationDeg = [lines.lowElevationDeg, lines.highElevationDeg];
  try {
    return parseRequirement({
      ...band,
      ...(otherBands.length > 0 && {otherBands}),
      ...(elevationDeg.some(Boolean) && {elevationDeg}),
      ...(lines.matchBy === "vswr" ? {maxVswr: lines.maxVswr} : {maxS11Db: lines.maxS11Db}),
      ...Object.fromEntries(asked.map((key) => [key, lines[key]])),
      ...groundOf(lines)
    });
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** A pole, a roof or a tube that the form already describes keeps its numbers. */
function groundLines({mast, within, groundRadiusMm}: Requirement, lines: Lines): Partial<Lines> {
  if (within) {
    const present = statedRequirement(lines);
    return !(present instanceof InputError) && isSame(present.within, within) ? {} : {ground: "given", within};
  }
  if (mast || groundRadiusMm === undefined) return {ground: mast ? "mast" : "any"};
  return {inTube: false, ...(groundRadiusMm === null ? {ground: "infinite"} : {ground: "plate", groundRadiusMm})};
}

/** The form's values for a requirement. Those that it leaves out of use stay as in `lines`. */
export function linesOf(wanted: Requirement, lines: Lines): Lines {
  const {maxVswr, elevationDeg: [lowElevationDeg, highElevationDeg] = [0, 0]} = wanted;
  const bands = bandsOf(wanted);
  const edges = bands.flatMap(({fromGHz, toGHz}, i) => [
    [BAND_KEYS[i][0], fromGHz],
    [BAND_KEYS[i][1], toGHz]
  ]);
  const maxS11Db = matchCeilingDb(wanted) ?? 0;
  return {
    ...lines,
    ...Object.fromEntries([...PLAIN_KEYS.map((key) => [key, wanted[key] ?? UNASKED[key]]), ...edges]),
    ...(wanted.hostPermittivity && {hostLossTangent: wanted.hostLossTangent ?? 0}),
    ...{lowElevationDeg, highElevationDeg, bandCount: bands.length},
    ...(maxVswr && s11DbOfVswr(maxVswr) === maxS11Db ? {matchBy: "vswr", maxVswr} : {matchBy: "s11", maxS11Db}),
    ...groundLines(wanted, lines)
  };
}

/** The studio holds a requirement in its form, and not in the design. One with cuts is not judged, and keeps its own. */
export function unpacked(
  whole: AnyDesign,
  present: Lines
): {design: AnyDesign; lines?: Lines} & Pick<Requirement, "rivals"> {
  const wanted = !hasCuts(whole) && requirementOf(whole);
  if (!wanted) return {design: whole};
  const design = parseDesign({...whole, requirement: undefined});
  return {design, lines: {...linesOf(wanted, present), isInForce: true}, rivals: wanted.rivals};
}

export const surroundingsOf = (design: Design): Surroundings => LINES.within.parse("within", design);

export const isDrawnFor = ({frequencyGHz}: Design, wanted: Requirement): boolean =>
  bandsOf(wanted).some(
    ({fromGHz, toGHz}) => fromGHz / FOREIGN_RATIO <= frequencyGHz && frequencyGHz <= toGHz * FOREIGN_RATIO
  );

export const densityStated = ({hostPermittivity, hostDensityGPerCm3}: Lines): HostDensity =>
  hostPermittivity && hostDensityGPerCm3 ? {hostPermittivity, hostDensityGPerCm3} : {};
