// What a solver reports if it models one sector of the antenna, radiates only that sector's share of the currents on
// its hemispherical boundary, and credits it with the whole input power.
import {checkNumber, InputError, checkOptions} from "../antenna/checks.js";
import type {Design, DesignInput} from "../antenna/design.js";
import {LIMITS} from "../antenna/limits.js";
import {patternMetrics, type PatternMetrics} from "../antenna/metrics.js";
import {parseDesign} from "../antenna/parse-design.js";
import {type Pattern, samplePattern} from "../antenna/pattern.js";
import {simplified} from "../antenna/stack.js";
import {toRadians, wavenumberPerMm} from "../antenna/units.js";
import {type Complex, complex, phasor, scale, subtract} from "../numerics/complex.js";
import {addToEntry} from "../numerics/complex-array.js";
import {rememberingLast} from "../numerics/memory.js";
import {oscillatoryRule} from "../numerics/quadrature.js";
import {geometryOf} from "./mesh/geometry.js";
import {fieldsOf} from "./near-field.js";
import {type Accuracy, pointwise, resolutionFor} from "./mesh/resolution.js";
import {solveField} from "./solution.js";
import {type FullWaveOptions, type FullWaveResult, resultOf} from "./solve.js";
import {sampleField, type Stencil, stencilAt} from "./fields/stencil.js";

export interface WedgeOptions extends FullWaveOptions {
  /** 10° unless given. */
  sectorDeg?: number;
  /** A quarter of a wavelength beyond the antenna's farthest corner unless given. */
  boundaryRadiusMm?: number;
}

export interface WedgeResult extends PatternMetrics {
  sectorDeg: number;
  boundaryRadiusMm: number;
  /** How much higher the sector reads at the horizon than the whole antenna. */
  horizonOffsetDb: number;
  /** In the plane through the middle of the sector. */
  pattern: Pattern;
  whole: FullWaveResult;
}

/** The tangential fields on one circle of latitude, times its area per radian of azimuth. */
interface Latitude {
  sine: number;
  cosine: number;
  hPhi: Complex;
  eTheta: Complex;
}

/**
 * What a simulator reports if it radiates only a sector of its boundary.
 *
 * @example
 * solveWedge(design, {sectorDeg: 10}).horizonDirectivityDbi;
 */
export function solveWedge(input: DesignInput, options: WedgeOptions = {}): WedgeResult {
  checkOptions(options, ["sectorDeg", "boundaryRadiusMm", "accuracy"]);
  const design = simplified(parseDesign(input));
  if (design.groundRadiusMm !== null)
    throw new InputError("groundRadiusMm", "must be null: the wedge stands on an infinite plane");
  const sectorDeg = checkNumber("sectorDeg", options.sectorDeg ?? 10, {above: 0, max: 360, unit: "degrees"});
  const k0 = wavenumberPerMm(design.frequencyGHz);
  const reach = geometryOf(design)
    .strips.slice(0, -1)
    .flatMap(({inner, outer, regions}) => {
      const {bottom} = regions[regions.length - 1];
      return [Math.hypot(inner, bottom[0]), Math.hypot(outer, bottom[1])];
    })
    .reduce((a, b) => Math.max(a, b));
  const range = {
    above: reach / k0,
    max: (2 * Math.PI * LIMITS.radiusWavelengths) / k0,
    unit: "mm",
    reason: "the boundary must enclose the antenna"
  };
  const boundaryRadiusMm = checkNumber(
    "boundaryRadiusMm",
    options.boundaryRadiusMm ?? (reach + Math.PI / 2) / k0,
    range
  );
  const radius = k0 * boundaryRadiusMm;

  const {latitudes, radiatedPower, whole} = solveBoundary(design, radius, options.accuracy);
  const at = sectorField(latitudes, radius, toRadians(sectorDeg));
  const sectorPower = (radiatedPower * sectorDeg) / 360;
  const pattern = samplePattern({at, span: Math.PI / 2, bandwidth: radius / 2}, sectorPower / Math.PI);
  const metrics = patternMetrics(pattern);
  return {
    ...metrics,
    sectorDeg,
    boundaryRadiusMm,
    horizonOffsetDb: metrics.horizonDirectivityDbi - whole.horizonDirectivityDbi,
    pattern,
    whole: structuredClone(whole)
  };
}

