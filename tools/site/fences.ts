import type MarkdownIt from "markdown-it";

/** Framework's record of the page being rendered, which collects its cells. */
export interface PageRecord {
  path: string;
  code: {id: string; node: {input: string; declarations: {name: string}[] | null}}[];
}

/** `argument` is what follows the fence's name. */
export type FenceRenderer = (content: string, env: PageRecord, argument: string) => string;

/** Gives fenced blocks of one name their own rendering. */
export function defineFence(md: MarkdownIt, name: string, render: FenceRenderer): void {
  const fallback = md.renderer.rules.fence;
  md.renderer.rules.fence = (tokens, i, options, env: PageRecord, self) => {
    const [tag, ...words] = tokens[i].info.trim().split(/\s+/);
    if (tag === name) return render(tokens[i].content, env, words.join(" "));
    return fallback?.(tokens, i, options, env, self) ?? "";
  };
}
