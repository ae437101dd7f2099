// A design's section as the solver reads it: in units of 1/k₀, and with the air filled in.
import {checkNumber} from "../../antenna/checks.js";
import {
  COAX_DEPTH_MM,
  type Heights,
  middleHeight,
  type Region,
  type Section,
  sectionOf,
  type Strip
} from "../../antenna/cross-section.js";
import {GROUND_THICKNESS_MM, type Material, type Point, type Structure} from "../../antenna/design.js";
import {outlinesOf, trapezoidsOf} from "../../antenna/pieces.js";
import {AIR} from "../../antenna/stack.js";
import {FREE_SPACE_IMPEDANCE_OHM, wavenumberPerMm} from "../../antenna/units.js";
import {type Complex, complex} from "../../numerics/complex.js";
import {type ChordLimits, inChords} from "./chords.js";
import {type Resolution, resolutionFor} from "./resolution.js";

export interface Geometry {
  /** They fill the half-plane: each reaches from z = −∞ to ∞, and the last to ρ = ∞. */
  strips: Strip[];
  /** Of each of the section's bodies, and then of the air. null is metal. */
  materials: (Material | null)[];
  /** With the metal on the left. Only for a design with parts, a mast, loss or no probe; the corners of any other are known. */
  metalOutlines: Point[][] | null;
  /** Of no size if there is none. The coax is then a waveguide, or has no radius either. */
  probe: {radius: number; height: number};
  coax: {radius: number; depth: number; permittivity: number; body: number};
  /** null for an infinite plane. */
  disc: {radius: number; thickness: number} | null;
  /** 0 if there is none. */
  mastRadius: number;
  /** Of the metal, in units of η₀; null if it is perfect. */
  surfaceImpedance: Complex | null;
  /** The extent of everything but an infinite plane and the length of a mast. */
  radius: number;
  bottom: number;
  top: number;
  /** Heights at which every line in z is cut, though nothing need change there. */
  levels?: number[];
  /** The highest permittivity outside the coax. */
  densest: number;
  /** How far the probe and the metal parts reach from the ground. Without a probe it is infinite, so that it asks for nothing. */
  metalHeight: number;
}

/** Edges closer than this are one edge; a thinner element would only cost digits. */
export const COINCIDENT = 1e-7;

/** The last of the materials are those of the mast, the plate, the probe, the coax and the air. */
export const FEED_AND_AIR = 5;

/** ε = ε′(1 − j tan δ) */
export const complexPermittivity = ({permittivity, lossTangent}: Material): Complex =>
  complex(permittivity, -permittivity * lossTangent);

const level = (z: number): Heights => [z, z];

