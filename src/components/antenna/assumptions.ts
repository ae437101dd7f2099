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

export const peakReadout = ({peakDirectivityDbi, peakAngleDeg}: FullWaveResult): Readout => ({
  label: `Peak, at ${formatQuantity(90 - peakAngleDeg, "°", 0)} elevation`,
  value: peakDirectivityDbi,
  unit: "dBi",
  source
});
