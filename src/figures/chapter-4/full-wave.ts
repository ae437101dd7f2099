// Sections 3 and 4: the designs that the model inspired, put to Maxwell's equations.
import {slider, toggle} from "../../components/inputs/inputs.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {polarPlot} from "../../components/plots/polar-plot.js";
import {formatQuantity} from "../../components/base/format.js";
import {type Design, type Point, radiusMm, slabHeightMm} from "../../lib/antenna/design.js";
import {wavelengthMm} from "../../lib/antenna/units.js";
import {designOfRow, inputsOfRow, percentDesign, type PrintedAntenna, THESIS} from "../../studies/antennas.js";
import type {ParameterSweep} from "../../studies/sweeps.js";
import {analyse, averageBetaReadout} from "../../components/antenna/analytical-view.js";
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {backdrop, solve, solvedView, solveOnce, solveWithWave} from "../../components/antenna/full-wave-view.js";
import type {MovingMarks} from "../../components/antenna/wave-view.js";
import {BEST, type Printed, rowNamed} from "../../components/thesis/printed.js";
import {sweepFigure} from "../../components/thesis/sweep-figure.js";
import {percentInputs, percentValues, presetsOf, radiusInput, rowAt} from "../../components/thesis/thesis-inputs.js";

export function designsFigure({table10}: Printed): HTMLElement {
  const valuesOf = (row: PrintedAntenna) => ({
    ...percentValues(row),
    radiusWavelengths: inputsOfRow(row).radiusWavelengths
  });
  const featured = [BEST, "1.403 at 1 %", "4.6 at 6 %", "1.3 at 0.1 %"].map((name) => rowNamed(table10, name));
  return liveFigure({
    id: "both-models",
    inputs: {
      ...percentInputs(valuesOf(featured[0]), 200),
      radiusWavelengths: radiusInput(THESIS.radiusWavelengths, 12.5)
    },
    more: ["percent", "probeHeightMm", "radiusWavelengths"],
    presets: presetsOf(featured, valuesOf),
    async compute(values, {signal}) {
      const model = analyse(percentDesign(values));
      const printed = rowAt(table10, valuesOf, values);
      return {...(await solve(model.design, {signal, compare: model.series, printed})), model};
    },
    ...solvedView,
    render({series, model, printed, horizonDirectivityDbi}, {width}) {
      const reported = printed ? `\n${printed.directivityDb} in the thesis` : "";
      const pins = [
        {thetaDeg: 90, text: formatQuantity(horizonDirectivityDbi, "dBi") + reported},
        {thetaDeg: -90, on: 1, text: formatQuantity(model.horizonDirectivityDbi, "dBi")}
      ];
      return polarPlot(series, {width, pins});
    },
    readouts: (result) => [averageBetaReadout(result.model.averageBeta), ...solvedView.readouts(result)]
  });
}

export const modelLimitsFigure = (sweep: ParameterSweep): HTMLElement =>
  sweepFigure({
    id: "model-limits",
    sweep,
    input: {label: "Inner permittivity", value: sweep.design.rings[0].permittivity, step: 0.001},
    also: "analyticalDbi"
  });

export const sizeFigure = (sweep: ParameterSweep): HTMLElement =>
  sweepFigure({
    id: "size-scaling",
    sweep,
    input: {label: "Radius R", value: THESIS.radiusWavelengths, step: 0.01, unit: "λ₀"},
    presets: Object.fromEntries([THESIS.radiusWavelengths, 4.5, 10].map((radius) => [`${radius} λ₀`, radius])),
    also: "analyticalDbi"
  });

/** The pulse's way out, and that of what the disc's edge sends back underneath. */
function wavesOnDisc(design: Design): MovingMarks["pulseLabels"] {
  const [rimMm, light] = [radiusMm(design), wavelengthMm(1)];
  const edgeMm = design.groundRadiusMm ?? rimMm;
  const index = Math.sqrt(design.rings[0].permittivity);
  const heightMm = slabHeightMm(design);
  return (timeNs) => {
    const outMm = Math.max((light * timeNs) / index, light * timeNs - (index - 1) * rimMm);
    const outward = {text: outMm < rimMm ? "Surface wave" : "Beam", at: [outMm, heightMm / 2] as Point};
    if (outMm < edgeMm) return [outward];
    return [outward, {text: "Diffracted at the edge", at: [2 * edgeMm - outMm, -heightMm]}];
  };
}

export function groundFigure({table10, quoted}: Printed): HTMLElement {
  const design = designOfRow(rowNamed(table10, "1.403 at 1 %"));
  const printedRadius = Number(quoted.groundRadiusWavelengths);
  const wavelength = wavelengthMm(design.frequencyGHz);
  return liveFigure({
    id: "finite-ground",
    inputs: {
      ground: slider({
        label: "Ground's radius",
        value: printedRadius,
        min: THESIS.radiusWavelengths,
        max: 20,
        step: 0.01,
        unit: "λ₀",
        log: true
      }),
      pulse: toggle({label: "Watch a pulse", value: false})
    },
    presets: {"As in the thesis": {}, "A small disc": {ground: 3.6}, "A large disc": {ground: 20}},
    async compute({ground, pulse}, {signal}) {
      const onPlane = await solveOnce(design, signal);
      const onDisc = {...design, groundRadiusMm: ground * wavelength};
      const context = {signal, label: "On a disc", compare: [backdrop(onPlane.pattern, "On an infinite plane")]};
      const reachMm = 0.39 * Math.min(ground + 2, 8) * wavelength;
      const window = {radiusMm: (ground + 2) * wavelength, bottomMm: -reachMm, topMm: reachMm};
      const solved = await (pulse ? solveWithWave(onDisc, {...context, window}) : solve(onDisc, context));
      return {...solved, lossDb: onPlane.horizonDirectivityDbi - solved.horizonDirectivityDbi};
    },
    ...solvedView,
    render(result, context) {
      if (context.values.pulse)
        return antennaPicture(result, {
          ...context,
          beam: false,
          isPulse: true,
          pulseLabels: wavesOnDisc(result.design)
        });
      const {lossDb, peakAngleDeg, sideLobeDb, sideLobeAngleDeg} = result;
      const at = (thetaDeg: number): string => `θ = ${formatQuantity(thetaDeg, "°", 0)}`;
      const lobes = sideLobeAngleDeg === null ? [] : [sideLobeAngleDeg];
      const pins = [
        {thetaDeg: 90, text: `${formatQuantity(lossDb, "dB")} lost\nat the horizon`},
        {thetaDeg: peakAngleDeg, text: `Beam at ${at(peakAngleDeg)}`},
        ...lobes.map((thetaDeg) => ({
          thetaDeg,
          text: `${formatQuantity(-(sideLobeDb ?? 0), "dB")} down\nside lobe at ${at(thetaDeg)}`
        }))
      ];
      return polarPlot(result.series, {width: context.width, topDb: 12, rangeDb: 32, straight: true, pins});
    }
  });
}
