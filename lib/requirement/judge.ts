// The one judge: a pass or a fail for each line of a requirement, as numbers and codes. `wording.ts` puts them in words.
import {extent, max, sum} from "d3-array";
import type {ResultAtFrequency} from "../analysis/response.js";
import {
  type BandEdges,
  type BandFigures,
  figuresOver,
  leastRealizedGainDbi,
  type Merit,
  solveBand
} from "../analysis/worst-case.js";
import {checkOptions} from "../antenna/checks.js";
import {connectorOf, feedFit, feedOf} from "../antenna/connectors.js";
import {sectionOf} from "../antenna/cross-section.js";
import {type Design, type DesignInput, withParts} from "../antenna/design.js";
import {NEEDS_CENTRED} from "../antenna/feed.js";
import {parseCentred, parseDesign} from "../antenna/parse-design.js";
import {revolvedVolume} from "../antenna/pieces.js";
import {isSameMaterial} from "../antenna/stack.js";
import {inspect, makingFaults} from "../fabrication/inspection.js";
import {massGrams, massOf} from "../fabrication/mass.js";
import {rainOn} from "../fabrication/rain.js";
import {isMatter, solidOf} from "../fabrication/solid.js";
import {resolutionFor} from "../fullwave/mesh/resolution.js";
import type {FullWaveOptions, FullWaveResult} from "../fullwave/solve.js";
import {together, type Work} from "../numerics/work.js";
import {penalised, type Standing} from "./compare.js";
import {checkWeighable, excessOf, massExcessOf, objectiveDbi, worstCopies} from "./figures.js";
import {connectorWanted, cornersOf, installed, standsFree} from "./installation.js";
import {
  type Amendments,
  bandsOf,
  coverageOf,
  highestGHz,
  hostOf,
  matchCeilingDb,
  plateOf,
  type Requirement,
  requirementFor
} from "./requirement.js";

export interface JudgedLine {
  // prettier-ignore
  name: "gain" | "match" | "side-lobe" | "beamwidth" | "material" | "permittivity" | "piece" | "radius" | "height" | "plate"
    | "clear" | "wall" | "cover" | "connector" | "mass";
  passes: boolean;
  /** False for a line that only reports a figure. It cannot fail, and earns no tick. */
  isAsked: boolean;
  /** In the unit of the requirement's line; null where there is none, as for the radius of an infinite plate. */
  value: number | null;
  /** What was found, where no number tells it. */
  code?: string;
}

/** Of a design as installed. With a tolerance, the figures are the worst among its extreme copies. */
export interface Judgement extends BandFigures, Standing {
  met: boolean;
  lines: JudgedLine[];
  /** The objective at its worst. */
  worstDbi: number;
  /** The plastic and the metal; NaN if a density is not known. */
  massGrams: number;
  plateGrams: number;
  bands: (BandEdges & BandFigures)[];
}

export interface JudgeOptions extends FullWaveOptions {
  /** Solved as well as wherever the design does worst. */
  includingGHz?: number[];
}

/** `lines` amend the requirement that the design keeps. */
export function* judgeWork(input: DesignInput, lines?: Amendments, options: FullWaveOptions = {}): Work<Judgement> {
  checkOptions(options, ["accuracy"]);
  const design = parseCentred(input, NEEDS_CENTRED.designer);
  return (yield* examine(design, requirementFor(design, lines), options)).judgement;
}

