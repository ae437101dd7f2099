// A pass or a fail for each line of the requirement. It judges what would be made of the design, as the kit's report does.
import {html, svg} from "npm:htl";
import {computed, type ReadonlySignal} from "@preact/signals-core";
import {follow} from "../../components/base/follow.js";
import {Runner} from "../../components/workers/runner.js";
import {Solver} from "../../components/workers/solver.js";
import {shortNumber} from "../../lib/antenna/checks.js";
import type {Design} from "../../lib/antenna/design.js";
import type {JudgedLine, Judgement} from "../../lib/requirement/judge.js";
import {bandsOf, type Requirement} from "../../lib/requirement/requirement.js";
import {inWords, type LineWords} from "../../lib/requirement/wording.js";
import {explain} from "../state/design-messages.js";
import type {Studio} from "../state/studio.js";

/** The band takes several solves, which wait for a drag to pause so as not to slow its picture. */
const PAUSE_MS = 200;
const GRACE_MS = 600;

/** What would be made, and what it is judged by. */
export interface Question {
  design: Design;
  requirement: Requirement;
  heading: string;
}

type Line = JudgedLine & LineWords;

/** The gain is worth knowing even where none was asked for. */
const isListed = ({name, isAsked}: Line): boolean => isAsked || name === "gain";

function wordsOf({name, label, found, passes}: Line): string {
  if (name === "gain" || name === "match") return `Worst ${name === "gain" ? label.toLowerCase() : label} ${found}`;
  if (name === "mass") return `${label} ${found}`;
  return passes ? label : `${label}: ${found}`;
}

function item(line: Line): HTMLElement {
  const {label, wanted, found, passes, isAsked} = line;
  if (!isAsked) return html`<li>${wordsOf(line)}</li>`;
  const mark = svg`<svg viewBox="0 0 12 12" role="img" aria-label=${passes ? "Passes" : "Fails"}>
    <path d=${passes ? "M1,6.5L4.5,10L11,2" : "M2,2L10,10M10,2L2,10"} /></svg>`;
  return html`<li class=${passes ? "pass" : "fail"} title="${label}: ${found}; wanted: ${wanted}">
    ${mark}${wordsOf(line)}<span class="visually-hidden">; wanted: ${wanted}</span>
  </li>`;
}

/** Null where no requirement is in force, and an Error where the design cannot be judged by it. */
export function questionOf(studio: Studio): ReadonlySignal<Question | Error | null> {
  const isInForce = computed(() => studio.settings.wanted.values.isInForce);
  return computed(() => {
    if (!isInForce.value) return null;
    const {stated, requirement, mistake, route, making} = studio;
    if (mistake.value) return new Error(`Mend “${mistake.value}” first`);
    if (stated instanceof Error) return new Error("the requirement's lines disagree");
    const bands = `${bandsOf(stated)
      .map(({fromGHz, toGHz}) => `${fromGHz}–${toGHz}`)
      .join(", ")} GHz`;
    if (!requirement)
      return new Error(
        `this design is for ${shortNumber(studio.design.frequencyGHz)} GHz, and the requirement is for ${bands}`
      );
    const heading = route.kind === "as-drawn" ? bands : `${bands}, ${route.kind}`;
    return making.refusal ?? {design: making.design, requirement, heading};
  });
}

export function requirementChecklist(studio: Studio): HTMLElement {
  const list = html`<ul class="checklist" aria-label="The requirement"></ul>`;
  const solver = new Solver(GRACE_MS);
  let pause: ReturnType<typeof setTimeout> | undefined;
  let latest: Question | null = null;
  function show(...items: HTMLElement[]): void {
    list.replaceChildren(...items);
    list.ariaBusy = "false";
  }
  const heading = (words: string): HTMLElement => html`<li class="heading">${words}</li>`;
  const excuse = (error: unknown): void => show(html`<li>Not judged. ${explain(error, {design: studio.design})}</li>`);
  const runner = new Runner<Question, Judgement>({
    compute: ({design, requirement}, {signal}) => solver.run("checkRequirement", [design, requirement], {signal}),
    onResult(judgement, asked) {
      const {met, lines} = inWords(judgement, asked.requirement);
      if (asked === latest)
        show(heading(`${asked.heading}: ${met ? "met" : "not met"}`), ...lines.filter(isListed).map(item));
    },
    onError: (error) => latest && excuse(error),
    onSlow() {}
  });
  runner.setActive(true);

  const question = questionOf(studio);
  follow(
    () => question.value,
    (asked) => {
      clearTimeout(pause);
      list.hidden = asked === null;
      latest = null;
      if (asked === null) return show();
      if (asked instanceof Error) return excuse(asked);
      latest = asked;
      const checking = `${asked.heading}: checking…`;
      if (list.firstElementChild?.textContent !== checking) {
        list.firstElementChild?.remove();
        list.prepend(heading(checking));
      }
      list.ariaBusy = "true";
      pause = setTimeout(() => runner.request(asked), PAUSE_MS);
    }
  );
  return list;
}
