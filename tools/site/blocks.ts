// The book's own fenced blocks. Their frames are static HTML, so anchors, captions and reserved space need no script.
import fs from "node:fs";
import type MarkdownIt from "markdown-it";
import {defineFence} from "./fences.js";

export function blocks(md: MarkdownIt): void {
  const {escapeHtml} = md.utils;
  const cell = (expression: string, env: object): string => md.renderInline(`\${${expression}}`, env);

  defineFence(md, "learn", (content, env) => {
    return `<section class="learn"><p class="kicker">What you will learn</p>${md.render(content, env)}</section>\n`;
  });

  defineFence(md, "aside", (content, env, title) => {
    return `<div class="aside" role="note"><p class="kicker">${escapeHtml(title)}</p>${md.render(content, env)}</div>\n`;
  });

  defineFence(md, "figure", (content, env) => {
    const [{id, title, show, thesis, height = "", code}, caption = ""] = parseBlock("figure", content);
    const [wide = 0, narrow = wide] = height.split(" ").filter(Boolean).map(Number);
    const listing = code?.split(/,\s*/).map(declarationOf).join("\n\n");
    const disclosure =
      listing &&
      `<details class="figure-code"><summary>The code behind this</summary>
${md.render(`~~~~ts run=false\n${listing}\n~~~~`, env)}</details>`;
    return `<figure class="figure" id="${id}" aria-labelledby="${id}-title">
<div class="figure-head"><a class="figure-title" id="${id}-title" href="#${id}">${md.renderInline(title, env)}</a>
${thesis ? `<span class="figure-thesis">Thesis ${escapeHtml(thesis)}</span>` : ""}</div>
<div class="figure-body" style="--wide: ${wide}px; --narrow: ${narrow}px">${cell(show, env)}</div>
<figcaption>${md.render(caption, env)}${disclosure ?? ""}</figcaption></figure>\n`;
  });

  defineFence(md, "exercise", (content, env) => {
    const [{id, title, show}, question = "", solution = ""] = parseBlock("exercise", content);
    return `<section class="exercise" id="${id}"><h3>${md.renderInline(title, env)}</h3>${md.render(question, env)}
<div class="exercise-body">${cell(show, env)}</div>
<details class="solution"><summary>Worked solution</summary>${md.render(solution, env)}</details></section>\n`;
  });

  md.renderer.rules.table_open = () => `<div class="table scrolls"><table>`;
  md.renderer.rules.table_close = () => "</table></div>\n";
}

type Settings = Record<"id" | "title" | "show", string> & Partial<Record<string, string>>;

/** `key: value` lines, then parts of Markdown, with a line of `---` before each. */
function parseBlock(kind: string, content: string): [Settings, ...string[]] {
  const [head, ...parts] = content.split(/^---\s*$/m);
  const settings = Object.fromEntries([...head.matchAll(/^(\w+): *(.+?)\s*$/gm)].map(([, key, value]) => [key, value]));
  const missing = ["id", "title", "show"].find((key) => !settings[key]);
  if (missing) throw new Error(`This ${kind} block has no ${missing}:\n${head}`);
  if (!/^[a-z][a-z\d-]*$/.test(settings.id)) throw new Error(`The ${kind} id "${settings.id}" is not in kebab-case`);
  return [settings as Settings, ...parts];
}

/** The source of `file#name`: the top-level paragraph that declares the name, with its comment. */
function declarationOf(reference: string): string {
  const [file, name] = reference.split("#");
  const declares = new RegExp(`^(export )?(async )?(function|const|class) ${name}\\b`, "m");
  const paragraphs = fs.readFileSync(file, "utf8").split(/\r?\n\r?\n(?=\S)/);
  const source = paragraphs.find((paragraph) => declares.test(paragraph));
  if (!source) throw new Error(`${file} does not declare ${name}`);
  return `// ${file}\n${source.trim()}`;
}
