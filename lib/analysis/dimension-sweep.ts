// An antenna at its own frequency, as one of its named dimensions runs through its range.
import {checkChoice, checkNumber, checkOptions, InputError} from "../antenna/checks.js";
import type {AnyDesign, DesignInput} from "../antenna/design.js";
import {withDimensions} from "../antenna/dimensions.js";
import {parseAnyDesign, parseDesign} from "../antenna/parse-design.js";
import {checkSolvable} from "../fullwave/solution.js";
import {solveFullWave} from "../fullwave/solve.js";
import {linspace, tidy} from "../numerics/sequences.js";
import {each, type Work} from "../numerics/work.js";
import type {SweepPoint} from "./response.js";

export interface DimensionSweepOptions {
  dimension: string;
  /** The dimension's own bounds unless given. */
  from?: number;
  to?: number;
  /** 21 unless given. */
  points?: number;
}

export interface DimensionSweep<Point = SweepPoint> {
  dimension: string;
  points: (Point & {value: number})[];
  /** The values at which the shape is not legal, and why. */
  refused: {value: number; problem: string}[];
}

/** What `make` gives for the shape at each value. One that it refuses is left out. */
export function alongDimension<Point extends object>(
  design: AnyDesign,
  options: DimensionSweepOptions,
  make: (shape: AnyDesign) => Point
): DimensionSweep<Point> {
  checkOptions(options, ["dimension", "from", "to", "points"]);
  if (!design.dimensions) throw new InputError("dimension", "cannot be swept, since the design names no dimensions");
  const dimension = checkChoice("dimension", options.dimension, Object.keys(design.dimensions));
  const {min, max} = design.dimensions[dimension];
  const from = checkNumber("from", options.from ?? min, {min, max});
  const to = checkNumber("to", options.to ?? max, {min: from, max});
  const count = checkNumber("points", options.points ?? 21, {min: 2, max: 2001, integer: true});
  const refused: DimensionSweep["refused"] = [];
  const points = linspace(from, to, count)
    .map(tidy)
    .flatMap((value) => {
      try {
        return [{value, ...make(parseAnyDesign(withDimensions(design, {[dimension]: value})))}];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        refused.push({value, problem: error.message});
        return [];
      }
    });
  return {dimension, points, refused};
}

/** For a probe on the axis. */
export function* dimensionSweepWork(input: DesignInput, options: DimensionSweepOptions): Work<DimensionSweep> {
  const design = parseDesign(input);
  const {
    dimension,
    points: shapes,
    refused
  } = alongDimension(design, options, (given) => {
    const shape = parseDesign(given);
    checkSolvable(shape);
    return {shape};
  });
  const results = yield* each(
    solveFullWave,
    shapes.map(({shape}) => [shape])
  );
  const points = results.map((result, i) => {
    const point: DimensionSweep["points"][number] & {pattern?: unknown} = {
      value: shapes[i].value,
      frequencyGHz: design.frequencyGHz,
      ...result
    };
    delete point.pattern;
    return point;
  });
  return {dimension, points, refused};
}
