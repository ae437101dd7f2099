// A design's named dimensions: a slider with its bounds, and a handle on the picture, for each.
import {html} from "npm:htl";
import {readNumber} from "../../components/base/format.js";
import {follow, steady} from "../../components/base/follow.js";
import {shortNumber} from "../../lib/antenna/checks.js";
import type {Structure} from "../../lib/antenna/design.js";
import {withDimensions} from "../../lib/antenna/dimensions.js";
import {handlesOf} from "../../lib/catalogue/handles.js";
import {clamp} from "../../lib/numerics/sequences.js";
import {sliderFor} from "../state/design-binding.js";
import type {Studio} from "../state/studio.js";
import type {Handle} from "../view/handles.js";

type LabelOf = (key: string) => string;

const rounded = (value: number): number => Number(value.toPrecision(3));

/** A dimension is a length unless it stands for a permittivity. */
export const unitOf = ({formulas = {}}: Structure, key: string): string | undefined =>
  Object.entries(formulas).some(([path, {text}]) => path.endsWith("permittivity") && text.split(/\W+/).includes(key))
    ? undefined
    : "mm";

function boundBox(studio: Studio, key: string, label: string, end: "min" | "max"): HTMLElement {
  const present = (): string => String(studio.opened.dimensions?.[key][end]);
  const box = html<HTMLInputElement>`<input
    type="text"
    aria-label="${label}, ${end === "min" ? "least" : "greatest"}"
  />`;
  box.value = present();
  box.addEventListener("change", () => {
    const design = studio.opened;
    const {dimensions = {}} = design;
    studio.attempt({...design, dimensions: {...dimensions, [key]: {...dimensions[key], [end]: readNumber(box.value)}}});
    box.value = present();
  });
  return box;
}

export function dimensionFields(studio: Studio, labelOf: LabelOf = (key) => key): HTMLElement {
  const [sliders, bounds] = [html`<div class="controls"></div>`, html`<div class="requirement-lines"></div>`];
  const element = html`<div>
    ${sliders}
    <details>
      <summary>The dimensions' bounds</summary>
      ${bounds}
    </details>
  </div>`;
  const ranges = steady(() =>
    Object.entries(studio.opened.dimensions ?? {}).map(([key, {min, max}]) => ({key, label: labelOf(key), min, max}))
  );
  follow(
    () => ranges.value,
    (all) => {
      element.hidden = all.length === 0;
      sliders.replaceChildren(
        ...all.map(({key, label, min, max}) => {
          const unit = unitOf(studio.opened, key);
          return sliderFor(studio, () => studio.opened, {
            ...{label, min, max, unit, log: min > 0, range: {min, max, unit}},
            step: 10 ** Math.floor(Math.log10((max - min || 1) / 100)),
            read: ({dimensions}) => dimensions?.[key]?.value ?? min,
            write: (design, value) => withDimensions(design, {[key]: value})
          });
        })
      );
      bounds.replaceChildren(
        ...all.map(
          ({key, label}) =>
            html`<div class="requirement-line control">
              <span>${label}</span>
              <div><span>${boundBox(studio, key, label, "min")} to ${boundBox(studio, key, label, "max")}</span></div>
            </div>`
        )
      );
    }
  );
  return element;
}

export function dimensionHandles(studio: Studio, labelOf: LabelOf): Handle[] {
  const {dimensions} = studio.design;
  if (!dimensions) return [];
  return handlesOf(studio.design).map(({place, moves}) => ({
    label: moves.map(({key}) => labelOf(key)).join(" and "),
    reading: moves.map(({key}) => `${shortNumber(dimensions[key].value)} mm`).join(", "),
    place,
    take: () => (to, gesture) => {
      const changes = moves.map(({key, axis, rate}) => {
        const {value, min, max} = dimensions[key];
        return [key, clamp(rounded(value + (to[axis] - place[axis]) / rate), min, max)];
      });
      studio.attempt(withDimensions(studio.design, Object.fromEntries(changes)), gesture);
    }
  }));
}
