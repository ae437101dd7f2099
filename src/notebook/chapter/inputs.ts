// Framework's Inputs, made to do as the figures' sliders do: take the number that was typed or say why not, and travel
// in the page's link.
import {html} from "npm:htl";
import {uniqueId} from "../../components/base/dom.js";
import {asSentence, messageOf} from "../../components/base/messages.js";
import {joinPageLink, recalledInputs, reportUnusableLink} from "../../components/state/page-link.js";
import {checkNumber, checkObject, describeValue, InputError} from "../../lib/antenna/checks.js";
import type {InputValue, Setting, Settings} from "../../components/documents/notebook.js";
import {isSame} from "../../components/base/same.js";
import type {Sliders} from "../../components/documents/notebook-edits.js";
import {upgradeSliders} from "../../components/documents/stored-work.js";
import {distinct} from "../settings.js";

/** What Framework's `Inputs` return. */
type CellInput = HTMLFormElement & {value: unknown};

const TYPING_PAUSE_MS = 450;

/** Where the code started each input. */
const starts = new WeakMap<CellInput, unknown>();

let isRestoring = false;

/** Whether the input event at hand is the reader's doing, and not that of a link, the store or another input. */
export const isByReader = (): boolean => !isRestoring;

function restoring(action: () => void): void {
  isRestoring = true;
  try {
    action();
  } finally {
    isRestoring = false;
  }
}

export function inputsIn(output: Element): CellInput[] {
  const inputs = [...output.querySelectorAll<CellInput>("form[class^=inputs-]")];
  for (const input of inputs) if (!starts.has(input)) starts.set(input, input.value);
  return inputs;
}

/** Calls `listener` now, and whenever Framework displays anew. */
export function onOutput(output: Element, listener: () => unknown): void {
  new MutationObserver(listener).observe(output, {childList: true});
  listener();
}

const labelOf = (input: CellInput): string => input.querySelector(":scope > label")?.textContent ?? "";

const partOf = (input: CellInput, type: string): HTMLInputElement | null => input.querySelector(`input[type=${type}]`);

/** Throws unless `input` can hold exactly `value`. */
function checkEntry(input: CellInput, box: HTMLInputElement, value: unknown, integer = false): void {
  const name = labelOf(input) || "The value";
  const [min, max] = [box.min, box.max].map((limit) => (limit ? Number(limit) : undefined));
  const number = checkNumber(name, value, {min, max, integer});
  // A slider with a transform rounds through a control of its own, which is out of our reach.
  const isRounded = box.step !== "any" && (partOf(input, "range")?.min ?? box.min) !== box.min;
  const steps = (number - Number(min)) / Number(box.step);
  if (isRounded && Math.abs(steps - Math.round(steps)) > 1e-6) {
    throw new InputError(name, `must go in steps of ${box.step} from ${min}, but is ${describeValue(value)}`);
  }
}

/** The steps are for dragging and for the arrow keys. What is typed or linked may be finer. */
function withoutSteps(input: CellInput, action: () => void): void {
  const parts = [...input.querySelectorAll<HTMLInputElement>("input[step]")];
  const steps = parts.map(({step}) => step);
  for (const part of parts) part.step = "any";
  action();
  parts.forEach((part, i) => (part.step = steps[i]));
}

/** Sets an input as its reader would, or throws. */
function enter(input: CellInput, value: unknown): void {
  const before = input.value;
  const box = partOf(input, "number");
  if (box) checkEntry(input, box, value);
  withoutSteps(input, () => (input.value = value));
  if (!box && !isSame(input.value, value)) {
    input.value = before;
    throw new InputError(labelOf(input) || "An input", `cannot be ${describeValue(value)}`);
  }
  input.dispatchEvent(new Event("input", {bubbles: true}));
}

/** Holds keystrokes back from a number's input until Enter, leaving it or a pause, and then checks them. */
export function guardTyping(input: CellInput): void {
  const box = partOf(input, "number");
  if (!box || input.noValidate) return;
  input.noValidate = true;
  const isCount = box.step !== "any" && [box.min, box.step].map(Number).every(Number.isInteger);
  const message = input.appendChild(html`<span class="message" id=${uniqueId()} aria-live="polite"></span>`);
  box.setAttribute("aria-describedby", message.id);
  let pause: ReturnType<typeof setTimeout> | undefined;
  let isCommitting = false;

  const say = (text: string): void => {
    clearTimeout(pause);
    if (message.textContent !== text) message.textContent = text;
    box.setAttribute("aria-invalid", String(text !== ""));
  };

  const commit = (): void => {
    try {
      checkEntry(input, box, box.value === "" ? undefined : box.valueAsNumber, isCount);
    } catch (error) {
      return say(`${asSentence(messageOf(error))} Showing the last valid inputs.`);
    }
    if (box.valueAsNumber === input.value) return say("");
    isCommitting = true;
    withoutSteps(input, () => box.dispatchEvent(new Event("input", {bubbles: true})));
    isCommitting = false;
  };

  const holdBack = (event: Event): void => {
    if (event.target !== box || isCommitting) return say("");
    event.stopPropagation();
    clearTimeout(pause);
    pause = setTimeout(commit, TYPING_PAUSE_MS);
  };
  input.addEventListener("input", holdBack, {capture: true});
  box.addEventListener("change", commit);
}

