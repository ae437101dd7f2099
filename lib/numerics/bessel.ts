import j0 from "@stdlib/math-base-special-besselj0";
import j1 from "@stdlib/math-base-special-besselj1";
import y0 from "@stdlib/math-base-special-bessely0";
import {type Complex, complex} from "./complex.js";

export const besselJ0: (x: number) => number = j0;
export const besselJ1: (x: number) => number = j1;

/** H₀⁽²⁾(x) = J₀(x) − jY₀(x), the outgoing cylindrical wave under e^{+jωt}. */
export const outgoingHankel = (x: number): Complex => complex(j0(x), -y0(x));
