import {solveFullWave} from "../../lib/fullwave/solve.js";
import {
  feedOf,
  GOOD_LAG,
  type LagScan,
  type LagScans,
  SCANNED_RADII,
  slowWaveDesign,
  type Structure,
  STRUCTURES
} from "../studies/slow-waves.js";
import {emit, mapValues} from "./loader-io.js";

const LAGS = [0.02, 0.1, 0.2, 0.35, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 3, 3.5, 4, 4.5, 5, 5.5, 6];

function scan(structure: Structure, radius: number): LagScan {
  const bareDbi = solveFullWave(feedOf(structure)).horizonDirectivityDbi;
  const results = LAGS.map((lag) => solveFullWave(slowWaveDesign(structure, {radius, lag})));
  const {pattern} = results[LAGS.indexOf(GOOD_LAG)];
  const thetaDeg = pattern.thetaDeg.filter((theta) => theta <= 90);
  return {
    points: results.map(({horizonDirectivityDbi}, i) => [LAGS[i], horizonDirectivityDbi - bareDbi]),
    pattern: {thetaDeg, directivityDbi: pattern.directivityDbi.slice(0, thetaDeg.length)}
  };
}

const scans: LagScans = Object.fromEntries(
  SCANNED_RADII.map((radius) => [radius, mapValues(STRUCTURES, (_, structure) => scan(structure, radius))])
);

export default emit(scans, 4);
