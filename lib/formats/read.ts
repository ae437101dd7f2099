import type {Design} from "../antenna/design.js";
import {parseDesignFile} from "./design-file.js";
import {isNecOutput, parseNecOutput} from "./nec.js";
import {namesLevel, patternHeaderScore} from "./pattern-columns.js";
import {defaultCutIndex, type PatternCut} from "./pattern-cuts.js";
import {parsePatternTable} from "./pattern-table.js";
import {isTouchstone, readTouchstone} from "./readers/touchstone.js";
import {reflectionHeaderScore} from "./reflection-columns.js";
import {parseReflectionTable} from "./reflection-table.js";
import type {Reflection} from "./reflection.js";
import {ringHeaderScore} from "./ring-columns.js";
import {parseRingTable, type RingTable} from "./ring-table.js";
import {findNumberTable, findTable, startsWithNumbers, type Table} from "./table.js";
import {decodeText, fileError, inFile} from "./text.js";

export type FileContents =
  | {kind: "design"; design: Design}
  | ({kind: "rings"} & RingTable)
  | ({kind: "reflection"} & Reflection)
  | {kind: "pattern"; cuts: PatternCut[]; defaultIndex: number};

const EXPECTED_HEADER =
  'expected a header such as "permittivity, widthMm, heightMm" for rings or "theta, gain (dBi)" for a pattern';

/** An opening brace or list, perhaps after comments. A title such as `[draft]` is neither. */
const JSON_START = /^\s*(\{|\[\s*[{[\]"\d]|\/[/*][^{]{0,2000}\{\s*")/;

/** Reads a design file, a ring table or a pattern, telling them apart by content. `name` is for messages. */
export function readInput(name: string, content: Uint8Array | string): FileContents {
  return inFile(name, () => {
    const text = decodeText(content);
    if (JSON_START.test(text)) return {kind: "design", design: parseDesignFile(text)};
    if (isNecOutput(text)) return patterns(parseNecOutput(text));
    if (isTouchstone(text.slice(0, 1e5), name)) return {kind: "reflection", ...readTouchstone(text)};
    const reflection = findTable(text, reflectionHeaderScore);
    if (reflection) return {kind: "reflection", ...parseReflectionTable(reflection)};

    const [rings, pattern] = [ringHeaderScore, patternHeaderScore].map((score) => findTable(text, score));
    if (pattern && (!rings || isPattern(pattern, rings))) return patterns(parsePatternTable(pattern));
    if (rings) return {kind: "rings", ...parseRingTable(rings)};

    const numbers = findNumberTable(text);
    if (!numbers && /\.json$/i.test(name)) return {kind: "design", design: parseDesignFile(text)};
    if (!numbers) throw fileError(`is not a design file (JSON) or a table; ${EXPECTED_HEADER}`);
    if (numbers.header.length === 2 && !numbers.header.some(Boolean)) return patterns(parsePatternTable(numbers));
    throw fileError(`does not say which column is which; above row ${numbers.bodyRow}, ${EXPECTED_HEADER}`);
  });
}

/** An HFSS report may have variables called w and h, and a ring table the word "angle" in a title, note or heading. */
function isPattern(pattern: Table, rings: Table): boolean {
  if (pattern.headerRow === rings.headerRow) return namesLevel(pattern.header);
  const [first, second] = pattern.headerRow < rings.headerRow ? [pattern, rings] : [rings, pattern];
  return (startsWithNumbers(first) ? first : second) === pattern;
}

const patterns = (cuts: PatternCut[]): FileContents => ({kind: "pattern", cuts, defaultIndex: defaultCutIndex(cuts)});
