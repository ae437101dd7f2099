import {sum} from "../numerics/sequences.js";
import {fullHeightMm} from "./stack.js";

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

/** One antenna, in the shape of a design file with every default filled in. */
export interface Design {
  /** 2 if any ring has layers. */
  version: 1 | 2;
  frequencyGHz: number;
  /** Outward from the axis; the probe is cut out of the first. */
  rings: Ring[];
  probe: {heightMm: number; radiusMm: number};
  coax: {outerRadiusMm: number; permittivity: number};
  /** null is an infinite plane. */
  groundRadiusMm: number | null;
}

/** A design with its optional fields left out. */
export interface DesignInput {
  version?: 1 | 2;
  frequencyGHz: number;
  rings: RingInput[];
  probe: {heightMm: number; radiusMm?: number};
  coax?: Partial<Design["coax"]>;
  groundRadiusMm?: number | null;
}

/** The default feed: an SMA connector filled with PTFE. */
export const SMA = {probeRadiusMm: 0.635, outerRadiusMm: 2.05, permittivity: 2.1} as const;

export const GROUND_THICKNESS_MM = 2;

/** The outer radius of the last ring. */
export const radiusMm = ({rings}: Pick<DesignInput, "rings">): number => sum(rings.map((ring) => ring.widthMm));

/** The height of the tallest ring, with its layers. */
export const slabHeightMm = ({rings}: Pick<DesignInput, "rings">): number => Math.max(0, ...rings.map(fullHeightMm));

/** The radii that bound the rings, from 0 outward: one more than there are rings. */
export function ringEdgesMm({rings}: Pick<DesignInput, "rings">): number[] {
  const edges = [0];
  rings.forEach(({widthMm}, i) => edges.push(edges[i] + widthMm));
  return edges;
}

/** Sets each ring's own permittivity; further layers keep theirs. */
export function withPermittivities(design: Design, permittivities: ArrayLike<number>): Design {
  return {...design, rings: design.rings.map((ring, i) => ({...ring, permittivity: permittivities[i]}))};
}
