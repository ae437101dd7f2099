// What the studio keeps in a link and in the browser's storage.
import {checkChoice, checkNumber, checkObject, describeValue, InputError} from "../../lib/antenna/checks.js";
import type {AnyDesign, Design} from "../../lib/antenna/design.js";
import {parseAnyDesign, parseDesign} from "../../lib/antenna/parse-design.js";
import {complex} from "../../lib/numerics/complex.js";
import type {Overlay, ReflectionOverlay, Trace} from "./overlay.js";
import type {ReflectionPoint} from "../../lib/formats/reflection/reflection.js";
import {ANGLE_ORIGINS, PATTERN_UNITS} from "../../lib/formats/pattern/series.js";
import {upgradeSettings} from "./upgrade-workspace.js";

export type {Overlay};

export interface Workspace {
  version: 2;
  design: AnyDesign;
  pins: Design[];
  /** One for each pin. Work from before pins had names leaves the key out. */
  pinNames?: string[];
  overlay: Overlay | null;
  /** Measured S11. Links and drafts leave the key out while there is none, as those of the first release do. */
  reflection: ReflectionOverlay | undefined;
  /** For each of the studio's forms, the values that differ from its defaults. The forms check them. */
  settings: Record<string, Record<string, unknown>>;
}

export const MAX_PINS = 5;

export const workspaceOf = (design: AnyDesign): Workspace => ({
  version: 2,
  design,
  pins: [],
  overlay: null,
  reflection: undefined,
  settings: {}
});

export function parseWorkspace(input: unknown): Workspace {
  const {version, design, pins, pinNames, overlay, reflection, settings} = checkObject("", input, [
    "version",
    "design",
    "pins",
    "pinNames",
    "overlay",
    "reflection",
    "settings"
  ]);
  if (version !== 1 && version !== 2)
    throw new InputError("version", `must be 1 or 2, but is ${describeValue(version)}`);
  const entries = Object.entries(anyObject("settings", settings));
  const forms = Object.fromEntries(entries.map(([form, values]) => [form, anyObject("settings", values)]));
  return {
    version: 2,
    design: parseAnyDesign(design),
    pins: checkList("pins", pins, MAX_PINS).map(parseDesign),
    overlay: overlay === null ? null : parseOverlay(overlay),
    reflection: reflection === undefined ? undefined : parseReflection(reflection),
    settings: version === 1 ? upgradeSettings(forms) : forms,
    ...(pinNames !== undefined && {pinNames: checkList("pinNames", pinNames, MAX_PINS).map(checkPinName)})
  };
}

const anyObject = (field: string, value: unknown): Record<string, unknown> =>
  checkObject(field, value, Object.keys(value ?? {}));

function checkList(field: string, value: unknown, most = Infinity): unknown[] {
  if (Array.isArray(value) && value.length <= most) return value;
  throw new InputError(field, most < Infinity ? `must be a list of up to ${most}` : "must be a list");
}

function checkPinName(name: unknown): string {
  if (typeof name === "string") return name;
  throw new InputError("pinNames", `must hold text, but holds ${describeValue(name)}`);
}

/** Upgrades an overlay that was stored with its frequency only in its label. */
function frequencyInLabel(cut: string): {frequencyGHz?: number} {
  const frequencyGHz = Number(/, ([\d.e+-]+) GHz(?:, |$)/.exec(cut)?.[1]);
  return frequencyGHz ? {frequencyGHz} : {};
}

function parseOverlay(input: unknown): Overlay {
  const {file, cut, frequencyGHz, unit, pattern, trace} = checkObject("overlay", input, [
    "file",
    "cut",
    "frequencyGHz",
    "unit",
    "pattern",
    "trace"
  ]);
  const columns = checkObject("overlay.pattern", pattern, ["thetaDeg", "directivityDbi"]);
  const thetaDeg = checkList("overlay angles", columns.thetaDeg).map((theta) =>
    checkNumber("an overlay angle", theta, {min: 0, max: 180})
  );
  const directivityDbi = checkList("overlay levels", columns.directivityDbi).map((level) =>
    checkNumber("an overlay level", level)
  );
  if (typeof file !== "string" || typeof cut !== "string")
    throw new InputError("overlay", "must name its file and cut");
  if (
    thetaDeg.length < 2 ||
    thetaDeg.length !== directivityDbi.length ||
    thetaDeg.some((theta, i) => theta <= thetaDeg[i - 1])
  ) {
    throw new InputError("overlay.pattern", "must have one level for each of two or more ascending angles");
  }
  const overlay = {
    file,
    cut,
    ...(frequencyGHz === undefined
      ? frequencyInLabel(cut)
      : {frequencyGHz: checkNumber("overlay.frequencyGHz", frequencyGHz)}),
    unit: checkChoice("overlay.unit", unit, PATTERN_UNITS),
    pattern: {thetaDeg, directivityDbi}
  };
  return trace === undefined ? overlay : {...overlay, trace: parseTrace(trace)};
}

function parseTrace(input: unknown): Trace {
  const flags = ["farSide", "unitAssumed", "angleAssumed"];
  const trace = checkObject("overlay.trace", input, [
    "anglesDeg",
    "values",
    "angleFrom",
    "angleOffsetDeg",
    "levelOffsetDb",
    ...flags
  ]);
  const [anglesDeg, values] = ["anglesDeg", "values"].map((key) =>
    checkList(`overlay.trace.${key}`, trace[key]).map((value) => checkNumber(`overlay.trace.${key}`, value))
  );
  if (anglesDeg.length !== values.length) throw new InputError("overlay.trace", "must have one value for each angle");
  return {
    anglesDeg,
    values,
    farSide: trace.farSide === true,
    angleFrom: checkChoice("overlay.trace.angleFrom", trace.angleFrom, ANGLE_ORIGINS),
    angleOffsetDeg: checkNumber("overlay.trace.angleOffsetDeg", trace.angleOffsetDeg),
    levelOffsetDb: checkNumber("overlay.trace.levelOffsetDb", trace.levelOffsetDb),
    unitAssumed: trace.unitAssumed === true,
    angleAssumed: trace.angleAssumed === true
  };
}

function parseReflection(input: unknown): ReflectionOverlay {
  const {file, ...lists} = checkObject("reflection", input, ["file", "points", "assumptions"]);
  const points = checkList("reflection.points", lists.points).map(parsePoint);
  const assumptions = checkList("reflection.assumptions", lists.assumptions ?? [], 10).filter(
    (note) => typeof note === "string"
  );
  if (typeof file !== "string") throw new InputError("reflection", "must name its file");
  if (points.length === 0 || points.some(({frequencyGHz}, i) => frequencyGHz <= points[i - 1]?.frequencyGHz)) {
    throw new InputError("reflection.points", "must have one or more ascending frequencies");
  }
  return {file, points, assumptions};
}

function parsePoint(input: unknown): ReflectionPoint {
  const point = checkObject("reflection.points", input, ["frequencyGHz", "s11Db", "s11"]);
  const parts = point.s11 === null ? null : checkObject("reflection.points.s11", point.s11, ["re", "im"]);
  return {
    frequencyGHz: checkNumber("a measured frequency", point.frequencyGHz, {min: 0}),
    s11Db: checkNumber("a measured S11", point.s11Db),
    s11: parts && complex(checkNumber("a measured S11", parts.re), checkNumber("a measured S11", parts.im))
  };
}
