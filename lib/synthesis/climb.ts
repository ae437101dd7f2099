// One uphill search over a design's permittivities and heights. Every variable is the logarithm of its quantity.
import {type Design, slabHeightMm, withPermittivities} from "../antenna/design.js";
import {withProbeHeight, withSlabHeight} from "../antenna/edits.js";
import {minimize} from "../numerics/minimize.js";
import {clamp} from "../numerics/sequences.js";
import {finished, runHere, together, type Work} from "../numerics/work.js";
import type {Score} from "./score.js";

export type Bounds = [min: number, max: number];

/** What may change. Whatever is left out stays as it is. */
export interface Freedom {
  /** Bounds for each knot. The knots are spread evenly over the rings, and ε is linear between them. */
  knots?: Bounds[];
  /** The knots move in equal ratios of ε less this: 0 unless given. Near 1, it suits rings that are nearly air. */
  knotOrigin?: number;
  /** For the tallest ring; the others keep their proportion to it. */
  heightMm?: Bounds;
  probeHeightMm?: Bounds;
}

export interface ClimbOptions {
  freedom: Freedom;
  /** Its gradient is asked for only if `withGradient`. */
  score: (design: Design, withGradient: boolean) => Work<Score>;
  maxEvaluations: number;
  toleranceDb: number;
  /** Sees every design that is tried. */
  visit?: (design: Design, score: Score) => void;
}

const MAX_STEP = 0.3;

/** The mesh moves with the heights, so their derivatives are differences, over a step well above the mesh's noise. */
const DIFFERENCE_STEP = 2e-3;

export interface Summit {
  design: Design;
  scoreDb: number;
}

/** A climb on this thread. */
export function climb(
  start: Design,
  {score, ...options}: Omit<ClimbOptions, "score"> & {score: (design: Design) => Score}
): Summit {
  return runHere(climbWork(start, {...options, score: (design) => finished(score(design))}));
}

export function* climbWork(start: Design, options: ClimbOptions): Work<Summit> {
  const {freedom, score, maxEvaluations, toleranceDb, visit} = options;
  const knots = freedom.knots ?? [];
  const heights = [
    {bounds: freedom.heightMm, value: slabHeightMm(start), apply: withSlabHeight},
    {bounds: freedom.probeHeightMm, value: start.probe.heightMm, apply: withProbeHeight}
  ].filter((variable): variable is typeof variable & {bounds: Bounds} => variable.bounds !== undefined);
  const bounds = [...knots, ...heights.map((variable) => variable.bounds)];
  const origin = (i: number): number => (i < knots.length ? (freedom.knotOrigin ?? 0) : 0);
  const toVariable = (value: number, i: number): number => Math.log(value - origin(i));
  const ringsPerKnot = (start.rings.length - 1) / (knots.length - 1) || 1;

  function designAt(x: number[]): Design {
    const values = x.map((logarithm, i) => clamp(origin(i) + Math.exp(logarithm), ...bounds[i]));
    const graded = (): number[] =>
      start.rings.map((_, ring) => {
        const [below, above] = [Math.floor, Math.ceil].map((round) => round(ring / ringsPerKnot));
        const [from, to] = [values[below], values[Math.min(above, knots.length - 1)]];
        return from + (to - from) * (ring / ringsPerKnot - below);
      });
    const base = knots.length > 0 ? withPermittivities(start, graded()) : start;
    return heights.reduce((design, {apply}, i) => apply(design, values[knots.length + i]), base);
  }

  function* downhill(x: number[], here: Score): Work<number[]> {
    const byRing = knots.length > 0 ? here.gradient() : [];
    const byKnot = knots.map((_, i) => {
      const share = (ring: number): number => Math.max(0, 1 - Math.abs(ring / ringsPerKnot - i));
      return Math.exp(x[i]) * byRing.reduce((total, slope, ring) => total + slope * share(ring), 0);
    });
    const nudged = heights.flatMap((_, i) =>
      [-1, 1].map((side) => x.with(knots.length + i, x[knots.length + i] + side * DIFFERENCE_STEP))
    );
    const sides = yield* together(nudged.map((point) => score(designAt(point), false)));
    const byHeight = heights.map((_, i) => (sides[2 * i + 1].scoreDb - sides[2 * i].scoreDb) / (2 * DIFFERENCE_STEP));
    return [...byKnot, ...byHeight].map((slope) => -slope);
  }

  const first = [
    ...knots.map((_, i) => start.rings[Math.round(i * ringsPerKnot)].permittivity),
    ...heights.map(({value}) => value)
  ];
  const {x, value} = yield* minimize(
    function* (x) {
      const design = designAt(x);
      const here = yield* score(design, knots.length > 0);
      visit?.(design, here);
      return {value: -here.scoreDb, gradient: () => downhill(x, here)};
    },
    first.map(toVariable),
    {
      lower: bounds.map(([min], i) => toVariable(min, i)),
      upper: bounds.map(([, max], i) => toVariable(max, i)),
      maxEvaluations,
      maxStep: MAX_STEP,
      tolerance: toleranceDb
    }
  );
  return {design: designAt(x), scoreDb: -value};
}
