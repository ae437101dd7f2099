// KaTeX at build time, as HTML with MathML: $…$ in a line, and `tex` fences with an optional equation number.
import katex from "katex";
import type MarkdownIt from "markdown-it";
import {defineFence} from "./fences.js";

/** Leaves Framework's ${…} alone. Takes the punctuation that follows, to keep it on the same line. */
const INLINE_MATH = /^\$(?![{\s])([^$]+)(?<!\s)\$(?![{\d])([.,;:?)]*)/;

const SHORT_FORMULA = 32;

export function math(md: MarkdownIt): void {
  md.inline.ruler.after("escape", "math", (state, silent) => {
    const match = state.src[state.pos] === "$" && INLINE_MATH.exec(state.src.slice(state.pos, state.posMax));
    if (!match) return false;
    const [whole, formula, punctuation] = match;
    if (!silent) {
      const typeset = katex.renderToString(formula) + punctuation;
      const html = formula.length <= SHORT_FORMULA ? `<span class="nowrap">${typeset}</span>` : typeset;
      state.push("html_inline", "", 0).content = html;
    }
    state.pos += whole.length;
    return true;
  });
  defineFence(md, "tex", (formula, _env, number) => {
    const label = number && `<span class="equation-number">(${md.utils.escapeHtml(number)})</span>`;
    const typeset = katex.renderToString(formula, {displayMode: true});
    return `<div class="equation"><div class="scrolls">${typeset}</div>${label}</div>\n`;
  });
}
