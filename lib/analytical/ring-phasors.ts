// Stationary phase: what the near half of a ring of sources sends to an observer on the horizon, at φ = 0.
import {add, type Complex, complex, phasor, scale} from "../numerics/complex.js";

/** The phase at azimuth φ, relative to the nearest source: −k₀ρ(1 − cos φ). */
export const ringPhase = (radiusWavelengths: number, phi: number): number =>
  -2 * Math.PI * radiusWavelengths * (1 - Math.cos(phi));

/** √(2π/k₀ρ): the arc, in radians, that would send as much as the whole near half if it were all in phase. */
export const stationaryArc = (radiusWavelengths: number): number => 1 / Math.sqrt(radiusWavelengths);

/** The running sum ∫₀^φ e^{j phase} dφ at each of `count` azimuths from 0 to `lastPhi`. It is odd in φ. */
export function phasorChain(radiusWavelengths: number, lastPhi: number, count = 200): Complex[] {
  const step = lastPhi / (count - 1);
  const chain = [complex(0)];
  for (let i = 1; i < count; i++) {
    chain.push(add(chain[i - 1], scale(phasor(ringPhase(radiusWavelengths, (i - 0.5) * step)), step)));
  }
  return chain;
}
