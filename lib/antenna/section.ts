// The solid parts of a design in the (ρ, z) half-plane, with the probe's hole cut out. Lengths are in millimetres.
import {sum} from "../numerics/sequences.js";
import {type Design, type Material, ringEdgesMm} from "./design.js";
import {blocksOf, isSameMaterial} from "./stack.js";

export interface Span {
  bottom: number;
  top: number;
}

export interface SectionColumn<Solid extends Span = Span> {
  inner: number;
  outer: number;
  /** Lowest first. */
  spans: Solid[];
}

/** Sums of lengths that ought to be equal may differ in their last digits. */
const withoutNoise = (length: number): number => Number(length.toPrecision(12));

/** Touching columns from the axis outward, each with its runs of one material. `snap` rounds every coordinate. */
export function sectionOf(design: Design, snap = withoutNoise): SectionColumn<Span & Material>[] {
  const edges = ringEdgesMm(design).map(snap);
  const [probeRadius, probeTop] = [design.probe.radiusMm, design.probe.heightMm].map(snap);
  return design.rings
    .flatMap((ring, i) => {
      const above = (level: number): (Span & Material)[] => {
        const solids = blocksOf(ring)
          .map(({bottomMm, topMm, ...material}) => ({
            ...material,
            bottom: Math.max(level, snap(bottomMm)),
            top: snap(topMm)
          }))
          .filter(({permittivity, bottom, top}) => permittivity > 1 && bottom < top);
        return joined(solids, isSameMaterial);
      };
      return [
        {inner: edges[i], outer: Math.min(edges[i + 1], probeRadius), spans: above(probeTop)},
        {inner: Math.max(edges[i], probeRadius), outer: edges[i + 1], spans: above(0)}
      ];
    })
    .filter(({inner, outer}) => inner < outer);
}

/** The same section as if it were all of one material. */
export const fused = (columns: SectionColumn[]): SectionColumn[] =>
  columns.map((column) => ({...column, spans: joined(column.spans, () => true)}));

/** Each material once, innermost first. */
export function materialsOf(columns: SectionColumn<Span & Material>[]): Material[] {
  const spans = columns.flatMap((column) => column.spans);
  const entries = spans.map(
    ({permittivity, lossTangent}) => [`${permittivity} ${lossTangent}`, {permittivity, lossTangent}] as const
  );
  return [...new Map(entries).values()];
}

function joined<Solid extends Span>(spans: Solid[], isSame: (a: Solid, b: Solid) => boolean): Solid[] {
  const runs: Solid[] = [];
  for (const span of spans) {
    const below = runs.at(-1);
    if (below?.top === span.bottom && isSame(below, span)) below.top = span.top;
    else runs.push({...span});
  }
  return runs;
}

/** Of all the solid, in mm³. */
export const volumeOf = (columns: SectionColumn[]): number =>
  sum(
    columns.flatMap(({inner, outer, spans}) =>
      spans.map(({bottom, top}) => Math.PI * (outer ** 2 - inner ** 2) * (top - bottom))
    )
  );
