// A first-order radiation boundary absorbs a wave that meets it squarely, and reflects one that grazes it.
import {toDecibels, toDegrees, toRadians} from "../antenna/units.js";

/** A closed surface over the ground, with lengths in any one unit. A hemisphere has no use for `height`. */
export interface Boundary {
  shape: "cylinder" | "hemisphere";
  radius: number;
  height: number;
}

export interface ReflectedRay {
  /** Where the ray lands. */
  rho: number;
  z: number;
  /** From the boundary's normal. */
  incidenceDeg: number;
  reflectionDb: number;
  /** The direction of the reflected ray, from the zenith. */
  reflectedDeg: number;
}

/** A ray from the feed at θ from the zenith, and its reflection |Γ| = (1 − cos ζ)/(1 + cos ζ) at incidence ζ. */
export function reflectedRay({shape, radius, height}: Boundary, thetaDeg: number): ReflectedRay {
  const [sine, cosine] = [Math.sin(toRadians(thetaDeg)), Math.cos(toRadians(thetaDeg))];
  const hitsLid = shape === "cylinder" && thetaDeg < toDegrees(Math.atan2(radius, height));
  const normalDeg = shape === "hemisphere" ? thetaDeg : hitsLid ? 0 : 90;
  const distance = shape === "hemisphere" ? radius : hitsLid ? height / cosine : radius / sine;
  const incidenceDeg = Math.abs(thetaDeg - normalDeg);
  return {
    rho: distance * sine,
    z: distance * cosine,
    incidenceDeg,
    reflectionDb: toDecibels(Math.tan(toRadians(incidenceDeg) / 2) ** 4),
    reflectedDeg: 180 + 2 * normalDeg - thetaDeg
  };
}
