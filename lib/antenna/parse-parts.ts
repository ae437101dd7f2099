// The checks on a design's parts. Each refusal names the part and the point.
import {
  areNear,
  crossingOf,
  distanceBetween,
  distanceToSegment,
  edgesOf,
  type Segment,
  turnOf
} from "../numerics/polygon.js";
import {clamp} from "../numerics/sequences.js";
import {
  checkNumber,
  checkObject,
  checkSwitch,
  describeValue,
  InputError,
  type Range,
  says,
  shortNumber
} from "./checks.js";
import {heightAt, sectionOf} from "./cross-section.js";
import {type AnyDesign, mouthOf, type OffsetDesign, type Part, type Point, withParts} from "./design.js";
import {isCentred} from "./feed.js";
import {LIMITS, RANGES} from "./limits.js";
import {connectedPieces, openSpaceOf, type Trapezoid} from "./pieces.js";

/** Where a part may lie. */
interface Reach {
  radius: Range;
  height: Range;
  isGroundInfinite: boolean;
}

/** Points closer than this share of an outline's size are one point. */
const TOUCHING = 1e-9;

/** A coordinate this share of an outline's reach past the axis or the ground is on it. Single precision keeps 1e-7. */
const ROUNDING = 1e-6;

const describePoint = (point: Point): string => `[${point.map(shortNumber).join(", ")}]`;

/** As `checkNumber`, but a value that arithmetic has left just past a limit, as 0.3/(0.1 + 0.2) is under 1, is that limit. */
export function checkComputed(field: string, value: unknown, range: Range): number {
  const limited = typeof value === "number" ? clamp(value, range.min ?? -Infinity, range.max ?? Infinity) : NaN;
  return checkNumber(field, Math.abs(limited - (value as number)) <= 1e-12 ? limited : value, range);
}

export function parseParts(input: unknown, reach: Reach): Part[] {
  if (!Array.isArray(input)) throw new InputError("parts", `must be a list of parts, but is ${describeValue(input)}`);
  if (input.length > LIMITS.parts) {
    throw new InputError("parts", `has ${input.length} entries; the limit is ${LIMITS.parts} parts`);
  }
  let points = 0;
  input.forEach((part, i) => {
    points += Array.isArray(part?.outlineMm) ? part.outlineMm.length : 0;
    if (points <= LIMITS.points) return;
    const problem = `brings the parts to ${points} points; the limit is ${LIMITS.points} points in all`;
    throw new InputError(`parts[${i}].outlineMm`, problem);
  });
  return Array.from(input, (entry: unknown, i) => parsePart(`parts[${i}]`, entry, reach));
}

function parsePart(path: string, input: unknown, reach: Reach): Part {
  const part = checkObject(path, input, ["metal", "permittivity", "lossTangent", "outlineMm", "given"]);
  const [metal, isGiven] = ["metal", "given"].map((key) => checkSwitch(`${path}.${key}`, part[key] ?? false));
  const given = isGiven && {given: true};
  if (metal && (part.permittivity ?? part.lossTangent) != null) {
    throw new InputError(path, "is metal, so it takes no permittivity or lossTangent");
  }
  if (!metal && part.permittivity == null) throw new InputError(path, `needs a permittivity, or "metal": true`);
  const outlineMm = parseOutline(`${path}.outlineMm`, part.outlineMm, reach);
  if (metal) return {metal, outlineMm, ...given};
  return {
    permittivity: checkComputed(`${path}.permittivity`, part.permittivity, RANGES.permittivity),
    lossTangent: checkComputed(`${path}.lossTangent`, part.lossTangent ?? 0, RANGES.lossTangent),
    outlineMm,
    ...given
  };
}

function parseOutline(path: string, input: unknown, {radius, height, isGroundInfinite}: Reach): Point[] {
  if (!Array.isArray(input) || input.length < 3) {
    const found = Array.isArray(input) ? `has ${input.length}` : `is ${describeValue(input)}`;
    throw new InputError(path, `must be a list of at least 3 points [ρ, z], but ${found}`);
  }
  const reach = input.flat().reduce((most: number, x) => (Number.isFinite(x) ? Math.max(most, Math.abs(x)) : most), 0);
  const snapped = (x: number): number => (typeof x === "number" && x < 0 && -x <= ROUNDING * reach ? 0 : x);
  const outline = Array.from(input, (point: unknown, i): Point => {
    const place = `${path}[${i}]`;
    if (!Array.isArray(point) || point.length !== 2) {
      const found = Array.isArray(point) ? `has ${point.length} entries` : `is ${describeValue(point)}`;
      throw new InputError(place, `must be a point [ρ, z], but ${found}`);
    }
    const [rho, z] = [snapped(point[0]), isGroundInfinite ? snapped(point[1]) : point[1]];
    if (rho < 0)
      throw new InputError(place, `has ρ = ${describeValue(rho)}, but a distance from the axis cannot be negative`);
    if (z < 0 && isGroundInfinite) {
      const advice = says`give ${"groundRadiusMm"}, or keep z at 0 or above`;
      throw new InputError(place, [`has z = ${describeValue(z)}, which is under the infinite ground; `, ...advice]);
    }
    return [
      checkNumber(`${place} (ρ)`, rho, {...radius, above: undefined, min: 0}),
      checkNumber(`${place} (z)`, z, {...height, above: undefined, min: -(height.max as number)})
    ];
  });
  checkIsSimple(path, outline);
  return outline;
}

