// A plastic's true permittivity, from the S11 of an antenna made of it. Only |S11| is fitted, which a cable's delay
// does not change. The probe's length and the cable's loss are fitted too, since each would pass for another ε.
import {bisect, mean} from "d3-array";
import {shortNumber, InputError} from "../antenna/checks.js";
import type {Design, DesignInput} from "../antenna/design.js";
import {withProbeHeight} from "../antenna/edits.js";
import {impedanceOf, reflectionOf} from "../antenna/match.js";
import {NEEDS_CENTRED} from "../antenna/feed.js";
import {parseCentred} from "../antenna/parse-design.js";
import {fromDecibels, toDecibels} from "../antenna/units.js";
import {absSquared, add, type Complex, complex, scale} from "../numerics/complex.js";
import {clamp, linspace} from "../numerics/sequences.js";
import {runHere, together, type Work} from "../numerics/work.js";
import {reflectionAt, type S11Point} from "./compare.js";
import {inspect} from "../fabrication/inspection.js";
import {withDenserSolids} from "../analysis/tolerance.js";
import {rangeSweepWork, type SweepPoint} from "../analysis/sweep.js";

type Measured = Pick<S11Point, "frequencyGHz" | "s11Db">;

export interface PermittivityEstimate {
  permittivity: number;
  /** The change in it that would move |S11| by as much as the misfit, even with the probe fitted anew, or to the furthest rival. */
  uncertainty: number;
  probeHeightMm: number;
  /** One way at the design's frequency, of the cable between the calibration and the antenna. */
  cableLossDb: number;
  /** The root-mean-square difference in |S11| that is left. */
  misfit: number;
  /** Whether the fit explains the measurement. If not, something else differs and the estimate means little. */
  isGoodFit: boolean;
  /** Whether the data cannot tell ε from the probe: an ε over 5 % away, with another probe, fits about as well. */
  isAmbiguous: boolean;
  /** The design with the fitted permittivity and probe, and its sweep as seen through the cable. */
  design: Design;
  sweep: SweepPoint[];
}

/** How far from the design's frequency, permittivity and probe the fit looks, as natural logarithms of ratios. */
const REACH = {frequency: 0.2, permittivity: 0.4, probe: 0.2};
const SCAN = {permittivity: linspace(-REACH.permittivity, REACH.permittivity, 10), probe: [-0.05, 0.05]};
const MIN_POINTS = 5;
const MAX_STARTS = 2;
const MAX_STEPS = 6;
const DIFFERENCE = 0.004;
const LONGEST_STEP = 0.08;
const SETTLED = 5e-4;
const GOOD_MISFIT = 0.04;
const MAX_CABLE_LOSS_DB = 3;
const LOSS_STEPS = 3;

/** A calibration can leave this much gain. Allowing it also keeps the misfit smooth where there is no cable. */
const CALIBRATION_DB = 0.05;

/** What we allow in |S11| for calibration and workmanship. Fits that differ by less cannot be told apart. */
const BENCH_ERROR = 0.01;

/** ε is told if it is known to this share, which is about how much a plastic's batches differ. */
const USEFUL_SPREAD = 0.05;

/** The logarithms of their ratios to the design's. */
type Pair = [permittivity: number, probe: number];

interface Fit {
  at: Pair;
  misfit: number;
}

interface Trial extends Fit, Pick<PermittivityEstimate, "design" | "sweep" | "cableLossDb"> {
  residuals: number[];
}

const byMisfit = (a: Fit, b: Fit): number => a.misfit - b.misfit;
const magnitude = ({s11Db}: Measured): number => Math.sqrt(fromDecibels(s11Db));
const dot = (a: number[], b: number[]): number => mean(a, (value, i) => value * b[i]) ?? 0;

/** A cable's loss against that at the design's frequency: the skin effect makes it grow as √f. */
const lossRatio = ({frequencyGHz}: Measured, designGHz: number): number => Math.sqrt(frequencyGHz / designGHz);

type CableFit = (own: number[]) => Pick<Trial, "cableLossDb" | "residuals" | "misfit">;

