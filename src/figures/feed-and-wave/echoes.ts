// The model beside the solver, as the rim's echo grows.
import {html} from "npm:htl";
import {horizonReadout, solve, solvedView} from "../../components/antenna/full-wave-view.js";
import {predict} from "../../components/antenna/predicted-view.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {strongestReflection} from "../../lib/analytical/feed-and-wave.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {THESIS, thesisDesign} from "../../studies/antennas.js";
import {modelReadout} from "./sources.js";

const INNER_PERMITTIVITY = 6;

export const echoFigure = liveFigure({
  id: "model-fails",
  inputs: {rim: slider({label: "Permittivity at the rim", value: 1, min: 1, max: INNER_PERMITTIVITY, step: 0.05})},
  presets: {"Taper to air": {}, "Blunt rim": {rim: 4.5}, "No taper": {rim: INNER_PERMITTIVITY}},
  async compute({rim}, {signal}) {
    const design = thesisDesign({permittivities: linspace(INNER_PERMITTIVITY, rim, THESIS.ringCount), heightMm: 19});
    const model = predict(design);
    return {...(await solve(design, {signal, compare: model.series})), model};
  },
  ...solvedView,
  render: (result, context) => [
    ...solvedView.render(result, context),
    html`<p class="objection">${result.model.objection}</p>`
  ],
  readouts: (result) => [
    {label: "Echo", value: 100 * strongestReflection(result.design), unit: "%", digits: 0},
    horizonReadout(result, "Full-wave"),
    modelReadout(result.model.result?.horizonDirectivityDbi ?? NaN, "Model")
  ],
  summary: ({horizonDirectivityDbi, model}) =>
    `The solver gives ${formatQuantity(horizonDirectivityDbi, "dBi")} at the horizon. ${model.objection ?? `The model gives ${formatQuantity(model.result?.horizonDirectivityDbi, "dBi")}.`}`
});
