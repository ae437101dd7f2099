import {absSquared, add, type Complex, complex, divide, scale, subtract} from "../numerics/complex.js";

export const REFERENCE_IMPEDANCE_OHM = 50;

/** S11 = (Z − 50 Ω)/(Z + 50 Ω) */
export function reflectionOf(impedanceOhm: Complex, referenceOhm = REFERENCE_IMPEDANCE_OHM): Complex {
  const reference = complex(referenceOhm);
  return divide(subtract(impedanceOhm, reference), add(impedanceOhm, reference));
}

export const impedanceOf = (s11: Complex): Complex =>
  scale(divide(add(complex(1), s11), subtract(complex(1), s11)), REFERENCE_IMPEDANCE_OHM);

/** 1 − |Γ|², the share of the power offered that a load takes. */
export const acceptedShare = (reflection: Complex): number => 1 - absSquared(reflection);

/**
 * The Q of an antenna once a series coil or capacitor has cancelled its reactance, from its impedance at two frequencies
 * close together: ω|dZ/dω|/2R, where the tuning element adds |X|/ω to dX/dω (Yaghjian and Best).
 */
export function tunedQ([below, above]: {frequencyGHz: number; impedanceOhm: Complex}[]): number {
  const middle = scale(add(below.impedanceOhm, above.impedanceOhm), 0.5);
  const change = scale(
    subtract(above.impedanceOhm, below.impedanceOhm),
    1 / Math.log(above.frequencyGHz / below.frequencyGHz)
  );
  return Math.hypot(change.re, change.im + Math.abs(middle.im)) / (2 * middle.re);
}

/** The fractional band in which a resonance that is matched at its centre keeps |Γ|² under a tenth. */
export const matchedBandwidth = (q: number): number => 2 / (3 * q);
