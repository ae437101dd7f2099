/** `key: value` lines, then parts of Markdown, with a line of `---` before each. */
export function parseBlock<Required extends string = never>(
  kind: string,
  content: string,
  ...required: Required[]
): [Record<"id" | "title" | Required, string> & Partial<Record<string, string>>, ...string[]] {
  const [head, ...parts] = content.split(/^---\s*$/m);
  const settings = Object.fromEntries([...head.matchAll(/^(\w+): *(.+?)\s*$/gm)].map(([, key, value]) => [key, value]));
  const missing = ["id", "title", ...required].find((key) => !settings[key]);
  if (missing) throw new Error(`This ${kind} block has no ${missing}:\n${head}`);
  if (!/^[a-z][a-z\d-]*$/.test(settings.id)) throw new Error(`The ${kind} id "${settings.id}" is not in kebab-case`);
  return [settings as Record<"id" | "title" | Required, string>, ...parts];
}
