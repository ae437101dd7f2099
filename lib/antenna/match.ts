import {add, type Complex, complex, divide, subtract} from "../numerics/complex.js";

export const REFERENCE_IMPEDANCE_OHM = 50;

/** S11 = (Z − 50 Ω)/(Z + 50 Ω) */
export function reflectionOf(impedanceOhm: Complex): Complex {
  const reference = complex(REFERENCE_IMPEDANCE_OHM);
  return divide(subtract(impedanceOhm, reference), add(impedanceOhm, reference));
}
