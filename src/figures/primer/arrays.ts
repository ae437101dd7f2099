// The figures of "Making a beam".
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import {pictureHeight, shape} from "../../components/base/dom.js";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {labelLayer} from "../../components/plots/labels.js";
import {describePattern, patternRows, type PatternSeries, polarPlot} from "../../components/plots/polar-plot.js";
import {solver} from "../../components/workers/solver.js";
import {dipoleStack} from "../../lib/analytical/dipole-stack.js";
import {arrayElements, arrayPattern, lineSourcePattern} from "../../lib/analytical/linear-array.js";
import {patternMetrics, type PatternMetrics} from "../../lib/antenna/metrics.js";
import type {Pattern} from "../../lib/antenna/pattern.js";
import {effectiveArea} from "../../lib/antenna/test-range.js";
import {toRadians} from "../../lib/antenna/units.js";
import {collinearArray, STEERED, WAVELENGTH_MM} from "../../studies/wires.js";
import {chainOf, chainPicture, chainRows, describeChain} from "./phasor-chain.js";
import {directionInput, fullWave, lengthInput, windowReaching} from "./shared.js";

const analytical = (pattern: Pattern, label?: string): PatternSeries => ({pattern, source: "analytical", label});

type Beam = PatternMetrics & {series: PatternSeries[]};

const beamView = {
  summary: (beam: Beam) =>
    `The directivity is ${formatQuantity(beam.peakDirectivityDbi, "dBi")}. ${describePattern(beam)}`,
  data: ({series}: Beam) => patternRows(series)
};

const steeredDesign = collinearArray(STEERED).design;

export const steeringFigure = liveFigure({
  id: "steer-a-beam",
  inputs: {phaseDeg: slider({label: "Phase step α", unit: "°", value: -60, min: -150, max: 150, step: 1})},
  presets: {"In phase": {phaseDeg: 0}, Up: {}, Down: {phaseDeg: 60}},
  async compute({phaseDeg}, {signal}) {
    const array = {...STEERED, phaseStep: toRadians(phaseDeg)};
    const solved = await solver.run("solveArray", [array, windowReaching(1.9)], {signal});
    return {...solved, design: steeredDesign, series: [fullWave(solved.pattern)]};
  },
  render: (result, {values: {phaseDeg}, ...context}) =>
    antennaPicture(result, {
      ...context,
      topDb: 11,
      hasPulse: false,
      pins: [
        {
          thetaDeg: result.peakAngleDeg,
          text: `${formatQuantity(result.peakDirectivityDbi, "dBi")}\nat θ = ${formatQuantity(result.peakAngleDeg, "°", 0)}`
        }
      ],
      marks: ({x, y}) =>
        shape(
          "g",
          {class: "labels", fill: "var(--ink)"},
          arrayElements(STEERED).flatMap(({z}, n) => [
            shape("circle", {cx: x(0), cy: y(z * WAVELENGTH_MM), r: 4}),
            shape("text", {x: x(0) - 9, y: y(z * WAVELENGTH_MM) + 4, "text-anchor": "end", class: "number"}, [
              formatQuantity(n * phaseDeg, "°", 0)
            ])
          ])
        )
    }),
  summary: (beam) => beamView.summary(beam),
  data: (beam) => beamView.data(beam)
});

export const phasorFigure = liveFigure({
  id: "phasor-sum",
  inputs: {
    thetaDeg: directionInput(82),
    count: slider({label: "Sources N", value: 8, min: 2, max: 16, step: 1, integer: true})
  },
  presets: {"Main lobe": {thetaDeg: 90}, "First null": {thetaDeg: 75.5}, "First side lobe": {thetaDeg: 69}},
  compute: ({thetaDeg, count}) => ({
    ...chainOf(arrayElements({count, spacing: 0.5}), thetaDeg),
    beam: analytical(arrayPattern({count, spacing: 0.5}))
  }),
  render: ({beam, ...chain}, {width}) => chainPicture(chain, {width, beam, fieldName: "Array factor"}),
  summary: describeChain,
  data: chainRows
});

function lineBeam(length: number, beta?: number): Beam {
  const pattern = lineSourcePattern(length, beta);
  return {...patternMetrics(pattern), series: [analytical(pattern)]};
}

