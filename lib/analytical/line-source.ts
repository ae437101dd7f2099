// Straight, evenly lit sources: an upright one, and one that carries a slow wave along its length.
import {oscillatoryRule} from "../numerics/quadrature.js";
import {sum} from "../numerics/sequences.js";

/** sin ξ / ξ, the mean of phasors that are spread evenly over 2ξ radians. */
export const lineFactor = (xi: number): number => (xi === 0 ? 1 : Math.sin(xi) / xi);

/** The field of an upright current and its image at θ from the zenith, relative to the horizon's. */
export const heightFactor = (heightWavelengths: number, theta: number): number =>
  lineFactor(2 * Math.PI * heightWavelengths * Math.cos(theta));

export interface EndfireLine {
  /** The values of ξ straight ahead and straight behind: real directions lie between them. */
  visible: [number, number];
  /** (sin ξ / ξ)² straight ahead. */
  ahead: number;
  /** Its integral over the visible region, which is proportional to the power radiated. */
  power: number;
  directivity: number;
}

/** A line in free space whose wave lags light by τ over its length. */
export function endfireLine(lengthWavelengths: number, tau: number): EndfireLine {
  const k0L = 2 * Math.PI * lengthWavelengths;
  const visible: [number, number] = [tau / 2, tau / 2 + k0L];
  const {nodes, weights} = oscillatoryRule(...visible, 2);
  const power = sum(nodes.map((xi, i) => weights[i] * lineFactor(xi) ** 2));
  const ahead = lineFactor(tau / 2) ** 2;
  return {visible, ahead, power, directivity: (k0L * ahead) / power};
}