/** The fields on the boundary are the same whatever the sector. */
const solveBoundary = rememberingLast((design: Design, radius: number, accuracy?: Accuracy) => {
  const solution = solveField(design, pointwise(resolutionFor(accuracy)), {radius, top: radius});
  const {mesh} = solution.system;
  const {nodes, weights} = oscillatoryRule(0, Math.PI / 2, 2 * radius + 20);
  const latitudes = nodes.map((theta, i): Latitude => {
    const [sine, cosine] = [Math.sin(theta), Math.cos(theta)];
    const rho = radius * sine;
    const sample = sampleField(mesh, solution.field, stencilAt(mesh, rho, radius * cosine) as Stencil);
    const {hPhi, eRho, eZ} = fieldsOf(sample, rho, complex(1)); // the boundary lies in air
    const area = radius * rho * weights[i];
    return {
      sine,
      cosine,
      hPhi: scale(hPhi, area),
      eTheta: subtract(scale(eRho, cosine * area), scale(eZ, sine * area))
    };
  });
  return {latitudes, radiatedPower: solution.radiatedPower, whole: resultOf(solution)};
});

/** The spacing of a table of e^{jx cos φ} at which cubic interpolation errs by under 10⁻⁷. */
const TABLE_STEP = 1 / 16;

/** Mₙ(x) = ∫ cosⁿφ e^{jx cos φ} dφ over half the sector, for n = 0 and 1, by Hermite's interpolation with Mₙ′ = jMₙ₊₁. */
function azimuthalMoments(sector: number, largest: number): (n: 0 | 1, x: number) => Complex {
  const {nodes, weights} = oscillatoryRule(0, sector / 2, largest + 1);
  const count = Math.floor(largest / TABLE_STEP) + 2;
  const tables = [0, 1, 2].map(() => new Float64Array(2 * count));
  nodes.map(Math.cos).forEach((cosine, i) => {
    for (let k = 0; k < count; k++) {
      const wave = phasor(k * TABLE_STEP * cosine);
      tables.forEach((table, n) => addToEntry(table, k, wave, weights[i] * cosine ** n));
    }
  });
  return (n, x) => {
    const k = Math.floor(x / TABLE_STEP);
    const t = x / TABLE_STEP - k;
    const [values, next, at] = [tables[n], tables[n + 1], 2 * k];
    const far = t * t * (3 - 2 * t);
    const [nearSlope, farSlope] = [TABLE_STEP * t * (1 - t) * (1 - t), TABLE_STEP * t * t * (t - 1)];
    return complex(
      (1 - far) * values[at] + far * values[at + 2] - nearSlope * next[at + 1] - farSlope * next[at + 3],
      (1 - far) * values[at + 1] + far * values[at + 3] + nearSlope * next[at] + farSlope * next[at + 2]
    );
  };
}

/** The far field of J = r̂ × H and M = E × r̂ on the sector and its image, up to a constant phase. */
function sectorField(latitudes: Latitude[], radius: number, sector: number): (theta: number) => Complex {
  const moment = azimuthalMoments(sector, radius);
  return (theta) => {
    const [sine, cosine] = [Math.sin(theta), Math.cos(theta)];
    const total = complex(0);
    for (const source of latitudes) {
      const x = radius * sine * source.sine;
      const {re: plainRe, im: plainIm} = moment(0, x);
      const {re: cosineRe, im: cosineIm} = moment(1, x);
      // The image keeps the vertical part of J and all of M, and reverses the horizontal part of J.
      const heightPhase = radius * cosine * source.cosine;
      const even = Math.cos(heightPhase);
      const horizontal = cosine * source.cosine * Math.sin(heightPhase);
      const vertical = sine * source.sine * even;
      const [jRe, jIm] = [vertical * plainRe - horizontal * cosineIm, vertical * plainIm + horizontal * cosineRe];
      const {hPhi: h, eTheta: e} = source;
      total.re += h.re * jRe - h.im * jIm + even * (e.re * cosineRe - e.im * cosineIm);
      total.im += h.re * jIm + h.im * jRe + even * (e.re * cosineIm + e.im * cosineRe);
    }
    return scale(total, 1 / Math.PI); // 1/4π, twice for the image and twice for the other half
  };
}
