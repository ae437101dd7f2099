// One dimension of an antenna, stepped through a range.
import {solveAnalytical} from "../analytical/solve.js";
import {type Design, slabHeightMm} from "../antenna/design.js";
import {withEachRing, withProbeHeight, withRadius, withSlabHeight} from "../antenna/edits.js";
import {parseDesign} from "../antenna/parse-design.js";
import {wavelengthMm} from "../antenna/units.js";
import {type FullWaveResult, solveFullWave} from "../fullwave/solve.js";

const VARIATIONS = {
  ringWidthMm: (design: Design, widthMm: number): Design => withEachRing(design, () => ({widthMm})),
  radiusWavelengths: (design: Design, radius: number): Design =>
    withRadius(design, radius * wavelengthMm(design.frequencyGHz)),
  probeHeightMm: withProbeHeight,
  /** The probe keeps its proportion to the slab. */
  heightMm: (design: Design, heightMm: number): Design =>
    withProbeHeight(withSlabHeight(design, heightMm), (design.probe.heightMm * heightMm) / slabHeightMm(design)),
  /** Every ring keeps its proportion to the first, down to air. */
  innerPermittivity(design: Design, inner: number): Design {
    const scale = inner / design.rings[0].permittivity;
    return withEachRing(design, (ring) => ({permittivity: Math.max(1, scale * ring.permittivity)}));
  }
};

export type Dimension = keyof typeof VARIATIONS;

export const varied = (design: Design, dimension: Dimension, value: number): Design =>
  parseDesign(VARIATIONS[dimension](design, value));

export interface SweepSample extends Pick<
  FullWaveResult,
  "horizonDirectivityDbi" | "horizonRealizedGainDbi" | "beamwidthDeg" | "sideLobeDb"
> {
  value: number;
  /** The analytical model's directivity at the horizon. */
  analyticalDbi: number | null;
}

export interface ParameterSweep {
  design: Design;
  dimension: Dimension;
  samples: SweepSample[];
}

export function parameterSweep(design: Design, dimension: Dimension, values: number[]): ParameterSweep {
  const samples = values.map((value) => {
    const antenna = varied(design, dimension, value);
    const {horizonDirectivityDbi, horizonRealizedGainDbi, beamwidthDeg, sideLobeDb} = solveFullWave(antenna);
    const analyticalDbi = solveAnalytical(antenna)?.horizonDirectivityDbi ?? null;
    return {value, horizonDirectivityDbi, horizonRealizedGainDbi, beamwidthDeg, sideLobeDb, analyticalDbi};
  });
  return {design, dimension, samples};
}

export const bestSample = ({samples}: ParameterSweep, level: (sample: SweepSample) => number): SweepSample =>
  samples.reduce((best, sample) => (level(sample) > level(best) ? sample : best));
