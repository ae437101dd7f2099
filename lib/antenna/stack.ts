// The one description of what stands in a ring. A ring's own permittivity, loss and height are its lowest layer.
import {InputError} from "./checks.js";
import {
  type DesignInput,
  type Layer,
  type Material,
  type Ring,
  type RingInput,
  type Structure,
  versionOf
} from "./design.js";

export {fullHeightMm, hasLayers} from "./design.js";

/** A layer in its place, measured up from the ground. */
export interface Block extends Material {
  bottomMm: number;
  topMm: number;
}

export const AIR: Material = {permittivity: 1, lossTangent: 0};

export const isSameMaterial = (a: Material, b: Material): boolean =>
  a.permittivity === b.permittivity && a.lossTangent === b.lossTangent;

export const isAir = (material: Material): boolean => isSameMaterial(material, AIR);

/** Every layer of a ring, lowest first, starting with its own. */
export const stackOf = (ring: RingInput): Layer[] =>
  [ring, ...(ring.layers ?? [])].map(({permittivity, heightMm, lossTangent = 0}) => ({
    permittivity,
    heightMm,
    lossTangent
  }));

/** The inverse of `stackOf`. */
export function stackedRing(widthMm: number, [{permittivity, heightMm, lossTangent}, ...layers]: Layer[]): Ring {
  return {permittivity, widthMm, heightMm, lossTangent, ...(layers.length > 0 && {layers})};
}

export function blocksOf(ring: RingInput): Block[] {
  let level = 0;
  return stackOf(ring).map(({heightMm, permittivity, lossTangent}) => ({
    bottomMm: level,
    topMm: (level += heightMm),
    permittivity,
    lossTangent
  }));
}

/** The design with other rings, and the version that they need. */
export const withRings = <Whole extends Structure>(design: Whole, rings: Ring[]): Whole => ({
  ...design,
  version: versionOf({...design, rings}),
  rings
});

/** Changes every layer of every ring, the ring's own (layer 0) included. */
export function withEachLayer<Whole extends Structure>(
  design: Whole,
  change: (layer: Layer, ringIndex: number, layerIndex: number) => Partial<Layer>
): Whole {
  const changed = (ring: Ring, i: number): Layer[] => stackOf(ring).map((old, j) => ({...old, ...change(old, i, j)}));
  return withRings(
    design,
    design.rings.map((ring, i) => stackedRing(ring.widthMm, changed(ring, i)))
  );
}

/** The same ring in the fewest layers: neighbours of one material are joined, and air on top is left out. */
export function simplifiedRing(ring: Ring): Ring {
  const joined: Layer[] = [];
  for (const layer of stackOf(ring)) {
    const below = joined.at(-1);
    if (!below || !isSameMaterial(below, layer)) joined.push(layer);
    else
      joined[joined.length - 1] = {
        permittivity: below.permittivity,
        heightMm: below.heightMm + layer.heightMm,
        lossTangent: below.lossTangent
      };
  }
  if (joined.length > 1 && isAir(joined[joined.length - 1])) joined.pop();
  return stackedRing(ring.widthMm, joined);
}

export const simplified = <Whole extends Structure>(design: Whole): Whole =>
  withRings(design, design.rings.map(simplifiedRing));

/** For code that cannot take layers. `reason` ends the sentence "rings[3] has layers, but …". */
export function refuseLayers({rings}: Pick<DesignInput, "rings">, reason: string): void {
  const index = rings.findIndex((ring) => ring.layers?.length);
  if (index >= 0) throw new InputError(`rings[${index}]`, `has layers, but ${reason}`);
}

type Additions = Pick<DesignInput, "parts" | "mast" | "conductivitySPerM">;

/** What a design has that its rings, feed and ground do not say, if anything. */
export function beyondRings({parts, mast, conductivitySPerM}: Additions): string | null {
  return parts?.length ? "parts" : mast ? "a mast" : conductivitySPerM ? "metal of finite conductivity" : null;
}

/** For code that reads only the rings. `reason` ends the sentence "the design has parts, but …". */
export function refuseBeyondRings(design: Additions, reason: string): void {
  const extra = beyondRings(design);
  if (extra) throw new InputError("the design", `has ${extra}, but ${reason}`);
}
