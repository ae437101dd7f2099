import {radiusMm, slabHeightMm} from "../../lib/antenna/design.js";
import {withProbeHeight} from "../../lib/antenna/edits.js";
import {gainBound} from "../../lib/analysis/gain-bound.js";
import {frequencySweep} from "../../lib/analysis/sweep.js";
import {emit, mapValues, readPreset} from "./loader-io.js";
import {inPla, PLA, TUNED_PROBE_MM} from "../figures/beyond/studies.js";

const best = readPreset("thesis-best");
const designs = {
  thesis: inPla(best),
  tuned: withProbeHeight(inPla(best), TUNED_PROBE_MM),
  "free-rings": readPreset("free-rings"),
  "free-section": readPreset("free-section"),
  "metal-rings": readPreset("metal-rings"),
  "thesis-best": best,
  walls: readPreset("walls"),
  "best-found": readPreset("best-found"),
  matched: readPreset("matched")
};

const studies = mapValues(designs, (design) => {
  const {points, matchedBand} = frequencySweep(design, {spanPercent: 25, points: 51});
  const plotted = points.map((point) => {
    const {frequencyGHz, horizonDirectivityDbi, horizonGainDbi, horizonRealizedGainDbi, s11Db, impedanceOhm} = point;
    return {frequencyGHz, horizonDirectivityDbi, horizonGainDbi, horizonRealizedGainDbi, s11Db, impedanceOhm};
  });
  return {design, sweep: {points: plotted, matchedBand}, result: points[points.length >> 1]};
});
const cylinder = {radiusMm: radiusMm(best), heightMm: slabHeightMm(best), ...PLA};
const limit = studies.thesis.sweep.points.map(({frequencyGHz}) => ({
  frequencyGHz,
  horizonRealizedGainDbi: gainBound({frequencyGHz, ...cylinder})
}));

export default emit({...studies, limit});
