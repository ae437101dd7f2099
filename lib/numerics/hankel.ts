import y0 from "@stdlib/math-base-special-bessely0";
import {besselJ0} from "./bessel.js";
import {type Complex, complex} from "./complex.js";

/** H₀⁽²⁾(x) = J₀(x) − jY₀(x), the outgoing cylindrical wave under e^{+jωt}. */
export const outgoingHankel = (x: number): Complex => complex(besselJ0(x), -y0(x));
