import {sum} from "../numerics/sequences.js";

/** ε = permittivity · (1 − j lossTangent) */
export interface Material {
  permittivity: number;
  lossTangent: number;
}

export interface Layer extends Material {
  /** The layer's own thickness. */
  heightMm: number;
}

/** A ring is its own lowest layer. `stack.ts` describes the whole stack. */
export interface Ring extends Layer {
  widthMm: number;
  /** Further layers, stacked on the ring, lowest first. */
  layers?: Layer[];
}

export type LayerInput = Omit<Layer, "lossTangent"> & {lossTangent?: number};
export type RingInput = LayerInput & {widthMm: number; layers?: LayerInput[]};

/** A place in the cross-section: its distance from the axis, and its height above the top of the plate. */
export type Point = [rhoMm: number, zMm: number];

/** A simple polygon, in either direction, revolved about the axis. It replaces the rings and parts before it. */
export type Part = ({metal: true} | ({metal?: false} & Material)) & {
  outlineMm: Point[];
  /** It is already there, like a radome. It is solved, but not searched, weighed, judged or made. */
  given?: boolean;
};

export type PartInput = ({metal: true} | {metal?: false; permittivity: number; lossTangent?: number}) & {
  outlineMm: number[][];
  given?: boolean;
};

/** A metal cylinder that runs down for ever: a cable or a pole. */
export interface Mast {
  radiusMm: number;
  topMm: number;
}

/** A named number, of which any length or permittivity may be a formula. */
export interface Dimension {
  value: number;
  min: number;
  max: number;
  /** How far it may be out as made. */
  toleranceMm?: number;
}

export interface Probe {
  heightMm: number;
  radiusMm: number;
  /** It stands this far from the axis, at φ = 0. */
  offsetMm?: number;
}

export interface Coax {
  outerRadiusMm: number;
  permittivity: number;
}

/** A round guide that opens at z = 0 and carries TE₁₁, with E along φ = 0. */
export interface Waveguide {
  radiusMm: number;
  permittivity: number;
}

/** A body of revolution with any feed or none, in the shape of a design file with every default filled in. */
export interface Structure {
  /** The oldest that holds it: 2 for layers, 3 for parts, and 4 for an offset, a waveguide, given parts and the keys after `parts`. */
  version: 1 | 2 | 3 | 4;
  frequencyGHz: number;
  /** Outward from the axis; the probe is cut out of the first. */
  rings: Ring[];
  probe?: Probe;
  coax?: Coax;
  waveguide?: Waveguide;
  /** null is an infinite plane. */
  groundRadiusMm: number | null;
  /** Left out if there are none. */
  parts?: Part[];
  mast?: Mast;
  /** Of all metal but an infinite ground and the inside of the feed. Without it metal is perfect. */
  conductivitySPerM?: number;
  dimensions?: Record<string, Dimension>;
  /** By place, such as "parts[0].outlineMm[1][0]": the formula, and the number that it gave. A file has the formula in that place. */
  formulas?: Record<string, {text: string; value: number}>;
  /** What it was made for. `requirementOf` reads it. */
  requirement?: object;
}

/** An antenna with a probe on its axis, whose field is the same at every azimuth. */
export interface Design extends Structure {
  probe: Probe & {offsetMm?: 0};
  coax: Coax;
  waveguide?: undefined;
}

export interface OffsetDesign extends Structure {
  probe: Required<Probe>;
  coax: Coax;
  waveguide?: undefined;
}

export interface GuideDesign extends Structure {
  probe?: undefined;
  coax?: undefined;
  waveguide: Waveguide;
}

/** Its field varies round the axis, so its pattern is given in cuts. */
export type CutDesign = OffsetDesign | GuideDesign;

export type AnyDesign = Design | CutDesign;

/** A design with its optional fields left out. */
export interface DesignInput {
  version?: Design["version"];
  frequencyGHz: number;
  rings: RingInput[];
  probe: {heightMm: number; radiusMm?: number; offsetMm?: 0};
  coax?: Partial<Coax>;
  groundRadiusMm?: number | null;
  parts?: PartInput[];
  mast?: {radiusMm: number; topMm?: number};
  conductivitySPerM?: number;
  dimensions?: Record<string, Dimension>;
  requirement?: object;
}

/** What is left of a design's input without its feed. */
export type UnfedInput = Omit<DesignInput, "probe" | "coax">;

export interface OffsetDesignInput extends UnfedInput {
  probe: {heightMm: number; radiusMm?: number; offsetMm: number};
  coax?: Partial<Coax>;
}

export interface GuideDesignInput extends UnfedInput {
  waveguide: {radiusMm: number; permittivity?: number};
}

export type AnyDesignInput = DesignInput | OffsetDesignInput | GuideDesignInput;

