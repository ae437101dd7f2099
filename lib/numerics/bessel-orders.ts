import {zeros} from "./memory.js";

/** J₀(x) to J_highest(x) for x ≥ 0, by Miller's downward recurrence, scaled so that J₀ + 2 ΣJ₂ₙ = 1. */
export function besselJs(highest: number, x: number): Float64Array {
  const values = zeros(highest + 1);
  if (x < 1e-30) return values.fill(1, 0, 1);
  let [above, value, total] = [0, 1, 0];
  const step = 2 / x;
  for (let n = Math.ceil(Math.max(highest, x) + 8 * Math.cbrt(x) + 5); n >= 0; n--) {
    if (n <= highest) values[n] = value;
    if (n % 2 === 0) total += n > 0 ? 2 * value : value;
    const below = n * step * value - above;
    above = value;
    value = below;
    if (Math.abs(value) < 1e200) continue;
    [above, value, total] = [above / 1e200, value / 1e200, total / 1e200];
    for (let k = n; k <= highest; k++) values[k] /= 1e200;
  }
  for (let n = 0; n <= highest; n++) values[n] /= total;
  return values;
}
