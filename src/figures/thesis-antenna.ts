// An antenna of the thesis's kind, and the inputs that many figures share.
import type {Input} from "../components/form.js";
import {slider} from "../components/inputs.js";
import type {Design} from "../lib/antenna/design.js";
import {ringedDesign} from "../lib/antenna/tapers.js";
import {wavelengthMm} from "../lib/antenna/units.js";
import {THESIS} from "./thesis-values.js";

export {THESIS};

export interface ThesisDesignOptions {
  permittivities: readonly number[];
  heightMm: number;
  radiusWavelengths?: number;
  /** Unless given: the thesis's probe, or 80 % of a slab that is too low for it. */
  probeHeightMm?: number;
}

/** Equal rings at the thesis's frequency and, unless given, its radius. */
export function thesisDesign(options: ThesisDesignOptions): Design {
  const {permittivities, heightMm, radiusWavelengths = THESIS.radiusWavelengths} = options;
  const {frequencyGHz} = THESIS;
  const probeHeightMm = options.probeHeightMm ?? Math.min(THESIS.probeHeightMm, 0.8 * heightMm);
  const radiusMm = radiusWavelengths * wavelengthMm(frequencyGHz);
  return ringedDesign({frequencyGHz, permittivities, radiusMm, heightMm, probeHeightMm});
}

export const radiusInput = (value: number = THESIS.radiusWavelengths, max = 20): Input<number> =>
  slider({label: "Radius R", value, min: 0.5, max, step: 0.01, unit: "λ₀", log: true});

export const heightInput = (value: number, max = 200): Input<number> =>
  slider({label: "Slab height h", value, min: 2, max, step: 0.1, unit: "mm"});

export const innerPermittivityInput = (value: number): Input<number> =>
  slider({label: "Inner permittivity", value, min: 1, max: 10, step: 0.001, log: true});
