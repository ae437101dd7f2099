// The book's own fenced blocks. Their frames are static HTML, so anchors, captions and reserved space need no script.
import type MarkdownIt from "markdown-it";
import {asInBook, fillIn, isProblem} from "../../src/studies/problems/givens.js";
import {parseBlock} from "./block-settings.js";
import {defineFence, type PageRecord} from "./fences.js";
import {declarationOf} from "./listings.js";
import {reserving} from "./reserved-heights.js";
import {markCells} from "./visible-cells.js";

export function blocks(md: MarkdownIt): void {
  const {escapeHtml} = md.utils;
  const cell = (expression: string, env: PageRecord): string => md.renderInline(`\${${expression}}`, env);
  const head = ({id, title, thesis}: {id: string; title: string; thesis?: string}, env: PageRecord): string =>
    `<div class="figure-head"><a class="figure-title" id="${id}-title" href="#${id}">${md.renderInline(title, env)}</a>
${thesis ? `<span class="figure-thesis">Thesis ${escapeHtml(thesis)}</span>` : ""}</div>`;

  defineFence(md, "learn", (content, env) => {
    return `<section class="learn"><p class="kicker">What you will learn</p>${md.render(content, env)}</section>\n`;
  });

  defineFence(md, "aside", (content, env, title) => {
    return `<div class="aside" role="note"><p class="kicker">${escapeHtml(title)}</p>${md.render(content, env)}</div>\n`;
  });

  defineFence(md, "note", (content, env, title) => {
    return `<details class="remark"><summary>${md.renderInline(title, env)}</summary>${md.render(content, env)}</details>\n`;
  });

  defineFence(md, "figure", (content, env) => {
    const [settings, caption = ""] = parseBlock("figure", content, "show");
    const {id, show, code} = settings;
    const listing = code?.split(/,\s*/).map(declarationOf).join("\n\n");
    const source =
      listing && `<div class="figure-code" hidden>${md.render(`~~~~ts run=false\n${listing}\n~~~~`, env)}</div>`;
    return `<figure class="figure" id="${id}" aria-labelledby="${id}-title">${head(settings, env)}
<div class="figure-body" ${reserving(id, env)}>${cell(show, env)}</div>
<figcaption>${md.render(caption, env)}${source ?? ""}</figcaption></figure>\n`;
  });

  defineFence(md, "cells", (content, env) => {
    const [settings, body = ""] = parseBlock("cells", content);
    return `<section class="cells" id="${settings.id}" aria-labelledby="${settings.id}-title">${head(settings, env)}
${markCells(md.render(body, env), settings, env)}</section>\n`;
  });

  // rel="external" keeps Framework from taking the state in the hash for a broken anchor.
  defineFence(md, "problem", (content, env) => {
    const [{id, title, notebook}, steps = "", written] = parseBlock("problem", content, "notebook");
    const question = isProblem(notebook) ? fillIn(steps, asInBook(notebook)) : steps;
    const worked = `(await import("./components/frame/worked-answers.js")).workedAnswers((await FileAttachment("data/problems.json").json())["${notebook}"])`;
    const answers = written ? md.render(written, env) : isProblem(notebook) && `<div>${cell(worked, env)}</div>`;
    const solution = answers ? `<details class="solution"><summary>Answers</summary>${answers}</details>` : "";
    return `<section class="problem-set" id="${id}"><h3>${md.renderInline(title, env)}</h3>${md.render(question, env)}
<a class="button" rel="external" href="./notebook.html#starter=${escapeHtml(notebook)}">Work it in the notebook</a>${solution}</section>\n`;
  });

  defineFence(md, "exercise", (content, env) => {
    const [{id, title, show}, question = "", solution = ""] = parseBlock("exercise", content, "show");
    const form = `(await import("./components/frame/answer-form.js")).answerForm(${show})`;
    return `<section class="exercise" id="${id}"><h3>${md.renderInline(title, env)}</h3>${md.render(question, env)}
<div class="exercise-body" ${reserving(id, env)}>${cell(form, env)}</div>
<details class="solution"><summary>Worked solution</summary>${md.render(solution, env)}</details></section>\n`;
  });

  md.renderer.rules.table_open = () => `<div class="table scrolls"><table>`;
  md.renderer.rules.table_close = () => "</table></div>\n";
}