/** Finds the loss that brings our |S11| nearest to the measured. There and back, it scales |S11| by 10^(−dB/10). */
function cableFit(measured: Measured[], designGHz: number): CableFit {
  const [levels, ratios] = [measured.map(magnitude), measured.map((point) => lossRatio(point, designGHz))];
  return (own) => {
    let [cableLossDb, seen] = [0, own];
    for (let n = 0; n < LOSS_STEPS; n++) {
      const slopes = seen.map((value, i) => value * ratios[i]);
      const excessDb = toDecibels(dot(slopes, seen) / dot(slopes, levels));
      cableLossDb = clamp(cableLossDb + excessDb, -CALIBRATION_DB, MAX_CABLE_LOSS_DB);
      seen = own.map((value, i) => value * fromDecibels(-cableLossDb * ratios[i]));
    }
    const residuals = seen.map((value, i) => value - levels[i]);
    return {cableLossDb, residuals, misfit: Math.sqrt(dot(residuals, residuals))};
  };
}

/**
 * The ε and the probe that explain a measured S11, for a design of one material. The measurement should span about
 * 20 % round its frequency.
 *
 * @example
 * const puck = (permittivity = 2.7) =>
 *   ringedDesign({frequencyGHz: 10, permittivities: [permittivity], radiusMm: 12, heightMm: 8, probeHeightMm: 5});
 * const {permittivity, isAmbiguous} = estimatePermittivity(puck(), frequencySweep(puck(2.5)).points);
 */
export const estimatePermittivity = (design: DesignInput, measured: readonly Measured[]): PermittivityEstimate =>
  runHere(estimateWork(design, measured));

export function* estimateWork(input: DesignInput, all: readonly Measured[]): Work<PermittivityEstimate> {
  const drawn = parseCentred(input, NEEDS_CENTRED.estimate);
  const {materials} = inspect(drawn);
  if (materials.length !== 1)
    throw new InputError("the design", `must be of one material, but has ${materials.length}`);
  const measured = usablePoints(all, drawn.frequencyGHz);
  const span = {fromGHz: measured[0].frequencyGHz, toGHz: measured[measured.length - 1].frequencyGHz, points: 201};
  const throughCable = cableFit(measured, drawn.frequencyGHz);

  function* trial(at: Pair): Work<Trial> {
    const design = withProbeHeight(withDenserSolids(drawn, Math.exp(at[0])), drawn.probe.heightMm * Math.exp(at[1]));
    const {points: sweep} = yield* rangeSweepWork(design, span);
    const own = measured.map(({frequencyGHz}) => magnitude(reflectionAt(sweep, frequencyGHz)));
    return {at, design, sweep, ...throughCable(own)};
  }

  // The walls' echoes slide along the band as ε changes, so the misfit has many minima. A scan picks those to refine.
  const scan = yield* together(SCAN.permittivity.flatMap((x) => SCAN.probe.map((y) => trial([x, y]))));
  const profile = misfitProfile(scan, measured);
  const minima = profile
    .filter(({misfit}, i) => !(profile[i - 1]?.misfit < misfit || profile[i + 1]?.misfit <= misfit))
    .sort(byMisfit);
  const isClose = ({misfit}: Fit): boolean => misfit < Math.hypot(minima[0].misfit, BENCH_ERROR);
  const starts = minima.filter(isClose).slice(0, MAX_STARTS);
  const [best] = (yield* together(starts.map(({at}) => gaussNewton(at, trial)))).sort(byMisfit);

  const {at, design, sweep, misfit, cableLossDb, sensitivity} = best;
  const isWithinReach =
    Math.abs(at[0]) < REACH.permittivity && Math.abs(at[1]) < REACH.probe && cableLossDb < MAX_CABLE_LOSS_DB;
  const [{permittivity}] = inspect(design).materials;
  const spread = Math.max(...profile.filter(isClose).map((fit) => Math.abs(Math.expm1(fit.at[0] - at[0]))));
  const isAmbiguous = spread > USEFUL_SPREAD;
  return {
    permittivity,
    uncertainty: permittivity * Math.max(isAmbiguous ? spread : 0, misfit / sensitivity),
    probeHeightMm: design.probe.heightMm,
    cableLossDb: Math.max(0, cableLossDb),
    misfit,
    isGoodFit: misfit < fromDecibels(-cableLossDb) * GOOD_MISFIT && isWithinReach,
    isAmbiguous,
    design,
    sweep: sweep.map((point) => {
      const lossDb = cableLossDb * lossRatio(point, design.frequencyGHz);
      return {...point, s11: scale(point.s11, fromDecibels(-lossDb)), s11Db: point.s11Db - 2 * lossDb};
    })
  };
}

