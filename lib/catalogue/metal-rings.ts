// Concentric rings of sheet metal, which slow the wave as plastic does: on a ground they are a corrugation, and in the air
// a Yagi's directors turned about their feed.
import {range} from "d3-array";
import type {Values} from "../antenna/dimensions.js";
import {materialNamed} from "../antenna/materials.js";
import {box, count, type Drawn, type Entry, type EntryDimension, extreme, grid, tall, tube, wide} from "./entry.js";
import type {Space} from "./space.js";

/** In wavelengths: from ring to ring, and from tier to tier. */
const PITCHES = [0.36, 0.31, 0.43];
const TIER = 0.62;
const MAX_RINGS = 28;

const {permittivity, lossTangent} = materialNamed("EPS");

const mostRings = ({radius, wavelength}: Space): number =>
  Math.min(MAX_RINGS, Math.max(1, Math.round(radius / (0.28 * wavelength))));

/** On a mast the tiers lie to both sides of the feed. A second pays from 0.31 λ₀ of height on a ground, and 0.65 on a mast. */
const mostTiers = ({height, wavelength, isFree}: Space): number =>
  Math.min(isFree ? 5 : 3, 1 + Math.floor(Math.max(0, height / wavelength + (isFree ? -0.15 : 0.19)) / (0.8 * TIER)));

/** Rings are numbered outward, and tiers lettered upward: "radius3b". */
const ringsOf = ({rings = 1, tiers = 1}: Values): {id: string; ring: number; tier: number}[] =>
  range(tiers).flatMap((tier) =>
    range(rings).map((ring) => ({id: `${ring + 1}${tiers > 1 ? "abcde"[tier] : ""}`, ring, tier}))
  );

const stands = ({isFree}: Space, tier: number): boolean => !isFree && tier === 0;

function feedDimensions(space: Space): Record<string, EntryDimension> {
  return {
    probe: tall("Probe length", space, 0.05, 0.8),
    ...(space.isFree && {sleeve: wide("Sleeve radius", space, 0.24), skirt: tall("Sleeve length", space, 0.1, 0.3)})
  };
}

const feedParts = (space: Space): Drawn[] => (space.isFree ? [tube("sleeve", "-skirt", 0, space)] : []);

const feedStart = ({wavelength, isFree}: Space): Values => ({
  probe: 0.21 * wavelength,
  ...(isFree && {sleeve: 0.16 * wavelength, skirt: 0.19 * wavelength})
});

/** Each ring clears the feed. Rings may pass each other, and where two meet they are one. */
function radiusOf(id: string, space: Space, radius = space.radius): EntryDimension {
  const least = space.hub + 3 * space.sheet + (space.isFree ? 0.24 : 0.05) * space.wavelength;
  return {label: `Ring ${id}'s radius`, kind: "radius", min: Math.min(least, radius), max: radius};
}

/** The radii that rings begin at: each pitch, out to the rim, and nearer in too where the mass is limited. */
function layoutsIn(space: Space, radius = space.radius): {rings: number; radiusOf(ring: number): number}[] {
  const {wavelength, wanted} = space;
  const reaches = (wanted.maxMassGrams === undefined ? [1] : [1, 0.7, 0.5, 0.3]).map((share) => share * radius);
  return reaches.flatMap((reach) =>
    PITCHES.map((pitch) => {
      const first = Math.min(reach, 0.46 * wavelength);
      const rings = Math.min(mostRings(space), 1 + Math.round((reach - first) / (pitch * wavelength)));
      const step = Math.min(1.15 * pitch * wavelength, (reach - first) / (rings - 1 || 1));
      return {rings, radiusOf: (ring: number) => first + ring * step};
    })
  );
}

