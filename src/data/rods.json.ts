// Untapered rods of each length against their lag, a rod with a cone at its feed, and the design rules' disc of the same radius.
import {range} from "d3-array";
import {HANSEN_WOODYARD_TAU} from "../../lib/analytical/hansen-woodyard.js";
import {solveFullWave} from "../../lib/fullwave/solve.js";
import {solveCuts} from "../../lib/harmonics/solve.js";
import {ruleOfThumbDesign} from "../../lib/tapers/rule-of-thumb.js";
import {THESIS} from "../studies/antennas.js";
import {diameterForLag, flaredRod, ROD_SIZES, rodDesign, rodLag, THICKEST_ROD} from "../studies/rods.js";
import {emit} from "./loader-io.js";

const LAGS = [...range(0.25, 2.1, 0.25), 2.5, HANSEN_WOODYARD_TAU, ...range(3.5, 5.1, 0.5)];

export default emit(
  range(ROD_SIZES.min, ROD_SIZES.max + 1).map((size) => ({
    size,
    discDbi: solveFullWave(ruleOfThumbDesign(THESIS.frequencyGHz, size)).horizonDirectivityDbi,
    flaredDbi: solveCuts(flaredRod(size)).zenithDirectivityDbi,
    rods: LAGS.filter((lag) => lag < rodLag(size, THICKEST_ROD)).map((lag) => {
      const diameter = diameterForLag(size, lag);
      return {lag, diameter, directivityDbi: solveCuts(rodDesign({length: size, diameter})).zenithDirectivityDbi};
    })
  }))
);
