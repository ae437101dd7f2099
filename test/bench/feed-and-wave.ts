import {quantile} from "d3-array";
import {feedAndWaveObjection, solveFeedAndWave, strongestEcho} from "../../lib/analytical/feed-and-wave.js";
import {withEachRing} from "../../lib/antenna/edits.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {spreadOf} from "../../src/studies/model-errors.js";
import {readPreset} from "../../src/data/loader-io.js";
import {errorsOf, thesisDesigns, unseenTapers} from "../analytical/model-cases.js";
import {report, timeTogether} from "./report.js";

function reportErrors(name, designs, targets = []) {
  const errors = designs.map(errorsOf);
  const [directivity, beamwidth] = ["db", "deg"].map((key) => spreadOf(errors.map((error) => error[key])));
  console.log(`Feed-and-wave against full-wave, ${designs.length} ${name}`);
  report("  Directivity at the horizon, median error", directivity.median, "dB", targets[0]);
  report(
    "  Nine in ten are within",
    quantile(
      errors.map(({db}) => Math.abs(db)),
      0.9
    ),
    "dB"
  );
  report("  Worst", directivity.worst, "dB", targets[1]);
  report("  Beamwidth, median error", beamwidth.median, "°", targets[2]);
  report("  Worst", beamwidth.worst, "°", targets[3]);
}

export function benchFeedAndWave() {
  const design = readPreset("thesis-best");
  const changed = (round) => withEachRing(design, (ring) => ({permittivity: ring.permittivity + round / 1e3}));
  const [model, solver] = timeTogether(
    [(round) => solveFeedAndWave(changed(round)), (round) => solveFullWave(changed(round))],
    61
  );
  report("Feed-and-wave pattern and metrics, 22 rings", model, "ms", "≤ 10");
  report("The same, over a full-wave solve", model / solver, "×");

  reportErrors("designs of the thesis", thesisDesigns(), ["≤ 0.3", "≤ 0.6", "≤ 1", "≤ 2"]);
  const tapers = unseenTapers(300, 1).filter((taper) => !feedAndWaveObjection(taper));
  const isQuiet = (taper) => strongestEcho(taper) < 0.1;
  reportErrors("random tapers with an echo under 10 %", tapers.filter(isQuiet));
  reportErrors(
    "with an echo of 10 to 20 %",
    tapers.filter((taper) => !isQuiet(taper))
  );
}
