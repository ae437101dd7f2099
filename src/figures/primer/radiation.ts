// The figures of "Why a wire radiates".
import * as Plot from "npm:@observablehq/plot";
import {cross, range} from "d3-array";
import {antennaPicture} from "../../components/antenna/antenna-picture.js";
import type {MovingMarks} from "../../components/antenna/wave-view.js";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {slider} from "../../components/inputs/inputs.js";
import {chart} from "../../components/plots/chart.js";
import {describePattern, patternRows} from "../../components/plots/polar-plot.js";
import {solver} from "../../components/workers/solver.js";
import {hertzianFields} from "../../lib/analytical/dipole.js";
import type {Point} from "../../lib/antenna/design.js";
import {levelSegments} from "../../lib/numerics/level-lines.js";
import type {Pattern} from "../../lib/antenna/pattern.js";
import {FREE_SPACE_IMPEDANCE_OHM} from "../../lib/antenna/units.js";
import {dipole, PULSED, WAVELENGTH_MM, WIRE_GHZ} from "../../studies/wires.js";
import {chainOf, chainPicture, chainRows, describeChain} from "./phasor-chain.js";
import {directionInput, edgeDb, fullWave, lengthInput, windowReaching} from "./shared.js";

/** Each name rides on its own shell, which has grown at the speed of light since it left. */
function shellLabels(timeNs: number): {text: string; at: Point}[] {
  const armMm = (PULSED.length * WAVELENGTH_MM) / 2;
  const fromFeed = timeNs * WIRE_GHZ * WAVELENGTH_MM;
  const [fromTip, fromReturn] = [fromFeed - armMm, fromFeed - 2 * armMm];
  const labels: {text: string; at: Point}[] = [
    {text: "From the feed", at: [fromFeed, 0]},
    {text: "From the upper tip", at: [-fromTip, armMm]},
    {text: "From the lower tip", at: [-fromTip, -armMm]},
    {text: "From the feed again", at: [fromReturn, -0.25 * armMm]}
  ];
  return labels.filter((_, i) => [fromFeed, fromTip, fromTip, fromReturn][i] > 0.4 * armMm);
}

export const pulseFigure = liveFigure({
  id: "pulse-on-a-wire",
  inputs: {},
  async compute(_, {signal}) {
    const design = dipole(PULSED.length, PULSED.radius);
    const {wave, pattern} = await solver.run("solveWave", [design, windowReaching(1.1)], {signal});
    return {design, wave, series: [fullWave(pattern, "Steady wave")]};
  },
  render: (result, context) =>
    antennaPicture(result, {...context, beam: false, isPulse: true, pulse: PULSED.pulse, pulseLabels: shellLabels}),
  summary: () => "One shell of field spreads from the feed, and later another from each tip of the wire.",
  data: ({series}) => patternRows(series)
});

/** Of ρH_φ, in the picture's units, with ρ as a share of its radius. */
const FIELD_LINES = {first: 0.06, step: 0.12, count: 13};

/** By Ampère's law, the lines of E are the contours of ρH_φ as it was a quarter of a cycle before. One quadrant gives all four. */
const drawFieldLines: MovingMarks["onFrame"] = (pen, {phase, frame}) => {
  const {columns, re, im} = frame.wave;
  const middle = frame.wave.rows / 2;
  const rows = middle + 1; // one more, so that the lines cross the middle
  const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
  const roots = range(columns).map((i) => Math.sqrt((i + 0.5) / columns));
  const flux = new Float64Array(columns * rows);
  for (let at = 0; at < flux.length; at++) flux[at] = Math.abs(re[at] * sin + im[at] * cos) * roots[at % columns];
  const cell = frame.height / frame.wave.rows;
  const ends = levelSegments(flux, columns, FIELD_LINES);
  const quadrant = new Path2D();
  for (let at = 0; at < ends.length; at += 2)
    quadrant[at % 4 ? "lineTo" : "moveTo"](cell * (ends[at] + 0.5), cell * (ends[at + 1] + 0.5 - middle));
  const lines = new Path2D();
  for (const [a, d] of cross([1, -1], [1, -1])) lines.addPath(quadrant, {a, d, e: frame.x(0), f: cell * middle});
  pen.strokeStyle = getComputedStyle(document.documentElement).getPropertyValue("--ink");
  pen.globalAlpha = 0.7;
  pen.stroke(lines);
};

export const fieldLinesFigure = liveFigure({
  id: "field-lines",
  inputs: {length: lengthInput({value: 0.5, min: 0.1, max: 1.1})},
  async compute({length}, {signal}) {
    const {wave, pattern} = await solver.run("dipoleWave", [length, windowReaching(0.65)], {signal});
    return {design: dipole(length), wave, series: [fullWave(pattern)]};
  },
  render: (result, context) =>
    antennaPicture(result, {...context, beam: false, hasPulse: false, onFrame: drawFieldLines}),
  summary: (_, {length}) => `Closed loops of electric field move outward from a wire ${length} wavelengths long.`,
  data: ({series}) => patternRows(series)
});

