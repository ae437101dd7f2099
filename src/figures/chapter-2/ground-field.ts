// The electric field along the ground, as on a transmission line: its amplitude, and its value from moment to moment.
import * as Plot from "npm:@observablehq/plot";
import {html} from "npm:htl";
import {shape} from "../../components/base/dom.js";
import type {Row} from "../../components/base/download.js";
import {animate} from "../../components/frame/animation.js";
import {chart, type ChartOptions} from "../../components/plots/chart.js";
import type {RadialField} from "../../lib/fullwave/field-views.js";
import {amplitudesOf} from "../../studies/reflections.js";

const CYCLES_PER_SECOND = 0.4;

export const fieldRows = ({rhoMm, electric, phase}: RadialField): Row[] =>
  rhoMm.map((rho, i) => ({"ρ (mm)": rho, "|E| for 1 W (V/m)": electric[i], "Phase (rad)": phase[i]}));

interface FieldOptions extends Pick<ChartOptions, "width" | "pins" | "marks"> {
  radiusMm: number;
  /** The ends of the two axes. */
  farthestMm: number;
  strongest: number;
}

/** Draws into the same element each time, so that the wave keeps its phase. */
export function groundFieldView(): (field: RadialField, options: FieldOptions) => HTMLElement {
  const moving = shape("path", {fill: "none", stroke: "var(--ink)", "stroke-width": 2, "stroke-linejoin": "round"});
  const element = html`<div class="wave"><span></span></div>`;
  let pathAt: (phase: number) => string = () => "";
  let phase = 0;
  const drawFrame = (seconds: number): void =>
    moving.setAttribute("d", pathAt((phase = 2 * Math.PI * CYCLES_PER_SECOND * seconds)));
  element.append(animate(element, drawFrame));

  return (field, {radiusMm, farthestMm, strongest, marks = [], pins = [], width}) => {
    const amplitudes = amplitudesOf(field);
    const envelope = (sign: number) => field.rhoMm.map((rho, i) => [rho, sign * amplitudes[i]] as const);
    const instant: Plot.RenderFunction = (_, {x, y}) => {
      pathAt = (at) =>
        `M${field.rhoMm.map((rho, i) => `${x?.(rho)},${y?.(amplitudes[i] * Math.cos(at + field.phase[i])).toFixed(1)}`).join("L")}`;
      moving.setAttribute("d", pathAt(phase));
      return moving;
    };
    const drawing = chart({
      width,
      label: "The electric field from the axis to the rim",
      x: {label: "Distance from the axis ρ (mm)", domain: [0, farthestMm]},
      y: {label: "√ρ E for 1 W (V/√m)", domain: [-strongest, strongest], grid: false},
      marks: [
        Plot.rect([0], {x1: 0, x2: radiusMm, fill: "var(--dielectric)", fillOpacity: 0.1}),
        Plot.ruleX([radiusMm], {stroke: "var(--dielectric)", strokeWidth: 2}),
        Plot.ruleY([0], {strokeOpacity: 0.4}),
        ...marks,
        instant
      ],
      curves: [
        {source: "full-wave", points: envelope(1)},
        {source: "full-wave", points: envelope(-1), label: "Amplitude"}
      ],
      pins: [
        {x: radiusMm / 2, y: -0.95 * strongest, text: "Inside the disc", color: "var(--accent)", dot: false},
        {x: radiusMm, y: 0, text: "Rim", color: "var(--accent)", dot: false},
        ...pins
      ]
    });
    element.firstElementChild?.replaceWith(html`<span>${drawing}</span>`);
    return element;
  };
}
