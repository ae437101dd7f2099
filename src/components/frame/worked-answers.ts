import {html} from "npm:htl";
import {richLabel} from "../base/format.js";

/** A problem's answers, one to a step. */
export const workedAnswers = (answers: string[]): HTMLElement =>
  html`<ol>
    ${answers.map((answer) => html`<li>${richLabel(answer)}</li>`)}
  </ol>`;
