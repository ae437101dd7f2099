// The three feeds. Only a probe on the axis gives a field that is the same at every azimuth.
import {InputError} from "./checks.js";
import type {AnyDesign, Design, Structure, Waveguide} from "./design.js";
import {wavenumberPerMm} from "./units.js";

/** The first zero of J₁′, which is k·radius at the cut-off of TE₁₁. */
const TE11_ROOT = 1.841183781340659;

/** Below this a round guide carries no wave. `root` gives the cut-off of another mode. */
export const cutoffGHz = ({radiusMm, permittivity}: Waveguide, root = TE11_ROOT): number =>
  root / (wavenumberPerMm(1) * radiusMm * Math.sqrt(permittivity));

export const isCentred = (design: AnyDesign): design is Design => !design.waveguide && !design.probe.offsetMm;

/** The space between the feed's conductors at z = 0, from the axis along φ = 0. A closed feed has none. */
export function mouthOf({probe, coax, waveguide}: Structure): {innerMm: number; outerMm: number} {
  if (!probe || !coax) return {innerMm: 0, outerMm: waveguide?.radiusMm ?? 0};
  const {offsetMm = 0} = probe;
  return {innerMm: offsetMm + probe.radiusMm, outerMm: offsetMm + coax.outerRadiusMm};
}

/** With the probe taken out and the feed closed. */
export function withoutFeed(design: Structure): Structure {
  const closed = {...design};
  delete closed.probe;
  delete closed.coax;
  delete closed.waveguide;
  return closed;
}

/** For code that takes only a probe on the axis. `reason` ends the sentence "the design is fed by a waveguide, but …". */
export function checkCentred(design: AnyDesign, reason: string): Design {
  if (isCentred(design)) return design;
  const feed = design.waveguide ? "is fed by a waveguide" : "has its probe off the axis";
  throw new InputError("the design", `${feed}, but ${reason}`, "not-centred");
}
