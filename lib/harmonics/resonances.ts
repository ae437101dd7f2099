// Natural resonances: the fields that an antenna rings with when its probe is taken out and its feed closed.
import {minIndex} from "d3-array";
import {checkChoice, checkNumber, checkOptions, InputError, shortNumber} from "../antenna/checks.js";
import {type AnyDesignInput, extentOf, type Structure, type UnfedInput} from "../antenna/design.js";
import {checkFrequency, parseUnfed} from "../antenna/parse-design.js";
import {FREE_SPACE_IMPEDANCE_OHM, toRadians, wavenumberPerMm} from "../antenna/units.js";
import {boxOf, type WavePicture} from "../fullwave/field-views.js";
import {type Box, buildMesh} from "../fullwave/mesh/mesh.js";
import {between, pointwise, type Resolution, resolutionFor} from "../fullwave/mesh/resolution.js";
import {boxCovering} from "../fullwave/near-field.js";
import type {Window} from "../fullwave/window.js";
import {abs, type Complex, complex, divide, subtract} from "../numerics/complex.js";
import {atAzimuth, fieldOf, type HarmonicField} from "./field.js";
import type {Family, Harmonic} from "./harmonic.js";
import {checkedGeometry} from "./mesh.js";
import {PoleFinder} from "./poles.js";
import {checkAzimuth} from "./solve.js";
import {Model} from "./system.js";
import {type CutField, type CutGrid, fieldOnGrid, pictureOf} from "./views.js";

/** A design, of which the feed and the frequency may be left out. */
export type ResonatorInput = AnyDesignInput | (Omit<UnfedInput, "frequencyGHz"> & {frequencyGHz?: number});

export interface ResonanceOptions {
  /** The field goes as cos(order · φ). */
  order: number;
  fromGHz: number;
  toGHz: number;
}

/** A pole at frequencyGHz · (1 + j/2Q). */
export interface Resonance {
  frequencyGHz: number;
  /** Of radiation and loss together. One over 10⁹, as a closed and lossless cavity has, is given as that. */
  q: number;
  /** At order 0: a TM field has H round the axis, as a probe there drives, and a TE field has E. */
  family?: Family;
}

const MAX_ORDER = 60;
const MAX_Q = 1e9;

/** One mesh serves this ratio of frequencies, and a search may span that of all. */
const WINDOW_RATIO = 1.4;
const MAX_RATIO = 100;

/** The poles of the absorbers move with them, and those of the antenna by less than this share between the two meshes. */
const DRIFT = 0.01;

const SEARCHING: Resolution = {...resolutionFor(), absorption: 11};
const CONFIRMING: Resolution = {
  ...between(resolutionFor(), resolutionFor("fine"), 1 / 3),
  tolerated: 10,
  margin: 1.7,
  absorption: 14
};

/**
 * Every resonance of one order between two frequencies, lowest first, down to a Q of 2. The field of one that dies faster
 * grows too much across a large antenna to be resolved, so the least Q is also its radius or height in half wavelengths.
 *
 * @example
 * const puck = {rings: [{permittivity: 8.9, widthMm: 12.8, heightMm: 12.8}]};
 * const [{frequencyGHz, q}] = resonances(puck, {order: 1, fromGHz: 2, toGHz: 4});
 */
export function resonances(design: ResonatorInput, options: ResonanceOptions): Resonance[] {
  checkOptions(options, ["order", "fromGHz", "toGHz"]);
  const order = checkOrder(options.order);
  const fromGHz = checkFrequency("fromGHz", options.fromGHz);
  const toGHz = checkNumber("toGHz", checkFrequency("toGHz", options.toGHz), {
    above: fromGHz,
    max: MAX_RATIO * fromGHz,
    unit: "GHz"
  });
  const structure = parseUnfed(design, toGHz);
  if (extentOf(structure).radiusMm === 0) return [];

  // The search runs past both ends, for a pole that the finer mesh moves in.
  const [lowest, highest] = [fromGHz * (1 - DRIFT), toGHz * (1 + DRIFT)];
  const count = Math.ceil(Math.log(highest / lowest) / Math.log(WINDOW_RATIO));
  const ratio = (highest / lowest) ** (1 / count);
  const harmonics: Harmonic[] =
    order > 0
      ? [{order}]
      : [
          {order, family: "TM"},
          {order, family: "TE"}
        ];
  const found = harmonics.flatMap((harmonic) => {
    const own: Resonance[] = [];
    for (let i = 0; i < count; i++) {
      const fresh = inWindow({...structure, frequencyGHz: highest / ratio ** i}, harmonic, ratio);
      // Windows overlap, so that no pole slips between two meshes. Each that was found before cancels one here.
      for (const known of own) {
        const twin = minIndex(fresh, (other) => distanceBetween(known, other));
        if (twin >= 0 && distanceBetween(known, fresh[twin]) < DRIFT / 10) fresh.splice(twin, 1);
      }
      own.push(...fresh);
    }
    return own;
  });
  return found
    .filter(
      ({frequencyGHz, q}) =>
        fromGHz <= frequencyGHz && frequencyGHz <= toGHz && q >= leastQ({...structure, frequencyGHz})
    )
    .sort((a, b) => a.frequencyGHz - b.frequencyGHz);
}

const checkOrder = (order: unknown): number => checkNumber("order", order, {min: 0, max: MAX_ORDER, integer: true});

const distanceBetween = (a: Resonance, b: Resonance): number =>
  Math.hypot(a.frequencyGHz / b.frequencyGHz - 1, (1 / a.q - 1 / b.q) / 2);

