// From a solution to what is reported of it.
import {patternMetrics} from "../antenna/metrics.js";
import type {Pattern} from "../antenna/pattern.js";
import {toDecibels, toDegrees, toRadians} from "../antenna/units.js";
import {absSquared, type Complex, phasor} from "../numerics/complex.js";
import {addToEntry, type ComplexArray} from "../numerics/complex-array.js";
import {oscillatoryRule} from "../numerics/quadrature.js";
import {linspace, maxIndex, sum} from "../numerics/sequences.js";
import {turnOf} from "./harmonic.js";
import {heatOf, isLossless} from "./energy.js";
import type {OtherMode, Solution} from "./solution.js";

/** The pattern in the half-plane at one azimuth, at every whole degree. */
export interface Cut extends Pattern {
  phiDeg: number;
}

export interface CutsResult {
  cuts: Cut[];
  /** Over every direction. The pattern is the same at −φ, so the peak's is given from 0° to 180°. */
  peakDirectivityDbi: number;
  peakAngleDeg: number;
  peakPhiDeg: number;
  zenithDirectivityDbi: number;
  /** Of the mean power round the horizon. */
  horizonDirectivityDbi: number;
  /** The most round the horizon less the least. */
  horizonRippleDb: number;
  /** Radiated over accepted power. */
  efficiency: number;
  /** Peak directivity times efficiency. */
  gainDbi: number;
  /** Radiated plus lost over accepted power, each found on its own: 1 for an exact solution. */
  powerBalance: number;
  unknowns: number;
}

export interface OffsetResult extends CutsResult {
  /** How many orders were summed, from 0. */
  orders: number;
}

export interface PlaneMetrics {
  /** The half-power width of the main lobe, across the axis if the lobe reaches it. */
  beamwidthDeg: number;
  /** The highest other lobe, relative to the main one; null where there is none. */
  sideLobeDb: number | null;
}

export interface GuideResult extends CutsResult {
  /** Of TE₁₁'s transverse E, at z = 0. */
  s11: Complex;
  s11Db: number;
  /** Peak gain times 1 − |S11|². */
  realizedGainDbi: number;
  /** φ = 0 and φ = 90°. */
  ePlane: PlaneMetrics;
  hPlane: PlaneMetrics;
  /** By Ludwig's third definition, at φ = 45°, where it is greatest. */
  crossPolar: Cut;
  /** Its highest in the forward half, relative to the peak. */
  crossPolarDb: number;
  /** The power that these take back down the guide counts as a loss in `efficiency`. */
  otherModes: OtherMode[];
}

export const USUAL_CUTS_DEG = [0, 90, 180];

/** What an antenna sends out, as plain data. */
export interface Radiation {
  /** Evenly spaced from 0, with every whole degree among them. */
  thetaDeg: number[];
  /** By order, at each angle: |F_θ cos mφ|² + |F_φ sin mφ|² summed over the orders is the directivity. */
  orders: {order: number; theta: ComplexArray; phi: ComplexArray}[];
  efficiency: number;
  powerBalance: number;
  unknowns: number;
  port?: Solution["port"];
}

/** `angles` trace the narrowest lobe unless given. */
export function radiationOf(solution: Solution, angles?: number[]): Radiation {
  const {model, shell, fields, acceptedPower, feedLoss, unknowns, port} = solution;
  const {far, flux} = shell.radiate(fields);
  const {nodes, weights} = oscillatoryRule(0, shell.span, 2 * shell.bandwidth);
  const inPattern = (): number =>
    sum(
      far.flatMap((each) =>
        nodes.map(
          (at, i) =>
            (turnOf(each) / 2) * weights[i] * Math.sin(at) * (absSquared(each.theta(at)) + absSquared(each.phi(at)))
        )
      )
    );
  const radiated = model.mesh.geometry.mastRadius ? flux : inPattern();
  const lost = feedLoss + (isLossless(model) ? 0 : sum(fields.map((field) => heatOf(model, field))));

  const perDegree = Math.ceil(shell.bandwidth / 45);
  const thetaDeg =
    angles ?? Array.from({length: Math.round(toDegrees(shell.span)) * perDegree + 1}, (_, i) => i / perDegree);
  const size = Math.sqrt((2 * Math.PI) / radiated);
  const sampled = (at: (theta: number) => Complex): ComplexArray => {
    const values = new Float64Array(2 * thetaDeg.length);
    thetaDeg.forEach((theta, i) => addToEntry(values, i, at(toRadians(theta)), size));
    return values;
  };
  return {
    thetaDeg,
    orders: far.map(({order, theta, phi}) => ({order, theta: sampled(theta), phi: sampled(phi)})),
    efficiency: radiated / (radiated + lost),
    powerBalance: (radiated + lost) / acceptedPower,
    unknowns,
    port
  };
}