export interface GroupInputs {
  /** Those that have moved, by variable. */
  changes(): object;
  /** Whether the page's link holds any. */
  isLinked: boolean;
  /** Sets the inputs as they appear: as the reader left them, or else as `saved`, and with none as the link has them. */
  restore(saved?: Sliders): void;
  reset(): void;
}

/** Puts a group's inputs into the page's link. */
export function linkInputs(group: Element): GroupInputs {
  const outputs = [...group.querySelectorAll<HTMLElement>("[data-keys]")];
  const keysOf = (output: HTMLElement): string[] => output.dataset.keys?.split(" ") ?? [];
  const inputs = new Map<string, CellInput>();
  const changes = (): object =>
    Object.fromEntries(
      [...inputs].flatMap(([key, input]) => (input.value === starts.get(input) ? [] : [[key, input.value]]))
    );
  const linked = upgradeSliders(group.id, joinPageLink(group.id, changes));

  function restore(saved?: Sliders): void {
    const keys = outputs.flatMap(keysOf);
    // An input that has left the book since it was saved is no fault of a link's.
    const kept = Object.entries(saved?.[group.id] ?? {}).filter(([key]) => keys.includes(key));
    const values = recalledInputs(group.id) ?? (saved ? Object.fromEntries(kept) : (linked ?? {}));
    const wanted = guarded(() => checkObject(group.id, values, keys)) ?? {};
    for (const output of outputs) {
      onOutput(output, () => {
        inputsIn(output).forEach((input, i) => {
          const key = keysOf(output)[i];
          if (key === undefined) return;
          const earlier = inputs.get(key);
          inputs.set(key, input);
          if (!earlier && key in wanted) guarded(() => restoring(() => enter(input, wanted[key])));
          // A cell that uses the page's width makes its inputs again on a resize.
          const isRemade = earlier && earlier !== input && isSame(starts.get(earlier), starts.get(input));
          if (isRemade) tryEntering(input, earlier.value);
        });
      });
    }
  }

  const reset = (): void => inputs.forEach((input) => enter(input, starts.get(input)));
  return {changes, isLinked: linked !== undefined, restore, reset};
}

function guarded<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    reportUnusableLink(error);
    return undefined;
  }
}

function tryEntering(input: CellInput, value: unknown): void {
  try {
    if (!isSame(input.value, value)) restoring(() => enter(input, value));
  } catch {
    // It has no room for that value, and visibly keeps its own.
  }
}

function byLabel(output: Element): Map<string, CellInput> {
  const inputs = new Map<string, CellInput>();
  for (const input of inputsIn(output)) inputs.set(distinct(labelOf(input), inputs), input);
  return inputs;
}

const isChoice = (input: CellInput): boolean => input.matches("[class$=-checkbox], :has(select)");

/** A choice is held as the text of its options. */
function settingOf(input: CellInput): Setting {
  if (!isChoice(input)) return {value: input.value as InputValue, initial: starts.get(input) as InputValue};
  const texts = [...input.querySelectorAll(":checked")].map(
    (option) => (option.closest("label") ?? option).textContent
  );
  return {value: input.matches(":has([multiple], [type=checkbox])") ? texts : (texts[0] ?? null)};
}

/** A cell's moved inputs as the notebook holds them, with those of `others` that the cell does not have. */
export function settingsIn(output: Element, others: Settings = {}): Settings {
  const settings = new Map(Object.entries(others));
  for (const [key, input] of byLabel(output)) {
    if (input.matches("[class$=-table]") || isSame(input.value, starts.get(input))) settings.delete(key);
    else settings.set(key, settingOf(input));
  }
  return Object.fromEntries(settings);
}

/** The reverse, as far as the inputs can follow. */
export function followSettings(output: Element, settings: Settings): void {
  for (const [key, input] of byLabel(output)) {
    if (!isChoice(input)) tryEntering(input, Object.hasOwn(settings, key) ? settings[key].value : starts.get(input));
  }
}
