import {solveFullWave} from "../../lib/fullwave/solve.js";
import {maximize} from "../../lib/numerics/maximize.js";
import {findRoot} from "../../lib/numerics/roots.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {ruledCylinder} from "../../lib/tapers/rule-of-thumb.js";
import {THESIS} from "../studies/antennas.js";
import {emit} from "./loader-io.js";
import type {BestLags} from "../figures/chapter-5/best-lag.js";

/** In the middle of the radii for which rule 2 is given. */
const radiusWavelengths = 5;
const marginDb = 0.25;
const [LEAST_LAG, MOST_LAG] = [0.5, 8];

const rows = linspace(0.1, 1.4, 14).map((heightWavelengths) => {
  const dbiAt = (lag: number): number =>
    solveFullWave(ruledCylinder({frequencyGHz: THESIS.frequencyGHz, radiusWavelengths, heightWavelengths, lag}))
      .horizonDirectivityDbi;
  const {x: lag, value: dbi} = maximize(dbiAt, 1, 7, {scanPoints: 5, tolerance: 0.05});
  const spareDb = (other: number): number => dbiAt(other) - dbi + marginDb;
  const [leastLag, mostLag] = [findRoot(spareDb, LEAST_LAG, lag), findRoot(spareDb, lag, MOST_LAG)];
  return {heightWavelengths, lag, dbi, leastLag, mostLag};
});

export default emit({radiusWavelengths, marginDb, rows} satisfies BestLags, 4);
