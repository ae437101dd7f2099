import type {Readout} from "../../components/readouts.js";
import type {ApertureResult} from "../../lib/analytical/aperture.js";

/** What the analytical model says of an aperture's strength at the horizon. */
export const horizonReadouts = (result: ApertureResult): Readout[] => [
  {label: "At the horizon", value: result.horizonDirectivityDbi, unit: "dBi", source: "analytical"},
  {label: "D_{N}", value: result.normalizedDirectivity, source: "analytical"}
];

export const averageBetaReadout = (value: number): Readout => ({
  label: "Mean β/k_{0}",
  value,
  digits: 3,
  source: "analytical"
});
