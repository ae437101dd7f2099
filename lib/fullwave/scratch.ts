import {type ComplexArray, complexArray} from "../numerics/complex-array.js";

/**
 * Memory for one purpose, handed out again at each call and holding whatever it last held. Fresh memory for every column
 * would cost more than the arithmetic.
 */
export function scratch(): (length: number) => ComplexArray {
  let kept = complexArray(0);
  return (length) => (kept.length >= 2 * length ? kept : (kept = new Float64Array(2 * length)));
}
