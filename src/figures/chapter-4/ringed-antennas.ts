// The analytical pattern of antennas made of real rings.
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {formatQuantity} from "../../components/base/format.js";
import {polarPlot} from "../../components/plots/polar-plot.js";
import {slider} from "../../components/inputs/inputs.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {solveAperture} from "../../lib/analytical/aperture.js";
import {betaTaper} from "../../lib/analytical/beta-profile.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {analyse, analysedView} from "../../components/antenna/analytical-view.js";
import {percentDesign, THESIS, thesisDesign} from "../../studies/antennas.js";
import {heightInput, innerPermittivityInput, radiusInput} from "../../components/thesis/thesis-inputs.js";

export const percentTaperFigure = liveFigure({
  id: "ringed-antenna",
  inputs: {
    innerPermittivity: innerPermittivityInput(1.402),
    percent: slider({label: "Fall per ring", value: 0.1, min: 0, max: 10, step: 0.1, unit: "%"}),
    heightMm: heightInput(121),
    radiusWavelengths: radiusInput(THESIS.radiusWavelengths, 12.5)
  },
  more: ["percent", "radiusWavelengths"],
  presets: {
    "1.402 at 0.1 %": {},
    "1.47 at 1 %": {innerPermittivity: 1.47, percent: 1, heightMm: 92},
    "4.6 at 6 %": {innerPermittivity: 4.6, percent: 6, heightMm: 14.8}
  },
  compute: (values) => analyse(percentDesign(values)),
  ...analysedView,
  render: (result, context) =>
    antennaPicture(result, {
      ...context,
      pins: [{thetaDeg: 90, text: `${formatQuantity(result.horizonDirectivityDbi, "dBi")}\nAperture model`}]
    })
});

const {pattern: unslowed} = solveAperture(betaTaper({...THESIS, innerBeta: 1, outerBeta: 1}));

export const tenRingFigure = liveFigure({
  id: "ten-rings",
  inputs: {innerPermittivity: innerPermittivityInput(10), heightMm: heightInput(14.8, 30)},
  compute: ({innerPermittivity, heightMm}) =>
    analyse(thesisDesign({permittivities: linspace(innerPermittivity, 1, 10), heightMm}), [
      {pattern: unslowed, source: "analytical", color: "var(--ink-muted)", faint: true, label: "β = k_{0} throughout"}
    ]),
  ...analysedView,
  render: ({series}, {width}) => polarPlot(series, {width, annotate: false})
});
