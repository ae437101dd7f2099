import {checkNumber, checkObject, inFigures, InputError, type Range, says, shortNumber} from "./checks.js";
import {type Coax, type Probe, SMA, type Waveguide} from "./design.js";
import {cutoffGHz} from "./feed.js";
import {RANGES} from "./limits.js";
import {checkComputed} from "./parse-parts.js";

/** How far a design may reach. */
interface Reach {
  height: Range;
  radius: Range;
}

export function parseFeed(
  file: Record<string, unknown>,
  frequencyGHz: number,
  reach: Reach
): {probe: Probe; coax: Coax} | {waveguide: Waveguide} {
  if (file.waveguide == null) return parseProbe(file, reach);
  const other = ["probe", "coax"].find((key) => file[key] != null);
  if (other) throw new InputError("waveguide", says`takes the place of the probe and its coax; leave out ${other}`);
  const given = checkObject("waveguide", file.waveguide, ["radiusMm", "permittivity"]);
  const waveguide = {
    radiusMm: checkNumber("waveguide.radiusMm", given.radiusMm, reach.radius),
    permittivity: checkComputed("waveguide.permittivity", given.permittivity ?? 1, RANGES.permittivity)
  };
  checkAboveCutoff(waveguide, frequencyGHz);
  return {waveguide};
}

function checkAboveCutoff(waveguide: Waveguide, frequencyGHz: number): void {
  const cutoff = cutoffGHz(waveguide);
  if (frequencyGHz > cutoff) return;
  const leastMm = inFigures((waveguide.radiusMm * cutoff) / frequencyGHz, 4);
  const problem = `carries no wave at ${shortNumber(frequencyGHz)} GHz, which is below its cut-off of ${inFigures(cutoff, 4)} GHz; `;
  const advice = says`raise the frequency or ${"waveguide.permittivity"}, or make ${"waveguide.radiusMm"} more than ${[leastMm]} mm`;
  throw new InputError("waveguide", [problem, ...advice], "below-cutoff");
}

function parseProbe(file: Record<string, unknown>, {height, radius}: Reach): {probe: Probe; coax: Coax} {
  const probe = checkObject("probe", file.probe, ["heightMm", "radiusMm", "offsetMm"]);
  const coax = checkObject("coax", file.coax ?? {}, ["outerRadiusMm", "permittivity"]);
  const outerRadiusMm = checkNumber("coax.outerRadiusMm", coax.outerRadiusMm ?? SMA.outerRadiusMm, radius);
  const insideCoax = {
    ...RANGES.lengthMm,
    below: outerRadiusMm,
    reason: says`the probe must fit inside ${"coax.outerRadiusMm"}`
  };
  const fromAxis = {...radius, above: undefined, min: 0};
  return {
    probe: {
      heightMm: checkNumber("probe.heightMm", probe.heightMm, height),
      radiusMm: checkNumber("probe.radiusMm", probe.radiusMm ?? SMA.probeRadiusMm, insideCoax),
      ...(probe.offsetMm != null && {offsetMm: checkComputed("probe.offsetMm", probe.offsetMm, fromAxis)})
    },
    coax: {
      outerRadiusMm,
      permittivity: checkComputed("coax.permittivity", coax.permittivity ?? SMA.permittivity, RANGES.permittivity)
    }
  };
}