/** The judgement, and the design's own solves behind it. */
export function* examine(
  given: Design,
  wanted: Requirement,
  {accuracy, includingGHz = []}: JudgeOptions = {}
): Work<{judgement: Judgement; results: ResultAtFrequency[]}> {
  const design = installed(given, wanted);
  parseDesign({...design, frequencyGHz: highestGHz(wanted)}); // the limits are in wavelengths
  checkWeighable(design, wanted);
  const {elevationDeg} = coverageOf(wanted);
  const merits: Merit[] = [(result) => leastRealizedGainDbi(result, elevationDeg), ({s11Db}) => -s11Db];
  if (wanted.objective === "directivity") merits.push((result) => objectiveDbi(result, wanted));
  if (wanted.maxSideLobeDb !== undefined) merits.push(({sideLobeDb}) => -(sideLobeDb ?? -60));
  const copies = worstCopies(design, wanted.toleranceMm);
  const solved = yield* together(
    bandsOf(wanted).map((band) => {
      const inBand = includingGHz.filter((f) => f >= band.fromGHz && f <= band.toGHz);
      return together(
        copies.map((copy) => solveBand(copy, band, merits, {resolution: resolutionFor(accuracy), includingGHz: inBand}))
      );
    })
  );
  const all = solved.flat(2);
  const worstDbi = Math.min(...all.map((result) => objectiveDbi(result, wanted)));
  const lines = [...waveLines(design, all, worstDbi, wanted), ...shapeLines(design, wanted)];
  const judgement = {
    ...figuresOver(all, elevationDeg),
    worstDbi,
    met: lines.every(({passes}) => passes),
    misses: lines.filter(({name, passes}) => !passes && name !== "gain").length,
    scoreDb: penalised(worstDbi, [
      Math.max(...all.map((result) => excessOf(result, wanted))),
      massExcessOf(design, wanted)
    ]),
    lines,
    massGrams: massGrams(design, wanted),
    plateGrams: massOf(design).plateGrams,
    bands: bandsOf(wanted).map((band, i) => ({...band, ...figuresOver(solved[i].flat(), elevationDeg)}))
  };
  return {judgement, results: solved.flatMap(([own]) => own)};
}

const WORTHWHILE_DB = 0.01;

/** No line that passed may fail, and gain is given up only to pass another. */
export function isImprovement(after: Judgement, before: Judgement): boolean {
  const [now, then] = [after, before].map(({lines}) => lines.flatMap(({name, passes}) => (passes ? [] : [name])));
  if (now.some((name) => !then.includes(name))) return false;
  if (now.length < then.length) return true;
  return after.worstDbi >= before.worstDbi && after.scoreDb > before.scoreDb + WORTHWHILE_DB;
}

type Name = JudgedLine["name"];

const ceiling = (name: Name, value: number | null, limit: number | undefined): JudgedLine => ({
  name,
  value,
  isAsked: limit !== undefined,
  passes: limit === undefined || value === null || value <= limit + 1e-9 * Math.abs(limit)
});

const condition = (name: Name, passes: boolean, code: string, value: number | null = null): JudgedLine => ({
  name,
  value,
  code,
  isAsked: true,
  passes
});

const asked = (lines: (JudgedLine | false | undefined)[]): JudgedLine[] =>
  lines.flatMap((line) => (line && line.isAsked ? [line] : []));

/** Over an infinite plane a beam that has lifted counts from the horizon. A plate lifts every beam. */
const beamOf = ({groundRadiusMm}: Design, {beamwidthDeg, halfPowerAnglesDeg}: FullWaveResult): number =>
  groundRadiusMm === null ? 90 - halfPowerAnglesDeg[0] : beamwidthDeg;

function waveLines(design: Design, results: FullWaveResult[], worstDbi: number, wanted: Requirement): JudgedLine[] {
  const worst = (figure: (result: FullWaveResult) => number | null): number | null => max(results, figure) ?? null;
  return [
    {
      name: "gain",
      value: worstDbi,
      isAsked: wanted.gainDbi !== undefined,
      passes: worstDbi >= (wanted.gainDbi ?? -Infinity)
    },
    ceiling(
      "match",
      worst(({s11Db}) => s11Db),
      matchCeilingDb(wanted)
    ),
    ...asked([
      ceiling(
        "side-lobe",
        worst(({sideLobeDb}) => sideLobeDb),
        wanted.maxSideLobeDb
      ),
      ceiling(
        "beamwidth",
        worst((result) => beamOf(design, result)),
        wanted.maxBeamwidthDeg
      )
    ])
  ];
}

