import {html} from "npm:htl";
import {checkNumber} from "../../lib/antenna/checks.js";
import {clamp, linspace, tidy} from "../../lib/numerics/sequences.js";
import {messageFor, textBox} from "./field.js";
import type {Binding, Input, InputOptions} from "../state/form.js";
import {plainLabel, readNumber, richLabel, unitSuffix} from "../base/format.js";

export interface SliderOptions extends InputOptions<number> {
  min: number;
  max: number;
  /** What dragging and the arrow keys move by. Typing may be finer. */
  step: number;
  /** Where the steps are counted from; 0 unless given. */
  origin?: number;
  unit?: string;
  integer?: boolean;
  /** Equal ratios along the track, for a range of decades. */
  log?: boolean;
}

/** A number with a slider and a box to type in. In a sentence it can be dragged sideways. */
export function slider(options: SliderOptions): Input<number> {
  const {label, min, max, unit, integer} = options;
  return {
    ...options,
    check: (raw) => checkNumber(plainLabel(label), raw, {min, max, unit, integer}),
    control: (binding) => sliderControl(options, binding),
    inline: (binding) => scrubber(options, binding),
    stopsFrom: (from) =>
      stopsOf(options).map((value) => ({value, away: Math.abs(fractionOf(options, value) - fractionOf(options, from))}))
  };
}

const decimalsOf = (step: number): number => Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));

const snap = ({min, max, step, origin = 0}: SliderOptions, value: number): number =>
  clamp(tidy(origin + Math.round((value - origin) / step) * step), min, max);

function stopsOf(options: SliderOptions): number[] {
  const {min, max, step} = options;
  return [...new Set(linspace(min, max, Math.ceil((max - min) / step) + 2).map((value) => snap(options, value)))];
}

/** How far along the track a value lies, from 0 to 1. */
const fractionOf = ({min, max, log}: SliderOptions, value: number): number =>
  log ? Math.log(value / min) / Math.log(max / min) : (value - min) / (max - min);

function valueAt(options: SliderOptions, fraction: number): number {
  const {min, max, log} = options;
  return snap(options, log ? min * (max / min) ** fraction : min + (max - min) * fraction);
}

const STEPS_BY_KEY: Record<string, number> = {ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10};
const TRACK_STEPS_BY_KEY = {...STEPS_BY_KEY, ArrowRight: 1, ArrowLeft: -1};

function stepByKeys(
  field: HTMLElement,
  keys: Record<string, number>,
  options: SliderOptions,
  binding: Binding<number>
) {
  let current = options.value;
  binding.watch(({value}) => (current = value));
  field.addEventListener("keydown", (event) => {
    if (!Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    binding.set(snap(options, current + keys[event.key] * options.step * (event.shiftKey ? 10 : 1)));
  });
}

function numberBox(options: SliderOptions, binding: Binding<number>): HTMLInputElement {
  const write = (value: number): string => {
    const padded = value.toFixed(decimalsOf(options.step));
    return Number(padded) === value ? padded : String(Number(value.toPrecision(6)));
  };
  const box = textBox(binding, {read: readNumber, write});
  if (options.min >= 0) box.inputMode = "decimal"; // that keypad has no minus sign
  stepByKeys(box, STEPS_BY_KEY, options, binding);
  return box;
}

function sliderControl(options: SliderOptions, binding: Binding<number>): HTMLElement {
  const {label, unit = ""} = options;
  const box = numberBox(options, binding);
  const track = html<HTMLInputElement>`<input
    type="range"
    min="0"
    max="1"
    step="any"
    aria-label=${plainLabel(label)}
  />`;
  track.addEventListener("input", () => binding.set(valueAt(options, track.valueAsNumber)));
  stepByKeys(track, TRACK_STEPS_BY_KEY, options, binding);
  binding.watch(({value}) => {
    track.valueAsNumber = fractionOf(options, clamp(value, options.min, options.max));
    track.style.setProperty("--filled", `${100 * track.valueAsNumber}%`);
    track.setAttribute("aria-valuetext", value + unitSuffix(unit));
  });
  return html`<div class="control">
    <div class="slider">
      <label for=${box.id}>${richLabel(label)}</label>${box}<span class="unit">${unit}</span>${track}
    </div>
    ${messageFor(box, binding)}
  </div>`;
}

/** How far the pointer travels to cross the whole range. */
const SCRUB_SPAN_PX = 400;
const CLICK_SLACK_PX = 3;

function scrubber(options: SliderOptions, binding: Binding<number>): HTMLElement {
  const box = numberBox(options, binding);
  box.setAttribute("aria-label", plainLabel(options.label));
  box.title = "Drag sideways, type, or use the up and down keys";
  let current = options.value;
  let drag: {x: number; fraction: number; hasMoved: boolean} | undefined;
  const fit = (): void => void (box.style.width = `${Math.max(2, box.value.length)}ch`);
  binding.watch(({value}) => {
    current = value;
    fit();
  });
  box.addEventListener("input", fit);
  box.addEventListener("pointerdown", (event) => {
    if (document.activeElement === box) return;
    event.preventDefault();
    box.setPointerCapture(event.pointerId);
    drag = {x: event.clientX, fraction: fractionOf(options, current), hasMoved: false};
  });
  box.addEventListener("pointermove", ({clientX}) => {
    if (!drag) return;
    drag.hasMoved ||= Math.abs(clientX - drag.x) > CLICK_SLACK_PX;
    if (drag.hasMoved) binding.set(valueAt(options, drag.fraction + (clientX - drag.x) / SCRUB_SPAN_PX));
  });
  box.addEventListener("pointerup", () => {
    if (drag?.hasMoved !== false) return;
    box.focus();
    box.select();
  });
  box.addEventListener("lostpointercapture", () => (drag = undefined));
  const number = html`<span class="nowrap">${box}${unitSuffix(options.unit)}</span>`;
  return html`<span class="scrubber">${number}${messageFor(box, binding)}</span>`;
}
