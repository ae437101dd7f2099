import {type LiveFigure, liveFigure} from "../../components/frame/live-figure.js";
import {percentDesign} from "../../lib/thesis/antennas.js";
import {type SolvedWave, solvedView, solveWithWave, waveAndPattern} from "../../components/antenna/full-wave-view.js";
import {BEST, type Printed, rowNamed} from "../../components/thesis/printed.js";
import {percentInputs, type PercentValues, percentValues} from "../../components/thesis/thesis-inputs.js";

export const homeFigure = ({table10}: Printed): LiveFigure<PercentValues, SolvedWave> =>
  liveFigure({
    id: "live-antenna",
    controls: "below",
    inputs: percentInputs(percentValues(rowNamed(table10, BEST))),
    presets: {
      "The thesis's best": {},
      "No rings": {innerPermittivity: 1},
      "Too dense": {innerPermittivity: 1.85},
      "Low profile": percentValues(rowNamed(table10, "4.6 at 6 %"))
    },
    compute: (values, context) => solveWithWave(percentDesign(values), context),
    ...solvedView,
    render: waveAndPattern()
  });
