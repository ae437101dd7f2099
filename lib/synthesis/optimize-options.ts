import {checkChoice, checkNumber, InputError} from "../antenna/checks.js";
import {type Design, slabHeightMm} from "../antenna/design.js";
import {LIMITS, RANGES} from "../antenna/limits.js";
import {wavelengthMm} from "../antenna/units.js";
import type {Freedom} from "./climb.js";
import {type Goal, OBJECTIVES} from "./score.js";

export const VARIABLES = ["permittivity", "height", "probe"] as const;

export interface OptimizeOptions extends Partial<Goal> {
  /** 5 takes the worst case from −2.5 % to +2.5 % of the frequency. The ceilings hold over the band too. */
  bandPercent?: number;
  /** Unless given, 4 or the design's highest, whichever is more. */
  maxPermittivity?: number;
  /** The permittivities unless given. */
  vary?: readonly (typeof VARIABLES)[number][];
  /** Divides the radius into this many equal rings first. */
  ringCount?: number;
  /** The first is the design itself. Unless given, 1, or 3 if the probe may vary. */
  starts?: number;
  /** Shared among the starts; 150 for each unless given. */
  maxEvaluations?: number;
}

export interface Plan {
  goal: Goal;
  bandPercent: number;
  freedom: Freedom;
  starts: number;
  maxEvaluations: number;
}

const DEFAULT_MAX_PERMITTIVITY = 4;
const EVALUATIONS_PER_START = 150;

export function planOf(design: Design, options: OptimizeOptions): Plan {
  const {objective = "directivity", vary = ["permittivity"], maxSideLobeDb, maxS11Db} = options;
  const bandPercent = checkNumber("bandPercent", options.bandPercent ?? 0, {min: 0, max: 50, unit: "%"});
  for (const [name, ceiling] of Object.entries({maxSideLobeDb, maxS11Db})) {
    if (ceiling !== undefined) checkNumber(name, ceiling, {min: -60, max: 0, unit: "dB"});
  }
  if (vary.length === 0) throw new InputError("vary", `must name at least one of ${VARIABLES.join(", ")}`);
  const varies = new Set(vary.map((name) => checkChoice("vary", name, VARIABLES)));
  if (design.rings.length === 0 && (varies.has("permittivity") || varies.has("height"))) {
    throw new InputError("rings", "is empty, so only the probe can vary");
  }

  const highest = Math.max(DEFAULT_MAX_PERMITTIVITY, ...design.rings.map((ring) => ring.permittivity));
  const maxPermittivity = checkNumber("maxPermittivity", options.maxPermittivity ?? highest, RANGES.permittivity);
  const wavelength = wavelengthMm(design.frequencyGHz);
  const heightLimit = (0.999 * LIMITS.heightWavelengths * wavelength) / (1 + bandPercent / 200);
  const [slab, probe] = [slabHeightMm(design), design.probe.heightMm];
  const freedom: Freedom = {};
  if (varies.has("permittivity")) freedom.knots = design.rings.map(() => [1, maxPermittivity]);
  if (varies.has("height")) freedom.heightMm = [slab / 2, Math.max(slab, Math.min(2 * slab, heightLimit))];
  if (varies.has("probe"))
    freedom.probeHeightMm = [Math.min(probe, wavelength / 20), Math.max(probe, slab, wavelength)];

  const count = {min: 1, max: 1e5, integer: true};
  const starts = checkNumber("starts", options.starts ?? (varies.has("probe") ? 3 : 1), count);
  return {
    goal: {objective: checkChoice("objective", objective, OBJECTIVES), maxSideLobeDb, maxS11Db},
    bandPercent,
    freedom,
    starts,
    maxEvaluations: checkNumber("maxEvaluations", options.maxEvaluations ?? EVALUATIONS_PER_START * starts, count)
  };
}
