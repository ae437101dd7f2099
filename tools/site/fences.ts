import type MarkdownIt from "markdown-it";

/** `argument` is what follows the fence's name. `env` is Framework's record of the page, which collects its cells. */
export type FenceRenderer = (content: string, env: object, argument: string) => string;

/** Gives fenced blocks of one name their own rendering. */
export function defineFence(md: MarkdownIt, name: string, render: FenceRenderer): void {
  const fallback = md.renderer.rules.fence;
  md.renderer.rules.fence = (tokens, i, options, env: object, self) => {
    const [tag, ...words] = tokens[i].info.trim().split(/\s+/);
    if (tag === name) return render(tokens[i].content, env, words.join(" "));
    return fallback?.(tokens, i, options, env, self) ?? "";
  };
}