/** The default feed: an SMA connector filled with PTFE. */
export const SMA = {probeRadiusMm: 0.635, outerRadiusMm: 2.05, permittivity: 2.1} as const;

export const GROUND_THICKNESS_MM = 2;

/** The outer radius of the last ring. */
export const radiusMm = ({rings}: Pick<DesignInput, "rings">): number => sum(rings.map((ring) => ring.widthMm));

/** To the top of the ring's last layer, even if that is air. */
export const fullHeightMm = ({heightMm, layers = []}: RingInput): number =>
  layers.reduce((height, layer) => height + layer.heightMm, heightMm);

/** The height of the tallest ring, with its layers. */
export const slabHeightMm = ({rings}: Pick<DesignInput, "rings">): number => Math.max(0, ...rings.map(fullHeightMm));

/** The space between the feed's conductors at z = 0, from the axis along φ = 0. A closed feed has none. */
export function mouthOf({probe, coax, waveguide}: Structure): {innerMm: number; outerMm: number} {
  if (!probe || !coax) return {innerMm: 0, outerMm: waveguide?.radiusMm ?? 0};
  const {offsetMm = 0} = probe;
  return {innerMm: offsetMm + probe.radiusMm, outerMm: offsetMm + coax.outerRadiusMm};
}

/** The cylinder that holds everything but an infinite ground and the length of a mast. */
export function extentOf(design: Structure): {radiusMm: number; bottomMm: number; topMm: number} {
  const {probe, groundRadiusMm, parts = [], mast} = design;
  const points = parts.flatMap((part) => part.outlineMm);
  if (mast) points.push([mast.radiusMm, mast.topMm]);
  return {
    radiusMm: Math.max(radiusMm(design), groundRadiusMm ?? mouthOf(design).outerMm, ...points.map(([rho]) => rho)),
    bottomMm: Math.min(groundRadiusMm === null ? 0 : -GROUND_THICKNESS_MM, ...points.map(([, z]) => z)),
    topMm: Math.max(slabHeightMm(design), probe?.heightMm ?? 0, ...points.map(([, z]) => z))
  };
}

export const hasLayers = ({rings}: Pick<DesignInput, "rings">): boolean => rings.some((ring) => ring.layers?.length);

export const hasParts = ({parts}: Pick<DesignInput, "parts">): boolean => Boolean(parts?.length);

/** The oldest format that can hold a design. */
export function versionOf(
  design: Pick<DesignInput, "rings"> & Partial<UnfedInput> & Pick<Structure, "waveguide"> & {probe?: Partial<Probe>}
): Design["version"] {
  const {mast, conductivitySPerM, dimensions, requirement, parts, waveguide, probe} = design;
  if (waveguide || probe?.offsetMm !== undefined) return 4;
  if (mast || dimensions || conductivitySPerM || requirement || parts?.some((part) => part.given)) return 4;
  return hasParts(design) ? 3 : hasLayers(design) ? 2 : 1;
}

/** The design with other parts, and the version that it then needs. */
export function withParts<Whole extends Structure>(design: Whole, parts: Part[]): Whole {
  const changed: Whole = {...design, version: versionOf({...design, parts}), parts};
  if (parts.length === 0) delete changed.parts;
  if (design.formulas && parts !== design.parts) changed.formulas = followingParts(design, parts);
  return changed;
}

/** A part's formulas go with it to its new place in the list. A part that was edited where it stood keeps them there. */
function followingParts({formulas = {}, parts: before = []}: Structure, parts: Part[]): Design["formulas"] {
  const placeOf = (old: number): number => {
    const moved = parts.findIndex(({outlineMm}) => outlineMm === before[old]?.outlineMm);
    return moved < 0 && parts.length === before.length ? old : moved;
  };
  const entries = Object.entries(formulas).map(([path, formula]) => [
    path.replace(/^parts\[(\d+)/, (_, old) => `parts[${placeOf(Number(old))}`),
    formula
  ]);
  return Object.fromEntries(entries);
}

/** An upright outline, anticlockwise from its inner, lower corner. */
export const rectangle = (innerMm: number, outerMm: number, bottomMm: number, topMm: number): Point[] => [
  [innerMm, bottomMm],
  [outerMm, bottomMm],
  [outerMm, topMm],
  [innerMm, topMm]
];

/** The radii that bound the rings, from 0 outward: one more than there are rings. */
export function ringEdgesMm({rings}: Pick<DesignInput, "rings">): number[] {
  const edges = [0];
  rings.forEach(({widthMm}, i) => edges.push(edges[i] + widthMm));
  return edges;
}

/** Sets each ring's own permittivity; further layers keep theirs. */
export function withPermittivities<Whole extends Structure>(design: Whole, permittivities: ArrayLike<number>): Whole {
  return {...design, rings: design.rings.map((ring, i) => ({...ring, permittivity: permittivities[i]}))};
}
