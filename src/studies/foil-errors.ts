// The lab's two measurements as they would be made, and how far each thing that can go wrong would move them.
import {range} from "d3-array";
import {type Design, GROUND_THICKNESS_MM, type Part, rectangle, withParts} from "../lib/antenna/design.js";
import {directivityAt, realizedFrom} from "../lib/antenna/pattern.js";
import {pathLossDb} from "../lib/antenna/test-range.js";
import {fromDecibels, toDecibels, toDegrees, toRadians} from "../lib/antenna/units.js";
import {type FullWaveResult, solveFullWave} from "../lib/fullwave/solve.js";
import {sum} from "../lib/numerics/sequences.js";
import {BENCH, FOIL, foilDesign, foilRadiiMm, type FoilRings} from "./foil-rings.js";

/** S21 in dB at each of the bench's angles. */
type Readings = number[];

/** What is worked out from one antenna's readings. The lab compares it with the bare probe's. */
export type Measurand = (readings: Readings) => number;

const ANGLES_DEG = range(1, BENCH.readings + 1).map((i) => i * BENCH.stepDeg);

export const levelAtHorizon: Measurand = (readings) => readings[ANGLES_DEG.indexOf(90)];

/** D = 2 P(90°) / Σ P(θ) sin θ Δθ */
export const summedDirectivity: Measurand = (readings) => {
  const powers = readings.map((level, i) => fromDecibels(level) * Math.sin(toRadians(ANGLES_DEG[i])));
  return levelAtHorizon(readings) - toDecibels((sum(powers) * toRadians(BENCH.stepDeg)) / 2);
};

const gainAt = (antenna: FullWaveResult, thetaDeg: number): number =>
  realizedFrom(directivityAt(antenna.pattern, thetaDeg), antenna);

const solved = new Map<string, FullWaveResult>();
function solve(design: Design): FullWaveResult {
  const key = JSON.stringify(design);
  const result = solved.get(key) ?? solveFullWave(design);
  solved.set(key, result);
  return result;
}

/** The other end is a bare probe, tilted to face the antenna with its main lobe. A ray may leave both `downDeg` lower. */
const linkDb = (antenna: FullWaveResult, thetaDeg: number, downDeg = 0): number =>
  gainAt(antenna, thetaDeg + downDeg) +
  gainAt(solve(foilDesign({heightMm: 0})), BENCH.facingDeg + downDeg) -
  pathLossDb(BENCH.distanceMm / Math.cos(toRadians(downDeg)), FOIL.frequencyGHz);

export const readingsOf = (antenna: FullWaveResult): Readings =>
  ANGLES_DEG.map((thetaDeg) => linkDb(antenna, thetaDeg));

/** The most that a second signal, so many dB under a reading, can add to it. */
const rippleDb = (underDb: number): number => 2 * toDecibels(1 + 10 ** (-underDb / 20));

/** How far a reading may be out. */
type Doubt = (antenna: FullWaveResult, thetaDeg: number) => number;

const fromGround: Doubt = (antenna, thetaDeg) => {
  const downDeg = toDegrees(Math.atan((2 * BENCH.heightMm) / BENCH.distanceMm));
  return rippleDb(linkDb(antenna, thetaDeg) - linkDb(antenna, thetaDeg, downDeg) - toDecibels(BENCH.reflection ** 2));
};

const tilted: Doubt = (antenna, thetaDeg) => gainAt(antenna, thetaDeg + BENCH.tiltDeg) - gainAt(antenna, thetaDeg);

const analyser: Doubt = (antenna, thetaDeg) =>
  Math.hypot(BENCH.repeatDb, rippleDb(linkDb(antenna, thetaDeg) - BENCH.noiseDb));

