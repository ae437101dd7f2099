// Designing to a requirement: the 5.8 GHz brief on one core and on two, and other briefs against a bare probe.
import fs from "node:fs";
import {isDeepStrictEqual} from "node:util";
import {designWork} from "../../lib/synthesis/design-antenna.js";
import {checkRequirement} from "../../lib/synthesis/judgement.js";
import {tuneProbe} from "../../lib/synthesis/probe-tuning.js";
import {runOnThreads} from "../../tools/cli/threads.js";
import {report} from "./report.js";

const briefOf = (
  [fromGHz, toGHz],
  [hostPermittivity, hostLossTangent],
  maxRadiusMm,
  maxHeightMm,
  groundRadiusMm,
  minWallMm
) => ({
  ...{fromGHz, toGHz, hostPermittivity, hostLossTangent, maxRadiusMm, maxHeightMm, groundRadiusMm, minWallMm}
});

const PRINTED = {...briefOf([5.725, 5.875], [2.7, 0.01], 108, 60, 110, 0.8), gainDbi: 5};

const OTHERS = {
  "2.44 GHz, routed polyethylene": briefOf([2.4, 2.4835], [2.3, 0.0004], 200, 40, 210, 3),
  "10 GHz, PTFE, infinite ground": briefOf([10, 10.5], [2.1, 0.0002], 75, 20, null, 1),
  "5.8 GHz, alumina": briefOf([5.7, 5.9], [9.8, 0.0002], 60, 25, 60, 2)
};

async function timed(brief, threads) {
  const start = performance.now();
  const designed = await runOnThreads(designWork(brief), {threads});
  return {designed, seconds: (performance.now() - start) / 1000};
}

export async function benchDesign() {
  const [one, two] = [await timed(PRINTED, 1), await timed(PRINTED, 2)];
  const reference = JSON.parse(fs.readFileSync("test/reference/printed-walls.json", "utf8"));
  const toBeat = checkRequirement(reference, PRINTED, {accuracy: "fine"}).worstGainDbi;
  report("Designing 5.8 GHz in PLA on one core, with its check", one.seconds, "s", "≤ 60");
  report("Its worst realised gain in the band", one.designed.worstGainDbi, "dBi", "≥ 5");
  report("That, over the reference design's", one.designed.worstGainDbi - toBeat, "dB", "≥ 0");
  report("Its worst S11", one.designed.worstS11Db, "dB", "≤ -10");
  report("How much faster on two cores", one.seconds / two.seconds, "×", "≥ 1.6");
  report("Results that differ between them", Number(!isDeepStrictEqual(one.designed, two.designed)), "", "≤ 0");

  for (const [name, brief] of Object.entries(OTHERS)) {
    const {designed, seconds} = await timed(brief, 2);
    const {fromGHz, toGHz, maxHeightMm} = brief;
    const bare = tuneProbe({...designed.design, rings: []}, {fromGHz, toGHz, maxHeightMm}).after;
    report(`${name}, on two cores`, seconds, "s", "≤ 60");
    report("  Its worst realised gain", designed.worstGainDbi, "dBi");
    report("  That, over a tuned bare probe's", designed.worstGainDbi - bare.worstGainDbi, "dB", "≥ 0");
    report("  Its worst S11", designed.worstS11Db, "dB", "≤ -10");
  }
}
