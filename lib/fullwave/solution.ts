import type {Design} from "../antenna/design.js";
import {reflectionOf} from "../antenna/match.js";
import {type FarField, powerIntegral} from "../antenna/pattern.js";
import {simplified} from "../antenna/stack.js";
import {FREE_SPACE_IMPEDANCE_OHM} from "../antenna/units.js";
import {absSquared, type Complex, scale} from "../numerics/complex.js";
import {copyOf} from "../numerics/complex-array.js";
import {sum} from "../numerics/sequences.js";
import {Contour} from "./fields/contour.js";
import {bodyProducts} from "./fields/body-products.js";
import {heatInMetal} from "./fields/metal-heat.js";
import {standingIntegral} from "./fields/standing-wave.js";
import {geometryOf} from "./mesh/geometry.js";
import {type Box, buildMesh, type Mesh} from "./mesh/mesh.js";
import {refusePointContact} from "./mesh/point-contact.js";
import {Port} from "./fields/port.js";
import {blunterThan, type Resolution, resolutionFor, sharperThan} from "./mesh/resolution.js";
import {checkWork, type Field, System, unknownsOf, workShare} from "./system/system.js";

/** A solved antenna in the solver's units, k₀ = η₀ = 1. Results, near fields and gradients are all read from it. */
export interface Solution {
  design: Design;
  system: System;
  port: Port;
  contour: Contour;
  field: Field;
  /** The TEM amplitude at the port. */
  amplitude: Complex;
  impedanceOhm: Complex;
  s11: Complex;
  farField: FarField;
  /** ½ ∮ |F|² dΩ, or on a mast all that leaves the antenna, of which much runs on down the mast. */
  radiatedPower: number;
  acceptedPower: number;
  /** What its mesh was chosen for; see `magnificationOf`. Missing for a design that cannot resonate sharply. */
  magnification?: number;
}

/** Throws an InputError, without solving, if the design is past the solver's limits at the default accuracy. */
export const checkSolvable = (design: Design): void =>
  checkWork(buildMesh(geometryOf(simplified(design)), resolutionFor()));

/** Rings less dense than this leak too much to resonate sharply. */
const RESONANT_PERMITTIVITY = 10;

/**
 * Every layer has elements of its own, even beside one of the same material. How sharply parts or dense rings resonate
 * cannot be told from their outlines, so a design whose first solve shows that they do is solved again on a finer mesh.
 * The magnification of its errors counts as `leastMagnification` at the least.
 */
export function solveField(
  design: Design,
  resolution: Resolution,
  cover?: Partial<Box>,
  leastMagnification = 0
): Solution {
  const meshAt = (settings: Resolution): Mesh => buildMesh(geometryOf(design, settings), settings, cover);
  const asked = meshAt(resolution);
  if (!design.parts && asked.geometry.densest < RESONANT_PERMITTIVITY) return solveMesh(design, asked);

  function firstAffordable([best, ...rest]: Resolution[]): Mesh | undefined {
    const mesh = best && meshAt(best);
    return !mesh || isAffordable(mesh) ? mesh : firstAffordable(rest);
  }
  if (!isAffordable(asked)) return solveMesh(design, firstAffordable(blunterThan(resolution)) ?? asked);
  const first = solveMesh(design, asked);
  const magnification = Math.max(leastMagnification, magnificationOf(first));
  const finer = firstAffordable(sharperThan(resolution, magnification));
  if (!finer || unknownsOf(finer) <= unknownsOf(asked)) return {...first, magnification};
  first.system.release();
  return {...solveMesh(design, finer), magnification};
}

const isAffordable = (mesh: Mesh): boolean => workShare(mesh) <= 1;

/**
 * |∫∫ u² dρ dz/ρ| / (2π |A² Z|), which near a resonance is half of |d ln Z/d ln f|. A mesh detunes a resonator a little,
 * and the impedance is out by this many times as much.
 */
function magnificationOf({system, field, amplitude, impedanceOhm}: Solution): number {
  const impedance = Math.hypot(impedanceOhm.re, impedanceOhm.im) / FREE_SPACE_IMPEDANCE_OHM;
  return standingIntegral(system.mesh, field) / (2 * Math.PI * absSquared(amplitude) * impedance);
}

export function solveMesh(design: Design, mesh: Mesh): Solution {
  refusePointContact(design, mesh.geometry);
  const system = new System(mesh);
  const port = new Port(system);
  const contour = new Contour(system);
  const field = system.solve(port.drive());
  const amplitude = port.amplitude(field);
  const impedanceOhm = scale(port.impedance(amplitude), FREE_SPACE_IMPEDANCE_OHM);
  const farField = contour.farField(field);
  const radiatedPower = mesh.geometry.mastRadius ? contour.flux(field) : Math.PI * powerIntegral(farField);
  return {
    design,
    system,
    port,
    contour,
    field,
    amplitude,
    impedanceOhm,
    s11: reflectionOf(impedanceOhm),
    farField,
    radiatedPower,
    acceptedPower: port.acceptedPower(amplitude)
  };
}

/** Reads a solution for the last time, and lets go of its factors. */
export function readOnce<Result>(solution: Solution, read: (solution: Solution) => Result): Result {
  try {
    return read(solution);
  } finally {
    solution.system.release();
  }
}

const hasLossyDielectric = ({system}: Solution): boolean =>
  system.mesh.geometry.materials.some((material) => material?.lossTangent);

const isLossless = (solution: Solution): boolean => !hasLossyDielectric(solution) && !solution.design.conductivitySPerM;

/** ½ ∫ |E|² dV in each ring's layer and each part, which is the power it dissipates for each unit of ε″. */
export function electricIntegrals({system, field}: Solution): number[] {
  const conjugate = field.map((nodes) => {
    const copy = copyOf(nodes);
    for (let i = 1; i < copy.length; i += 2) copy[i] = -copy[i];
    return copy;
  });
  return bodyProducts(system, field, conjugate).map(({re}, i) => Math.PI * re * absSquared(system.mesh.inverses[i]));
}

export function dissipatedPower(solution: Solution): number {
  const inMetal = heatInMetal(solution.system.mesh, solution.field);
  if (!hasLossyDielectric(solution)) return inMetal;
  const {materials} = solution.system.mesh.geometry;
  const losses = materials.map((material) => (material ? material.permittivity * material.lossTangent : 0));
  return inMetal + sum(electricIntegrals(solution).map((integral, i) => losses[i] * integral));
}

/** Radiated over accepted power. Without loss it is 1, and what the mesh leaves over shows in the power balance. */
export function efficiencyOf(solution: Solution): number {
  return isLossless(solution) ? 1 : Math.min(1, solution.radiatedPower / solution.acceptedPower);
}
