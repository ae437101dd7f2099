import j0 from "@stdlib/math-base-special-besselj0";
import j1 from "@stdlib/math-base-special-besselj1";

export const besselJ0: (x: number) => number = j0;
export const besselJ1: (x: number) => number = j1;