function leastQ(structure: Structure): number {
  const {radiusMm, bottomMm, topMm} = extentOf(structure);
  return Math.max(2, (wavenumberPerMm(structure.frequencyGHz) * Math.max(radiusMm, topMm - bottomMm)) / Math.PI);
}

/** A field of order m begins to travel at ρ = m/k, so a high Q needs real space out to there. */
function finderFor(
  structure: Structure,
  harmonic: Harmonic,
  resolution: Resolution,
  cover: Partial<Box> = {}
): PoleFinder {
  const geometry = checkedGeometry(structure, resolution);
  const radius = Math.max(cover.radius ?? 0, WINDOW_RATIO * harmonic.order);
  return new PoleFinder(new Model(buildMesh(geometry, resolution, {...cover, radius}, () => [])), harmonic);
}

/** Those from the structure's frequency down by `ratio`. Each is found on one mesh, and again on a finer with other absorbers. */
function inWindow(structure: Structure, harmonic: Harmonic, ratio: number): Resonance[] {
  const {frequencyGHz} = structure;
  const searcher = finderFor(structure, harmonic, SEARCHING);
  const decay = 1 / (2 * leastQ({...structure, frequencyGHz: frequencyGHz / ratio})) + DRIFT;
  const candidates = searcher.within({k: [(1 - DRIFT) / ratio, 1], decay: [-DRIFT, decay]});
  searcher.model.release();
  if (candidates.length === 0) return [];

  const checker = finderFor(structure, harmonic, CONFIRMING);
  const poles: Complex[] = [];
  candidates.forEach((k, i) => {
    const rivals = candidates.slice(0, i).filter((other) => abs(subtract(other, k)) < 2 * DRIFT).length;
    const isNew = (pole: Complex): boolean => poles.every((known) => abs(subtract(known, pole)) > 1e-5);
    const pole = checker.nearest(k, DRIFT * k.re, rivals + 1).find((each) => isNew(each.k));
    if (pole) poles.push(pole.k);
  });
  checker.model.release();
  return poles.map(({re, im}) => ({
    frequencyGHz: re * frequencyGHz,
    q: re / Math.max(2 * im, re / MAX_Q),
    ...(harmonic.family && {family: harmonic.family})
  }));
}

function modeOf(
  design: ResonatorInput,
  resonance: Resonance & {order: number},
  coverOf: (structure: Structure) => Box
): {model: Model; fields: HarmonicField[]} {
  const order = checkOrder(resonance?.order);
  const frequencyGHz = checkFrequency("frequencyGHz", resonance.frequencyGHz);
  const q = checkNumber("q", resonance.q, {min: 1});
  const harmonic: Harmonic =
    order > 0 ? {order} : {order, family: checkChoice<Family>("family", resonance.family ?? "TM", ["TM", "TE"])};
  const structure = parseUnfed(design, frequencyGHz);
  const finder =
    extentOf(structure).radiusMm > 0 ? finderFor(structure, harmonic, pointwise(CONFIRMING), coverOf(structure)) : null;
  const pole = finder?.nearest(complex(1, 1 / (2 * q)), 2 * DRIFT).at(0);
  if (!finder || !pole) {
    const problem = `has no resonance of order ${order} near ${shortNumber(frequencyGHz)} GHz with a Q near ${shortNumber(q)}; take one from resonances()`;
    throw new InputError("the design", problem, "no-resonance");
  }
  const field = fieldOf(pole.system, pole.vector());
  finder.model.release();
  return {model: finder.model, fields: [field]};
}

/**
 * The field of a resonance on a grid. The largest component of E on it is 1 V/m, and real. Far from the antenna the field
 * grows, since what is there now left when the resonance was stronger.
 *
 * @example
 * const puck = {rings: [{permittivity: 8.9, widthMm: 12.8, heightMm: 12.8}]};
 * const [first] = resonances(puck, {order: 1, fromGHz: 2, toGHz: 4});
 * const {eRho} = resonanceField(puck, {...first, order: 1}, {rhoMm: [0, 5, 10], zMm: [6]});
 */
export function resonanceField(
  design: ResonatorInput,
  resonance: Resonance & {order: number},
  grid: CutGrid
): CutField {
  const phiDeg = checkAzimuth("grid.phiDeg", grid.phiDeg ?? 0);
  const {model, fields} = modeOf(design, resonance, ({frequencyGHz}) => boxCovering(grid, frequencyGHz));
  const k0 = wavenumberPerMm(resonance.frequencyGHz);
  const field = fieldOnGrid(
    model,
    atAzimuth(fields, toRadians(phiDeg)),
    {...grid, phiDeg},
    k0,
    1 / FREE_SPACE_IMPEDANCE_OHM
  );
  const {eRho, ePhi, eZ, hRho, hPhi, hZ} = field;
  let largest = complex(0);
  for (const {re, im} of [eRho, ePhi, eZ]) {
    re.forEach((value, at) => Math.hypot(value, im[at]) > abs(largest) && (largest = complex(value, im[at])));
  }
  if (abs(largest) === 0) return field;
  for (const {re, im} of [eRho, ePhi, eZ, hRho, hPhi, hZ]) {
    re.forEach((value, at) => ({re: re[at], im: im[at]} = divide(complex(value, im[at]), largest)));
  }
  return field;
}

/** As a picture, of the field through the page: H, or E for a TE field of order 0. */
export function resonanceWave(
  design: ResonatorInput,
  resonance: Resonance & {order: number},
  window: Window
): WavePicture {
  const mode = modeOf(design, resonance, (structure) => boxOf(window, structure));
  const box = boxOf(window, parseUnfed(design, resonance.frequencyGHz));
  return pictureOf(mode, window, box, mode.fields[0].harmonic.family === "TE" ? "ePhi" : "hPhi");
}
