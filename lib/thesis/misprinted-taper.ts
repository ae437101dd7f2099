import type {TaperParameters} from "../antenna/taper-laws.js";

/** s(x) of Appendix A's law 12 as printed, with tanh(1 − b) where tanh(α(1 − b)) belongs. */
export function misprintedTanhShape(x: number, {alpha, breakpoint}: Omit<TaperParameters, "power">): number {
  const atRim = Math.tanh(1 - breakpoint);
  return (atRim - Math.tanh(alpha * (x - breakpoint))) / (atRim + Math.tanh(alpha * breakpoint));
}
