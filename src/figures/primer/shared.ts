// What the primer's figures have in common.
import {pictureWindow} from "../../components/antenna/antenna-picture.js";
import {formatImpedance} from "../../components/antenna/full-wave-view.js";
import {slider, type SliderOptions} from "../../components/inputs/slider.js";
import type {PatternSeries} from "../../components/plots/polar-plot.js";
import type {Input} from "../../components/state/form.js";
import type {Pattern} from "../../lib/antenna/pattern.js";
import type {Window} from "../../lib/fullwave/window.js";
import type {Complex} from "../../lib/numerics/complex.js";
import {dipole, RESONANT_LENGTH, WAVELENGTH_MM} from "../../studies/wires.js";

export const ohms = (impedanceOhm: Complex): string => `${formatImpedance(impedanceOhm)} Ω`;

/** The style of a rule that marks a level or a place. */
export const LEVEL = {stroke: "var(--rule-strong)", strokeDasharray: "3 3"};

export const lengthInput = (
  options: Pick<SliderOptions, "value" | "min" | "max"> & Partial<SliderOptions>
): Input<number> => slider({label: "Length L", unit: "λ₀", step: 0.01, ...options});

export const directionInput = (value: number): Input<number> =>
  slider({label: "Direction θ", unit: "°", value, min: 0, max: 180, step: 0.5});

export const fullWave = (pattern: Pattern, label = "Full-wave"): PatternSeries => ({
  pattern,
  source: "full-wave",
  label
});

/** A picture of free space that reaches so many wavelengths above and below the feed, and fills the figure's width. */
export function windowReaching(wavelengths: number): Window {
  const {radiusMm, bottomMm, topMm} = pictureWindow(dipole(RESONANT_LENGTH));
  const reachMm = wavelengths * WAVELENGTH_MM;
  return {radiusMm: (2 * reachMm * radiusMm) / (topMm - bottomMm), bottomMm: -reachMm, topMm: reachMm};
}

/** The directivity at the edge of a single wire's picture. A wide one keeps room for the lobes' height. */
export const edgeDb = (width: number): number => (width < 640 ? 6.5 : 10);

/** For the curves that stay the same while a slider moves a point along them. */
export function remembered<Key, Result>(compute: (key: Key) => Promise<Result>): (key: Key) => Promise<Result> {
  const known = new Map<Key, Result>();
  return async (key) => {
    const result = known.get(key) ?? (await compute(key));
    known.set(key, result);
    return result;
  };
}
