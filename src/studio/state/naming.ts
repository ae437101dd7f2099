// What a design is called: in the list of drafts, on a report and in the names of its files.
import {shortNumber} from "../../lib/antenna/checks.js";
import {type AnyDesign, radiusMm} from "../../lib/antenna/design.js";
import type {Workspace} from "../../components/documents/workspace.js";

export function describeDesign(design: AnyDesign): string {
  const count = design.rings.length;
  const rings = `${count} ring${count > 1 ? "s" : ""}, ${radiusMm(design).toFixed(0)} mm radius`;
  const parts = design.parts?.length ?? 0;
  const feed = design.waveguide ? "a waveguide" : design.probe.offsetMm ? "a probe off the axis" : false;
  const things = [count > 0 && rings, parts > 0 && `${parts} part${parts > 1 ? "s" : ""}`, feed].filter(Boolean);
  return `${things.join(", ") || "A bare probe"}, ${shortNumber(design.frequencyGHz)} GHz`;
}

/** The name that the reader gave; empty if none. */
export function givenName({settings}: Workspace): string {
  const name = settings.naming?.name;
  return typeof name === "string" ? name.trim() : "";
}

/** The reader's name for the design, or else its description. */
export const designName = (workspace: Workspace): string => givenName(workspace) || describeDesign(workspace.design);

/** "rings.csv", or "roof-link-rings.csv" for a design named "Roof link". */
export function fileNameFor(workspace: Workspace, name: string): string {
  const words = givenName(workspace).match(/[\p{L}\p{N}]+/gu) ?? [];
  return [...words.map((word) => word.toLowerCase()), name].join("-");
}
