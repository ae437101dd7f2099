// The feed-and-wave model taken apart for drawing: each part's pattern, and its sum at the horizon ring by ring.
import type {Design} from "../antenna/design.js";
import {type Pattern, powerIntegral, samplePattern} from "../antenna/pattern.js";
import {withRingCount} from "../antenna/tapers.js";
import {abs, add, type Complex, complex, divide, scale} from "../numerics/complex.js";
import {sum} from "../numerics/sequences.js";
import {fieldParts, sumOfParts} from "./feed-and-wave-parts.js";
import {checkFeedAndWaveScope} from "./feed-and-wave-scope.js";

/** `higher` is TM₁ together with any waves above it. */
export const SOURCES = ["feed", "tm0", "higher"] as const;

export type SourceName = (typeof SOURCES)[number];

export interface Anatomy {
  /**
   * Each source's field at the horizon, from 0 and then summed as far as each ring's outer edge. The whole antenna's
   * has the directivity as its squared length, and the probe's own current would give a positive real one.
   */
  paths: Record<SourceName, Complex[]>;
  powerShares: Record<SourceName, number>;
  /** Relative to the whole antenna's power. */
  patternOf: (sources: readonly SourceName[]) => Pattern;
}

/** A cylinder is cut into this many rings, to trace its arcs. */
const CYLINDER_RINGS = 24;

const sourceOf = (part: number): SourceName => SOURCES[Math.min(part, SOURCES.length - 1)];

export function anatomyOf(design: Design): Anatomy {
  checkFeedAndWaveScope(design);
  const parts = fieldParts(design.rings.length === 1 ? withRingCount(design, CYLINDER_RINGS) : design);
  const power = powerIntegral(sumOfParts(parts, () => true));
  const unit = scale(parts.bareProbe, Math.sqrt(power / 2) / abs(parts.bareProbe));
  const bySource = <Part, Joined>(values: Part[], join: (own: Part[]) => Joined): Record<SourceName, Joined> => {
    const [feed, tm0, higher] = SOURCES.map((source) => join(values.filter((_, part) => sourceOf(part) === source)));
    return {feed, tm0, higher};
  };
  const pathOf = (sums: Complex[][]): Complex[] => [
    complex(0),
    ...parts.horizonSums[0].map((_, ring) => divide(sums.map((part) => part[ring]).reduce(add, complex(0)), unit))
  ];
  return {
    paths: bySource(parts.horizonSums, pathOf),
    powerShares: bySource(parts.powerShares, sum),
    patternOf: (sources) =>
      samplePattern(
        sumOfParts(parts, (part) => sources.includes(sourceOf(part))),
        power
      )
  };
}