const peakPin = ({peakAngleDeg, peakDirectivityDbi}: PatternMetrics) => ({
  thetaDeg: peakAngleDeg,
  text: `${formatQuantity(peakDirectivityDbi, "dBi")}\ndirectivity`
});

export const lineFigure = liveFigure({
  id: "line-source",
  inputs: {length: lengthInput({value: 4, min: 1, max: 16, step: 0.1, log: true})},
  compute: ({length}) => lineBeam(length),
  render: (result, {width}) =>
    polarPlot(result.series, {width, straight: true, topDb: 20, rangeDb: 40, annotate: true, pins: [peakPin(result)]}),
  ...beamView
});

export const spacingFigure = liveFigure({
  id: "grating-lobes",
  inputs: {spacing: slider({label: "Spacing d", unit: "λ₀", value: 1.25, min: 0.5, max: 2, step: 0.01})},
  presets: {"Nearly touching": {spacing: 0.5}, "Most directive": {spacing: 0.95}, "Far apart": {spacing: 2}},
  async compute({spacing}, {signal}) {
    const solved = await solver.run("solveArray", [{count: 4, spacing}], {signal});
    const product = analytical(dipoleStack({count: 4, spacing}), "Pattern multiplication");
    return {...solved, series: [product, fullWave(solved.pattern)]};
  },
  render(result, {width, values: {spacing}}) {
    const grating = spacing > 1.1 ? [{thetaDeg: result.sideLobeAngleDeg ?? 0, text: "Grating lobe"}] : [];
    const pins = [peakPin(result), ...grating].map((pin) => ({...pin, on: 1}));
    return polarPlot(result.series, {width, straight: true, topDb: 15, rangeDb: 35, pins});
  },
  ...beamView
});

export const endfireFigure = liveFigure({
  id: "endfire-line",
  inputs: {beta: slider({label: "β/k_{0}", value: 0.6, min: 0, max: 1.16, step: 0.005})},
  presets: {Broadside: {beta: 0}, Endfire: {beta: 1}, "Hansen-Woodyard": {beta: 1.1}},
  compute: ({beta}) => lineBeam(5, beta),
  render: (result, {width}) => polarPlot(result.series, {width, topDb: 17, rangeDb: 25, pins: [peakPin(result)]}),
  ...beamView
});

export const areaFigure = liveFigure({
  id: "catching-area",
  inputs: {length: lengthInput({value: 0.5, min: 0.02, max: 0.6})},
  async compute({length}, {signal}) {
    const {horizonDirectivityDbi: gainDbi} = await solver.run("solveDipole", [length], {signal});
    return {length, gainDbi, area: effectiveArea(gainDbi)};
  },
  render({length, gainDbi, area}, {width}) {
    const height = pictureHeight(width);
    const [x, y, perWavelength] = [width / 2, height / 2, height / 0.68];
    const [radius, arm] = [Math.sqrt(area / Math.PI), length / 2].map((size) => size * perWavelength);
    const label = "A dipole and its effective area, to the same scale";
    return shape(
      "svg",
      {class: "drawing", role: "img", "aria-label": label, width, height, viewBox: `0 0 ${width} ${height}`},
      [
        shape("circle", {
          cx: x,
          cy: y,
          r: radius,
          fill: "var(--full-wave)",
          "fill-opacity": 0.16,
          stroke: "var(--full-wave)"
        }),
        shape("path", {d: `M${x},${y - arm}V${y - 1}m0,2V${y + arm}`, stroke: "var(--metal)", "stroke-width": 3}),
        labelLayer({
          bounds: {left: 0, right: width, top: 0, bottom: height},
          boxes: [{left: x - radius, right: x + radius, top: y - radius, bottom: y + radius}],
          pins: [
            {
              text: `A_{e} = ${formatNumber(area, 3)} λ₀²\nG = ${formatQuantity(gainDbi, "dBi")}`,
              place: [x + radius, y],
              source: "full-wave"
            },
            {text: `Wire, ${formatNumber(length)} λ₀`, place: [x, y - arm], dot: false}
          ]
        })
      ]
    );
  },
  summary: ({length, area}) =>
    `A dipole ${length} wavelengths long has an effective area of ${formatNumber(area, 3)} square wavelengths.`,
  data: ({length, gainDbi, area}) => [{"L (λ₀)": length, "Gain (dBi)": gainDbi, "Effective area (λ₀²)": area}]
});
