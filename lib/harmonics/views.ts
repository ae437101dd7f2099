// The near field of a waveguide or of a probe off the axis: on a grid at one azimuth, and as a picture across the axis.
import {permute} from "d3-array";
import type {AnyDesignInput, GuideDesignInput, OffsetDesignInput} from "../antenna/design.js";
import {FREE_SPACE_IMPEDANCE_OHM, toRadians, wavenumberPerMm} from "../antenna/units.js";
import {boxOf, pictureGrid, relativeWave, type WavePicture} from "../fullwave/field-views.js";
import type {Box} from "../fullwave/mesh/mesh.js";
import {pointwise} from "../fullwave/mesh/resolution.js";
import {boxCovering, type ComplexGrid, type Grid} from "../fullwave/near-field.js";
import {type Window, windowAround} from "../fullwave/window.js";
import {type ComplexArray, complexArray} from "../numerics/complex-array.js";
import {atAzimuth, type Component, COMPONENTS, PointGrid, type Tables} from "./field.js";
import {DRAFT, harmonicResolution} from "./resolution.js";
import {type GuideResult, type OffsetResult, radiationOf, resultOf} from "./results.js";
import type {Solution} from "./solution.js";
import {checkAzimuth, type CutsOptions, parseCutDesign, readOptions, solveOrders} from "./solve.js";
import type {Model} from "./system.js";

/** A grid in the half-plane at one azimuth, which is 0 unless given. */
export interface CutGrid extends Grid {
  phiDeg?: number;
}

/** Peak phasors, E in V/m and H in A/m. They are zero in metal and inside the feed. */
export type CutField = Required<CutGrid> & Record<Component, ComplexGrid>;

/**
 * The result with the field on a grid, for one watt accepted. The mesh grows to cover the grid.
 *
 * @example
 * const {eRho} = solveCutsNearField(rod, {rhoMm: [0], zMm: [30, 60, 90], phiDeg: 0}).nearField;
 */
export function solveCutsNearField(
  design: GuideDesignInput,
  grid: CutGrid,
  options?: CutsOptions
): GuideResult & {nearField: CutField};
export function solveCutsNearField(
  design: OffsetDesignInput,
  grid: CutGrid,
  options?: CutsOptions
): OffsetResult & {nearField: CutField};
export function solveCutsNearField(
  design: AnyDesignInput,
  grid: CutGrid,
  options?: CutsOptions
): (GuideResult | OffsetResult) & {nearField: CutField};
export function solveCutsNearField(
  input: AnyDesignInput,
  grid: CutGrid,
  options: CutsOptions = {}
): (GuideResult | OffsetResult) & {nearField: CutField} {
  const {resolution, cutsDeg} = readOptions(options);
  const design = parseCutDesign(input);
  const phiDeg = checkAzimuth("grid.phiDeg", grid.phiDeg ?? 0);
  const solution = solveOrders(design, pointwise(resolution), boxCovering(grid, design.frequencyGHz), true);
  const {model, fields, shares, acceptedPower} = solution;
  const k0 = wavenumberPerMm(design.frequencyGHz);
  const amperesPerMetre = (1000 * k0) / Math.sqrt(FREE_SPACE_IMPEDANCE_OHM * acceptedPower);
  const nearField = fieldOnGrid(
    model,
    atAzimuth(fields, toRadians(phiDeg), shares),
    {...grid, phiDeg},
    k0,
    amperesPerMetre
  );
  return {...resultOf(radiationOf(solution), cutsDeg), nearField};
}

/** `amperesPerMetre` is the unit of H. */
export function fieldOnGrid(
  {cells}: Model,
  tables: Tables,
  {rhoMm, zMm, phiDeg}: Required<CutGrid>,
  k0: number,
  amperesPerMetre: number
): CutField {
  const points = new PointGrid(
    cells,
    rhoMm.map((rho) => k0 * rho),
    zMm.map((z) => k0 * z)
  );
  const components = (Object.keys(COMPONENTS) as Component[]).map((name) => {
    const values = points.read(tables, name);
    const unit = amperesPerMetre * (name.startsWith("e") ? FREE_SPACE_IMPEDANCE_OHM : 1);
    const [re, im] = [0, 1].map((part) =>
      new Float64Array(values.length / 2).map((_, at) => unit * values[2 * at + part])
    );
    return [name, {re, im}];
  });
  return {rhoMm: [...rhoMm], zMm: [...zMm], phiDeg, ...Object.fromEntries(components)};
}

/** `draft` takes a coarse mesh. A caller that passes the same `window` each time gets a picture that holds still. */
export function solveCutsWave(
  design: GuideDesignInput,
  window?: Window,
  options?: {draft?: boolean}
): GuideResult & {wave: WavePicture};
export function solveCutsWave(
  design: OffsetDesignInput,
  window?: Window,
  options?: {draft?: boolean}
): OffsetResult & {wave: WavePicture};
export function solveCutsWave(
  design: AnyDesignInput,
  window?: Window,
  options?: {draft?: boolean}
): (GuideResult | OffsetResult) & {wave: WavePicture};
export function solveCutsWave(
  input: AnyDesignInput,
  window?: Window,
  {draft}: {draft?: boolean} = {}
): (GuideResult | OffsetResult) & {wave: WavePicture} {
  const design = parseCutDesign(input);
  const shown = window ?? windowAround(design);
  const box = boxOf(shown, design);
  const solution = solveOrders(design, draft ? DRAFT : harmonicResolution(), box);
  return {...resultOf(radiationOf(solution)), wave: pictureOf(solution, shown, box)};
}

/**
 * The component through the page, in the plane of φ = 0 and 180°, so that it is continuous across the axis. It is not
 * weighted by √ρ, as the picture of a round wave is.
 */
export function pictureOf(
  {model, fields, shares}: Pick<Solution, "model" | "fields" | "shares">,
  window: Window,
  box: Box,
  component: Component = "hPhi"
): WavePicture {
  const {radii, heights} = pictureGrid(window, box);
  const points = new PointGrid(model.cells, radii, heights);
  const count = radii.length * heights.length;
  const [even, odd] = [0, 1].map((parity) => {
    const own = [...fields.keys()].filter((i) => fields[i].harmonic.order % 2 === parity);
    if (own.length === 0) return complexArray(count);
    return points.read(atAzimuth(permute(fields, own), 0, shares && permute(shares, own)), component);
  });
  const {re, im} = relativeWave(
    bothSides(even, odd),
    radii.map(() => 1)
  );
  const half = (side: number): Pick<WavePicture, "re" | "im"> => ({
    re: re.subarray(side * count, (side + 1) * count),
    im: im.subarray(side * count, (side + 1) * count)
  });
  return {window, columns: radii.length, rows: heights.length, ...half(0), left: half(1)};
}

/** The field on one side of the axis, and then on the other, where the even orders are reversed. */
function bothSides(even: ComplexArray, odd: ComplexArray): ComplexArray {
  const both = complexArray(odd.length);
  for (let at = 0; at < odd.length; at++) {
    both[at] = odd[at] + even[at];
    both[odd.length + at] = odd[at] - even[at];
  }
  return both;
}
