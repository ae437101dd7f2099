import {html} from "npm:htl";
import {checkChoice, describeValue, InputError} from "../../lib/antenna/checks.js";
import {showInMenu, uniqueId} from "../base/dom.js";
import {messageFor, textBox} from "./field.js";
import type {Binding, Input, InputOptions} from "../state/form.js";
import {plainLabel, richLabel} from "../base/format.js";

export {slider} from "./slider.js";

export interface ChoiceOptions<Key extends string> extends InputOptions<NoInfer<Key>> {
  /** Value → what the reader sees. */
  options: Record<Key, string>;
}

const MAX_SEGMENT_CHARACTERS = 30;

/** One of several: segments where they fit in a row, and a menu otherwise. */
export function choice<Key extends string>(settings: ChoiceOptions<Key>): Input<Key> {
  const {label, options} = settings;
  const fitsInRow = Object.values(options).join("  ").length <= MAX_SEGMENT_CHARACTERS;
  return {
    ...settings,
    check: (raw) => checkChoice(plainLabel(label), raw, Object.keys(options) as Key[]),
    control: (binding) => (fitsInRow ? segments : menu)(label, Object.entries(options), binding)
  };
}

function segments(label: string, options: [string, string][], binding: Binding<string>): HTMLElement {
  const name = uniqueId();
  const buttons = options.map(([key, text]) => {
    const radio = html<HTMLInputElement>`<input type="radio" name=${name} onchange=${() => binding.set(key)} />`;
    binding.watch(({value}) => (radio.checked = value === key));
    return html`<label>${radio}<span>${richLabel(text)}</span></label>`;
  });
  const group = html`<fieldset>
    <legend>${richLabel(label)}</legend>
    <div class="segments">${buttons}</div>
  </fieldset>`;
  return html`<div class="control">${group}${messageFor(group, binding)}</div>`;
}

function menu(label: string, options: [string, string][], binding: Binding<string>): HTMLElement {
  const select = html<HTMLSelectElement>`<select id=${uniqueId()}></select>`;
  select.append(...options.map(([key, text]) => new Option(plainLabel(text), key)));
  select.addEventListener("change", () => binding.set(select.value));
  binding.watch(({value}) => showInMenu(select, value));
  return stacked(label, select, binding);
}

function stacked(label: string, field: HTMLElement, binding: Binding<string>): HTMLElement {
  const caption = html`<label for=${field.id}>${richLabel(label)}</label>`;
  return html`<div class="control stacked">${caption}${field}${messageFor(field, binding)}</div>`;
}

export function toggle(options: InputOptions<boolean>): Input<boolean> {
  return {
    ...options,
    check(raw) {
      if (typeof raw === "boolean") return raw;
      throw new InputError(plainLabel(options.label), `must be true or false, but is ${describeValue(raw)}`);
    },
    control(binding) {
      const box = html<HTMLInputElement>`<input type="checkbox" />`;
      box.addEventListener("change", () => binding.set(box.checked));
      binding.watch(({value}) => (box.checked = value));
      const tick = html`<label class="tick">${box}<span>${richLabel(options.label)}</span></label>`;
      return html`<div class="control">${tick}${messageFor(box, binding)}</div>`;
    }
  };
}

/** Free text. What it means is for `compute` to judge, by throwing an InputError. */
export function text({maxLength = 200, ...options}: InputOptions<string> & {maxLength?: number}): Input<string> {
  return {
    ...options,
    check(raw) {
      if (typeof raw === "string" && raw.length <= maxLength) return raw;
      const problem = `must be text of up to ${maxLength} characters, but is ${describeValue(raw)}`;
      throw new InputError(plainLabel(options.label), problem);
    },
    control: (binding) => stacked(options.label, textBox(binding, {read: String, write: String}), binding)
  };
}
