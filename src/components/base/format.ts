import {fixed} from "../../lib/antenna/checks.js";

export const NO_VALUE = "—";

/** A fixed number of decimals with a true minus sign. Anything that is not a finite number is a dash. */
export function formatNumber(value: number | null | undefined, digits = 2): string {
  return value == null || !Number.isFinite(value) ? NO_VALUE : fixed(value, digits);
}

/** What follows a number: its unit after a no-break space, or a degree sign without one. */
export const unitSuffix = (unit = ""): string => (unit === "" || unit === "°" ? unit : `\u00a0${unit}`);

export function formatQuantity(value: number | null | undefined, unit: string, digits = 1): string {
  const text = formatNumber(value, digits);
  return text === NO_VALUE ? text : text + unitSuffix(unit);
}

export const formatList = (items: string[]): string => new Intl.ListFormat("en-GB").format(items);

/** "1,000" is a thousand in London and one in Paris. */
export const isAmbiguousNumber = (text: string): boolean => /^[-−+]?[1-9]\d{0,2},\d{3}$/.test(text.trim());

/** Digits in threes, where the mark between them cannot be a decimal one: "1 000", "1,000,000", "1.000,5". */
const GROUPED = /^[-+]?[1-9]\d{0,2}(?:([\s'’])\d{3}|([.,])\d{3}(?=[.,]))(?:\1\2\d{3})*(?:(?!\1\2)[.,]\d+)?$/;

/** The number that a reader typed, with a decimal point or comma; otherwise the text, for a message to quote. */
export function readNumber(text: string): number | string {
  if (isAmbiguousNumber(text)) return text;
  const signed = text.trim().replace("−", "-");
  const [, space, mark] = GROUPED.exec(signed) ?? [];
  const plain = ((space ?? mark) ? signed.replaceAll(space ?? mark, "") : signed).replace(",", ".");
  return /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(plain) ? Number(plain) : text;
}

const SUBSCRIPT = /_\{([^}]*)\}/;

/** A label without its markup: "D_{N}" becomes "D_N". */
export const plainLabel = (label: string): string => label.replace(new RegExp(SUBSCRIPT, "g"), "_$1");

/** A reader's text as a label, in which nothing is markup. */
export const literalLabel = (text: string): string => text.replaceAll("_{", "_\u2060{");

/** Plain text and subscripts by turns. */
export const splitSubscripts = (label: string): string[] => label.split(SUBSCRIPT);

/** A label as nodes, with each _{…} as a subscript. All else stays text. */
export const richLabel = (label: string): (Node | string)[] =>
  splitSubscripts(label).map((text, i) =>
    i % 2 ? Object.assign(document.createElement("sub"), {textContent: text}) : text
  );
