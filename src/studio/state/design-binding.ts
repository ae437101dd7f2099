import {computed, signal} from "@preact/signals-core";
import {afterChange, follow} from "../../components/base/follow.js";
import {unitSuffix} from "../../components/base/format.js";
import {slider, type SliderOptions} from "../../components/inputs/slider.js";
import {checkNumber, type Range, shortNumber} from "../../lib/antenna/checks.js";
import type {AnyDesign, Design} from "../../lib/antenna/design.js";
import {explain} from "./design-messages.js";
import type {Studio} from "./studio.js";

export interface DesignField<Whole extends AnyDesign = Design> extends Omit<SliderOptions, "value"> {
  /** What may be typed; anything positive unless given. */
  range?: Range;
  read: (design: Whole) => number;
  write: (design: Whole, value: number) => AnyDesign;
  /** What to try when the entry puts some other quantity at fault. */
  advice?: () => string;
}

export const designSlider = (studio: Studio, field: DesignField): HTMLElement =>
  sliderFor(studio, () => studio.design, field);

/** A slider for one number of the `present` design. The design's own checks judge an entry, whatever the slider's range. */
export function sliderFor<Whole extends AnyDesign>(
  studio: Studio,
  present: () => Whole,
  {read, write, advice, range, ...options}: DesignField<Whole>
): HTMLElement {
  const {label, unit, min} = options;
  const refusal = signal({message: ""});
  const show = (message = ""): void => void (refusal.value = {message});

  function set(raw: unknown): void {
    let design: AnyDesign | undefined;
    try {
      design = write(present(), checkNumber(label, raw, range ?? (min > 0 ? {above: 0, unit} : {min: 0})));
      studio.edit(design, label);
      show();
    } catch (error) {
      const message = explain(error, {
        design,
        change: design && {label, value: shortNumber(Number(raw)) + unitSuffix(unit)}
      });
      show(advice && !message.startsWith(label) ? `${message} ${advice()}` : message);
    }
  }

  afterChange(present, () => refusal.value.message && show());
  const own = computed(() => read(present())); // so that a drag redraws no other slider
  const state = () => ({value: own.value, ...refusal.value, rejected: refusal.value.message !== ""});
  return slider({...options, value: min}).control({set, watch: (view) => follow(state, view)});
}
