// The outputs of a group of Framework's own cells: each keeps its room, and an input gets its key in the page's link.
import type {PageRecord} from "./fences.js";
import {reserving} from "./reserved-heights.js";

const OUTPUT =
  /(<div class="observablehq observablehq--block")(>(?:<observablehq-loading><\/observablehq-loading>)?<!--:([\w-]+):-->)/g;

/** An input's key is the name of its variable, unless `keys` lists it as "key=variable". */
export function markCells(html: string, {id, keys = ""}: {id: string; keys?: string}, env: PageRecord): string {
  const renamed = new Map([...keys.matchAll(/(\w+)\s*=\s*(\w+)/g)].map(([, key, variable]) => [variable, key]));
  let count = 0;
  const marked = html.replace(OUTPUT, (whole, opening: string, rest: string, cellId: string) => {
    const {input = "", declarations} = env.code.find((cell) => cell.id === cellId)?.node ?? {};
    if (!rest.includes("observablehq-loading") && !/\b(view|display)\(/.test(input)) return whole;
    // Inputs appear in the order of their calls to view().
    const variables = declarations ? [...input.matchAll(/(\w+)\s*=\s*view\(/g)].map(([, name]) => name) : [];
    const inputKeys = variables.map((variable) => renamed.get(variable) ?? variable);
    for (const variable of variables) renamed.delete(variable);
    const linked = inputKeys.length > 0 ? ` data-keys="${inputKeys.join(" ")}"` : "";
    return `${opening} ${reserving(`${id}.${++count}`, env)}${linked}${rest}`;
  });
  const [unused] = renamed.keys();
  if (unused) throw new Error(`The cells "${id}" have no input named ${unused}`);
  return marked;
}
