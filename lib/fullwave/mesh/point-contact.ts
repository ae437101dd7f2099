import {minIndex} from "d3-array";
import {InputError, shortNumber} from "../../antenna/checks.js";
import {isLevel} from "../../antenna/cross-section.js";
import type {Structure} from "../../antenna/design.js";
import {wavenumberPerMm} from "../../antenna/units.js";
import {distanceBetween} from "../../numerics/polygon.js";
import {FEED_AND_AIR, type Geometry} from "./geometry.js";

/**
 * Off the axis, metal that touches at a corner does so along a circle, which conducts. On the axis it is a true point, whose
 * inductance is infinite: the solver would find an open circuit where a joint was drawn.
 */
export function refusePointContact({frequencyGHz, parts = []}: Structure, {strips, materials}: Geometry): void {
  const metal = strips[0].regions.filter(({body}) => !materials[body]);
  const i = metal.findIndex(
    ({bottom}, i) => i > 0 && metal[i - 1].top[0] === bottom[0] && metal[i - 1].top[1] < bottom[1]
  );
  if (i < 0) return;
  const zMm = metal[i].bottom[0] / wavenumberPerMm(frequencyGHz);
  const firstPart = materials.length - FEED_AND_AIR - parts.length;
  const part = (isLevel(metal[i].bottom) ? metal[i - 1] : metal[i]).body - firstPart;
  const point = minIndex(parts[part].outlineMm, (own) => distanceBetween(own, [0, zMm]));
  throw new InputError(
    `parts[${part}].outlineMm[${point}]`,
    `touches other metal only at the point [0, ${shortNumber(zMm)}], through which no current can pass; overlap the two to join them, or leave a gap`,
    "point-contact"
  );
}