/**
 * For each of many permittivities, the probe that fits best, from the scan alone: the impedance is nearly linear in the
 * probe's length, and S11 follows a cubic through the four nearest permittivities.
 */
function misfitProfile(scan: Trial[], all: Measured[]): Fit[] {
  const measured = all.filter((_, i) => i % Math.ceil(all.length / 60) === 0);
  const impedances = scan.map(({sweep}) =>
    measured.map(({frequencyGHz}) => impedanceOf(reflectionAt(sweep, frequencyGHz).s11 as Complex))
  );
  const [nodes, [short, long]] = [SCAN.permittivity, SCAN.probe];
  const probes = linspace(-REACH.probe, REACH.probe, 81).map((y) => {
    const share = (y - short) / (long - short);
    const between = (a: Complex, b: Complex): Complex => reflectionOf(add(scale(a, 1 - share), scale(b, share)));
    return {y, s11: nodes.map((_, n) => impedances[2 * n].map((z, i) => between(z, impedances[2 * n + 1][i])))};
  });
  const throughCable = cableFit(measured, scan[0].design.frequencyGHz);
  return linspace(-REACH.permittivity, REACH.permittivity, 81).map((x) => {
    const first = clamp(bisect(nodes, x) - 2, 0, nodes.length - 4);
    const near = nodes.slice(first, first + 4);
    const weights = near.map((own) =>
      near.reduce((w, other) => (other === own ? w : (w * (x - other)) / (own - other)), 1)
    );
    const fits = probes.map(({y, s11}): Fit => {
      const own = measured.map((_, i) => {
        const value = weights.reduce((total, w, k) => add(total, scale(s11[first + k][i], w)), complex(0));
        return Math.sqrt(absSquared(value));
      });
      return {at: [x, y], misfit: throughCable(own).misfit};
    });
    return fits.sort(byMisfit)[0];
  });
}

/** The minimum near `start`. Its `sensitivity` is the misfit for each unit of ln ε, with the probe fitted anew. */
function* gaussNewton(start: Pair, trial: (at: Pair) => Work<Trial>): Work<Trial & {sensitivity: number}> {
  let best = yield* trial(start);
  let sensitivity = 0;
  for (let n = 0; n < MAX_STEPS; n++) {
    const {at, residuals} = best;
    const nudged = yield* together([trial([at[0] + DIFFERENCE, at[1]]), trial([at[0], at[1] + DIFFERENCE])]);
    const [a, b] = nudged.map((there) => there.residuals.map((value, i) => (value - residuals[i]) / DIFFERENCE));
    // The 2 × 2 normal equations, by Cramer's rule.
    const [aa, ab, bb, ar, br] = [dot(a, a), dot(a, b), dot(b, b), dot(a, residuals), dot(b, residuals)];
    const determinant = Math.max(aa * bb - ab * ab, Number.EPSILON);
    sensitivity = Math.sqrt(determinant / bb);
    const step = [(ab * br - bb * ar) / determinant, (ab * ar - aa * br) / determinant];
    const length = Math.hypot(...step);
    if (length < SETTLED) break;
    const moved = (share: number): Pair =>
      [REACH.permittivity, REACH.probe].map((most, i) =>
        clamp(at[i] + share * Math.min(1, LONGEST_STEP / length) * step[i], -most, most)
      ) as Pair;
    let next = yield* trial(moved(1));
    if (next.misfit >= best.misfit) next = yield* trial(moved(0.3));
    if (next.misfit >= best.misfit) break;
    best = next;
  }
  return {...best, sensitivity};
}

function usablePoints(all: readonly Measured[], frequencyGHz: number): Measured[] {
  const [from, to] = [-1, 1].map((side) => Number((frequencyGHz * Math.exp(side * REACH.frequency)).toPrecision(3)));
  const points = all
    .filter((point) => point.frequencyGHz >= from && point.frequencyGHz <= to && Number.isFinite(point.s11Db))
    .sort((a, b) => a.frequencyGHz - b.frequencyGHz);
  const count = new Set(points.map((point) => point.frequencyGHz)).size;
  if (count >= MIN_POINTS) return points;
  const wanted = `at least ${MIN_POINTS} frequencies from ${shortNumber(from)} to ${shortNumber(to)} GHz`;
  throw new InputError("the measurement", `must have ${wanted}, but has ${count}`);
}
