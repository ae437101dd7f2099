// Standing waves in full-wave solutions: on a plain disc, and before one step.
import {modeProfile, type Slab, slabMode} from "../lib/analytical/slab.js";
import {withSlabHeight} from "../lib/antenna/edits.js";
import {wavelengthMm} from "../lib/antenna/units.js";
import {type RadialField, solveRadialField} from "../lib/fullwave/field-views.js";
import {solveNearField} from "../lib/fullwave/near-field.js";
import {gaussLegendre} from "../lib/numerics/quadrature.js";
import {linspace, sum} from "../lib/numerics/sequences.js";
import {lowDesign, TEN_RINGS} from "./antennas.js";

export interface DiscSample extends RadialField {
  radiusMm: number;
  horizonDirectivityDbi: number;
  horizonRealizedGainDbi: number;
}

export function solveDisc(radiusMm: number, heightMm: number = TEN_RINGS.heightMm): DiscSample {
  const {radial, horizonDirectivityDbi, horizonRealizedGainDbi} = solveRadialField(
    withSlabHeight(lowDesign([TEN_RINGS.innerPermittivity], radiusMm), heightMm),
    Math.ceil(radiusMm / 2)
  );
  return {radiusMm, horizonDirectivityDbi, horizonRealizedGainDbi, ...radial};
}

/** √ρ |E| with ρ in metres, which an outgoing wave keeps as it spreads. */
export const amplitudesOf = ({rhoMm, electric}: RadialField): number[] =>
  electric.map((field, i) => field * Math.sqrt(rhoMm[i] / 1000));

export type DiscSummary = Omit<DiscSample, keyof RadialField> & {strongest: number};

export function summaryOf(disc: DiscSample): DiscSummary {
  const {radiusMm, horizonDirectivityDbi, horizonRealizedGainDbi} = disc;
  return {radiusMm, horizonDirectivityDbi, horizonRealizedGainDbi, strongest: Math.max(...amplitudesOf(disc))};
}

/** The positions of the interior local maxima of some levels. */
export const peaksOf = (positions: number[], levels: number[]): number[] =>
  positions.filter((_, i) => levels[i] > levels[i - 1] && levels[i] >= levels[i + 1]);

export const meanSpacing = (positions: number[]): number =>
  (positions[positions.length - 1] - positions[0]) / (positions.length - 1);

// The reflection of TM₀ at one step, measured in a full-wave solution as a slotted line would measure it.

/** In wavelengths: where the ripple is read, where the step is, and the smooth taper that swallows what passes. */
const LAYOUT = {readFrom: 2.3, step: 4, taper: 5, taperRings: 60};
const RIPPLE_POINTS = 41;
const DECAY_HEIGHTS = 4;

/** |Γ| where `inner` meets a slab of the same height and another permittivity. */
export function stepReflection(inner: Slab, outerPermittivity: number): number {
  const {permittivity, heightMm, frequencyGHz} = inner;
  const wavelength = wavelengthMm(frequencyGHz);
  const mode = slabMode(inner, 0);
  const taper = linspace(0, Math.PI / 2, outerPermittivity > 1 ? LAYOUT.taperRings : 0).map((angle) => ({
    permittivity: 1 + (outerPermittivity - 1) * (1 - Math.sin(angle) ** 4),
    widthMm: (LAYOUT.taper * wavelength) / LAYOUT.taperRings,
    heightMm
  }));
  const rings = [{permittivity, widthMm: LAYOUT.step * wavelength, heightMm}, ...taper];

  // Weighting the field by the mode's own H/ε rejects the probe's direct wave, which is orthogonal to it.
  const {nodes, weights} = gaussLegendre(16);
  const tailMm = DECAY_HEIGHTS * mode.decayHeightMm;
  const levels = nodes.flatMap((x, i) => [
    {zMm: x * heightMm, weight: (weights[i] * heightMm) / permittivity},
    {zMm: heightMm + x * tailMm, weight: weights[i] * tailMm}
  ]);
  const shares = levels.map(({zMm, weight}) => weight * modeProfile(inner, mode, zMm).magnetic);
  const rhoMm = linspace(0, 0.5 / mode.beta, RIPPLE_POINTS).map((x) => (LAYOUT.readFrom + x) * wavelength);
  const design = {frequencyGHz, rings, probe: {heightMm: 0.7 * heightMm}};
  const {hPhi} = solveNearField(design, {rhoMm, zMm: levels.map(({zMm}) => zMm)}).nearField;
  const strengths = rhoMm.map((rho, i) => {
    const parts = [hPhi.re, hPhi.im].map((part) => sum(shares.map((share, j) => share * part[j * rhoMm.length + i])));
    return Math.sqrt(rho) * Math.hypot(...parts);
  });
  const [most, least] = [Math.max(...strengths), Math.min(...strengths)];
  return (most - least) / (most + least);
}
