// The library names a fault by its place in a design file. The studio names it as the page does.
import {asSentence, messageOf} from "../../components/base/messages.js";
import {InputError, pathOf, spell} from "../../lib/antenna/checks.js";
import {LINE_NAMES, LINES} from "../../lib/requirement/lines.js";
import {type AnyDesign, slabHeightMm} from "../../lib/antenna/design.js";

/** The labels of the Shape tab, by the library's names for what they set. */
export const LABELS = {
  frequencyGHz: "Frequency",
  "rings (total widthMm)": "Radius",
  slabHeightMm: "Slab height",
  "probe.heightMm": "Probe height",
  "probe.radiusMm": "Probe's radius",
  "probe.offsetMm": "Probe's offset",
  "waveguide.radiusMm": "Guide's radius",
  "waveguide.permittivity": "Guide's permittivity",
  "coax.outerRadiusMm": "Coax's outer radius",
  "coax.permittivity": "Coax's permittivity",
  groundRadiusMm: "Plate's radius"
} as const;

const NAMES: Record<string, string> = {
  ...Object.fromEntries(LINE_NAMES.map((name) => [name, LINES[name].label])),
  ...LABELS,
  "coax.outerRadiusMm − probe.radiusMm": "the gap between the probe and the coax",
  "groundRadiusMm − coax.outerRadiusMm": "the plate's width round the coax",
  waveguide: "the waveguide",
  rings: "the list of rings",
  parts: "the list of parts",
  pitchMm: "the longest pitch",
  diameterMm: "the drill"
};

/** By the last key of a path. */
const QUANTITIES: Record<string, string> = {
  permittivity: "permittivity",
  widthMm: "width",
  heightMm: "height",
  " (total heightMm)": "height",
  lossTangent: "loss tangent",
  layers: "list of further layers",
  " (ρ)": "ρ",
  " (z)": "z"
};

/** Rings, layers, parts and corners count from 1, and a ring is its own first layer. */
function nameOf(field: string): string {
  const path = pathOf(field);
  const [list, index, , inner] = path;
  if (typeof index !== "number" || (list !== "rings" && list !== "parts"))
    return Object.hasOwn(NAMES, field) ? NAMES[field] : field;
  const place =
    list === "rings"
      ? `ring ${index + 1}${typeof inner === "number" ? `, layer ${inner + 2}` : ""}`
      : `${typeof inner === "number" ? `corner ${inner + 1} of ` : ""}part ${index + 1}`;
  const quantity = QUANTITIES[path[path.length - 1]];
  return quantity ? `the ${quantity} of ${place}` : place;
}

/** A ring that is as tall as `design`'s slab stands for the slab. */
function culpritOf({field, path: [list, index, key]}: InputError, design?: AnyDesign): string {
  const ring = list === "rings" && QUANTITIES[key] === "height" && design?.rings[Number(index)];
  return ring && slabHeightMm({rings: [ring]}) === slabHeightMm(design) ? LABELS.slabHeightMm : nameOf(field);
}

export interface Attempt {
  /** The design that was refused. */
  design?: AnyDesign;
  /** The control that was changed, and what it was set to, with its unit. */
  change?: {label: string; value: string};
}

/** A refusal as a sentence. Where one control's change puts another quantity at fault, it names both. */
export function explain(error: unknown, {design, change}: Attempt = {}): string {
  const words =
    error instanceof InputError ? `${culpritOf(error, design)} ${spell(error.wording, nameOf)}` : messageOf(error);
  return asSentence(
    change && !words.startsWith(change.label) ? `With ${change.label} at ${change.value}, ${words}` : words
  );
}
