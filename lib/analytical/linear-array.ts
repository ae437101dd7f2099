// Sources along the z axis, of equal strength, whose phase changes steadily. Lengths are in wavelengths.
import {type Pattern, samplePattern} from "../antenna/pattern.js";
import {complex, phasor} from "../numerics/complex.js";
import {type CurrentElement, runningIntegral} from "./dipole.js";
import {lineFactor} from "./sources.js";

export interface LinearArray {
  count: number;
  /** From centre to centre. */
  spacing: number;
  /** α, the radians by which each element leads the one below it. */
  phaseStep?: number;
}

/** Centred on z = 0, lowest first. */
export const arrayElements = ({count, spacing, phaseStep = 0}: LinearArray): CurrentElement[] =>
  Array.from({length: count}, (_, n) => ({z: (n - (count - 1) / 2) * spacing, moment: phasor(n * phaseStep)}));

/** Of isotropic sources. */
export function arrayPattern(array: LinearArray): Pattern {
  const elements = arrayElements(array);
  return samplePattern({
    at: (theta) => runningIntegral(elements, theta)[array.count],
    span: Math.PI,
    bandwidth: Math.PI * array.count * array.spacing + 4
  });
}

/** A continuous line of isotropic sources, along which a wave of β/k₀ = `beta` runs towards θ = 0. */
export const lineSourcePattern = (length: number, beta = 0): Pattern =>
  samplePattern({
    at: (theta) => complex(lineFactor(Math.PI * length * (Math.cos(theta) - beta))),
    span: Math.PI,
    bandwidth: Math.PI * length + 4
  });
