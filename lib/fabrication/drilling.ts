// Rings of lower permittivity made by drilling upright holes, on a triangular lattice, through one host material.
import {shortNumber, checkChoice, checkNumber, checkOptions} from "../antenna/checks.js";
import {type Design, type DesignInput, ringEdgesMm} from "../antenna/design.js";
import {RANGES} from "../antenna/limits.js";
import {NEEDS_CENTRED} from "../antenna/feed.js";
import {parseCentred} from "../antenna/parse-design.js";
import {refuseLayers} from "../antenna/stack.js";
import {wavelengthMm} from "../antenna/units.js";
import {findRoot} from "../numerics/roots.js";
import {HOST_RANGE} from "../antenna/materials.js";

/** The permittivity of a host of which the share `air` is upright holes. */
export const MIXING_RULES = {
  /** Wiener's upper bound, exact for a field along the holes, as most of the TM₀ wave's is. */
  parallel: (host: number, air: number): number => host + air * (1 - host),
  /** Maxwell Garnett in two dimensions, for a field across the holes. */
  "maxwell-garnett": (host: number, air: number): number =>
    (host * (host + 1 - air * (host - 1))) / (host + 1 + air * (host - 1))
};

export type MixingRule = keyof typeof MIXING_RULES;

export interface DrillOptions {
  hostPermittivity: number;
  diameterMm: number;
  /** The least material left between holes; 0.5 mm unless given. */
  wallMm?: number;
  /** "parallel" unless given. */
  rule?: MixingRule;
}

export interface DrilledRing {
  /** Counted from 1. */
  ring: number;
  innerRadiusMm: number;
  outerRadiusMm: number;
  permittivity: number;
  /** What the whole number of holes gives. */
  achievedPermittivity: number;
  diameterMm: number;
  /** Between the centres of neighbouring holes; null where there are none. */
  pitchMm: number | null;
  count: number;
  warning: string | null;
}

/** A pattern of air acts as one material only while its period is under this many wavelengths in the host. */
const COARSEST_PERIOD = 0.25;

export const coarsestPeriodMm = (frequencyGHz: number, hostPermittivity: number): number =>
  (COARSEST_PERIOD * wavelengthMm(frequencyGHz)) / Math.sqrt(hostPermittivity);

/** The share of the plane that touching holes cover. */
const CLOSE_PACKING = Math.PI / (2 * Math.sqrt(3));

type Mix = (typeof MIXING_RULES)[MixingRule];

export function checkDrilling(
  design: Design,
  options: DrillOptions
): {host: number; diameterMm: number; wallMm: number; mix: Mix} {
  refuseLayers(design, "upright holes can stand only for rings of one permittivity from top to bottom");
  const host = checkNumber("hostPermittivity", options.hostPermittivity, HOST_RANGE);
  const diameterMm = checkNumber("diameterMm", options.diameterMm, RANGES.lengthMm);
  const wallMm = checkNumber("wallMm", options.wallMm ?? 0.5, {min: 0, unit: "mm"});
  const mix = MIXING_RULES[checkChoice("rule", options.rule ?? "parallel", Object.keys(MIXING_RULES) as MixingRule[])];
  return {host, diameterMm, wallMm, mix};
}

/** The share of air that takes a host down to a permittivity: none if it is there already. */
export const airShare = (mix: Mix, host: number, permittivity: number): number =>
  permittivity >= host ? 0 : findRoot((air) => mix(host, air) - permittivity, 0, 1);

/**
 * The holes that thin one host down to each ring's permittivity.
 *
 * @example
 * const holesPerRing = drillPlan(design, {hostPermittivity: 2.3, diameterMm: 6}).map((ring) => ring.count);
 */
export function drillPlan(input: DesignInput, options: DrillOptions): DrilledRing[] {
  checkOptions(options, ["hostPermittivity", "diameterMm", "wallMm", "rule"]);
  const design = parseCentred(input, NEEDS_CENTRED.kit);
  const {host, diameterMm, wallMm, mix} = checkDrilling(design, options);
  const mostAir = CLOSE_PACKING * (diameterMm / (diameterMm + wallMm)) ** 2;
  const lowest = mix(host, mostAir);
  const coarsest = coarsestPeriodMm(design.frequencyGHz, host);
  const edges = ringEdgesMm(design);

  return design.rings.map(({permittivity, widthMm}, i) => {
    const wantedAir = airShare(mix, host, Math.max(lowest, permittivity));
    const holesInRing = (4 * (edges[i + 1] ** 2 - edges[i] ** 2)) / diameterMm ** 2; // the ratio of their areas
    const count = Math.min(Math.round(wantedAir * holesInRing), Math.floor(mostAir * holesInRing));
    const air = count / holesInRing;
    const pitchMm = count > 0 ? diameterMm * Math.sqrt(CLOSE_PACKING / air) : null;

    let warning = null;
    if (permittivity > host) warning = "Unreachable: denser than the host";
    else if (permittivity === 1) warning = "Unreachable by drilling: cut this ring away";
    else if (permittivity < lowest) warning = `Unreachable: these holes go down to ε = ${lowest.toFixed(2)}`;
    else if (wantedAir > 0 && (pitchMm ?? Infinity) > Math.min(coarsest, widthMm)) {
      warning = `Too coarse: keep the pitch under ${shortNumber(Number(Math.min(coarsest, widthMm).toPrecision(3)))} mm with a finer drill`;
    }
    const radii = {innerRadiusMm: edges[i], outerRadiusMm: edges[i + 1]};
    return {
      ring: i + 1,
      ...radii,
      permittivity,
      achievedPermittivity: mix(host, air),
      diameterMm,
      pitchMm,
      count,
      warning
    };
  });
}
