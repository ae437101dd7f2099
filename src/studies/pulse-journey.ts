// Where a pulse is as it runs to and fro between the axis and the rim, at each ring's group velocity dω/dβ.
import {ringBetas} from "../lib/analytical/beta-profile.js";
import type {Design} from "../lib/antenna/design.js";
import {wavelengthMm} from "../lib/antenna/units.js";
import {clamp, sum} from "../lib/numerics/sequences.js";

export function pulseJourney(design: Design): (timeNs: number) => {rhoMm: number; reflections: number} {
  const shares = [0.999, 1.001];
  const [below, above] = shares.map((share) =>
    ringBetas({...design, frequencyGHz: share * design.frequencyGHz}).map((beta) => share * beta)
  );
  const delaysNs = design.rings.map(
    ({widthMm}, i) => (widthMm / wavelengthMm(1)) * ((above[i] - below[i]) / (shares[1] - shares[0]))
  );
  const crossingNs = sum(delaysNs);
  return (timeNs) => {
    const reflections = Math.floor(timeNs / crossingNs);
    const fromAxisNs = reflections % 2 ? crossingNs - (timeNs % crossingNs) : timeNs % crossingNs;
    const crossed = delaysNs.map((delay, i) => clamp((fromAxisNs - sum(delaysNs.slice(0, i))) / delay, 0, 1));
    return {rhoMm: sum(design.rings.map(({widthMm}, i) => widthMm * crossed[i])), reflections};
  };
}
