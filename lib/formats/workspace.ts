// What the studio keeps in a link and in the browser's storage.
import {checkChoice, checkNumber, checkObject, describeValue, InputError} from "../antenna/checks.js";
import type {Design} from "../antenna/design.js";
import {parseDesign} from "../antenna/parse-design.js";
import type {Pattern} from "../antenna/pattern.js";
import {PATTERN_UNITS, type PatternUnit} from "./pattern-cuts.js";

export interface Overlay {
  /** The file's name and the cut's, both as the file gave them. */
  file: string;
  cut: string;
  unit: PatternUnit;
  pattern: Pattern;
}

export interface Workspace {
  version: 1;
  design: Design;
  pins: Design[];
  overlay: Overlay | null;
  /** For each of the studio's forms, the values that differ from its defaults. The forms check them. */
  settings: Record<string, Record<string, unknown>>;
}

export const MOST_PINS = 5;

export const workspaceOf = (design: Design): Workspace => ({version: 1, design, pins: [], overlay: null, settings: {}});

export function parseWorkspace(input: unknown): Workspace {
  const {version, design, pins, overlay, settings} = checkObject("", input, [
    "version",
    "design",
    "pins",
    "overlay",
    "settings"
  ]);
  if (version !== 1) throw new InputError("version", `must be 1, but is ${describeValue(version)}`);
  const forms = Object.entries(anyObject("settings", settings));
  return {
    version,
    design: parseDesign(design),
    pins: checkList("pins", pins, MOST_PINS).map(parseDesign),
    overlay: overlay === null ? null : parseOverlay(overlay),
    settings: Object.fromEntries(forms.map(([form, values]) => [form, anyObject("settings", values)]))
  };
}

const anyObject = (field: string, value: unknown): Record<string, unknown> =>
  checkObject(field, value, Object.keys(value ?? {}));

function checkList(field: string, value: unknown, most = Infinity): unknown[] {
  if (Array.isArray(value) && value.length <= most) return value;
  throw new InputError(field, most < Infinity ? `must be a list of up to ${most}` : "must be a list");
}

function parseOverlay(input: unknown): Overlay {
  const {file, cut, unit, pattern} = checkObject("overlay", input, ["file", "cut", "unit", "pattern"]);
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
  return {file, cut, unit: checkChoice("overlay.unit", unit, PATTERN_UNITS), pattern: {thetaDeg, directivityDbi}};
}
