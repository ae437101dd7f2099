import type {Complex} from "../numerics/complex.js";
import type {HarmonicField} from "./field.js";
import type {Shell} from "./radiation.js";
import type {Model} from "./system.js";

/** A mode of order 1 other than TE₁₁ that the guide carries. */
export interface OtherMode {
  name: string;
  cutoffGHz: number;
  /** The share of the incident power that goes back down the guide in it. */
  powerShare: number;
}

/** A solved antenna in the solver's units, k₀ = η₀ = 1. */
export interface Solution {
  model: Model;
  shell: Shell;
  fields: HarmonicField[];
  /** How much of each counts in the near field, if not all. */
  shares?: number[];
  unknowns: number;
  /** What the feed gives up. For a guide, whose incident power is 1, it is 1 − |S11|². */
  acceptedPower: number;
  /** What is lost outside the fields: in a probe's wire and close round it, or in a guide's other modes. */
  feedLoss: number;
  port?: {s11: Complex; otherModes: OtherMode[]};
}
