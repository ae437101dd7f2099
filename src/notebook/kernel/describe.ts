// Tells what a displayed value is, and gives the page what it needs to draw it.
import {parseAnyDesign} from "../../../lib/antenna/parse-design.js";
import type {Pattern} from "../../../lib/antenna/pattern.js";
import {plottedValues} from "../plotted.js";
import {type LabelledPattern, type Markup, type Output, OUTPUT_LIMITS, type PlotValues} from "../protocol.js";
import {clipped, inspect, isList, isObject} from "./inspect.js";
import {type Allowance, costOf, isRow, keysOf, tableOf} from "./table.js";

/** As many as the book has colours. */
const MAX_PATTERNS = 5;
const MAX_PATTERN_POINTS = 20_000;

export function describe(value: unknown, allowance: Allowance): Output {
  if (typeof value === "string") return {kind: "text", text: clipped(value, OUTPUT_LIMITS.textLength)};
  if (typeof value === "number") return {kind: "value", tree: {summary: String(value)}};
  if (value instanceof Node) return asMarkup(value, allowance);
  return asPatterns(value) ?? asDesign(value) ?? asTable(value, allowance) ?? {kind: "value", tree: inspect(value)};
}

const nodeCount = (markup: Markup): number =>
  typeof markup === "string" ? 0 : markup.children.reduce((count, child) => count + nodeCount(child), 1);

/** About how many elements the page needs for an output. */
export function elementCount(output: Output): number {
  if (output.kind === "markup") return nodeCount(output.markup);
  if (output.kind === "table") return output.rows.flat().length;
  if (output.kind === "design") return 2 * output.design.rings.flatMap((ring) => [ring, ...(ring.layers ?? [])]).length;
  return output.kind === "input"
    ? output.fields.flatMap((field) => ("options" in field ? field.options : field.label)).length
    : 1;
}

function asMarkup(root: Node, allowance: Allowance): Output {
  const plots: PlotValues[] = [];

  function placeOfValues(svg: Element): number | undefined {
    const values = plottedValues(svg, allowance.values);
    const cost = values ? costOf(values) : Infinity;
    if (!values || cost > allowance.values) return undefined;
    allowance.values -= cost;
    return plots.push(values) - 1;
  }

  function markupOf(node: Node, depth: number): Markup {
    if (node.nodeType === Node.TEXT_NODE) return node.textContent ?? "";
    if (node.nodeType === Node.COMMENT_NODE || depth === OUTPUT_LIMITS.depth) return "";
    const {localName = "div", attributes = []} = node as Partial<Element>;
    return {
      tag: localName,
      attributes: Object.fromEntries(Array.from(attributes, ({name, value}) => [name, String(value)])),
      children: Array.from(node.childNodes, (child) => markupOf(child, depth + 1)),
      plot: localName === "svg" ? placeOfValues(node as Element) : undefined
    };
  }

  return {kind: "markup", markup: markupOf(root, 0), plots};
}

function patternIn(value: unknown): Pattern | undefined {
  const {thetaDeg, directivityDbi} = isObject(value) ? value : ({} as Record<string, unknown>);
  if (!isList(thetaDeg) || !isList(directivityDbi) || thetaDeg.length !== directivityDbi.length) return undefined;
  if (thetaDeg.length < 2 || thetaDeg.length > MAX_PATTERN_POINTS) return undefined;
  const pattern = {thetaDeg: Array.from(thetaDeg, Number), directivityDbi: Array.from(directivityDbi, Number)};
  return Object.values(pattern).flat().every(Number.isFinite) ? pattern : undefined;
}

/** A pattern, or a result that holds one, or the first of its cuts. Each model's results have a field that the other's lack. */
function labelledPattern(value: unknown): LabelledPattern | undefined {
  if (!isObject(value)) return undefined;
  const [cut] = cutsIn(value) ?? [value];
  const pattern = patternIn(cut) ?? patternIn(value.pattern);
  const source =
    "powerBalance" in value || "impedanceOhm" in value
      ? "full-wave"
      : "normalizedDirectivity" in value
        ? "analytical"
        : undefined;
  const azimuth = isObject(cut) && typeof cut.phiDeg === "number" ? `φ = ${cut.phiDeg}°` : undefined;
  const name = value.label == null ? undefined : clipped(String(value.label), 100);
  return (
    pattern && {
      pattern,
      source,
      label: name && azimuth ? `${name}, ${azimuth}` : (name ?? azimuth),
      isCut: azimuth ? true : undefined
    }
  );
}

const cutsIn = (value: unknown): unknown[] | undefined =>
  isObject(value) && Array.isArray(value.cuts) ? value.cuts : undefined;

function asPatterns(value: unknown): Output | undefined {
  const items = cutsIn(value) ?? (Array.isArray(value) ? value : [value]);
  if (items.length === 0 || items.length > MAX_PATTERNS) return undefined;
  const patterns = items.map(labelledPattern);
  if (!patterns.every((entry) => entry !== undefined)) return undefined;
  const single = cutsIn(value) ? value : items.length === 1 ? items[0] : {};
  const numbers = Object.entries(single).filter(([, figure]) => Number.isFinite(figure));
  const figures = Object.fromEntries(numbers) as Record<string, number>;
  return {kind: "patterns", patterns, figures, tree: inspect(value)};
}

function asDesign(value: unknown): Output | undefined {
  if (!isObject(value) || !Array.isArray(value.rings)) return undefined;
  try {
    return {kind: "design", design: parseAnyDesign(value)};
  } catch {
    return undefined; // something else that has rings, such as a drilling plan
  }
}

/** Rows past these are taken to be like them. */
const SAMPLE_ROWS = 50_000;

function asTable(value: unknown, allowance: Allowance): Output | undefined {
  if (!Array.isArray(value)) return undefined;
  const sample = Array.from(value.slice(0, SAMPLE_ROWS));
  const keys = sample.every(isRow) ? keysOf(sample) : [];
  if (keys.length === 0 || keys.length > OUTPUT_LIMITS.columns) return undefined;
  return {kind: "table", ...tableOf(value, keys, allowance)};
}
