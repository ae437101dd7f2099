// Every point of an outline costs the solver a column, so a curve of many points is solved as fewer chords. It is the
// section's cuts that are dropped, not an outline's points, so bodies that touch still touch and none comes to cross another.
import {type Heights, isLevel, middleHeight, type Section, type Strip} from "../../antenna/cross-section.js";
import type {Point} from "../../antenna/design.js";
import {boundaryOf, trapezoidsOf} from "../../antenna/pieces.js";
import {areNear, crossingOf, distanceBetween, type Segment, turnOf} from "../../numerics/polygon.js";
import {sum} from "../../numerics/sequences.js";

export interface ChordLimits {
  /** How far a curve may stray from its chord. */
  strayMm: number;
  /** The angle, in radians, at which it may leave the chord. */
  angle: number;
}

/** A section is solved as it is drawn unless this many of its cuts can go. */
const WORTH_DROPPING = 24;

/** Points whose coordinates were rounded scatter, so up to this share of a chord's length is not taken for an angle. */
const SCATTER = 1e-3;

/** Each edge of a strip, lowest first. */
function edgesIn({regions}: Strip): Heights[] {
  const edges: Heights[] = [];
  for (const {bottom, top} of regions) edges.push(bottom, top);
  return edges;
}

/** Which bodies a strip holds, and which of them lie on the one below. */
const stackingOf = ({regions}: Strip): string =>
  regions
    .map(({body, bottom}, i) => (i > 0 && middleHeight(regions[i - 1].top) === middleHeight(bottom) ? "+" : " ") + body)
    .join("");

const slopes = ({regions}: Strip): boolean => regions.some(({bottom, top}) => !isLevel(bottom) || !isLevel(top));

const widthOf = (strips: Strip[]): number => sum(strips.map(({inner, outer}) => outer - inner));

export function inChords(section: Section, limits: ChordLimits): Section {
  if (section.strips.filter(slopes).length <= WORTH_DROPPING) return section;
  const surfaces = section.bodies.flatMap((body) => boundaryOf(trapezoidsOf(section, (other) => other === body)));
  const divide = (run: Strip[]): Strip[][] => {
    const cut = run.length > 1 ? neededCut(run, surfaces, limits) : 0;
    return cut ? [...divide(run.slice(0, cut)), ...divide(run.slice(cut))] : [run];
  };
  const runs: Strip[][] = [];
  section.strips.forEach((strip, i) => {
    if (i > 0 && stackingOf(strip) === stackingOf(section.strips[i - 1])) runs[runs.length - 1].push(strip);
    else runs.push([strip]);
  });
  const strips = runs.flatMap((run) => withAreasKept(divide(run)));
  return section.strips.length - strips.length < WORTH_DROPPING ? section : {...section, strips};
}

/** The strip before which a run strays farthest from its chords (Douglas and Peucker, 1973), or 0 if they will do. */
function neededCut(run: Strip[], surfaces: Segment[], {strayMm, angle}: ChordLimits): number {
  const edges = run.map(edgesIn);
  let fits = widthOf(run.filter(slopes)) > widthOf(run) / 2; // steps stay steps, which cost less than a slope
  let worst = {stray: -1, cut: 0};
  edges[0].forEach((first, k) => {
    const from: Point = [run[0].inner, first[0]];
    const to: Point = [run[run.length - 1].outer, edges[run.length - 1][k][1]];
    const length = distanceBetween(from, to);
    let farthest = {stray: 0, point: from};
    for (let cut = 1; cut < run.length; cut++) {
      for (let side = edges[cut - 1][k][1] === edges[cut][k][0] ? 0 : 1; side >= 0; side--) {
        const point: Point = [run[cut].inner, edges[cut - side][k][side]];
        const stray = Math.abs(turnOf(from, to, point)) / length;
        const fromEnd = Math.min(distanceBetween(from, point), distanceBetween(to, point));
        fits &&= stray <= Math.min(strayMm, angle * fromEnd + SCATTER * length);
        // Inductance goes as ln ρ, so a thin stem must keep its radius.
        fits &&= stray * Math.abs(to[1] - from[1]) <= (angle ** 2 / 2) * point[0] * length;
        if (stray > farthest.stray) farthest = {stray, point};
        if (stray > worst.stray) worst = {stray, cut};
      }
    }
    // A gap or a wall beside the curve must keep its width.
    fits &&= isClear(farthest.point, [from, to], (2 * farthest.stray) / angle, surfaces);
  });
  return fits ? 0 : worst.cut || 1;
}

/** Whether no other surface lies within `reach` of a point, to either side of its chord. */
function isClear([rho, z]: Point, [from, to]: Segment, reach: number, surfaces: Segment[]): boolean {
  if (reach === 0) return true;
  const scale = reach / distanceBetween(from, to);
  const across = (share: number): Point => [
    rho + share * scale * (to[1] - from[1]),
    z - share * scale * (to[0] - from[0])
  ];
  const both: Segment = [across(-1), across(1)];
  const near = surfaces.filter((surface) => areNear(both, surface, 0));
  return [-1, 1].every((side) => {
    const ray: Segment = [across(side * 1e-4), across(side)];
    return !near.some((surface) => areNear(ray, surface, 0) && crossingOf(ray, surface));
  });
}

/**
 * One strip for each group. Chords all lie inside their curve, which would detune a resonator, so the points between them
 * move up or down until each edge has the area under it that it had.
 */
function withAreasKept(groups: Strip[][]): Strip[] {
  const widths = groups.map(widthOf);
  const chords = groups.map((group) => {
    const last = edgesIn(group[group.length - 1]);
    return edgesIn(group[0]).map(([z], k): Heights => [z, last[k][1]]);
  });
  const lostAreas = groups.map((group, g) => {
    const edges = group.map(edgesIn);
    return chords[g].map((chord, k) =>
      sum(group.map(({inner, outer}, i) => (outer - inner) * (middleHeight(edges[i][k]) - middleHeight(chord))))
    );
  });
  /** Whether the point before group g, on edge k, lies between two chords of a curve. */
  const canMove = (g: number, k: number): boolean => Boolean(lostAreas[g - 1]?.[k] && lostAreas[g]?.[k]);
  for (let g = 1; g < groups.length; g++) {
    const rises = chords[g].map((_, k) => {
      if (!canMove(g, k)) return 0;
      const area = lostAreas[g - 1][k] / (canMove(g - 1, k) ? 2 : 1) + lostAreas[g][k] / (canMove(g + 1, k) ? 2 : 1);
      return (2 * area) / (widths[g - 1] + widths[g]);
    });
    const moved = [chords[g], chords[g - 1]].map((edges, side) => edges.map((edge, k) => edge[side] + rises[k]));
    if (moved.some((heights) => heights.some((z, k) => z < heights[k - 1]))) continue;
    moved.forEach((heights, side) => heights.forEach((z, k) => (chords[g - side][k][side] = z)));
  }
  return groups.map((group, g) => ({
    inner: group[0].inner,
    outer: group[group.length - 1].outer,
    regions: group[0].regions.map(({body}, r) => ({body, bottom: chords[g][2 * r], top: chords[g][2 * r + 1]}))
  }));
}
