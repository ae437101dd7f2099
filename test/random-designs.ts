import {randomLcg} from "d3";
import {filledWith} from "../lib/antenna/cell-grid.js";
import {radiusMm, slabHeightMm} from "../lib/antenna/design.js";
import {parseDesign} from "../lib/antenna/parse-design.js";
import {stackedRing, stackOf} from "../lib/antenna/stack.js";
import {wavelengthMm} from "../lib/antenna/units.js";

/** Each family gives ring i of n, at x = i/(n − 1), its permittivity and its share of the full height. */
const FAMILIES = {
  taper: ({top, x}) => [top + (1 - top) * 0.9 * x, 1],
  uniform: ({top}) => [top, 1],
  walls: ({top, random}) => [random() < 0.5 ? 1 : 1 + (top - 1) * random(), 1],
  staircase: ({top, x}) => [top, 1 - 0.9 * x],
  grooves: ({top, i}) => [i % 2 ? 1 : top, 1],
  jumble: ({top, random}) => [1 + (top - 1) * random(), 0.2 + 0.8 * random()]
};

/** A seeded design from 0.9 to 10 GHz, with any feed, loss and ground. */
export function randomDesign(seed) {
  const random = randomLcg((seed * 0.6180339887) % 1);
  const between = (min, max) => min * (max / min) ** random();
  const family = Object.keys(FAMILIES)[seed % 6];
  const frequencyGHz = between(0.9, 10);
  const wavelength = wavelengthMm(frequencyGHz);
  const top = 1 + between(0.15, random() < 0.1 ? 40 : 11);
  const count = Math.round(between(2, 60));
  const radius = wavelength * between(0.3, top > 12 ? 1.5 : 7);
  const height = (wavelength * between(0.08, 0.9)) / Math.sqrt(top - 0.9);
  const lossTangent = random() < 0.3 ? between(0.001, 0.05) : 0;
  const rings = Array.from({length: count}, (_, i) => {
    const [permittivity, share] = FAMILIES[family]({top, i, x: i / (count - 1), random});
    return {permittivity, widthMm: (radius / count) * between(0.6, 1.5), heightMm: height * share, lossTangent};
  });
  const probeRadius = random() < 0.5 ? 0.635 : between(0.15, 1.8);
  const design = {
    frequencyGHz,
    rings,
    probe: {heightMm: random() < 0.1 ? height : height * between(0.3, 1.6), radiusMm: probeRadius},
    coax: {outerRadiusMm: probeRadius * between(2, 3.5), permittivity: between(1, 2.3)},
    groundRadiusMm:
      random() < 0.25 ? rings.reduce((total, ring) => total + ring.widthMm, 0) * Math.max(1, between(0.85, 2)) : null
  };
  return {family, design: parseDesign(design)};
}

const AIR = {permittivity: 1, lossTangent: 0};

/** Each family restacks the rings of a plain design. */
const STACKS = {
  "air gap": ({rings, wavelength, between}) => {
    const gap = {...AIR, heightMm: wavelength * between(1e-4, 0.02)};
    return rings.map((ring) => stackedRing(ring.widthMm, [gap, ...stackOf(ring)]));
  },
  radome: ({rings, wavelength, between, probe}) => {
    const cover = {
      permittivity: between(2, 6),
      lossTangent: between(0.001, 0.03),
      heightMm: wavelength * between(0.003, 0.08)
    };
    const ceiling = Math.max(slabHeightMm({rings}), probe.heightMm) + wavelength * between(0.002, 0.3);
    const roofed = rings.map((ring) =>
      stackedRing(ring.widthMm, [...stackOf(ring), {...AIR, heightMm: ceiling - ring.heightMm}, cover])
    );
    return [...roofed, {...cover, widthMm: cover.heightMm, heightMm: ceiling + cover.heightMm}];
  },
  resonator: ({rings, wavelength, between, probe}) => {
    const material = () => ({permittivity: between(2, 25), lossTangent: between(1e-4, 0.01)});
    const stack = [probe.heightMm, wavelength * between(0.02, 0.1), wavelength * between(0.01, 0.05)];
    const core = stack.map((heightMm) => ({...material(), heightMm}));
    return [stackedRing(wavelength * between(0.05, 0.2), core), ...rings.slice(0, 3)];
  },
  jumble: ({rings, random, between}) =>
    rings.slice(0, 12).map((ring) => {
      const layer = () => ({
        ...ring,
        permittivity: ring.permittivity ** random(),
        heightMm: ring.heightMm * between(0.02, 0.6)
      });
      return stackedRing(ring.widthMm, stackOf({...layer(), layers: Array.from({length: 1 + 4 * random()}, layer)}));
    }),
  grid: ({wavelength, random, between}) => {
    const host = {permittivity: between(2, 4), lossTangent: between(0.001, 0.02)};
    const [isSolid, share] = [random() < 0.6, between(0.15, 0.5)];
    const fill = () => (isSolid ? Number(random() < share) : 2 * share * random());
    const [widthMm, heightMm] = [wavelength * between(0.04, 0.08), wavelength * between(0.05, 0.11)];
    const stack = () => Array.from({length: 8}, () => ({...filledWith(host, fill()), heightMm}));
    return Array.from({length: 44}, () => stackedRing(widthMm, stack()));
  }
};

/** A seeded design with layers, on the feed and the ground of `randomDesign(seed)`. */
export function randomLayeredDesign(seed) {
  const random = randomLcg((seed * 0.4142135623) % 1);
  const between = (min, max) => min * (max / min) ** random();
  const family = Object.keys(STACKS)[seed % 5];
  const {design} = randomDesign(seed);
  const rings = STACKS[family]({...design, wavelength: wavelengthMm(design.frequencyGHz), random, between});
  const groundRadiusMm = design.groundRadiusMm && (design.groundRadiusMm / radiusMm(design)) * radiusMm({rings});
  return {family, design: parseDesign({...design, rings, groundRadiusMm})};
}

/** How far one full-wave result is from another, in the four measures the solver is held to. */
export function resultErrors(result, exact) {
  const amplitude = (dbi) => 10 ** ((dbi - exact.peakDirectivityDbi) / 20);
  const own = new Map(result.pattern.thetaDeg.map((theta, i) => [theta, result.pattern.directivityDbi[i]]));
  const {thetaDeg, directivityDbi} = exact.pattern;
  const [z, exactZ] = [result.impedanceOhm, exact.impedanceOhm];
  return {
    directivityDb: Math.abs(result.peakDirectivityDbi - exact.peakDirectivityDbi),
    field: Math.max(
      ...thetaDeg.map((theta, i) =>
        Number.isInteger(theta) ? Math.abs(amplitude(own.get(theta)) - amplitude(directivityDbi[i])) : 0
      )
    ),
    impedance: Math.hypot(z.re - exactZ.re, z.im - exactZ.im) / Math.hypot(exactZ.re, exactZ.im),
    efficiency: Math.abs(result.efficiency - exact.efficiency)
  };
}

export const TOLERANCES = {directivityDb: 0.02, field: 0.005, impedance: 0.01, efficiency: 0.01};