/** Each reading of each antenna errs on its own, so their effects add as squares. */
function scatterDb(measurand: Measurand, heightMm: number, doubt: Doubt): number {
  const changes = [heightMm, 0].flatMap((heightMm) => {
    const antenna = solve(foilDesign({heightMm}));
    const readings = readingsOf(antenna);
    return ANGLES_DEG.map(
      (thetaDeg, i) => measurand(readings.with(i, readings[i] + doubt(antenna, thetaDeg))) - measurand(readings)
    );
  });
  return Math.hypot(...changes);
}

const withMore = (design: Design, parts: Part[]): Design => withParts(design, [...(design.parts ?? []), ...parts]);

const CABLE_RADIUS_MM = 1.5;

/** Its outside carries current, and these lengths span a resonance. */
const CABLES_MM = [150, 165, 180, 195, 210];

const onCable = (lengthMm: number) => (rings: FoilRings) =>
  withMore(foilDesign(rings), [
    {metal: true, outlineMm: rectangle(0, CABLE_RADIUS_MM, -lengthMm, -GROUND_THICKNESS_MM)}
  ]);

const [GLUE_MM, PAPER_MM] = [0.05, 0.1];
const GLUE_AND_PAPER = {permittivity: 3, lossTangent: 0.05};

/** Each ring stands on a foot that glue keeps from touching the plate, and still has its backing paper. */
function asTaped(rings: FoilRings): Design {
  const {heightMm} = rings;
  const parts = foilRadiiMm(heightMm > 0 ? FOIL.count : 0).flatMap((radiusMm): Part[] => {
    const [inner, toe] = [radiusMm - FOIL.thicknessMm, radiusMm + FOIL.footMm];
    return [
      {...GLUE_AND_PAPER, outlineMm: rectangle(inner, toe, 0, GLUE_MM)},
      {metal: true, outlineMm: rectangle(inner, toe, GLUE_MM, GLUE_MM + FOIL.thicknessMm)},
      {...GLUE_AND_PAPER, outlineMm: rectangle(inner - PAPER_MM, inner, 0, heightMm)}
    ];
  });
  return withMore(foilDesign(rings), parts);
}

const eitherWay = (change: (rings: FoilRings, sign: number) => Partial<FoilRings>) =>
  [-1, 1].map((sign) => (rings: FoilRings) => foilDesign({...rings, ...change(rings, sign)}));

/** What the rings add to a measurand, when both they and the bare probe are built in this way. */
export function addedDb(measurand: Measurand, heightMm: number, build = foilDesign): number {
  const [ringed, bare] = [heightMm, 0].map((heightMm) => measurand(readingsOf(solve(build({heightMm})))));
  return ringed - bare;
}

export interface Budget {
  predictedDb: number;
  errorsDb: Record<"cable" | "plate" | "height" | "radius" | "tape" | "tilt" | "ground" | "analyser", number>;
  /** The root of the sum of their squares. */
  totalDb: number;
}

export function budgetOf(measurand: Measurand, heightMm: number): Budget {
  const predictedDb = addedDb(measurand, heightMm);
  const worstOf = (builds: (typeof foilDesign)[]): number =>
    Math.max(...builds.map((build) => Math.abs(addedDb(measurand, heightMm, build) - predictedDb)));
  const errorsDb = {
    cable: worstOf(CABLES_MM.map(onCable)),
    plate: worstOf(eitherWay((_, sign) => ({plateMm: FOIL.plateMm + sign * BENCH.plateErrorMm}))),
    height: worstOf(eitherWay(({heightMm}, sign) => ({heightMm: heightMm && heightMm + sign * BENCH.heightErrorMm}))),
    radius: worstOf(eitherWay((_, sign) => ({shiftMm: sign * BENCH.radiusErrorMm}))),
    tape: worstOf([asTaped]),
    tilt: scatterDb(measurand, heightMm, tilted),
    ground: scatterDb(measurand, heightMm, fromGround),
    analyser: scatterDb(measurand, heightMm, analyser)
  };
  return {predictedDb, errorsDb, totalDb: Math.hypot(...Object.values(errorsDb))};
}
