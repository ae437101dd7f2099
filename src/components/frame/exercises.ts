// The part of an exercise that is answered. Its question and worked solution are the page's `exercise` block.
import {html} from "npm:htl";
import {checkChoice} from "../../lib/antenna/checks.js";
import {controls} from "./controls.js";
import {uniqueId} from "../base/dom.js";
import {Form, type Inputs} from "../state/form.js";
import {readNumber, richLabel} from "../base/format.js";
import {messageOf} from "../base/messages.js";
import {store} from "../state/storage.js";

export interface Verdict {
  correct: boolean;
  /** A hint if wrong; a remark if right. */
  message?: string;
}

type Lazy<Value> = () => Value | Promise<Value>;

export interface ChoiceExercise<Key extends string> {
  /** Unique in the whole book: progress is kept under it. */
  id: string;
  /** Each with the hint for a reader who wrongly picks it. */
  options: Record<Key, {label: string; hint?: string}>;
  answer: Lazy<NoInfer<Key>>;
}

/** Predict, then check. */
export function choiceExercise<Key extends string>({id, options, answer}: ChoiceExercise<Key>): HTMLElement {
  const name = uniqueId();
  let picked: Key | undefined;
  const choices = (Object.keys(options) as Key[]).map((key) => {
    const radio = html`<input type="radio" name=${name} onchange=${() => (picked = key)} />`;
    return html`<label class="tick">${radio}<span>${richLabel(options[key].label)}</span></label>`;
  });
  return exercise(id, html`<fieldset aria-label="Your prediction">${choices}</fieldset>`, async () => {
    const choice = picked;
    if (choice === undefined) return "Choose an answer first.";
    return choice === (await answer()) ? {correct: true} : {correct: false, message: options[choice].hint};
  });
}

export interface NumberExercise {
  id: string;
  label: string;
  unit?: string;
  answer: Lazy<number>;
  /** How far off an answer may be, in its own unit. */
  tolerance: number;
  /** Where likely slips lead, each with its own hint. */
  mistakes?: Lazy<{value: number; hint: string}[]>;
  /** For any other wrong answer. */
  hint: string;
}

/** Work out a number. */
export function numberExercise({id, label, unit, answer, tolerance, mistakes, hint}: NumberExercise): HTMLElement {
  const box = html<HTMLInputElement>`<input type="text" autocomplete="off" />`;
  const field = html`<fieldset>
    <label class="entry"><span>${richLabel(label)}</span>${box}${unit}</label>
  </fieldset>`;
  return exercise(id, field as Node, async () => {
    const typed = readNumber(box.value);
    if (typeof typed !== "number") return "Type a number, without its unit.";
    const isNear = (value: number): boolean => Math.abs(typed - value) <= tolerance;
    if (isNear(await answer())) return {correct: true};
    return {correct: false, message: (await mistakes?.())?.find(({value}) => isNear(value))?.hint ?? hint};
  });
}

export interface GoalExercise<Values> {
  id: string;
  inputs: Inputs<Values>;
  /** Its message should say what the design achieved, and if that falls short, which way to go. */
  check: (values: Values) => Verdict | Promise<Verdict>;
}

/** Reach a design goal. */
export function goalExercise<Values extends object>({id, inputs, check}: GoalExercise<Values>): HTMLElement {
  const form = new Form(inputs, id);
  const mendInputs = "Mend the marked input first.";
  return exercise(id, html`<fieldset aria-label="Your design">${controls(form)}</fieldset>`, async () => {
    const {values} = form;
    if (!form.isValid) return mendInputs;
    try {
      const verdict = await check(values);
      return values === form.values ? verdict : "The inputs have changed; check again.";
    } catch (error) {
      if (form.blame(error)) return mendInputs;
      throw error;
    }
  });
}

type Progress = "tried" | "solved";

const progress = store<Record<string, Progress>>({
  name: "exercises",
  version: 1,
  description: "exercise progress",
  parse: (stored) =>
    Object.fromEntries(
      Object.entries(stored as object).map(([id, state]) => [id, checkChoice(id, state, ["tried", "solved"])])
    )
});

/** `judge` returns plain text where there is no answer to judge yet. */
function exercise(id: string, fields: Node, judge: () => Promise<Verdict | string>): HTMLElement {
  const feedback = html`<p class="feedback" role="status"></p>`;
  const root = html`<form class="answer" novalidate>${fields}<button class="primary">Check</button>${feedback}</form>`;
  const showProgress = (): void => void (root.dataset.progress = progress.read()?.[id] ?? "new");
  const say = (message: string, correct = false): void => {
    feedback.replaceChildren(...richLabel(message));
    feedback.classList.toggle("correct", correct);
  };

  function record({correct, message = ""}: Verdict): void {
    say(`${correct ? "Right." : "Not yet."} ${message}`, correct);
    const known = progress.read() ?? {};
    progress.write({...known, [id]: correct ? "solved" : (known[id] ?? "tried")});
    showProgress();
    if (correct) root.closest(".exercise")?.querySelector(".solution")?.setAttribute("open", "");
  }

  let isChecking = false;
  root.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (isChecking) return;
    isChecking = true;
    say("Checking…");
    const verdict = await judge().catch((error: unknown) => `The check failed: ${messageOf(error)}`);
    isChecking = false;
    if (typeof verdict === "string") say(verdict);
    else record(verdict);
  });
  progress.watch(showProgress);
  showProgress();
  return root;
}
