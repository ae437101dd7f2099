// The model beside the solver, as the rim's reflection grows.
import {html} from "npm:htl";
import {horizonReadout, solve, solvedView} from "../../components/antenna/full-wave-view.js";
import {predict} from "../../components/antenna/predicted-view.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {polarPlot} from "../../components/plots/polar-plot.js";
import {strongestReflection} from "../../lib/analytical/feed-and-wave.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {THESIS, thesisDesign} from "../../studies/antennas.js";
import {modelReadout} from "./sources.js";

const INNER_PERMITTIVITY = 6;

export const rimFigure = liveFigure({
  id: "model-fails",
  inputs: {rim: slider({label: "Permittivity at the rim", value: 1, min: 1, max: INNER_PERMITTIVITY, step: 0.05})},
  presets: {"Taper to air": {}, "Blunt rim": {rim: 4.5}, "No taper": {rim: INNER_PERMITTIVITY}},
  async compute({rim}, {signal}) {
    const design = thesisDesign({permittivities: linspace(INNER_PERMITTIVITY, rim, THESIS.ringCount), heightMm: 19});
    const model = predict(design);
    return {...(await solve(design, {signal, compare: model.series})), model};
  },
  ...solvedView,
  render: ({design, series, model, horizonDirectivityDbi}, {width}) => [
    polarPlot(series, {width, pins: [{thetaDeg: 90, text: formatQuantity(horizonDirectivityDbi, "dBi")}]}),
    html`<p class="objection">
      ${model.objection ?? `The steps and the rim reflect about ${formatQuantity(100 * strongestReflection(design), "%", 0)} of the wave's amplitude.`}
    </p>`
  ],
  readouts: (result) => [
    horizonReadout(result, "Full-wave"),
    modelReadout(result.model.result?.horizonDirectivityDbi ?? NaN, "Model")
  ],
  summary: ({horizonDirectivityDbi, model}) =>
    `The solver gives ${formatQuantity(horizonDirectivityDbi, "dBi")} at the horizon. ${model.objection ?? `The model gives ${formatQuantity(model.result?.horizonDirectivityDbi, "dBi")}.`}`
});
