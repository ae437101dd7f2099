// One dimension of an antenna, stepped through a range.
import {ringBetas} from "../lib/analytical/beta-profile.js";
import {permittivityForBeta} from "../lib/analytical/slab.js";
import {type Design, slabHeightMm, withPermittivities} from "../lib/antenna/design.js";
import {withEachRing, withProbeHeight, withRadius, withSlabHeight} from "../lib/antenna/edits.js";
import {parseDesign} from "../lib/antenna/parse-design.js";
import {wavelengthMm} from "../lib/antenna/units.js";
import type {FullWaveResult} from "../lib/fullwave/solve.js";
import {linspace} from "../lib/numerics/sequences.js";

const VARIATIONS = {
  radiusWavelengths: (design: Design, radius: number): Design =>
    withRadius(design, radius * wavelengthMm(design.frequencyGHz)),
  probeHeightMm: withProbeHeight,
  /** The probe keeps its proportion to the slab. */
  heightMm: (design: Design, heightMm: number): Design =>
    withProbeHeight(withSlabHeight(design, heightMm), (design.probe.heightMm * heightMm) / slabHeightMm(design)),
  /** Every ring takes the permittivity that keeps the speed of its wave. */
  heightAtSameSpeed(design: Design, heightMm: number): Design {
    const permittivityFor = (beta: number): number => permittivityForBeta({...design, beta, heightMm});
    return withPermittivities(withSlabHeight(design, heightMm), ringBetas(design).map(permittivityFor));
  },
  /** Every ring keeps its proportion to the first, down to air. */
  innerPermittivity(design: Design, inner: number): Design {
    const scale = inner / design.rings[0].permittivity;
    return withEachRing(design, (ring) => ({permittivity: Math.max(1, scale * ring.permittivity)}));
  },
  /** The permittivity falls by equal steps from the given value to air. */
  linearTaperFrom: (design: Design, inner: number): Design =>
    withPermittivities(design, linspace(inner, 1, design.rings.length))
};

export type Dimension = keyof typeof VARIATIONS;

export const varied = (design: Design, dimension: Dimension, value: number): Design =>
  parseDesign(VARIATIONS[dimension](design, value));

export interface SweepSample extends Pick<
  FullWaveResult,
  "horizonDirectivityDbi" | "horizonRealizedGainDbi" | "beamwidthDeg" | "sideLobeDb"
> {
  value: number;
  /** The aperture model's directivity at the horizon. */
  analyticalDbi: number | null;
  /** τ, in radians. */
  lag: number;
}

export interface ParameterSweep {
  design: Design;
  dimension: Dimension;
  samples: SweepSample[];
}

export const bestSample = ({samples}: ParameterSweep, level: (sample: SweepSample) => number): SweepSample =>
  samples.reduce((best, sample) => (level(sample) > level(best) ? sample : best));
