// Rings of lower permittivity made by milling circular grooves in one host material.
import {checkNumber, InputError, checkOptions} from "../antenna/checks.js";
import {type Design, type DesignInput, type Ring, ringEdgesMm} from "../antenna/design.js";
import {LIMITS, RANGES} from "../antenna/limits.js";
import {NEEDS_CENTRED} from "../antenna/feed.js";
import {parseCentred, parseDesign} from "../antenna/parse-design.js";
import {refuseLayers} from "../antenna/stack.js";
import {sum} from "../numerics/sequences.js";
import {coarsestPeriodMm} from "./drilling.js";
import {HOST_RANGE} from "../antenna/materials.js";

export interface GrooveOptions {
  hostPermittivity: number;
  hostLossTangent?: number;
  /** The longest wanted distance from one groove to the next. */
  pitchMm: number;
  /** The narrowest groove that can be cut; 0.5 mm unless given. */
  cutterMm?: number;
  /** Left under every groove, to keep the ridges in one piece; none unless given. */
  floorMm?: number;
  /** The thinnest ridge; any unless given. */
  wallMm?: number;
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

/**
 * The grooves' share of each ring follows the parallel mixing rule, since E_z runs along their walls.
 *
 * @example
 * solveFullWave(groovePlan(design, {hostPermittivity: 2.3, pitchMm: 15}).design);
 */
export function groovePlan(input: DesignInput, options: GrooveOptions): GroovePlan {
  checkOptions(options, ["hostPermittivity", "hostLossTangent", "pitchMm", "cutterMm", "floorMm", "wallMm"]);
  const ideal = parseCentred(input, NEEDS_CENTRED.kit);
  refuseLayers(ideal, "grooves can stand only for rings of one permittivity from top to bottom");
  const host = checkNumber("hostPermittivity", options.hostPermittivity, HOST_RANGE);
  const lossTangent = checkNumber("hostLossTangent", options.hostLossTangent ?? 0, RANGES.lossTangent);
  const pitchMm = checkNumber("pitchMm", options.pitchMm, RANGES.lengthMm);
  const cutterMm = checkNumber("cutterMm", options.cutterMm ?? 0.5, RANGES.lengthMm);
  const floorMm = checkNumber("floorMm", options.floorMm ?? 0, {min: 0, unit: "mm"});
  const wallMm = checkNumber("wallMm", options.wallMm ?? 0, {min: 0, unit: "mm"});
  const coarsest = coarsestPeriodMm(ideal.frequencyGHz, host);

  const cuts = ideal.rings.map(({permittivity, widthMm}) => {
    const wantedMm = widthMm * Math.min(1, (permittivity - 1) / (host - 1));
    const solidMm = wantedMm < wallMm / 2 ? 0 : Math.min(widthMm, Math.max(wantedMm, wallMm));
    const airMm = widthMm - solidMm;
    const ridges = Math.max(1, Math.floor(solidMm / wallMm));
    const count = solidMm === 0 ? 1 : Math.min(Math.ceil(widthMm / pitchMm), Math.floor(airMm / cutterMm), ridges);
    let warning;
    if (permittivity > host) warning = "Unreachable: denser than the host";
    else if (count === 0 && airMm > 0) warning = "Left solid: its groove would be narrower than the cutter";
    else if (solidMm !== wantedMm)
      warning = `${solidMm > 0 ? "Too dense" : "Cut away"}: its ridge would be under the thinnest wall`;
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
  ideal.rings.forEach(({widthMm, heightMm: ownMm}, i) => {
    const {airMm, count} = cuts[i];
    const heightMm = Math.max(ownMm, floorMm);
    const ridge = (width: number): void => append(rings, {permittivity: host, widthMm: width, heightMm, lossTangent});
    if (count === 0 || heightMm === floorMm) return ridge(widthMm);
    const [grooveMm, ridgeMm] = [airMm / count, (widthMm - airMm) / count];
    // A groove in the middle of its period leaves half a ridge at the ring's edge, which could be too thin.
    const leadMm = wallMm > 0 ? 0 : ridgeMm / 2;
    const underGroove =
      floorMm > 0 ? {permittivity: host, heightMm: floorMm, lossTangent} : {permittivity: 1, heightMm, lossTangent: 0};
    for (let j = 0; j < count; j++) {
      const innerRadiusMm = edges[i] + (j * widthMm) / count + leadMm;
      grooves.push({ring: i + 1, innerRadiusMm, outerRadiusMm: innerRadiusMm + grooveMm, depthMm: heightMm - floorMm});
      ridge(leadMm);
      append(rings, {...underGroove, widthMm: grooveMm});
      ridge(ridgeMm - leadMm);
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
