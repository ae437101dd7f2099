// The primer's antennas. Their sizes are in wavelengths, at the frequency whose wavelength is one metre.
import {arrayElements, type LinearArray} from "../lib/analytical/linear-array.js";
import {type Design, GROUND_THICKNESS_MM, type PartInput, rectangle} from "../lib/antenna/design.js";
import {parseDesign} from "../lib/antenna/parse-design.js";
import {wavelengthMm} from "../lib/antenna/units.js";
import type {Gap} from "../lib/fullwave/wires.js";

export const WAVELENGTH_MM = 1000;
export const WIRE_GHZ = wavelengthMm(WAVELENGTH_MM);

/** That of every wire, unless a figure says otherwise. */
export const WIRE_RADIUS = 0.0001;

/** The length at which such a dipole has no reactance. */
export const RESONANT_LENGTH = 0.484;

/** An array's dipoles, which are resonant too. Thicker wire needs a coarser mesh. */
const ELEMENT = {radius: 0.002, length: 0.47};

/** The wire that is given a pulse of a single hump, and the array that is steered. */
export const PULSED = {length: 1.6, radius: 0.003, pulse: {cycles: 0.25, endNs: 11}};
export const STEERED = {count: 6, spacing: 0.55};

/** The radii of a coax of 50 Ω in air and of its outside, in radii of the wire that is its inner conductor. */
const [BORE, SHIELD] = [2.3, 2.5];

const GAP_MM = 20;

const wire = (radiusMm: number, bottomMm: number, topMm: number): PartInput => ({
  metal: true,
  outlineMm: rectangle(0, radiusMm, bottomMm, topMm)
});

/** On an infinite ground, unless that is given a radius. */
export function monopole(height: number, radius = WIRE_RADIUS, groundRadius?: number): Design {
  const radiusMm = radius * WAVELENGTH_MM;
  return parseDesign({
    frequencyGHz: WIRE_GHZ,
    rings: [],
    probe: {heightMm: height * WAVELENGTH_MM, radiusMm},
    coax: {outerRadiusMm: BORE * radiusMm, permittivity: 1},
    groundRadiusMm: groundRadius && groundRadius * WAVELENGTH_MM
  });
}

/** In free space. The upper arm is the inner conductor of a stub of coax, and the lower arm hangs from its shield. */
export function dipole(length: number, radius = WIRE_RADIUS): Design {
  const upper = monopole(length / 2, radius, SHIELD * radius);
  const {radiusMm, heightMm} = upper.probe;
  return parseDesign({...upper, parts: [wire(radiusMm, -heightMm, -GROUND_THICKNESS_MM)]});
}

/** An even number of dipoles end to end. The coax that every design has is a speck between the middle two. */
export function collinearArray(array: LinearArray): {design: Design; gaps: Gap[]} {
  const speck = monopole(ELEMENT.radius, ELEMENT.radius, SHIELD * ELEMENT.radius);
  const {radiusMm} = speck.probe;
  const armMm = (ELEMENT.length * WAVELENGTH_MM) / 2;
  const feedsMm = arrayElements(array).map(({z}) => z * WAVELENGTH_MM);
  return {
    design: parseDesign({...speck, parts: feedsMm.map((z) => wire(radiusMm, z - armMm, z + armMm))}),
    gaps: feedsMm.map((z) => ({radiusMm, fromMm: z - GAP_MM / 2, toMm: z + GAP_MM / 2}))
  };
}
