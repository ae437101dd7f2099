import type {AnyDesign, AnyDesignInput} from "../../antenna/design.js";
import {withFormulas} from "../../antenna/dimensions.js";
import {parseAnyDesign} from "../../antenna/parse-design.js";
import {parseJson} from "../text/json.js";

/** Word processors and web pages turn spaces into no-break spaces. No key of a design holds either. */
export const parseDesignFile = (text: string): AnyDesign => parseAnyDesign(parseJson(text.replace(/[^\S\n\t ]/g, " ")));

/**
 * A design file with every default written out, its formulas kept, and one ring or part to a line, in the oldest version that holds it.
 *
 * @example
 * const json = writeDesignFile(design);
 */
export function writeDesignFile(input: AnyDesignInput): string {
  const inline = (value: unknown): string =>
    JSON.stringify(value).replace(/("(?:\\.|[^"])*")|[:,]/g, (text, quoted) => quoted ?? `${text} `);
  const block = (open: string, lines: string[], close: string): string =>
    `${open}\n    ${lines.join(",\n    ")}\n  ${close}`;
  const members = Object.entries(withFormulas(parseAnyDesign(input))).map(([key, value]) => {
    if (Array.isArray(value) && value.length > 0) return `  "${key}": ${block("[", value.map(inline), "]")}`;
    if (key !== "dimensions" && key !== "requirement") return `  "${key}": ${inline(value)}`;
    const entries = Object.entries(value).filter(([, entry]) => entry !== undefined);
    return `  "${key}": ${block(
      "{",
      entries.map(([name, entry]) => `${inline(name)}: ${inline(entry)}`),
      "}"
    )}`;
  });
  return `{\n${members.join(",\n")}\n}\n`;
}
