// Rings of lower permittivity made by milling circular grooves, down to the ground, in one host material.
import {checkNumber, InputError} from "../antenna/checks.js";
import {type Design, type DesignInput, type Ring, ringEdgesMm} from "../antenna/design.js";
import {LIMITS, RANGES} from "../antenna/limits.js";
import {parseDesign} from "../antenna/parse-design.js";
import {sum} from "../numerics/sequences.js";
import {coarsestPeriodMm, HOST_RANGE} from "./drilling.js";

export interface GrooveOptions {
  hostPermittivity: number;
  hostLossTangent?: number;
  /** The longest wanted distance from one groove to the next. */
  pitchMm: number;
  /** The narrowest groove that can be cut; 0.5 mm unless given. */
  cutterMm?: number;
}

export interface Groove {
  /** The ring of the ideal design that it lies in, counted from 1. */
  ring: number;
  innerRadiusMm: number;
  outerRadiusMm: number;
  depthMm: number;
}

export interface GroovePlan {
  /** The antenna as milled: its ridges and grooves are rings too. */
  design: Design;
  grooves: Groove[];
  warnings: {ring: number; warning: string}[];
}

/** The grooves' share of each ring follows the parallel mixing rule, since E_z runs along their walls. */
export function groovePlan(input: DesignInput, options: GrooveOptions): GroovePlan {
  const ideal = parseDesign(input);
  const host = checkNumber("hostPermittivity", options.hostPermittivity, HOST_RANGE);
  const lossTangent = checkNumber("hostLossTangent", options.hostLossTangent ?? 0, RANGES.lossTangent);
  const pitchMm = checkNumber("pitchMm", options.pitchMm, RANGES.lengthMm);
  const cutterMm = checkNumber("cutterMm", options.cutterMm ?? 0.5, RANGES.lengthMm);
  const coarsest = coarsestPeriodMm(ideal.frequencyGHz, host);

  const cuts = ideal.rings.map(({permittivity, widthMm}) => {
    const airMm = widthMm * Math.max(0, (host - permittivity) / (host - 1));
    const count = permittivity === 1 ? 1 : Math.min(Math.ceil(widthMm / pitchMm), Math.floor(airMm / cutterMm));
    let warning;
    if (permittivity > host) warning = "Unreachable: denser than the host";
    else if (count === 0 && airMm > 0) warning = "Left solid: its groove would be narrower than the cutter";
    else if (count > 0 && permittivity > 1 && widthMm / count > coarsest) {
      warning = `Too coarse: keep the pitch under ${coarsest.toPrecision(3)} mm`;
    }
    return {airMm, count, warning};
  });
  if (2 * sum(cuts.map(({count}) => count)) > LIMITS.rings) {
    throw new InputError("pitchMm", `makes more ridges and grooves than the limit of ${LIMITS.rings} rings; widen it`);
  }

  const rings: Ring[] = [];
  const grooves: Groove[] = [];
  const edges = ringEdgesMm(ideal);
  ideal.rings.forEach(({widthMm, heightMm, permittivity}, i) => {
    const {airMm, count} = cuts[i];
    const ridge = (width: number): void => append(rings, {permittivity: host, widthMm: width, heightMm, lossTangent});
    if (count === 0) return ridge(widthMm);
    const [grooveMm, halfRidgeMm] = [airMm / count, permittivity === 1 ? 0 : (widthMm - airMm) / (2 * count)];
    for (let j = 0; j < count; j++) {
      const innerRadiusMm = edges[i] + (j * widthMm) / count + halfRidgeMm;
      grooves.push({ring: i + 1, innerRadiusMm, outerRadiusMm: innerRadiusMm + grooveMm, depthMm: heightMm});
      ridge(halfRidgeMm);
      append(rings, {permittivity: 1, widthMm: grooveMm, heightMm, lossTangent: 0});
      ridge(halfRidgeMm);
    }
  });
  const warnings = cuts.flatMap(({warning}, i) => (warning ? [{ring: i + 1, warning}] : []));
  return {design: parseDesign({...ideal, rings}), grooves, warnings};
}

/** Adds a ring, or widens the last if it is of the same material and height. */
function append(rings: Ring[], ring: Ring): void {
  const last = rings.at(-1);
  if (last?.permittivity === ring.permittivity && last.heightMm === ring.heightMm) last.widthMm += ring.widthMm;
  else if (ring.widthMm > 0) rings.push(ring);
}