export const metalRings: Entry = {
  label: "Metal rings",
  summary:
    "Thin rings round the probe slow the wave, which so reaches above them. Foam holds those that stand on nothing.",
  effort: "rolled strips, in foam where they float",
  dimensions(space, counts) {
    const {height, wavelength, isFree} = space;
    const rings = ringsOf(counts).flatMap(({id, tier}): [string, EntryDimension][] => {
      const level = {
        label: `Ring ${id}'s top`,
        kind: "height" as const,
        min: isFree ? -height : 0.3 * wavelength,
        max: height
      };
      return [
        [`radius${id}`, radiusOf(id, space)],
        [`height${id}`, tall(`Ring ${id}'s height`, space, 0.01, isFree ? 0.45 : stands(space, tier) ? 0.24 : 0.45)],
        ...(stands(space, tier) ? [] : [[`top${id}`, level] as [string, EntryDimension]])
      ];
    });
    const all = {rings: count("Rings in a tier", mostRings(space)), tiers: count("Tiers", mostTiers(space))};
    return {...all, ...feedDimensions(space), ...Object.fromEntries(rings)};
  },
  starts(space) {
    const {wavelength, height, isFree} = space;
    return grid({tiers: range(1, mostTiers(space) + 1), size: [0.24, 0.19, 0.28]}).flatMap(({tiers, size}) =>
      layoutsIn(space).map(({rings, radiusOf}) => {
        const spread = (height - (isFree ? size : size / 2) * wavelength) / (tiers - 1 || 1);
        const step = Math.min((TIER + 0.08) * wavelength, spread);
        const values = ringsOf({rings, tiers}).flatMap(({id, ring, tier}) => {
          const middle = (tier - (isFree ? (tiers - 1) / 2 : 0)) * step;
          const extent = (stands(space, tier) ? size / 2 : size) * wavelength;
          return [
            [`radius${id}`, radiusOf(ring)],
            [`height${id}`, extent],
            [`top${id}`, middle + extent / 2]
          ];
        });
        return {rings, tiers, ...feedStart(space), ...Object.fromEntries(values)};
      })
    );
  },
  shape(space, counts) {
    const rings = ringsOf(counts).map(({id, tier}) => {
      const bottom = space.isFree ? `top${id} - height${id}` : `max(0, top${id} - height${id})`;
      return stands(space, tier)
        ? tube(`radius${id}`, 0, `height${id}`, space)
        : tube(`radius${id}`, bottom, `top${id}`, space);
    });
    const floating = rings.filter((_, i) => !stands(space, ringsOf(counts)[i].tier)).map(({outlineMm}) => outlineMm);
    const parts = [...feedParts(space), ...rings];
    if (floating.length === 0) return {probe: "probe", parts};
    // The foam reaches into every ring that floats, and stands on the ground or grips the sleeve.
    const outer = extreme(
      "max",
      floating.map(([, [rho]]) => rho)
    );
    const top = extreme("max", [0, ...floating.map(([, , [, z]]) => z)]);
    const bottom = space.isFree ? extreme("min", ["-skirt", ...floating.map(([[, z]]) => z)]) : 0;
    const foam = {permittivity, lossTangent, outlineMm: box(space.isFree ? "sleeve" : space.hub, outer, bottom, top)};
    return {probe: "probe", plate: "sleeve", parts: [foam, ...parts]};
  }
};

export const printedRings: Entry = {
  label: "Metal rings on a printed floor",
  summary:
    "One tier of rings stands on a plastic floor, inside a plastic wall that carries the wave higher than they do.",
  effort: "one print, and rolled strips",
  needsPlastic: true,
  dimensions(space, counts) {
    const {radius, wavelength, height, isFree} = space;
    const wall = space.plastic?.wall ?? 0;
    const rings = ringsOf({rings: counts.rings}).flatMap(({id}) => [
      [`radius${id}`, radiusOf(id, space, radius - wall)],
      [`height${id}`, tall(`Ring ${id}'s height`, space, 0.01, isFree ? 0.45 : 0.24)]
    ]);
    return {
      rings: count("Rings", mostRings(space)),
      ...feedDimensions(space),
      ...Object.fromEntries(rings),
      wall: {
        label: "Wall's thickness",
        kind: "radius",
        min: wall,
        max: Math.max(wall, Math.min(radius / 3, wavelength / 2))
      },
      clearance: {label: "Gap inside the wall", kind: "radius", min: wall, max: Math.max(wall, wavelength / 2)},
      rim: {label: "Wall's height", kind: "height", min: 2 * wall, max: Math.max(2 * wall, height)}
    };
  },
  starts(space) {
    const {wavelength, height, isFree} = space;
    return grid({size: [0.1, 0.075], wall: [0.05, 0.12], rim: [0.9, 0.5]}).flatMap(({size, wall, rim}) =>
      layoutsIn(space, space.radius - (0.3 + wall) * wavelength).map(({rings, radiusOf}) => ({
        rings,
        ...feedStart(space),
        ...Object.fromEntries(
          range(rings).flatMap((i) => [
            [`radius${i + 1}`, radiusOf(i)],
            [`height${i + 1}`, (isFree ? 2.3 : 1) * size * wavelength]
          ])
        ),
        wall: wall * wavelength,
        clearance: 0.3 * wavelength,
        rim: rim * Math.min(height, (isFree ? 1.6 : 0.8) * wavelength)
      }))
    );
  },
  shape(space, {rings}) {
    const {material = {permittivity: 1, lossTangent: 0}, wall = 0} = space.plastic ?? {};
    // On a mast the floor grips the sleeve's lower end.
    const [foot, level] = space.isFree ? ["-skirt", `${wall} - skirt`] : [0, wall];
    const ids = ringsOf({rings}).map(({id}) => id);
    const inside = `${extreme(
      "max",
      ids.map((id) => `radius${id}`)
    )} + clearance`;
    const [inner, outside, top] = [
      space.isFree ? "sleeve" : space.hub,
      `${inside} + wall`,
      space.isFree ? "rim - skirt" : "rim"
    ];
    // prettier-ignore
    const print: Drawn = {...material, outlineMm: [[inner, foot], [outside, foot], [outside, top], [inside, top], [inside, level], [inner, level]]};
    const strips = ids.map((id) => tube(`radius${id}`, level, `${level} + height${id}`, space));
    return {probe: "probe", plate: "sleeve", parts: [print, ...feedParts(space), ...strips]};
  }
};
