import {html} from "npm:htl";
import {button} from "../base/dom.js";
import type {Form} from "../state/form.js";
import {richLabel} from "../base/format.js";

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
  const keys = Object.keys(form.inputs) as (keyof Values)[];
  const fields = keys.map((key) => form.inputs[key].control(form.bind(key)));
  const presets = Object.entries(options.presets ?? {});
  const buttons = presets.map(([name, values]) => {
    const preset = button("", () => form.reset(values));
    preset.append(html`<span>${richLabel(name)}</span>`);
    return preset;
  });
  const refresh = (): void => {
    const hidden = options.hide?.(form.values) ?? [];
    keys.forEach((key, i) => (fields[i].hidden = hidden.includes(key)));
    presets.forEach(([, values], i) => {
      buttons[i].setAttribute("aria-pressed", String(Object.keys(form.changes(values)).length === 0));
    });
  };
  form.onChange(refresh);
  refresh();
  const presetRow =
    buttons.length > 0 ? html`<div class="presets" role="group" aria-label="Presets">${buttons}</div>` : null;
  return html`<div class="controls">${presetRow}${fields}</div>`;
}
