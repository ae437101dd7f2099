import {sum} from "../numerics/sequences.js";

export interface Ring {
  permittivity: number;
  widthMm: number;
  heightMm: number;
  lossTangent: number;
}

/** One antenna, in the shape of a version 1 design file with every default filled in. */
export interface Design {
  version: 1;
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
  version?: 1;
  frequencyGHz: number;
  rings: (Omit<Ring, "lossTangent"> & {lossTangent?: number})[];
  probe: {heightMm: number; radiusMm?: number};
  coax?: Partial<Design["coax"]>;
  groundRadiusMm?: number | null;
}

/** The default feed: an SMA connector filled with PTFE. */
export const SMA = {probeRadiusMm: 0.635, outerRadiusMm: 2.05, permittivity: 2.1} as const;

export const GROUND_THICKNESS_MM = 2;

/** The outer radius of the last ring. */
export const radiusMm = ({rings}: Pick<DesignInput, "rings">): number => sum(rings.map((ring) => ring.widthMm));

/** The height of the tallest ring. */
export const slabHeightMm = ({rings}: Pick<DesignInput, "rings">): number =>
  Math.max(0, ...rings.map((ring) => ring.heightMm));

/** The radii that bound the rings, from 0 outward: one more than there are rings. */
export function ringEdgesMm({rings}: Pick<DesignInput, "rings">): number[] {
  let edge = 0;
  return [0, ...rings.map((ring) => (edge += ring.widthMm))];
}

export function withPermittivities(design: Design, permittivities: ArrayLike<number>): Design {
  return {...design, rings: design.rings.map((ring, i) => ({...ring, permittivity: permittivities[i]}))};
}
