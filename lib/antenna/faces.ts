// A design with its made faces out of place. Radii and heights are each mapped in their order, so that what touched still
// touches and what was apart stays apart. Faces at one radius, or at one height, therefore move together.
import {bisectLeft, extent} from "d3-array";
import {distanceBetween, edgesOf, signedArea, turnOf} from "../numerics/polygon.js";
import {clamp} from "../numerics/sequences.js";
import {InputError} from "./checks.js";
import {sectionOf} from "./cross-section.js";
import {type Design, GROUND_THICKNESS_MM, hasParts, type Point, rectangle, ringEdgesMm, withParts} from "./design.js";
import {knownMaterial} from "./materials.js";
import {parseDesign} from "./parse-design.js";
import {connectedPieces, openSpaceOf, trapezoidsOf} from "./pieces.js";
import {blocksOf, stackOf, withEachLayer} from "./stack.js";

/** How far a face may be out, in millimetres, for each way of making. They are our estimates for a small workshop. */
export const TOLERANCES_MM = {filament: 0.2, resin: 0.05, machined: 0.05, sheet: 0.2};

/** Above this, metal is too small to bend by hand, and is turned. */
const TURNED_ABOVE_GHZ = 18;

/** That of the coarsest way of making that the design calls for. */
export function toleranceFor({frequencyGHz, rings, parts = []}: Design): number {
  const ways = [...rings.flatMap(stackOf), ...parts.filter(({given}) => !given)].map((body) => {
    if (!("permittivity" in body)) return frequencyGHz > TURNED_ABOVE_GHZ ? "machined" : "sheet";
    return knownMaterial(body)?.printed ?? "machined";
  });
  return ways.reduce((most, way) => Math.max(most, TOLERANCES_MM[way]), TOLERANCES_MM.machined);
}

export interface Face {
  /** 0 for a radius, 1 for a height. */
  axis: 0 | 1;
  atMm: number;
  /** The way in which it moves if the denser material grows. */
  outward: 1 | -1;
}

/** Where a face that is metal meets one that is not, the metal's growth decides which way is out. */
const METAL_WEIGHT = 1000;

/** An outline that bends less than this sine is following a curve, whose points move with its ends. */
const CORNER = 0.35;

/** No wall or gap shrinks to less than this share of itself. */
const LEAST_SHARE = 0.25;

const keyOf = (lengthMm: number): number => Number(lengthMm.toFixed(7)) + 0;

/** Along one axis, in order. Where like materials meet, their pushes cancel and there is no face. */
function facesOf(design: Design, axis: 0 | 1): Face[] {
  const {rings, parts = [], probe, groundRadiusMm} = design;
  const edges = ringEdgesMm(design);
  const bodies: [weight: number, outline: Point[]][] = [
    ...rings.flatMap((ring, i) =>
      blocksOf(ring).map(({permittivity, bottomMm, topMm}): [number, Point[]] => [
        permittivity - 1,
        rectangle(edges[i], edges[i + 1], bottomMm, topMm)
      ])
    ),
    ...parts
      .filter(({given}) => !given)
      // A part of air is a hollow in what came before it.
      .map((part): [number, Point[]] => [part.metal ? METAL_WEIGHT : part.permittivity - 1 || -1, part.outlineMm]),
    [METAL_WEIGHT, rectangle(0, probe.radiusMm, 0, probe.heightMm)],
    [METAL_WEIGHT, rectangle(0, groundRadiusMm ?? 0, -GROUND_THICKNESS_MM, 0)]
  ];
  const pushes = new Map<number, number>();
  for (const [weight, points] of bodies) {
    const outline = edgesOf(points).flatMap((edge) => (distanceBetween(...edge) > 0 ? [edge[0]] : []));
    const sense = Math.sign(signedArea(outline)) * (axis === 0 ? 1 : -1);
    const extremes: unknown[] = extent(outline, (point) => point[axis]);
    outline.forEach((point, i) => {
      const [before, after] = [outline.at(i - 1) as Point, outline[(i + 1) % outline.length]];
      const bend = turnOf(before, point, after) / (distanceBetween(before, point) * distanceBetween(point, after));
      const isOnFace = extremes.includes(point[axis]) || before[axis] === point[axis] || after[axis] === point[axis];
      if (!isOnFace && Math.abs(bend) < CORNER) return;
      const key = keyOf(point[axis]);
      pushes.set(key, (pushes.get(key) ?? 0) + weight * sense * (after[1 - axis] - before[1 - axis]));
    });
  }
  return [...pushes]
    .filter(([, push]) => Math.abs(push) > 1e-9)
    .map(([atMm, push]): Face => ({axis, atMm, outward: push > 0 ? 1 : -1}))
    .sort((a, b) => a.atMm - b.atMm);
}

/** What is bought or already there stays put: the connector, the plate's two faces, the mast and given parts' flat faces. */
function fixedPlaces({probe, coax, mast, parts = []}: Design, axis: 0 | 1): number[] {
  const own =
    axis === 0
      ? [0, probe.radiusMm, coax.outerRadiusMm, mast?.radiusMm ?? 0]
      : [0, -GROUND_THICKNESS_MM, mast?.topMm ?? 0];
  const given = parts
    .flatMap((part) => (part.given ? edgesOf(part.outlineMm) : []))
    .flatMap(([from, to]) => (from[axis] === to[axis] ? [from[axis]] : []));
  return [...new Set([...own, ...given].map(keyOf))].sort((a, b) => a - b);
}

