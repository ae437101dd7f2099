// Adjoint gradients. A figure of merit changes by Re g(δu) for some linear g. The matrix is symmetric, so one more
// solve with the same factors, A λ = g, gives the change for every ring at once: δ = −Re λᵀ δA u.
import {checkChoice, checkNumber} from "../antenna/checks.js";
import type {DesignInput} from "../antenna/design.js";
import {REFERENCE_IMPEDANCE_OHM} from "../antenna/match.js";
import {parseDesign} from "../antenna/parse-design.js";
import {powerRule} from "../antenna/pattern.js";
import {FREE_SPACE_IMPEDANCE_OHM, toDecibels, toDegrees, toRadians} from "../antenna/units.js";
import {
  absSquared,
  add,
  type Complex,
  complex,
  conjugate,
  multiply,
  reciprocal,
  scale,
  subtract
} from "../numerics/complex.js";
import {resolutionFor} from "./resolution.js";
import {ringProducts} from "./ring-products.js";
import {efficiencyOf, type Solution, solveField} from "./solution.js";
import type {FullWaveOptions} from "./solve.js";

/** A weighted sum of figures in decibels. */
export interface Blend {
  directivity?: {thetaDeg: number; weight: number}[];
  efficiency?: number;
  /** The weight of 10 log(1 − |S11|²). */
  mismatch?: number;
  s11?: number;
}

const DB_PER_NEPER = 10 / Math.LN10;

/** The blend's derivative with respect to each ring's permittivity, at a fixed loss tangent. */
export function blendGradient(
  solution: Solution,
  {directivity = [], efficiency = 0, mismatch = 0, s11 = 0}: Blend
): number[] {
  const {design, system, contour, port, field, farField, radiatedPower} = solution;
  const efficiencyWeight = efficiencyOf(solution) < 1 ? efficiency : 0;

  // δ ln|F|² = 2 Re δF/F, and the radiated power is π Σ w|F|².
  const powerWeight = directivity.reduce((total, {weight}) => total - weight, efficiencyWeight);
  const rule = powerRule(farField);
  const thetas = directivity.map(({thetaDeg}) => toRadians(thetaDeg));
  const load = contour.load(
    [...thetas, ...rule.nodes],
    [
      ...thetas.map((theta, i) => scale(reciprocal(farField.at(theta)), 2 * directivity[i].weight)),
      ...rule.nodes.map((theta, i) =>
        scale(conjugate(farField.at(theta)), (2 * Math.PI * rule.weights[i] * powerWeight) / radiatedPower)
      )
    ]
  );
  port.addAmplitudeLoad(load, amplitudeWeight(solution, {accepted: -efficiencyWeight, mismatch, s11}));

  // A ring's part of the matrix goes as 1/ε, so −δA = A δε/ε there.
  const products = ringProducts(system, field, system.solve(load));
  return products.map((product, i) => (DB_PER_NEPER * product.re) / design.rings[i].permittivity);
}

/** The c for which a weighted sum of the port's logarithmic figures changes by Re(c δA). */
function amplitudeWeight(
  {port, amplitude, s11}: Solution,
  weights: {accepted: number; mismatch: number; s11: number}
): Complex {
  // The accepted power goes as 1 − |Γ|² on the coax itself, where Γ = 1 − A.
  const onCoax = subtract(complex(1), amplitude);
  const accepted = scale(conjugate(onCoax), (2 * weights.accepted) / (1 - absSquared(onCoax)));
  // S11 = (Γ + r)/(1 + rΓ), with r the step from 50 Ω to the coax.
  const coaxOhm = port.lineImpedance * FREE_SPACE_IMPEDANCE_OHM;
  const step = (coaxOhm - REFERENCE_IMPEDANCE_OHM) / (coaxOhm + REFERENCE_IMPEDANCE_OHM);
  const inverse = reciprocal(add(complex(1), scale(onCoax, step)));
  const slope = scale(multiply(inverse, inverse), step * step - 1);
  const power = absSquared(s11);
  return add(
    accepted,
    scale(multiply(conjugate(s11), slope), 2 * (weights.s11 / power - weights.mismatch / (1 - power)))
  );
}

export interface GradientOptions extends FullWaveOptions {
  /** Directivity unless given. */
  quantity?: "directivity" | "gain" | "realized-gain";
  /** The horizon unless given. */
  thetaDeg?: number;
}

/** A directivity or gain in dBi, and its derivative with respect to each ring's permittivity. */
export function permittivityGradient(
  design: DesignInput,
  {quantity = "directivity", thetaDeg = 90, accuracy}: GradientOptions = {}
): {valueDbi: number; gradient: number[]} {
  checkChoice("quantity", quantity, ["directivity", "gain", "realized-gain"]);
  const solution = solveField(parseDesign(design), resolutionFor(accuracy));
  const {farField, radiatedPower, s11} = solution;
  const spanDeg = Math.round(toDegrees(farField.span));
  checkNumber("thetaDeg", thetaDeg, {above: 0, ...(spanDeg === 90 ? {max: 90} : {below: 180}), unit: "degrees"});
  const efficiency = quantity === "directivity" ? 0 : 1;
  const mismatch = quantity === "realized-gain" ? 1 : 0;
  const directivity = (2 * Math.PI * absSquared(farField.at(toRadians(thetaDeg)))) / radiatedPower;
  const accepted = 1 - absSquared(s11);
  return {
    valueDbi: toDecibels(directivity * efficiencyOf(solution) ** efficiency * accepted ** mismatch),
    gradient: blendGradient(solution, {directivity: [{thetaDeg, weight: 1}], efficiency, mismatch})
  };
}
