import {html} from "npm:htl";
import {shortNumber} from "../../lib/antenna/checks.js";
import {button} from "../base/dom.js";
import {follow} from "../base/follow.js";
import type {Form} from "../state/form.js";
import {plainLabel, richLabel, unitSuffix} from "../base/format.js";

export interface ControlsOptions<Values> {
  /** Name → the values that differ from the defaults. */
  presets?: Record<string, Partial<Values>>;
  /** The inputs that have no use at these values, or no control but one in the prose. */
  hide?: (values: Values) => (keyof Values)[];
}

/** A form's presets and one control for each input. */
export function controls<Values extends object>(
  form: Form<Values>,
  options: ControlsOptions<Values> = {}
): HTMLElement {
  const fields = fieldsOf(form, () => options.hide?.(form.values) ?? []);
  return html`<div class="controls">${presetRow(form, options.presets)}${fields.values()}</div>`;
}

/** A control for each input. `hidden` is followed as a signal is. */
export function fieldsOf<Values extends object>(
  form: Form<Values>,
  hidden: () => (keyof Values)[]
): Map<keyof Values, HTMLElement> {
  const keys = Object.keys(form.inputs) as (keyof Values)[];
  const fields = new Map(keys.map((key) => [key, form.inputs[key].control(form.bind(key))]));
  follow(hidden, (unused) => fields.forEach((field, key) => field.toggleAttribute("hidden", unused.includes(key))));
  return fields;
}

export function presetRow<Values extends object>(
  form: Form<Values>,
  presets: Record<string, Partial<Values>> = {}
): HTMLElement | null {
  const buttons = Object.entries(presets).map(([name, values]) => {
    const preset = button("", () => form.reset(values));
    preset.append(html`<span>${richLabel(name)}</span>`);
    follow(
      () => Object.keys(form.changes(values)).length === 0,
      (isCurrent) => preset.setAttribute("aria-pressed", String(isCurrent))
    );
    return preset;
  });
  return buttons.length > 0 ? html`<div class="presets" role="group" aria-label="Presets">${buttons}</div>` : null;
}

/** Each input but the `unused` with its value, in words. One that holds a list is left to the picture to show. */
export function describeInputs<Values extends object>(
  {inputs}: Form<Values>,
  values: Values,
  unused: (keyof Values)[]
): string[] {
  return (Object.keys(inputs) as (keyof Values)[]).flatMap((key) => {
    const {label, unit, options}: {label: string; unit?: string; options?: Record<string, string>} = inputs[key];
    const value = values[key];
    if (unused.includes(key) || typeof value === "object") return [];
    const words =
      typeof value === "number"
        ? shortNumber(value) + unitSuffix(unit)
        : typeof value === "boolean"
          ? value
            ? "yes"
            : "no"
          : (options?.[String(value)] ?? value);
    return plainLabel(`${label}: ${words}`);
  });
}
