// Plain cylinders of every height, each with the permittivity that keeps its wave at one speed.
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {
  backdrop,
  horizonReadout,
  solvedView,
  solveOnce,
  solveWithWave
} from "../../components/antenna/full-wave-view.js";
import {formatNumber} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {polarPlot, type PatternSeries} from "../../components/plots/polar-plot.js";
import {heightFactor} from "../../lib/analytical/sources.js";
import {type Design, radiusMm, slabHeightMm} from "../../lib/antenna/design.js";
import {toDecibels, toRadians, wavelengthMm} from "../../lib/antenna/units.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {type ParameterSweep, varied} from "../../studies/sweeps.js";

function arrayFactorOf(design: Design): PatternSeries {
  const heightWavelengths = slabHeightMm(design) / wavelengthMm(design.frequencyGHz);
  const thetaDeg = linspace(0, 90, 361);
  const directivityDbi = thetaDeg.map((theta) => toDecibels(heightFactor(heightWavelengths, toRadians(theta)) ** 2));
  return {source: "analytical", label: "Array factor U", pattern: {thetaDeg, directivityDbi}};
}

export function tallSourceFigure({design: low, dimension, samples}: ParameterSweep): HTMLElement {
  const [min, max] = [samples[0].value, samples[samples.length - 1].value];
  return liveFigure({
    id: "tall-source",
    inputs: {heightMm: slider({label: "Slab height h", value: 120, min, max, step: 1, unit: "mm"})},
    async compute({heightMm}, {signal}) {
      const compare = [backdrop((await solveOnce(low, signal)).pattern, `${min} mm high`, "var(--ink)")];
      return solveWithWave(varied(low, dimension, heightMm), {signal, label: `${heightMm} mm high`, compare});
    },
    ...solvedView,
    steps: {
      "The beam"(result, context) {
        const {design} = result;
        const text = `ε = ${formatNumber(design.rings[0].permittivity)}`;
        return antennaPicture(result, {
          ...context,
          topDb: 10.5,
          labels: [{text, at: [radiusMm(design), slabHeightMm(design)], color: "var(--accent)"}]
        });
      },
      "The array factor": ({design, series}, {width}) =>
        polarPlot([...series, arrayFactorOf(design)], {width, straight: true, normalize: true, rangeDb: 30})
    },
    readouts: (result) => [
      horizonReadout(result),
      {label: "Permittivity ε", value: result.design.rings[0].permittivity, source: "analytical"}
    ]
  });
}
