// A gain is shown with what it assumes: the ground, and what loss and mismatch leave of it.
import type {Design} from "../../lib/antenna/design.js";
import type {FullWaveResult} from "../../lib/fullwave/solve.js";
import {formatQuantity} from "../base/format.js";
import type {Readout} from "../frame/readouts.js";

const source = "full-wave";

export const groundReadout = ({groundRadiusMm}: Design): Readout => ({
  label: groundRadiusMm === null ? "Ground" : "Plate's radius",
  value: groundRadiusMm ?? "Infinite",
  unit: groundRadiusMm === null ? undefined : "mm",
  digits: 0
});

/** Both at the horizon. */
export const gainReadouts = (result: FullWaveResult): Readout[] => [
  {label: "Directivity at the horizon", value: result.horizonDirectivityDbi, unit: "dBi", source},
  {label: "Realised gain", value: result.horizonRealizedGainDbi, unit: "dBi", source}
];

/** "14° up", from an angle measured from the zenith. */
function describeElevation(thetaDeg: number): string {
  const elevation = Math.round(90 - thetaDeg);
  return elevation === 0 ? "level" : `${formatQuantity(Math.abs(elevation), "°", 0)} ${elevation > 0 ? "up" : "down"}`;
}

export const peakReadout = ({peakDirectivityDbi, peakAngleDeg}: FullWaveResult): Readout => ({
  label: `Peak, ${describeElevation(peakAngleDeg)}`,
  value: peakDirectivityDbi,
  unit: "dBi",
  source
});
