// How any page shows a full-wave result.
import {antennaPicture, pictureWindow} from "./antenna-picture.js";
import {gainReadouts, groundReadout, peakReadout} from "./assumptions.js";
import type {Row} from "../base/download.js";
import {formatNumber, formatQuantity} from "../base/format.js";
import {describePattern, patternRows, type PatternSeries} from "../plots/polar-plot.js";
import type {Readout} from "../frame/readouts.js";
import {solver} from "../workers/solver.js";
import type {RenderContext} from "../frame/live-figure.js";
import type {Design} from "../../lib/antenna/design.js";
import type {Pattern} from "../../lib/antenna/pattern.js";
import type {SensitivityOptions} from "../../lib/fullwave/adjoint/sensitivity.js";
import type {WaveOptions, WavePicture} from "../../lib/fullwave/field-views.js";
import type {Window} from "../../lib/fullwave/window.js";
import type {FullWaveResult} from "../../lib/fullwave/solve.js";
import type {Complex} from "../../lib/numerics/complex.js";
import type {PrintedAntenna} from "../../studies/antennas.js";

export interface Solved extends FullWaveResult {
  design: Design;
  /** The design's own pattern, then any that it is compared with. */
  series: PatternSeries[];
  printed?: PrintedAntenna;
}

export interface SolveContext {
  signal?: AbortSignal;
  label?: string;
  compare?: PatternSeries[];
  /** A printed row of this very antenna. */
  printed?: PrintedAntenna;
}

export function solvedFrom<Result extends FullWaveResult>(
  design: Design,
  result: Result,
  {label = "Full-wave", compare = [], printed}: SolveContext = {}
): Result & Solved {
  return {...result, design, printed, series: [{pattern: result.pattern, source: "full-wave", label}, ...compare]};
}

export const solve = async (design: Design, context: SolveContext = {}): Promise<Solved> =>
  solvedFrom(design, await solver.run("solveFullWave", [design], context), context);

const solvedOnce = new WeakMap<Design, Solved>();

/** For a design that stays the same while the inputs move, such as one to compare with. */
export async function solveOnce(design: Design, signal: AbortSignal): Promise<Solved> {
  const solved = solvedOnce.get(design) ?? (await solve(design, {signal}));
  solvedOnce.set(design, solved);
  return solved;
}

export type SolvedWave = Solved & {wave: WavePicture};

export interface WaveRequest extends WaveOptions {
  window?: Window;
  /** Adds a map of where more material would help. */
  sensitivity?: SensitivityOptions;
}

export async function solveWithWave(
  design: Design,
  {window = pictureWindow(design), sensitivity, draft, ...context}: SolveContext & WaveRequest = {}
): Promise<SolvedWave> {
  const solving = sensitivity
    ? solver.run("solveMappedWave", [design, window, sensitivity, {draft}], context)
    : solver.run("solveWave", [design, window, {draft}], context);
  return solvedFrom(design, await solving, context);
}

/** Another full-wave pattern, drawn thin behind the subject. */
export const backdrop = (pattern: Pattern, label: string, color = "var(--ink-muted)"): PatternSeries => ({
  pattern,
  label,
  color,
  source: "full-wave",
  faint: true
});

export const formatImpedance = ({re, im}: Complex): string =>
  `${formatNumber(re, re < 10 ? 1 : 0)} ${im < 0 ? "−" : "+"} j${formatNumber(Math.abs(im), 0)}`;

/** A printed cell with a true minus sign. */
export const asPrinted = (cell: string | undefined): string => (cell ?? "").replace("-", "−");

export const horizonReadout = ({horizonDirectivityDbi: value}: FullWaveResult, label = "At the horizon"): Readout => ({
  label,
  value,
  unit: "dBi",
  source: "full-wave"
});

export const impedanceReadout = ({impedanceOhm}: FullWaveResult): Readout => ({
  label: "Impedance",
  value: formatImpedance(impedanceOhm),
  unit: "Ω",
  source: "full-wave"
});

/** Dashes where nothing is printed, so that the row keeps its shape as the inputs leave a preset. */
const printedReadouts = (row: PrintedAntenna | undefined): Readout[] => [
  {label: "Printed", value: row?.directivityDb || null, unit: "dB", source: "printed"},
  {label: "Printed beam", value: row?.beamwidthDeg || null, unit: "°", source: "printed"},
  {label: "Printed lobe", value: asPrinted(row?.sideLobeDb) || null, unit: "dB", source: "printed"}
];

export const describeSolved = (result: FullWaveResult): string =>
  `${formatQuantity(result.horizonDirectivityDbi, "dBi", 2)} at the horizon, of which ` +
  `${formatQuantity(result.horizonRealizedGainDbi, "dBi", 2)} is realised. ${describePattern(result)}`;

/** The parts of a live figure that show a solved design. */
export const solvedView = {
  render: (result: Solved, context: RenderContext): Node[] => [antennaPicture(result, context)],
  readouts: (result: Solved): Readout[] => [
    ...gainReadouts(result),
    result.design.groundRadiusMm === null ? impedanceReadout(result) : peakReadout(result),
    groundReadout(result.design)
  ],
  summary: describeSolved,
  data: ({series}: Solved): Row[] => patternRows(series),
  design: ({design}: Solved): Design => design
};

/** The same beside the thesis's figures for that antenna. */
export const besidePrintedView = {
  ...solvedView,
  readouts: (result: Solved): Readout[] => [
    ...gainReadouts(result),
    groundReadout(result.design),
    ...printedReadouts(result.printed)
  ]
};
