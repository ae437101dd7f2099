import type {Design} from "../antenna/design.js";
import {reflectionOf} from "../antenna/match.js";
import {type FarField, powerIntegral} from "../antenna/pattern.js";
import {FREE_SPACE_IMPEDANCE_OHM} from "../antenna/units.js";
import {type Complex, scale} from "../numerics/complex.js";
import {sum} from "../numerics/sequences.js";
import {Contour} from "./contour.js";
import {geometryOf} from "./geometry.js";
import {type Box, buildMesh} from "./mesh.js";
import {Port} from "./port.js";
import {type Resolution, resolutionFor} from "./resolution.js";
import {ringProducts} from "./ring-products.js";
import {checkWork, type Field, System} from "./system.js";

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
  radiatedPower: number;
  acceptedPower: number;
}

/** Throws the InputError that a solve at the default accuracy would, without solving. */
export const checkSolvable = (design: Design): void => checkWork(buildMesh(geometryOf(design), resolutionFor()));

export function solveField(design: Design, resolution: Resolution, cover?: Partial<Box>): Solution {
  const mesh = buildMesh(geometryOf(design), resolution, cover);
  const system = new System(mesh);
  const port = new Port(mesh);
  const contour = new Contour(mesh);
  const field = system.solve(port.drive());
  const amplitude = port.amplitude(field);
  const impedanceOhm = scale(port.impedance(amplitude), FREE_SPACE_IMPEDANCE_OHM);
  const farField = contour.farField(field);
  const radiatedPower = Math.PI * powerIntegral(farField); // ½ ∮ |F|² dΩ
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

const isLossless = ({rings}: Design): boolean => rings.every((ring) => ring.lossTangent === 0);

/** ½ ∫ ε″|E|² dV */
export function dissipatedPower({design, system, field}: Solution): number {
  if (isLossless(design)) return 0;
  const conjugate = field.map((nodes) => nodes.map((part, i) => (i % 2 ? -part : part)));
  return Math.PI * sum(ringProducts(system, field, conjugate).map((product) => product.im));
}

/** Radiated over accepted power. Without loss it is 1, and what the mesh leaves over shows in the power balance. */
export function efficiencyOf({design, radiatedPower, acceptedPower}: Solution): number {
  return isLossless(design) ? 1 : Math.min(1, radiatedPower / acceptedPower);
}
