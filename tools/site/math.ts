// KaTeX at build time, as HTML with MathML: $…$ in a line, and `tex` fences with an optional equation number.
import katex from "katex";
import type MarkdownIt from "markdown-it";
import {defineFence} from "./fences.js";

/** Leaves Framework's ${…} alone. Takes the punctuation that follows, to keep it on the same line. */
const INLINE_MATH = /^\$(?![{\s])([^$]+)(?<!\s)\$(?![{\d])([.,;:?)]*)/;

const SHORT_FORMULA = 32;

/** KaTeX makes two nodes of an operator that stands alone in a script, as in r_{\max}, where MathML allows one. */
const LONE_OPERATOR = /([_^])(?:\{\s*\\(max|min)\s*\}|\\(max|min)\b)/g;

const typeset = (formula: string, displayMode = false): string =>
  katex.renderToString(formula.replace(LONE_OPERATOR, "$1{\\mathrm{$2$3}}"), {displayMode});

export function math(md: MarkdownIt): void {
  md.inline.ruler.after("escape", "math", (state, silent) => {
    const match = state.src[state.pos] === "$" && INLINE_MATH.exec(state.src.slice(state.pos, state.posMax));
    if (!match) return false;
    const [whole, formula, punctuation] = match;
    if (!silent) {
      const maths = typeset(formula) + punctuation;
      const html = formula.length <= SHORT_FORMULA ? `<span class="nowrap">${maths}</span>` : maths;
      state.push("html_inline", "", 0).content = html;
    }
    state.pos += whole.length;
    return true;
  });
  defineFence(md, "tex", (formula, _env, number) => {
    const label = number && `<span class="equation-number">(${md.utils.escapeHtml(number)})</span>`;
    return `<div class="equation"><div class="scrolls">${typeset(formula, true)}</div>${label}</div>\n`;
  });
}
