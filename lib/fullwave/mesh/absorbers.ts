// Open space and the endless coax, each replaced by a few elements of complex length.
import {pairs} from "d3-array";
import {type Complex, complex, reciprocal, scale} from "../../numerics/complex.js";
import {linspace} from "../../numerics/sequences.js";
import type {Geometry} from "./geometry.js";
import {type Element, elementOf} from "./line.js";
import type {Resolution} from "./resolution.js";

/**
 * Perfectly matched discrete layers (Guddati and Lim, 2006). A linear element of length 2/γ, integrated at its midpoint,
 * absorbs e^{−γz} exactly and reflects nothing at its face; a stack reflects Π((γ − γₙ)/(γ + γₙ))² of any other wave.
 */
export function matchedLayers(decayRates: Complex[], start: number, step: number): Element[] {
  const layers = decayRates.map((gamma, n) => {
    const [from, to] = [start + n * step, start + (n + 1) * step].sort((a, b) => a - b);
    return elementOf(from, to, 1, scale(reciprocal(gamma), 2));
  });
  return step > 0 ? layers : layers.reverse();
}

function descending(first: number, least: number, ratio: number): number[] {
  const length = Math.max(2, Math.ceil(Math.log(first / least) / Math.log(ratio)) + 1);
  return Array.from({length}, (_, n) => first / ratio ** n);
}

/** Zolotarev: rates a ratio r apart reflect about 4 exp(−π²/ln r). */
export const rateRatio = (absorption: number): number => Math.exp(Math.PI ** 2 / (absorption + Math.log(4)));

/** The sky above (direction +1) or below (−1) the plane z = start, for a domain `radius` wide. */
export function skyLayers(
  start: number,
  direction: 1 | -1,
  radius: number,
  {absorption, margin}: Resolution,
  hasMast = false
): Element[] {
  const ratio = rateRatio(absorption + Math.log(Math.max(1, radius / 20))); // a longer antenna feels its echo for longer
  const grazing = 5 / (absorption * Math.sqrt(Math.max(radius, 4))); // the Fresnel angle sets the flattest wave that matters
  const travelling = descending(0.9, grazing, ratio).map((rate) => complex(0, rate));
  const evanescent = descending(absorption / (3 * margin), grazing, ratio).map((rate) => complex(rate));
  const alongMast = hasMast ? [complex(0, 1)] : []; // its current travels at the speed of light
  return matchedLayers([...alongMast, ...evanescent, ...travelling], start, direction);
}

/** The coax below z = 0. Layers take the evanescent TM₀ₙ waves that the mouth stirs up; the TEM wave passes on to a matched load. */
export function coaxLayers({probe, coax}: Geometry, {metalCorner}: Resolution): Element[] {
  const lowest = Math.PI / (coax.radius - probe.radius); // about TM₀₁'s, which must not reach the load
  const count = 1 + Math.max(1, Math.ceil(Math.log(2 / metalCorner) / Math.log(2.5)));
  const rates = Array.from({length: count}, (_, n) => complex(lowest * 2.5 ** (count - 1 - n)));
  const layers = matchedLayers(rates, 0, -coax.depth / rates.length);
  layers[0].load = 1 / Math.sqrt(coax.permittivity); // the deepest
  return layers;
}

/** Space beyond ρ = start, as a path into complex ρ. The taller the domain, the steeper the waves and the longer the path. */
export function rimLayers(start: number, height: number, {absorption}: Resolution): Element[] {
  const layers: Element[] = [];
  const depth = Math.max(absorption / 2, Math.sqrt((absorption * height) / 2));
  const order = Math.round(absorption / 3) + 2;
  for (let reached = 0, length = 1.2; reached < depth; reached += length, length *= 3) {
    const from = start + layers.length;
    layers.push(elementOf(from, start + (layers.length + 1), order, complex(length, -length)));
  }
  return layers;
}

/** Radians. */
const LONGEST_BACKDROP = 8;

/**
 * The air from ρ = start to `reach` and the space beyond, where the field is only looked at. A long element carries a wave
 * on about four nodes a wavelength, and little of an echo from so far finds the antenna.
 */
export function backdropLayers(start: number, reach: number): Element[] {
  const ends = linspace(start, reach, Math.ceil((reach - start) / LONGEST_BACKDROP) + 1);
  const air = pairs(ends, (from, to) => elementOf(from, to, Math.ceil((to - from) / 2 + 1)));
  return [...air, elementOf(reach, reach + 1, 3, complex(3, -3))];
}

/** Over or under a backdrop, one layer takes the waves that die away and one those that travel. */
export const backdropSky = (start: number, direction: 1 | -1): Element[] =>
  matchedLayers([complex(0, 0.9), complex(0.5)], start, direction);