/** A point may be repeated, as the first often is at the end. */
function checkIsSimple(path: string, outline: Point[]): void {
  const [first] = outline;
  const farthest = outline.reduce((a, b) => (distanceBetween(first, b) > distanceBetween(first, a) ? b : a));
  const size = distanceBetween(first, farthest);
  const gap = TOUCHING * size;
  if (outline.every((point) => Math.abs(turnOf(first, farthest, point)) <= gap * size)) {
    throw new InputError(
      path,
      says`has no area: every point is in line with ${`${path}[0]`}, ${[describePoint(first)]}`
    );
  }
  const edges = edgesOf(outline)
    .map((edge, start) => ({edge, start}))
    .filter(({edge}) => distanceBetween(...edge) > gap);
  const [lows, highs] = [Math.min, Math.max].map((end) => edges.map(({edge}) => end(edge[0][0], edge[1][0])));
  edges.forEach(({edge, start}, i) => {
    for (let j = i + 1; j < edges.length; j++) {
      if (lows[j] > highs[i] + gap || lows[i] > highs[j] + gap) continue; // which settles nearly every pair
      const other = edges[j].edge;
      if (!areNear(edge, other, gap)) continue;
      // Neighbours share one end, and meet elsewhere only by doubling back.
      const shared = j === i + 1 ? edge[1] : i === 0 && j === edges.length - 1 ? edge[0] : null;
      const endOn = (ends: Segment, segment: Segment): Point | undefined =>
        ends.find((end) => !(shared && distanceBetween(end, shared) <= gap) && distanceToSegment(end, segment) <= gap);
      const meeting = (!shared && crossingOf(edge, other)) || endOn(edge, other) || endOn(other, edge);
      if (!meeting) continue;
      const where = says`where the edge from ${`${path}[${start}]`} meets the edge from ${`${path}[${edges[j].start}]`}`;
      throw new InputError(path, [`crosses itself at ${describePoint(meeting)}, `, ...where]);
    }
  });
}

/** The space that the feed opens into, if metal closes it all round. */
function sealedSpace(design: AnyDesign): Trapezoid[] | null {
  const section = sectionOf(design);
  const space = openSpaceOf(section);
  const from = design.probe?.offsetMm || section.port.inner;
  const mouth = space[section.strips.findIndex(({outer}) => outer > from)];
  const feed = mouth.find(({top}) => top[0] >= 0);
  const piece = connectedPieces(space).find((trapezoids) => trapezoids.some((own) => own === feed)) as Trapezoid[];
  const isOpen = ({strip, bottom, top}: Trapezoid): boolean =>
    top[0] === Infinity || bottom[0] === -Infinity || (strip === space.length - 1 && top[1] > bottom[1]);
  return piece.some(isOpen) ? null : piece;
}

/** A probe off the axis is solved as a current in the dielectric, which no metal may touch. */
function checkProbeIsClear(design: OffsetDesign): void {
  const {offsetMm, radiusMm, heightMm} = design.probe;
  const {bodies, strips} = sectionOf(design);
  for (const strip of strips) {
    const ends = [Math.max(strip.inner, offsetMm - radiusMm), Math.min(strip.outer, offsetMm + radiusMm)];
    if (ends[0] > ends[1]) continue;
    for (const {body, bottom, top} of strip.regions) {
      const {kind, index, material} = bodies[body];
      const reachesDown = ends.some((rho) => heightAt(bottom, strip, rho) <= heightMm);
      if (kind !== "part" || material || !reachesDown || !ends.some((rho) => heightAt(top, strip, rho) > 0)) continue;
      const advice = says`change ${"probe.offsetMm"} or ${"probe.heightMm"}`;
      throw new InputError(`parts[${index}]`, [
        "is metal that touches the probe, which off the axis must stand clear; ",
        ...advice
      ]);
    }
  }
}

/** In a round antenna, metal that joins a probe on the axis to the ground also encloses the coax. */
export function checkFeedIsOpen(design: AnyDesign): void {
  const {parts = []} = design;
  if (!parts.some((part) => part.metal)) return;
  if (!isCentred(design) && design.probe) checkProbeIsClear(design);
  const sealed = sealedSpace(design);
  if (!sealed) return;
  let [open, closed] = [0, parts.length];
  while (closed - open > 1) {
    const count = (open + closed) >> 1;
    if (sealedSpace(withParts(design, parts.slice(0, count)))) closed = count;
    else open = count;
  }
  const {outlineMm} = parts[open];
  const fromMouth = (point: Point): number => distanceBetween(point, [mouthOf(design).outerMm, 0]);
  const nearest = outlineMm.reduce((a, b) => (fromMouth(b) < fromMouth(a) ? b : a));
  const reachesAxis = sealed.some(({inner, bottom, top}) => inner === 0 && top[0] > bottom[0]);
  const line = design.waveguide ? "waveguide" : "coax";
  const isShort = isCentred(design) && !reachesAxis;
  const fault = isShort ? "shorts the coax, by joining the probe to the ground" : `seals the ${line} in metal`;
  const place = `parts[${open}].outlineMm[${outlineMm.indexOf(nearest)}]`;
  const where = says`its point nearest the ${[line]} is ${place}, ${[describePoint(nearest)]}`;
  throw new InputError(`parts[${open}]`, [`${fault}, so nothing can radiate; `, ...where]);
}
