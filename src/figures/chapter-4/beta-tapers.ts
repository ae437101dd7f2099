// An aperture given directly by its β, with no rings behind it.
import {formatNumber} from "../../components/base/format.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {liveFigure, type LiveFigure} from "../../components/frame/live-figure.js";
import {describePattern, patternRows, polarPlot} from "../../components/plots/polar-plot.js";
import {type ApertureResult, solveAperture} from "../../lib/analytical/aperture.js";
import {type BetaTaper, betaTaper} from "../../lib/analytical/beta-profile.js";
import {phaseLag, taperAverageBeta} from "../../lib/analytical/hansen-woodyard.js";
import {radiusInput} from "../../components/thesis/thesis-inputs.js";
import {averageBetaReadout, horizonReadouts} from "../../components/antenna/analytical-view.js";
import type {Printed} from "../../components/thesis/printed.js";
import {taperOfRow} from "../../components/thesis/table-9.js";

type TaperResult = ApertureResult & {averageBeta: number};

export function betaTaperFigure({table9, quoted}: Printed): LiveFigure<Required<BetaTaper>, TaperResult> {
  const [linear, exponential] = [taperOfRow(table9[0]), taperOfRow(table9[1], quoted.exponentialOuterBeta)];
  return liveFigure({
    id: "beta-taper",
    inputs: {
      innerBeta: slider({label: "β/k_{0} on the axis", value: linear.innerBeta, min: 1, max: 1.6, step: 0.001}),
      outerBeta: slider({label: "β/k_{0} at the rim", value: linear.outerBeta, min: 1, max: 1.6, step: 0.001}),
      radiusWavelengths: radiusInput(),
      shape: choice({label: "Shape", value: "linear", options: {linear: "Linear", exponential: "Exponential"}})
    },
    more: ["radiusWavelengths", "shape"],
    presets: {"Fig. 39: linear": linear, "Fig. 40: exponential": exponential},
    compute: (taper): TaperResult => ({...solveAperture(betaTaper(taper)), averageBeta: taperAverageBeta(taper)}),
    render: ({pattern, normalizedDirectivity}, {width}) =>
      polarPlot([{pattern, source: "analytical"}], {
        width,
        normalize: true,
        annotate: true,
        pins: [{thetaDeg: 90, text: `D_{N} = ${formatNumber(normalizedDirectivity)}`}]
      }),
    data: ({pattern}) => patternRows([{pattern, source: "analytical"}]),
    readouts: (result, {radiusWavelengths}) => [
      averageBetaReadout(result.averageBeta),
      {label: "Lag τ", value: phaseLag(radiusWavelengths, result.averageBeta), unit: "rad", source: "analytical"},
      ...horizonReadouts(result)
    ],
    summary: (result) => `D_{N} is ${formatNumber(result.normalizedDirectivity)}. ${describePattern(result)}`
  });
}