const DISTANCES = range(-2, 1.001, 0.025).map((power) => 10 ** power);
const ratioOhm = (distance: number): number => {
  const {electric, magnetic} = hertzianFields(distance);
  return (FREE_SPACE_IMPEDANCE_OHM * electric) / magnetic;
};

export const distanceFigure = liveFigure({
  id: "falling-fields",
  inputs: {
    distance: slider({label: "Distance r", unit: "λ₀", value: 0.03, min: 0.01, max: 10, step: 0.001, log: true})
  },
  compute: ({distance}) => ({distance, ...hertzianFields(distance)}),
  render({distance, electric, magnetic}, {width}) {
    const along = (field: "electric" | "magnetic"): [number, number][] =>
      DISTANCES.map((r) => [r, hertzianFields(r)[field]]);
    const edge = 1 / (2 * Math.PI);
    return chart({
      width,
      label: "The electric and magnetic fields of a Hertzian dipole against distance",
      x: {type: "log", label: "Distance r (λ₀)", ticks: [0.01, 0.1, 1, 10], tickFormat: String},
      y: {
        type: "log",
        label: "Field, over the far field at one wavelength",
        domain: [0.1, 3e4],
        ticks: [0.1, 1, 10, 100, 1e3, 1e4],
        tickFormat: String
      },
      marks: [
        Plot.rect([edge], {x1: DISTANCES[0], x2: edge, fill: "var(--ink)", fillOpacity: 0.06}),
        Plot.ruleX([distance], {y1: electric, y2: magnetic, stroke: "var(--ink)"})
      ],
      curves: [
        {points: along("electric"), source: "analytical", label: "E falls as 1/r³", labelAt: 0.012},
        {
          points: along("magnetic"),
          source: "analytical",
          color: "var(--series-2)",
          label: "η₀H falls as 1/r²",
          labelAt: 0.014
        },
        {points: DISTANCES.map((r) => [r, 1 / r]), faint: true, label: "Radiation falls as 1/r", labelAt: 3}
      ],
      pins: [
        {x: distance, y: electric, text: `E/H = ${formatQuantity(ratioOhm(distance), "Ω", 0)}`},
        {x: 0.04, y: 0.3, text: "Near field, k₀r < 1", dot: false}
      ]
    });
  },
  summary: ({distance}) => `At ${distance} wavelengths, E/H is ${formatNumber(ratioOhm(distance), 0)} ohms.`,
  data: ({distance}) =>
    [distance, ...DISTANCES].map((r) => {
      const {electric, magnetic} = hertzianFields(r);
      return {"r (λ₀)": r, E: electric, "η₀H": magnetic, "E/H (Ω)": ratioOhm(r)};
    })
});

export const integralFigure = liveFigure({
  id: "adding-the-pieces",
  inputs: {thetaDeg: directionInput(72), length: lengthInput({value: 1.25, min: 0.25, max: 1.3})},
  more: ["length"],
  presets: {Broadside: {thetaDeg: 90}, "The null": {thetaDeg: 54}, "The side lobe": {thetaDeg: 32}},
  async compute({thetaDeg, length}, {signal}) {
    const {elements, pattern} = await solver.run("dipoleCurrent", [length, 10], {signal});
    return {...chainOf(elements, thetaDeg), beam: fullWave(pattern)};
  },
  render: ({beam, ...chain}, {width}) =>
    chainPicture(chain, {width, beam, fieldName: "Far field\nthe sum × sin θ", isWire: true}),
  summary: describeChain,
  data: chainRows
});

const ISOTROPIC: Pattern = {thetaDeg: range(0, 181, 3), directivityDbi: range(0, 181, 3).map(() => 0)};

export const patternFigure = liveFigure({
  id: "wire-pattern",
  inputs: {length: lengthInput({value: 0.5, min: 0.05, max: 2})},
  presets: {Short: {length: 0.05}, "Half a wave": {}, "Most directive": {length: 1.25}, Split: {length: 1.5}},
  async compute({length}, {signal}) {
    const solved = await solver.run("dipoleWave", [length, windowReaching(1.15)], {signal});
    const isotropic = {pattern: ISOTROPIC, label: "Isotropic, 0 dBi", faint: true};
    return {...solved, design: dipole(length), series: [fullWave(solved.pattern, "Pattern"), isotropic]};
  },
  render(result, context) {
    const {peakAngleDeg, peakDirectivityDbi, halfPowerAnglesDeg, beamwidthDeg} = result;
    const pins = [
      {thetaDeg: peakAngleDeg, text: `${formatQuantity(peakDirectivityDbi, "dBi")}\ndirectivity`},
      {thetaDeg: -halfPowerAnglesDeg[0], text: `${formatQuantity(beamwidthDeg, "°", 0)} beamwidth\nto half power`},
      {thetaDeg: -halfPowerAnglesDeg[1], text: ""}
    ];
    return antennaPicture(result, {...context, pins, hasPulse: false, topDb: edgeDb(context.width)});
  },
  summary: (result) =>
    `The directivity is ${formatQuantity(result.peakDirectivityDbi, "dBi")}. ${describePattern(result)}`,
  data: ({series}) => patternRows(series.slice(0, 1))
});
