// A wire's current and impedance, alone and with its image.
import * as Plot from "npm:@observablehq/plot";
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import type {PictureFrame} from "../../components/antenna/wave-view.js";
import {shape} from "../../components/base/dom.js";
import {formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {chart} from "../../components/plots/chart.js";
import {patternRows} from "../../components/plots/polar-plot.js";
import {solver} from "../../components/workers/solver.js";
import {sinusoidalCurrent} from "../../lib/analytical/dipole.js";
import type {WavePicture} from "../../lib/fullwave/field-views.js";
import {abs} from "../../lib/numerics/complex.js";
import {dipole, monopole, RESONANT_LENGTH, WAVELENGTH_MM, WIRE_GHZ, WIRE_RADIUS} from "../../studies/wires.js";
import {edgeDb, fullWave, lengthInput, LEVEL, ohms, remembered, windowReaching} from "./shared.js";

export const currentFigure = liveFigure({
  id: "dipole-current",
  inputs: {length: lengthInput({value: 0.5, min: 0.1, max: 1.5})},
  presets: {Short: {length: 0.1}, "Half a wave": {}, "A whole wave": {length: 1}, "One and a half": {length: 1.5}},
  async compute({length}, {signal}) {
    const {elements, impedanceOhm} = await solver.run("dipoleCurrent", [length, 60], {signal});
    const peak = Math.max(...elements.map(({moment}) => abs(moment)));
    const sinePeak = sinusoidalCurrent(Math.min(length, 0.5), 0);
    const points = elements.map(({z, moment}) => ({
      z,
      solved: abs(moment) / peak,
      sine: Math.abs(sinusoidalCurrent(length, z)) / sinePeak
    }));
    return {points, impedanceOhm};
  },
  render: ({points, impedanceOhm}, {width, values: {length}}) =>
    chart({
      width,
      label: "The amplitude of the current along the wire",
      x: {label: "Distance from the feed, z (λ₀)", domain: [-0.78, 0.78]},
      y: {label: "Current, over its peak", domain: [-0.12, 1.18], ticks: [0, 0.5, 1]},
      marks: [
        Plot.areaY(points, {x: "z", y: "solved", fill: "var(--full-wave)", fillOpacity: 0.1}),
        Plot.ruleY([-1, 1], {
          y: () => 0,
          x1: (side) => 0.008 * side,
          x2: (side) => (side * length) / 2,
          stroke: "var(--metal)",
          strokeWidth: 5
        })
      ],
      curves: [
        {
          points: points.map(({z, solved}) => [z, solved]),
          source: "full-wave",
          label: "Full-wave",
          labelAt: 0.42 * length
        },
        {points: points.map(({z, sine}) => [z, sine]), source: "analytical", label: "A sine", labelAt: -0.42 * length}
      ],
      pins: [
        {
          x: 0,
          y: points[points.length / 2].solved,
          text: `Z = ${ohms(impedanceOhm)}\nat the feed`,
          source: "full-wave"
        },
        {x: length / 2, y: -0.03, text: "Wire", dot: false}
      ]
    }),
  summary: ({impedanceOhm}, {length}) =>
    `A dipole ${length} wavelengths long has an impedance of ${ohms(impedanceOhm)}.`,
  data: ({points}) => points.map(({z, solved, sine}) => ({"z (λ₀)": z, "Full-wave": solved, Sine: sine}))
});

/** L/2a */
const SLENDERNESS = {thin: 2500, medium: 250, thick: 50};
const radiusOf = (wire: keyof typeof SLENDERNESS, length: number): number => length / (2 * SLENDERNESS[wire]);

const impedancesOf = remembered(async (wire: keyof typeof SLENDERNESS) => {
  const span = {fromGHz: 0.1 * WIRE_GHZ, toGHz: 1.6 * WIRE_GHZ, points: 301};
  const swept = await solver.run("sweepDipole", [1, radiusOf(wire, 1), span]);
  return swept.map(({frequencyGHz, impedanceOhm}) => ({length: frequencyGHz / WIRE_GHZ, ...impedanceOhm}));
});

export const impedanceFigure = liveFigure({
  id: "dipole-impedance",
  inputs: {
    length: lengthInput({value: 0.4, min: 0.15, max: 1.6, step: 0.002}),
    wire: choice({label: "Length over thickness", value: "medium", options: {thin: "2500", medium: "250", thick: "50"}})
  },
  compute: async ({length, wire}, {signal}) => ({
    curve: await impedancesOf(wire),
    here: (await solver.run("solveDipole", [length, radiusOf(wire, length)], {signal})).impedanceOhm
  }),
  render: ({curve, here}, {width, values: {length, wire}}) =>
    chart({
      width,
      marginLeft: 52,
      label: "Resistance and reactance against length",
      x: {label: "Length L (λ₀)", domain: [0.1, 1.6]},
      y: {label: "Impedance (Ω)", domain: wire === "thin" ? [-2000, 3300] : [-900, 1600]},
      marks: [Plot.ruleY([0], {stroke: "var(--rule-strong)"}), Plot.ruleX([length], LEVEL)],
      curves: [
        {points: curve.map(({length, re}) => [length, re]), source: "full-wave", label: "Resistance R", labelAt: 0.98},
        {
          points: curve.map(({length, im}) => [length, im]),
          color: "var(--series-4)",
          label: "Reactance X",
          labelAt: 1.15
        }
      ],
      pins: [
        {x: length, y: here.re, text: `R = ${formatQuantity(here.re, "Ω", 0)}`, source: "full-wave"},
        {x: length, y: here.im, text: `X = ${formatQuantity(here.im, "Ω", 0)}`, color: "var(--series-4)"}
      ]
    }),
  summary: ({here}, {length}) => `At ${length} wavelengths the impedance is ${ohms(here)}.`,
  data: ({curve, here}, {length}) =>
    [{length, ...here}, ...curve].map(({length, re, im}) => ({"L (λ₀)": length, "R (Ω)": re, "X (Ω)": im}))
});

/** Under an infinite ground there is no field. The one that the image would have there is shown faintly. */
function fadedBelow(wave: WavePicture): WavePicture {
  const faded = (values: Float32Array): Float32Array =>
    values.map((value, at) => (2 * at < values.length ? value : 0.18 * value));
  return {...wave, re: faded(wave.re), im: faded(wave.im)};
}

const groundOverImage = ({width, height, x, y}: PictureFrame): Node =>
  shape("g", {"stroke-width": 3}, [
    shape("path", {d: `M${x(0)},${y(0)}V${height}`, stroke: "var(--paper)", "stroke-dasharray": "3 3"}),
    shape("path", {d: `M0,${y(0)}H${width}`, stroke: "var(--metal)"})
  ]);

export const imageFigure = liveFigure({
  id: "monopole-image",
  inputs: {
    ground: choice({
      label: "Ground",
      value: "infinite",
      options: {none: "None", infinite: "Infinite", plate: "A plate"}
    }),
    plateRadius: slider({label: "Plate's radius", unit: "λ₀", value: 1, min: 0.25, max: 1.8, step: 0.01})
  },
  hide: ({ground}) => (ground === "plate" ? [] : ["plateRadius"]),
  async compute({ground, plateRadius}, {signal}) {
    const window = windowReaching(1.3);
    const onGround = monopole(RESONANT_LENGTH / 2, WIRE_RADIUS, ground === "plate" ? plateRadius : undefined);
    const design = ground === "plate" ? onGround : dipole(RESONANT_LENGTH);
    const pictured = await solver.run("solveWave", [design, window], {signal});
    const solved =
      ground === "infinite"
        ? {...(await solver.run("solveFullWave", [onGround], {signal})), wave: fadedBelow(pictured.wave)}
        : pictured;
    return {...solved, design, series: [fullWave(solved.pattern)]};
  },
  render(result, {values: {ground}, ...context}) {
    const {impedanceOhm, horizonDirectivityDbi, peakDirectivityDbi, peakAngleDeg} = result;
    const tipMm = (RESONANT_LENGTH * WAVELENGTH_MM) / 2;
    const name = `${ground === "none" ? "Dipole" : "Monopole"}, R = ${formatQuantity(impedanceOhm.re, "Ω", 0)}`;
    const peak = {thetaDeg: -peakAngleDeg, text: `${formatQuantity(peakDirectivityDbi, "dBi", 2)}\nat the peak`};
    return antennaPicture(result, {
      ...context,
      topDb: edgeDb(context.width),
      hasPulse: false,
      marks: ground === "infinite" ? groundOverImage : undefined,
      pins: [
        {thetaDeg: 90, text: `${formatQuantity(horizonDirectivityDbi, "dBi", 2)}\nat the horizon`},
        ...(ground === "plate" ? [peak] : [])
      ],
      labels: [
        {text: name, at: [0, 3.2 * tipMm]},
        ...(ground === "infinite" ? [{text: "Its image", at: [0, -tipMm] as [number, number]}] : [])
      ]
    });
  },
  summary: ({impedanceOhm, horizonDirectivityDbi}) =>
    `The impedance is ${ohms(impedanceOhm)}, and the horizon has ${formatQuantity(horizonDirectivityDbi, "dBi", 2)}.`,
  data: ({series}) => patternRows(series)
});