/** A probe must be on the axis. */
export function geometryOf(design: Structure, {chordAngle}: Resolution = resolutionFor()): Geometry {
  const k0 = wavenumberPerMm(design.frequencyGHz);
  checkFeed(design, k0);
  const drawn = sectionOf(design, COINCIDENT / k0);
  const section = design.parts ? inChords(drawn, chordLimits(drawn, k0, chordAngle)) : drawn;
  const {bodies, port} = section;
  const [mast, plate, probe, coax, air] = [-4, -3, -2, -1, 0].map((i) => bodies.length + i);
  const isInfinite = design.groundRadiusMm === null;

  const extent = {bottom: 0, top: 0, densest: 1, metalHeight: 0, probeHeight: 0, plateRadius: 0, mastRadius: 0};
  const filled = (regions: Region[], outer: number): Region[] => {
    const stack: Region[] = [];
    let reached = level(-Infinity);
    for (const region of regions) {
      const {body} = region;
      const top: Heights = [k0 * region.top[0], k0 * region.top[1]];
      const isEndless = body === mast || (isInfinite && body === plate);
      const bottom: Heights = isEndless ? reached : [k0 * region.bottom[0], k0 * region.bottom[1]];
      if (middleHeight(reached) < middleHeight(bottom)) stack.push({body: air, bottom: reached, top: bottom});
      stack.push({body, bottom, top});
      reached = top;

      const [lowest, highest] = [isInfinite ? 0 : Math.min(...(body === mast ? top : bottom)), Math.max(...top)];
      const {material} = bodies[body];
      extent.bottom = Math.min(extent.bottom, lowest);
      extent.top = Math.max(extent.top, highest);
      if (body === mast) extent.mastRadius = outer;
      else if (body === plate) extent.plateRadius = outer;
      else if (body === probe) extent.probeHeight = highest;
      if (material && body !== coax) extent.densest = Math.max(extent.densest, material.permittivity);
      if (!material && body !== plate) extent.metalHeight = Math.max(extent.metalHeight, highest);
    }
    return [...stack, {body: air, bottom: reached, top: level(Infinity)}];
  };
  const strips = section.strips.map(({inner, outer, regions}) => ({
    inner: k0 * inner,
    outer: k0 * outer,
    regions: filled(regions, k0 * outer)
  }));
  const radius = strips[strips.length - 1].outer;
  const ground = isInfinite ? [{body: plate, bottom: level(-Infinity), top: level(0)}] : [];
  strips.push({inner: radius, outer: Infinity, regions: filled(ground, Infinity)});

  const metal =
    (design.parts ?? design.mast ?? design.conductivitySPerM ?? !design.probe) &&
    outlinesOf(trapezoidsOf(section, ({material}) => !material));
  const {permittivity} = bodies[coax].material as Material;
  return {
    strips,
    materials: [...bodies.map(({material}) => material), AIR],
    metalOutlines: metal ? metal.map((outline) => outline.map(([rho, z]): Point => [k0 * rho, k0 * z])) : null,
    probe: {radius: k0 * port.inner, height: extent.probeHeight},
    coax: {radius: k0 * port.outer, depth: k0 * COAX_DEPTH_MM, permittivity, body: coax},
    disc: isInfinite ? null : {radius: extent.plateRadius, thickness: k0 * GROUND_THICKNESS_MM},
    mastRadius: extent.mastRadius,
    surfaceImpedance: surfaceImpedanceOf(design),
    radius,
    bottom: extent.bottom,
    top: extent.top,
    densest: extent.densest,
    metalHeight: design.probe ? extent.metalHeight : Infinity
  };
}

/** A curve may stray from its chord as far as one whose radius is a radian of the shortest wave does at that angle. */
function chordLimits({bodies}: Section, k0: number, angle: number): ChordLimits {
  const densest = bodies.reduce((most, {material}) => Math.max(most, material?.permittivity ?? 1), 1);
  return {strayMm: angle ** 2 / (2 * k0 * Math.sqrt(densest)), angle};
}

/** (1 + j) √(ωμ₀/2σ), over η₀. */
function surfaceImpedanceOf({frequencyGHz, conductivitySPerM}: Structure): Complex | null {
  if (!conductivitySPerM) return null;
  const resistance = Math.sqrt(
    (1e3 * wavenumberPerMm(frequencyGHz)) / (2 * conductivitySPerM * FREE_SPACE_IMPEDANCE_OHM)
  );
  return complex(resistance, resistance);
}

function checkFeed({probe, coax, groundRadiusMm}: Structure, k0: number): void {
  if (!probe || !coax) return;
  const smallest = (2 * Math.PI * 1e-6) / k0;
  const resolved = {min: smallest, unit: "mm", reason: "the full-wave solver's limit is a millionth of a wavelength"};
  const gap = coax.outerRadiusMm - probe.radiusMm;
  checkNumber("probe.radiusMm", probe.radiusMm, resolved);
  checkNumber("probe.heightMm", probe.heightMm, {
    ...resolved,
    min: 100 * smallest,
    reason: "a shorter probe radiates too little to resolve"
  });
  checkNumber("coax.outerRadiusMm − probe.radiusMm", gap, resolved);
  if (groundRadiusMm !== null)
    checkNumber("groundRadiusMm − coax.outerRadiusMm", groundRadiusMm - coax.outerRadiusMm, resolved);
  // TM₀₁ cuts on at a gap of between 0.38 and 0.5 wavelengths in the filling.
  const singleMode = (0.35 * 2 * Math.PI) / (k0 * Math.sqrt(coax.permittivity));
  checkNumber("coax.outerRadiusMm − probe.radiusMm", gap, {
    max: singleMode,
    unit: "mm",
    reason: "the limit for a coax that carries only its TEM wave"
  });
}