/** The lines that need no solve, for a design as installed. */
export function shapeLines(design: Design, wanted: Requirement): JudgedLine[] {
  const corners = cornersOf(design, wanted);
  const [bottom = 0, top = 0] = extent(corners, ([, z]) => z);
  const [wall, ...making] = makingLines(design, wanted);
  const rain = wanted.cover && rainOn(design);
  return [
    ...asked([
      ...making,
      ceiling("radius", max(corners, ([rho]) => rho) ?? 0, wanted.maxRadiusMm),
      ceiling("height", top - (standsFree(design, wanted) ? bottom : 0), wanted.maxHeightMm),
      plateLine(design, wanted),
      clearLine(design),
      wall,
      rain && condition("cover", rain.isCovered, rain.isCovered ? "closed" : rain.wetsFeed ? "wet-feed" : "troughs"),
      connectorLine(design, wanted)
    ]),
    ceiling("mass", massGrams(design, wanted), wanted.maxMassGrams)
  ];
}

/** An antenna of metal alone passes the lines about its plastic. That on its walls comes first. */
function makingLines(design: Design, wanted: Requirement): (JudgedLine | undefined)[] {
  const {minWallMm, maxPermittivity} = wanted;
  const host = hostOf(wanted);
  if ((host ?? minWallMm ?? maxPermittivity) === undefined) return [];
  const inspection = inspect(design);
  const {plastics, materials, pieces, prints, hasLid, thinnestWallMm, narrowestGapMm} = inspection;
  const fault = makingFaults(inspection).find(({code}) => code !== "materials");
  const thinnest = Math.min(thinnestWallMm ?? Infinity, narrowestGapMm ?? Infinity);
  const isHost = host && plastics.every((material) => isSameMaterial(material, host));
  const made = pieces === 0 ? "none" : hasLid ? "lidded" : String(prints);
  return [
    {
      name: "wall",
      value: thinnest < Infinity ? thinnest : null,
      isAsked: minWallMm !== undefined,
      passes: thinnest >= (minWallMm ?? 0) * (1 - 1e-8)
    },
    host &&
      condition(
        "material",
        Boolean(isHost),
        plastics.length === 0 ? "none" : isHost ? "host" : "other",
        plastics.length
      ),
    ceiling("permittivity", max(materials, ({permittivity}) => permittivity) ?? 1, maxPermittivity),
    (host ?? minWallMm) === undefined ? undefined : condition("piece", !fault, fault?.code ?? made, fault?.found)
  ];
}

function plateLine({groundRadiusMm}: Design, wanted: Requirement): JudgedLine | undefined {
  if (wanted.mast) return condition("plate", groundRadiusMm !== null, "mast", groundRadiusMm);
  const plate = plateOf(wanted);
  return plate === undefined ? undefined : condition("plate", plate === groundRadiusMm, "plate", groundRadiusMm);
}

/** Its value is the volume, in mm³, that is both made and already there. */
function clearLine(design: Design): JudgedLine | undefined {
  const parts = design.parts ?? [];
  const [made, given] = [false, true].map((isGiven) => parts.filter((part) => Boolean(part.given) === isGiven));
  if (given.length === 0) return undefined;
  const [alone, covered] = [made, [...made, ...given]].map((chosen) => {
    const solid = solidOf(
      sectionOf(withParts(design, chosen)),
      (body) => !body.given && isMatter(body) && body.kind !== "plate"
    );
    return sum(solid, revolvedVolume);
  });
  return condition("clear", alone - covered <= 1e-6 * alone, "given", Math.max(0, alone - covered));
}

function connectorLine(design: Design, wanted: Requirement): JudgedLine {
  const [fault] = feedFit(design, highestGHz(wanted)).faults;
  const fitted = connectorOf(feedOf(design));
  const isOther = wanted.connector !== undefined && fitted !== connectorWanted(wanted);
  if (fault) return condition("connector", false, fault.code, fault.limit);
  return {
    ...condition("connector", !isOther, fitted?.label ?? "unknown"),
    isAsked: wanted.connector !== undefined || wanted.maxRadiusMm !== undefined
  };
}
