// A rod on the ground, spun about its feed: the aperture model for a sector of the disc, from a sliver to the whole.
import {range} from "d3-array";
import {apertureSources} from "../lib/analytical/aperture.js";
import type {BetaProfile} from "../lib/analytical/beta-profile.js";
import {toDecibels, toRadians} from "../lib/antenna/units.js";
import {absSquared, add, type Complex, complex, multiply, phasor, scale, subtract} from "../lib/numerics/complex.js";
import {oscillatoryRule} from "../lib/numerics/quadrature.js";
import {sum} from "../lib/numerics/sequences.js";

/** A sector is a fan of rays, each this wide. */
export const RAY_DEG = 2;
const RAYS = 360 / RAY_DEG;

/** Round the horizon, from the middle of the sector. */
export interface HorizonPattern {
  phiDeg: number[];
  directivityDbi: number[];
}

/** What does not depend on the sector's angle is worked out once. */
export function sectorPatterns(profile: BetaProfile): (sectorDeg: number) => HorizonPattern {
  const sources = apertureSources(profile);
  const alongRay = (cosine: number): Complex =>
    sources.map(({electricalRadius, strength}) => multiply(strength, phasor(electricalRadius * cosine))).reduce(add);

  /** E_θ and E_φ of one ray's magnetic current, which lies across it, at each azimuth from it. */
  function rayField(theta: number): Complex[][] {
    const angles = range(RAYS).map((i) => toRadians(i * RAY_DEG));
    const factors = angles.map((angle) => alongRay(Math.sin(theta) * Math.cos(angle)));
    return [
      factors.map((factor, i) => scale(factor, Math.cos(angles[i]))),
      factors.map((factor, i) => scale(factor, Math.cos(theta) * Math.sin(angles[i])))
    ];
  }

  const {nodes, weights} = oscillatoryRule(0, Math.PI / 2, 4 * Math.PI * profile.radiusWavelengths);
  const [horizon, ...cones] = [Math.PI / 2, ...nodes].map(rayField);
  return (sectorDeg) => {
    const count = Math.round(sectorDeg / RAY_DEG);
    const intensities = (field: Complex[][]): number[] => {
      const [eTheta, ePhi] = field.map((part) => runningSums(part, count));
      return eTheta.map((value, i) => absSquared(value) + absSquared(ePhi[i]));
    };
    const power = sum(cones.map((field, i) => weights[i] * Math.sin(nodes[i]) * sum(intensities(field)))) / RAYS;
    return {
      phiDeg: range(RAYS).map((i) => (i + (count - 1) / 2) * RAY_DEG),
      directivityDbi: intensities(horizon).map((intensity) => toDecibels((2 * intensity) / power))
    };
  };
}

/** The sum of `count` neighbours from each place on, round the circle. */
function runningSums(values: Complex[], count: number): Complex[] {
  let total = values.slice(0, count).reduce(add, complex(0));
  return values.map((leaving, i) => {
    const here = total;
    total = add(subtract(total, leaving), values[(i + count) % values.length]);
    return here;
  });
}
