// The rings as a chain of transmission lines (the thesis's section 3.1), ending in free space.
import {checkChoice, checkOptions} from "../antenna/checks.js";
import type {AnyDesignInput} from "../antenna/design.js";
import {NEEDS_CENTRED} from "../antenna/feed.js";
import {parseCentred} from "../antenna/parse-design.js";
import {refuseLayers, refuseBeyondRings} from "../antenna/stack.js";
import {FREE_SPACE_IMPEDANCE_OHM, wavenumberPerMm} from "../antenna/units.js";
import {absSquared, add, type Complex, complex, divide, multiply, phasor, scale} from "../numerics/complex.js";
import {oscillatoryRule} from "../numerics/quadrature.js";
import {sum} from "../numerics/sequences.js";
import {ringBetas} from "./beta-profile.js";
import {modeProfile, type Slab, slabMode} from "./slab.js";

export interface RingNetworkOptions {
  /**
   * "dielectric", the default, is −E_z/H_φ = η₀ (β/k₀)/ε inside the ring. It leaves out the part of the wave that runs
   * in the air, and so overstates the reflection of a thin ring many times. "modal" matches the whole of the wave.
   */
  impedance?: "dielectric" | "modal";
}

/** One ring and the interface at its outer edge. */
export interface NetworkSection {
  beta: number;
  /** Of the kind that the options name. */
  impedanceOhm: number;
  /** Γ = (Z′ − Z)/(Z′ + Z) of this interface alone. */
  reflection: number;
  /** T = 1 + Γ */
  transmission: number;
  /** Γ at the ring's inner edge, with every reflection from farther out. */
  cascadeReflection: Complex;
}

export interface RingNetwork {
  sections: NetworkSection[];
  /** Γ seen from the axis. */
  inputReflection: Complex;
  /** The share of the launched power that reaches free space, 1 − |Γ|². */
  transmittedPower: number;
}

/**
 * The rings as a chain of transmission lines: the impedance, reflection and transmission at each, and their cascade.
 *
 * @example
 * ringNetwork(design, {impedance: "modal"}).transmittedPower;
 */
export function ringNetwork(input: AnyDesignInput, options: RingNetworkOptions = {}): RingNetwork {
  checkOptions(options, ["impedance"]);
  const {impedance = "dielectric"} = options;
  const design = parseCentred(input, NEEDS_CENTRED.closedForm);
  refuseBeyondRings(design, "the network takes only rings");
  refuseLayers(design, "the network takes each ring as one slab");
  const isModal = checkChoice("impedance", impedance, ["dielectric", "modal"]) === "modal";
  const slabs = design.rings.map((ring) => ({...ring, frequencyGHz: design.frequencyGHz}));
  const k0 = wavenumberPerMm(design.frequencyGHz);
  const betas = ringBetas(design);
  const sections: NetworkSection[] = [];
  let outerImpedance = FREE_SPACE_IMPEDANCE_OHM;
  let cascade = complex(0);
  for (let i = betas.length - 1; i >= 0; i--) {
    const {permittivity, widthMm} = slabs[i];
    const impedanceOhm = isModal
      ? outerImpedance / impedanceRatio(slabs[i], slabs[i + 1] ?? {...slabs[i], permittivity: 1})
      : (FREE_SPACE_IMPEDANCE_OHM * betas[i]) / permittivity;
    const reflection = (outerImpedance - impedanceOhm) / (outerImpedance + impedanceOhm);
    const atInterface = divide(add(complex(reflection), cascade), add(complex(1), scale(cascade, reflection)));
    cascade = multiply(atInterface, phasor(-2 * k0 * betas[i] * widthMm));
    sections[i] = {beta: betas[i], impedanceOhm, reflection, transmission: 1 + reflection, cascadeReflection: cascade};
    outerImpedance = impedanceOhm;
  }
  return {sections, inputReflection: cascade, transmittedPower: 1 - absSquared(cascade)};
}

// A surface wave at the step between two slabs, with one mode on each side.

/**
 * Z′/Z = ∫ E′H dz / ∫ EH′ dz for TM₀, the primes marking the outer slab. It comes of matching E and H across the step
 * on average, weighted by the outer mode, and leaves out what the step scatters into the sky.
 */
export function impedanceRatio(inner: Slab, outer: Slab): number {
  const slabs = [inner, outer];
  const modes = slabs.map((slab) => slabMode(slab, 0));
  const decayPerMm = sum(modes.map(({decayHeightMm}) => 1 / decayHeightMm));
  if (decayPerMm === 0) return 1; // air on both sides
  const [low, high] = slabs.map(({heightMm}) => heightMm).sort((a, b) => a - b);
  const rules = [oscillatoryRule(0, low, 0), oscillatoryRule(low, high, decayPerMm)];
  const fieldsAt = (side: number, zMm: number) => modeProfile(slabs[side], modes[side], zMm);
  const overlap = (electric: number, magnetic: number): number => {
    const product = (zMm: number): number => -fieldsAt(electric, zMm).electric * fieldsAt(magnetic, zMm).magnetic;
    const above = (modes[electric].beta * fieldsAt(0, high).magnetic * fieldsAt(1, high).magnetic) / decayPerMm;
    return above + sum(rules.flatMap(({nodes, weights}) => nodes.map((zMm, i) => weights[i] * product(zMm))));
  };
  return overlap(1, 0) / overlap(0, 1);
}
