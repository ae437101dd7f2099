import {hansenWoodyardBeta} from "../analytical/hansen-woodyard.js";
import {permittivityForBeta} from "../analytical/slab.js";
import type {Design} from "../antenna/design.js";
import {ringedDesign} from "../antenna/tapers.js";
import {wavelengthMm} from "../antenna/units.js";

/** The best height lies near ½√(Rλ₀), the size of a Fresnel zone as seen from the rim. In wavelengths. */
export const naturalHeight = (radiusWavelengths: number): number => 0.5 * Math.sqrt(Math.max(radiusWavelengths, 1.5));

/** In wavelengths: as long as it can be before its own pattern grows a lobe. */
export const NATURAL_PROBE = 0.45;

/** A plain cylinder of the natural height, whose surface wave meets the Hansen-Woodyard condition. */
export function ruleOfThumbDesign(frequencyGHz: number, radiusWavelengths: number): Design {
  const wavelength = wavelengthMm(frequencyGHz);
  const heightMm = naturalHeight(radiusWavelengths) * wavelength;
  const permittivity = permittivityForBeta({frequencyGHz, heightMm, beta: hansenWoodyardBeta(radiusWavelengths)});
  const sizes = {radiusMm: radiusWavelengths * wavelength, heightMm, probeHeightMm: NATURAL_PROBE * wavelength};
  return ringedDesign({frequencyGHz, permittivities: [permittivity], ...sizes});
}