/** The directivity in one half-plane, at the angles from index `from` up to `to`. */
function directivities({thetaDeg, orders}: Radiation, phiDeg: number, from = 0, to = thetaDeg.length): number[] {
  const turns = orders.map(({order}) => phasor(order * toRadians(phiDeg)));
  const values: number[] = [];
  for (let at = 2 * from; at < 2 * to; at += 2) {
    let [thetaRe, thetaIm, phiRe, phiIm] = [0, 0, 0, 0];
    for (let m = 0; m < orders.length; m++) {
      const {theta, phi} = orders[m];
      const {re: cosine, im: sine} = turns[m];
      thetaRe += cosine * theta[at];
      thetaIm += cosine * theta[at + 1];
      phiRe += sine * phi[at];
      phiIm += sine * phi[at + 1];
    }
    values.push(thetaRe ** 2 + thetaIm ** 2 + phiRe ** 2 + phiIm ** 2);
  }
  return values;
}

const patternAt = (radiation: Radiation, phiDeg: number): Pattern => ({
  thetaDeg: radiation.thetaDeg,
  directivityDbi: directivities(radiation, phiDeg).map(toDecibels)
});

function cutOf({thetaDeg, directivityDbi}: Pattern, phiDeg: number): Cut {
  const isWhole = (_: number, i: number): boolean => Number.isInteger(thetaDeg[i]);
  return {phiDeg, thetaDeg: thetaDeg.filter(isWhole), directivityDbi: directivityDbi.filter(isWhole)};
}

/** One order is greatest and least where cos mφ or sin mφ is; a sum of them is searched at every degree. */
function peakOf(
  radiation: Radiation,
  azimuths: number[]
): Pick<CutsResult, "peakDirectivityDbi" | "peakAngleDeg" | "peakPhiDeg"> {
  const step = Math.ceil(azimuths.length / (6 * radiation.orders.length));
  const bestOf = (candidates: number[]): number =>
    candidates[maxIndex(candidates.map((phiDeg) => Math.max(...directivities(radiation, phiDeg))))];
  const rough = bestOf(azimuths.filter((_, i) => i % step === 0));
  const peakPhiDeg = bestOf(azimuths.filter((phiDeg) => Math.abs(phiDeg - rough) <= step));
  const {peakDirectivityDbi, peakAngleDeg} = patternMetrics(patternAt(radiation, peakPhiDeg));
  return {peakDirectivityDbi, peakAngleDeg, peakPhiDeg: peakAngleDeg === 0 ? 0 : peakPhiDeg};
}

function cutsResultOf(radiation: Radiation, cutsDeg: number[]): CutsResult {
  const {thetaDeg, orders, efficiency, powerBalance, unknowns} = radiation;
  const azimuths = orders.length > 1 ? linspace(0, 180, 181) : [0, 90];
  const horizon = thetaDeg.indexOf(90);
  const round = azimuths.map((phiDeg) => directivities(radiation, phiDeg, horizon, horizon + 1)[0]);
  const mean = (sum(round) - (round[0] + round[round.length - 1]) / 2) / (round.length - 1);
  const peak = peakOf(radiation, azimuths);
  return {
    cuts: cutsDeg.map((phiDeg) => cutOf(patternAt(radiation, phiDeg), phiDeg)),
    ...peak,
    zenithDirectivityDbi: toDecibels(directivities(radiation, 0, 0, 1)[0]),
    horizonDirectivityDbi: toDecibels(mean),
    horizonRippleDb: toDecibels(Math.max(...round)) - toDecibels(Math.min(...round)),
    efficiency,
    gainDbi: peak.peakDirectivityDbi + toDecibels(efficiency),
    powerBalance,
    unknowns
  };
}

function planeOf(pattern: Pattern): PlaneMetrics {
  const {beamwidthDeg, halfPowerAnglesDeg, sideLobeDb} = patternMetrics(pattern);
  return {beamwidthDeg: halfPowerAnglesDeg[0] === 0 ? 2 * beamwidthDeg : beamwidthDeg, sideLobeDb};
}

export function resultOf(radiation: Radiation, cutsDeg = USUAL_CUTS_DEG): GuideResult | OffsetResult {
  const {thetaDeg, orders, port} = radiation;
  const common = cutsResultOf(radiation, cutsDeg);
  if (!port) return {...common, orders: orders.length};
  const [{theta, phi}] = orders;
  const crossed = thetaDeg.map((_, i) =>
    toDecibels(((theta[2 * i] + phi[2 * i]) ** 2 + (theta[2 * i + 1] + phi[2 * i + 1]) ** 2) / 4)
  );
  return {
    ...common,
    s11: port.s11,
    s11Db: toDecibels(absSquared(port.s11)),
    realizedGainDbi: common.gainDbi + toDecibels(Math.max(0, 1 - absSquared(port.s11))),
    ePlane: planeOf(patternAt(radiation, 0)),
    hPlane: planeOf(patternAt(radiation, 90)),
    crossPolar: cutOf({thetaDeg, directivityDbi: crossed}, 45),
    crossPolarDb: Math.max(...crossed.slice(0, thetaDeg.indexOf(90) + 1)) - common.peakDirectivityDbi,
    otherModes: port.otherModes
  };
}
