// Antennas whose field varies round the axis: those fed by a waveguide, and those with a probe off the axis.
import {checkNumber, checkOptions, describeValue, InputError} from "../antenna/checks.js";
import type {AnyDesignInput, CutDesign, GuideDesignInput, OffsetDesignInput} from "../antenna/design.js";
import {parseAnyDesign} from "../antenna/parse-design.js";
import type {Box} from "../fullwave/mesh/mesh.js";
import {type Accuracy, type Resolution, sharperThan} from "../fullwave/mesh/resolution.js";
import {sum} from "../numerics/sequences.js";
import {standingIntegral} from "./energy.js";
import {solveGuide} from "./guide.js";
import {solveOffsetProbe} from "./offset-probe.js";
import {harmonicResolution} from "./resolution.js";
import {type GuideResult, type OffsetResult, radiationOf, resultOf, USUAL_CUTS_DEG} from "./results.js";
import type {Solution} from "./solution.js";
import {WORK_LIMIT_CODE} from "./system.js";

export interface CutsOptions {
  /** "fine" is several times slower; use it to check a result. */
  accuracy?: Accuracy;
  /** The azimuths of the cuts: 0, 90 and 180 unless given. */
  phiDeg?: number[];
}

/**
 * Solves Maxwell's equations for an antenna with a waveguide, or with a probe off the axis.
 *
 * @example
 * const {cuts, gainDbi, s11Db} = solveCuts({frequencyGHz: 10, rings: [], waveguide: {radiusMm: 11}});
 */
export function solveCuts(design: GuideDesignInput, options?: CutsOptions): GuideResult;
export function solveCuts(design: OffsetDesignInput, options?: CutsOptions): OffsetResult;
export function solveCuts(design: AnyDesignInput, options?: CutsOptions): GuideResult | OffsetResult;
export function solveCuts(design: AnyDesignInput, options: CutsOptions = {}): GuideResult | OffsetResult {
  const {resolution, cutsDeg} = readOptions(options);
  return resultOf(radiationOf(solveOrders(parseCutDesign(design), resolution)), cutsDeg);
}

const MAX_CUTS = 721;

export const checkAzimuth = (field: string, phiDeg: unknown): number =>
  checkNumber(field, phiDeg, {min: -360, max: 360, unit: "°"});

export function readOptions(options: CutsOptions): {resolution: Resolution; cutsDeg: number[]} {
  checkOptions(options, ["accuracy", "phiDeg"]);
  const {accuracy, phiDeg = USUAL_CUTS_DEG} = options;
  if (!Array.isArray(phiDeg) || phiDeg.length > MAX_CUTS) {
    throw new InputError("phiDeg", `must be a list of at most ${MAX_CUTS} azimuths, not ${describeValue(phiDeg)}`);
  }
  return {
    resolution: harmonicResolution(accuracy),
    cutsDeg: phiDeg.map((each, i) => checkAzimuth(`phiDeg[${i}]`, each))
  };
}

/** A probe with no offset is taken as one with an offset of zero. */
export function parseCutDesign(input: AnyDesignInput): CutDesign {
  const design = parseAnyDesign(input);
  return design.waveguide ? design : {...design, probe: {...design.probe, offsetMm: design.probe.offsetMm ?? 0}};
}

/** A mesh detunes a resonator a little, so one that a solve shows to be sharp is solved again, as finely as can be afforded. */
export function solveOrders(
  design: CutDesign,
  resolution: Resolution,
  cover?: Partial<Box>,
  isPointwise = false
): Solution {
  const solveAt = (settings: Resolution): Solution =>
    design.waveguide ? solveGuide(design, settings, cover) : solveOffsetProbe(design, settings, {cover, isPointwise});
  function refined(solution: Solution, reached: Resolution): Solution {
    if (reached.magnification === Infinity) return solution;
    for (const finer of sharperThan(resolution, magnificationOf(solution))) {
      if (finer.magnification <= reached.magnification) break;
      try {
        return refined(solveAt(finer), finer); // a coarse mesh may have seen only the resonance's skirt
      } catch (error) {
        if (!(error instanceof InputError && error.code === WORK_LIMIT_CODE)) throw error;
      }
    }
    return solution;
  }
  return refined(solveAt(resolution), resolution);
}

/** A probe's errors show only in the mixture of its orders, which forgives about this many times as much as S11 does. */
const LENIENCY_OF_PATTERN = 4;

/** For a guide this is twice |dS11/d ln f|, and near a resonance about twice its Q. */
function magnificationOf({model, fields, port, acceptedPower}: Solution): number {
  return sum(fields.map((field) => standingIntegral(model, field))) / (port ? 1 : LENIENCY_OF_PATTERN * acceptedPower);
}
