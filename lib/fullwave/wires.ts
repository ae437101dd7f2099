// Wires along the axis: the current that they carry, and their field when each has a generator of its own.
import type {CurrentElement} from "../analytical/dipole.js";
import {patternMetrics, type PatternMetrics} from "../antenna/metrics.js";
import {type Design, extentOf} from "../antenna/design.js";
import {type Pattern, samplePattern} from "../antenna/pattern.js";
import {wavelengthMm, wavenumberPerMm} from "../antenna/units.js";
import {type Complex, divide, scale} from "../numerics/complex.js";
import {addToEntry, entry} from "../numerics/complex-array.js";
import type {Segment} from "../numerics/polygon.js";
import {boxOf, pictureOf, type WavePicture, type Window} from "./field-views.js";
import {GridSampler} from "./fields/grid-sampler.js";
import {pathAlong, stencilAt} from "./fields/stencil.js";
import {resolutionFor} from "./mesh/resolution.js";
import {readOnce, solveField} from "./solution.js";
import {type FullWaveResult, resultOf} from "./solve.js";
import type {Load, System} from "./system/system.js";

/** The radius at which a wire's surface is read, as a multiple of its own. */
const JUST_OUTSIDE = 1.001;

/**
 * A wire as thick as the probe, from the design's bottom to its top, cut into `count` equal elements. By Ampère's law its
 * current is 2πρH_φ at its surface. The elements are in wavelengths, for a current of 1 at the feed.
 */
export function solveWireCurrent(design: Design, count: number): FullWaveResult & {elements: CurrentElement[]} {
  const {bottomMm, topMm} = extentOf(design);
  const [k0, wavelength] = [wavenumberPerMm(design.frequencyGHz), wavelengthMm(design.frequencyGHz)];
  const stepMm = (topMm - bottomMm) / count;
  const heightsMm = Array.from({length: count}, (_, i) => bottomMm + (i + 0.5) * stepMm);
  return readOnce(solveField(design, resolutionFor()), (solution) => {
    const heights = heightsMm.map((z) => k0 * z);
    const surface = new GridSampler(solution.system.mesh, [k0 * JUST_OUTSIDE * design.probe.radiusMm], heights);
    const u = surface.read(solution.field, "u");
    const elements = heightsMm.map((zMm, i) => ({
      z: zMm / wavelength,
      moment: scale(divide(entry(u, i), solution.amplitude), stepMm / wavelength)
    }));
    return {...resultOf(solution), elements};
  });
}

/** The short stretch of a wire across which a generator stands. */
export interface Gap {
  radiusMm: number;
  fromMm: number;
  toMm: number;
}

/** The weak form's boundary term, ∫ v E_z dz, where each generator impresses an even E_z on the metal. */
function loadOf(system: System, gaps: Gap[], volts: Complex[], k0: number): Load {
  const {mesh} = system;
  const load = system.blankField();
  gaps.forEach(({radiusMm, fromMm, toMm}, n) => {
    const path = [fromMm, toMm].map((zMm) => [k0 * JUST_OUTSIDE * radiusMm, k0 * zMm]) as Segment;
    for (const {rho, z, weight} of pathAlong(mesh, path)) {
      const stencil = stencilAt(mesh, rho, z);
      if (!stencil) throw new Error("A generator lies inside metal");
      const {column, radial, vertical} = stencil;
      const share = weight / (k0 * (toMm - fromMm));
      radial.values.forEach((across, i) => {
        const first = (radial.firstNode + i) * mesh.columns[column].vertical.nodeCount + vertical.firstNode;
        vertical.values.forEach((up, j) => addToEntry(load[column], first + j, volts[n], share * across * up));
      });
    }
  });
  return load;
}

export type DrivenWires = PatternMetrics & {pattern: Pattern; wave?: WavePicture};

/**
 * Generators drive the design in place of its coax, so the currents include the wires' mutual coupling. The function that
 * is returned keeps the factors, and solves for any voltages, with a picture if there is a `window`.
 */
export function solveDrivenWires(design: Design, gaps: Gap[], window?: Window): (volts: Complex[]) => DrivenWires {
  const solution = solveField(design, resolutionFor(), window && boxOf(window, design));
  const {system, contour} = solution;
  return (volts) => {
    const field = system.solve(loadOf(system, gaps, volts, wavenumberPerMm(design.frequencyGHz)));
    const pattern = samplePattern(contour.farField(field));
    return {...patternMetrics(pattern), pattern, wave: window && pictureOf({...solution, field}, window)};
  };
}
