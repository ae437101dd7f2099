// A gain is shown with what it assumes: the ground, and what loss and mismatch leave of it.
import type {Design} from "../../lib/antenna/design.js";
import type {FullWaveResult} from "../../lib/fullwave/solve.js";
import {formatQuantity} from "../base/format.js";
import type {Readout} from "../frame/readouts.js";

const source = "full-wave";

export function groundReadout({groundRadiusMm, mast}: Design): Readout {
  if (mast) return {label: "Mast's radius", value: mast.radiusMm, unit: "mm", digits: 1};
  if (groundRadiusMm === null) return {label: "Ground", value: "Infinite"};
  return {label: "Plate's radius", value: groundRadiusMm, unit: "mm", digits: 0};
}

/** Both at the horizon. */
export const gainReadouts = (result: FullWaveResult): Readout[] => [
  {label: "Directivity at the horizon", value: result.horizonDirectivityDbi, unit: "dBi", source},
  {label: "Realised gain", value: result.horizonRealizedGainDbi, unit: "dBi", source}
];

export const peakReadout = ({peakDirectivityDbi, peakAngleDeg}: FullWaveResult): Readout => ({
  label: `Peak, at θ = ${formatQuantity(peakAngleDeg, "°", 0)}`,
  value: peakDirectivityDbi,
  unit: "dBi",
  source
});
