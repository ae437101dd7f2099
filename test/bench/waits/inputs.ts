// A small and a large input of each kind. They are drawn at random, so nothing has been tuned to them.
import {randomLcg, randomUniform} from "d3";
import {rectangle} from "../../../lib/antenna/design.js";

const FREQUENCY_GHZ = 3.4;
const WAVELENGTH_MM = 88;

const random = randomLcg(0.36);
const between = (from, to) => randomUniform.source(random)(from, to)();

/** A falling taper of rings that are about 0.15 λ₀ wide. */
function taper(count) {
  const permittivities = Array.from({length: count}, () => between(1.15, 1.5)).sort((a, b) => b - a);
  const rings = permittivities.map((permittivity) => ({permittivity, widthMm: between(10, 16), heightMm: 37}));
  return {frequencyGHz: FREQUENCY_GHZ, rings, probe: {heightMm: 21}};
}

/** A quarter circle from the ground to the axis. */
export const dome = (radiusMm, points) => [
  [0, 0],
  ...Array.from({length: points}, (_, i) => {
    const angle = ((Math.PI / 2) * i) / (points - 1);
    return [i === points - 1 ? 0 : radiusMm * Math.cos(angle), radiusMm * Math.sin(angle)];
  })
];

/** A plastic dome and some copper rings, on a plate. */
function shaped(points, ringCount) {
  const radius = between(24, 30);
  const rings = Array.from({length: ringCount}, (_, i) => {
    const inner = radius + 31 * (i + between(0.7, 1));
    return {metal: true, outlineMm: rectangle(inner, inner + 0.6, 0, between(7, 13))};
  });
  return {
    frequencyGHz: FREQUENCY_GHZ,
    dimensions: {probe: {value: 16, min: 10, max: 22}},
    rings: [],
    probe: {heightMm: "probe"},
    groundRadiusMm: radius + 31 * (ringCount + 1),
    conductivitySPerM: 5.8e7,
    parts: [{permittivity: 2.3, lossTangent: 0.002, outlineMm: dome(radius, points)}, ...rings]
  };
}

/** A tapered rod in the mouth of a round waveguide. */
function rod(wavelengths) {
  const [root, tip, length] = [between(23, 26), between(10, 14), wavelengths * WAVELENGTH_MM];
  // prettier-ignore
  const outlineMm = [[0, 0], [root, 0], [tip, length], [0, length]];
  return {
    frequencyGHz: FREQUENCY_GHZ,
    rings: [],
    waveguide: {radiusMm: root, permittivity: 2.1},
    parts: [{permittivity: 2.1, outlineMm}]
  };
}

/** A dense puck with its probe near the rim. */
function resonator(wavelengths) {
  const ring = {permittivity: between(9, 11), widthMm: 13 * wavelengths ** 0.75, heightMm: between(14, 18)};
  return {frequencyGHz: FREQUENCY_GHZ, rings: [ring], probe: {heightMm: 9, offsetMm: 0.8 * ring.widthMm}};
}

const sized = ({ringCount, points, metalRings, wavelengths, samples, count}) => ({
  rings: taper(ringCount),
  shape: shaped(points, metalRings),
  rod: rod(1.5 * wavelengths ** 2),
  resonator: resonator(wavelengths + 0.3),
  room: {
    fromGHz: 3.35,
    toGHz: 3.45,
    maxRadiusMm: wavelengths * WAVELENGTH_MM,
    maxHeightMm: 0.2 * (wavelengths + 1) * WAVELENGTH_MM,
    groundRadiusMm: null
  },
  band: {fromGHz: 3.35, toGHz: 3.45},
  wavelengths,
  samples,
  count
});

export const INPUTS = [
  sized({ringCount: 7, points: 4, metalRings: 1, wavelengths: 0.7, samples: 21, count: 1}),
  sized({ringCount: 100, points: 150, metalRings: 8, wavelengths: 2, samples: 401, count: 20})
];