type Mapping = (lengthMm: number) => number;

/** Piecewise linear and rising. Faces that would cross share the room between them. */
function mappingOf(fixed: number[], faces: Face[], moveOf: (face: Face) => number): Mapping {
  const moves = new Map(fixed.map((place) => [place, 0]));
  for (const face of faces.filter(({atMm}) => !moves.has(atMm))) {
    const next = bisectLeft(fixed, face.atMm);
    const [down, up] = [fixed[next - 1] ?? -Infinity, fixed[next] ?? Infinity].map(
      (place) => (1 - LEAST_SHARE) * (place - face.atMm)
    );
    moves.set(face.atMm, clamp(moveOf(face), down, up));
  }
  const places = [...moves.keys()].sort((a, b) => a - b);
  const [pushedUp, pushedDown] = [0, 1].map(() => places.map((place) => moves.get(place) as number));
  const room = (i: number): number => (1 - LEAST_SHARE) * (places[i] - places[i - 1]);
  for (let i = 1, j = places.length - 1; j > 0; i++, j--) {
    pushedUp[i] = Math.max(pushedUp[i], pushedUp[i - 1] - room(i));
    pushedDown[j - 1] = Math.min(pushedDown[j - 1], pushedDown[j] + room(j));
  }
  const shifts = places.map((place, i) => (fixed.includes(place) ? 0 : (pushedUp[i] + pushedDown[i]) / 2));
  return (length) => {
    const key = keyOf(length);
    const i = clamp(bisectLeft(places, key), 1, places.length - 1);
    const share = clamp((key - places[i - 1]) / (places[i] - places[i - 1]), 0, 1);
    return length + (1 - share) * shifts[i - 1] + share * shifts[i];
  };
}

function mapped(design: Design, rhoOf: Mapping, zOf: Mapping): Design {
  const edges = ringEdgesMm(design).map(rhoOf);
  const blocks = design.rings.map(blocksOf);
  const rings = withEachLayer(design, (_, i, j) => ({
    heightMm: zOf(blocks[i][j].topMm) - zOf(blocks[i][j].bottomMm)
  })).rings.map((ring, i) => ({...ring, widthMm: edges[i + 1] - edges[i]}));
  const parts = (design.parts ?? []).map((part) =>
    part.given ? part : {...part, outlineMm: part.outlineMm.map(([rho, z]): Point => [rhoOf(rho), zOf(z)])}
  );
  const probe = {...design.probe, heightMm: zOf(design.probe.heightMm)};
  const groundRadiusMm =
    design.groundRadiusMm && Math.max(rhoOf(design.groundRadiusMm), ringEdgesMm({rings}).at(-1) ?? 0);
  return withParts({...design, probe, rings, groundRadiusMm}, parts);
}

/** How many pieces its metal and the space round it fall into, or null if it is not legal. */
function topologyOf(design: Design): string | null {
  try {
    parseDesign(design);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
  const section = sectionOf(design);
  const solids = [trapezoidsOf(section, ({material}) => !material), openSpaceOf(section)];
  return String(solids.map((solid) => connectedPieces(solid).length));
}

/**
 * Each made face moved by `moveOf` millimetres, towards a greater radius or height. Where sloping faces would then part
 * or cross, only the outermost faces move, and the rest stretch between.
 */
export const movedFaces = (design: Design, moveOf: (face: Face) => number): Design => moverOf(design)(moveOf);

/** The same, for many copies of one design. */
function moverOf(design: Design): (moveOf: (face: Face) => number) => Design {
  const axes = ([0, 1] as const).map((axis) => ({fixed: fixedPlaces(design, axis), faces: facesOf(design, axis)}));
  const topology = hasParts(design) ? topologyOf(design) : null;
  return (moveOf) => {
    const copyWith = (choose: (faces: Face[]) => Face[]): Design => {
      const [rhoOf, zOf] = axes.map(({fixed, faces}) => mappingOf(fixed, choose(faces), moveOf));
      return mapped(design, rhoOf, zOf);
    };
    const copy = copyWith((faces) => faces);
    if (!hasParts(design)) return copy;
    if (topologyOf(copy) === topology) return copy;
    const smooth = copyWith((faces) => faces.filter((_, i) => i === 0 || i === faces.length - 1));
    return topologyOf(smooth) === topology ? smooth : copy;
  };
}

const away = ({atMm}: Face): number => Math.sign(atMm);

const EXTREMES = {
  thicker: ({outward}) => outward,
  thinner: ({outward}) => -outward,
  larger: away,
  smaller: (face) => -away(face),
  wider: (face) => (face.axis === 0 ? 1 : -away(face)),
  taller: (face) => (face.axis === 0 ? -1 : away(face))
} satisfies Record<string, (face: Face) => number>;

export type Extreme = keyof typeof EXTREMES;

/** Up to six copies with every made face at an end of its tolerance. They sample the worst case, and do not bound it. */
export function extremeCopies(design: Design, toleranceMm: number): {name: Extreme; design: Design}[] {
  const moved = moverOf(design);
  const copies = Object.entries(EXTREMES).map(([name, senseOf]) => ({
    name: name as Extreme,
    design: moved((face) => toleranceMm * senseOf(face))
  }));
  const texts = copies.map((copy) => JSON.stringify(copy.design));
  return copies.filter((_, i) => texts.indexOf(texts[i]) === i);
}
