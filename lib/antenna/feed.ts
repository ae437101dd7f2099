// The three feeds. Only a probe on the axis gives a field that is the same at every azimuth.
import {InputError, shortNumber} from "./checks.js";
import type {AnyDesign, CutDesign, Design, Structure, Waveguide} from "./design.js";
import {wavenumberPerMm} from "./units.js";

/** The first zero of J₁′, which is k·radius at the cut-off of TE₁₁. */
const TE11_ROOT = 1.841183781340659;

/** Below this a round guide carries no wave. `root` gives the cut-off of another mode. */
export const cutoffGHz = ({radiusMm, permittivity}: Waveguide, root = TE11_ROOT): number =>
  root / (wavenumberPerMm(1) * radiusMm * Math.sqrt(permittivity));

export const isCentred = (design: AnyDesign): design is Design => !design.waveguide && !design.probe.offsetMm;

/** With the probe taken out and the feed closed. */
export function withoutFeed(design: Structure): Structure {
  const closed = {...design};
  delete closed.probe;
  delete closed.coax;
  delete closed.waveguide;
  return closed;
}

/**
 * Whether its results come in cuts at several azimuths. A probe with an offset of zero is such a design too.
 *
 * @example
 * const {impedanceOhm} = hasCuts(design) ? {impedanceOhm: null} : solveFullWave(design);
 */
export const hasCuts = (design: AnyDesign): design is CutDesign =>
  design.waveguide !== undefined || design.probe.offsetMm !== undefined;

/** "probe 6 mm long, 9 mm off the axis" */
export function describeFeed({probe, waveguide}: AnyDesign): string {
  if (waveguide) return `waveguide of ${shortNumber(waveguide.radiusMm)} mm radius`;
  return `probe ${shortNumber(probe.heightMm)} mm${probe.offsetMm ? ` long, ${shortNumber(probe.offsetMm)} mm off the axis` : ""}`;
}

/** Why each kind of work takes only a probe on the axis. */
export const NEEDS_CENTRED = {
  closedForm: "the closed-form models describe only the circular wave of a probe on the axis",
  designer: "a requirement is for a beam that is the same at every azimuth, as only a probe on the axis gives",
  kit: "the kit's connector, pieces and predictions are for a probe on the axis",
  estimate: "the permittivity is fitted only to the S11 of a probe on the axis",
  pulse: "a pulse is solved only for a probe on the axis",
  tolerance: "a tolerance study is of the beam along the horizon, from a probe that is meant to be on the axis"
};

/** For code that takes only a probe on the axis. `reason` ends the sentence "the design is fed by a waveguide, but …". */
export function checkCentred(design: AnyDesign, reason: string): Design {
  if (isCentred(design)) return design;
  const feed = design.waveguide ? "is fed by a waveguide" : "has its probe off the axis";
  throw new InputError("the design", `${feed}, but ${reason}`, "not-centred");
}
