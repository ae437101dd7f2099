// The library's slow functions, off the main thread. Those that only some pages need are loaded on first use.
import {expose} from "comlink";
import {InputError} from "../../lib/antenna/checks.js";
import {solveBothViews, solveWave} from "../../lib/fullwave/field-views.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import type {Work} from "../../lib/numerics/work.js";
import {runAndRehearse, stopRehearsing} from "./rehearsal.js";

const wires = () => import("../../studies/solved-wires.js");

/** Those that follow a slider. */
const DRAGGED_JOBS = {
  solveFullWave: async () => solveFullWave,
  solveWave: async () => solveWave,
  solveMappedWave: async () => (await import("../../lib/fullwave/adjoint/sensitivity.js")).solveMappedWave,
  solveBothViews: async () => solveBothViews,
  solveCutsWave: async () => (await import("../../lib/harmonics/views.js")).solveCutsWave,
  solveFeedAndWave: async () => (await import("../../lib/analytical/feed-and-wave.js")).solveFeedAndWave,
  solveWedge: async () => (await import("../../lib/fullwave/wedge.js")).solveWedge,
  solveDipole: async () => (await wires()).solveDipole,
  dipoleWave: async () => (await wires()).dipoleWave,
  dipoleCurrent: async () => (await wires()).dipoleCurrent,
  sweepDipole: async () => (await wires()).sweepDipole,
  solveArray: async () => (await wires()).solveArray
};

const JOBS = {
  ...DRAGGED_JOBS,
  meshOutline: async () => (await import("../../lib/fullwave/mesh/mesh-outline.js")).meshOutline,
  optimize: async () => (await import("../../lib/synthesis/optimize.js")).optimizeWork,
  sentAndReceived: async () => (await import("../../studies/reciprocity.js")).sentAndReceived,
  pulseOnGround: async () => (await import("../../studies/ground-pulse.js")).pulseOnGround,
  dipoleResistances: async () => (await wires()).dipoleResistances,
  dipoleBands: async () => (await wires()).dipoleBands,
  sizeAntenna: async () => (await import("../../lib/synthesis/sizing.js")).sizingWork,
  frequencySweep: async () => (await import("../../lib/analysis/sweep.js")).sweepWork,
  pulsePicture: async () => (await import("../../lib/analysis/pulse.js")).pulsePictureWork,
  pulsePictureAlone: async () => (await import("../../lib/analysis/pulse.js")).pulsePicture,
  toleranceStudy: async () => (await import("../../lib/kit/yield.js")).yieldWork,
  designAntenna: async () => (await import("../../lib/synthesis/design-antenna.js")).designWork,
  catalogueDesign: async () => (await import("../../lib/synthesis/catalogue-antenna.js")).catalogueDesignWork,
  dimensionSweep: async () => (await import("../../lib/analysis/dimension-sweep.js")).dimensionSweepWork,
  tuneRivals: async () => (await import("../../lib/synthesis/verdict.js")).competitionWork,
  compareWithCatalogue: async () => (await import("../../lib/synthesis/verdict.js")).verdictWork,
  checkRequirement: async () => (await import("../../lib/requirement/judge.js")).judgeWork,
  tuneProbe: async () => (await import("../../lib/synthesis/probe-tuning.js")).tuningWork,
  estimatePermittivity: async () => (await import("../../lib/measurement/permittivity-estimate.js")).estimateWork,
  writeKitArchive: async () => (await import("../../lib/kit/kit.js")).kitArchiveWork,
  readInput: async () => (await import("../../lib/formats/read.js")).readInput,
  examineFile: async () => (await import("../../lib/formats/examine.js")).examineFile,
  writeStlArchive: async () => (await import("../../lib/formats/cad/stl.js")).writeStlArchive
};

/** A job that returns `Work` is shared among the cores, and the page sees only its result. */
type Finished<Job> = Job extends (...args: infer Args) => Work<infer Result> ? (...args: Args) => Result : Job;

export type Jobs = {[Name in keyof typeof JOBS]: Finished<Awaited<ReturnType<(typeof JOBS)[Name]>>>};

/** An InputError travels as data, because a thrown one would arrive without its field. */
export type Reply = {result: unknown} | {refusal: Pick<InputError, "field" | "wording" | "code">} | {isStopped: true};

const isWork = (value: unknown): value is Work<unknown> => Object(value)[Symbol.toStringTag] === "Generator";

/** Designs with other fields, such as a mast or a waveguide, run other code. */
const kindOf = (name: string, [design]: unknown[]): string => `${name} ${Object.keys(Object(design))}`;

let running: AbortController | undefined;

async function run(name: keyof Jobs, args: unknown[], onProgress?: (progress: unknown) => void): Promise<Reply> {
  stopRehearsing();
  const {signal} = (running = new AbortController());
  const job = (await JOBS[name]()) as (...args: unknown[]) => unknown;
  try {
    const result =
      name in DRAGGED_JOBS ? runAndRehearse(kindOf(name, args), () => job(...args)) : job(...args, onProgress);
    return {result: isWork(result) ? await (await import("./pool.js")).pool.run(result, signal) : result};
  } catch (error) {
    if (signal.aborted) return {isStopped: true};
    if (error instanceof InputError) return {refusal: {field: error.field, wording: error.wording, code: error.code}};
    throw error;
  }
}

/** `stop` ends `Work` between two tasks. Any other job runs to its end. */
const service = {run, stop: (): void => running?.abort()};

export type Service = typeof service;

expose(service);
