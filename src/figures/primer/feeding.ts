// How much of a transmitter's power a dipole radiates: its efficiency, its match and its bandwidth.
import * as Plot from "npm:@observablehq/plot";
import {formatNumber, formatQuantity} from "../../components/base/format.js";
import {liveFigure} from "../../components/frame/live-figure.js";
import {choice, slider} from "../../components/inputs/inputs.js";
import {chart} from "../../components/plots/chart.js";
import {solver} from "../../components/workers/solver.js";
import {chuQ} from "../../lib/analytical/dipole.js";
import {inFigures} from "../../lib/antenna/checks.js";
import {acceptedShare, matchedBandwidth, reflectionOf} from "../../lib/antenna/match.js";
import {METALS} from "../../lib/antenna/materials.js";
import {toDecibels} from "../../lib/antenna/units.js";
import {absSquared} from "../../lib/numerics/complex.js";
import {linspace} from "../../lib/numerics/sequences.js";
import {WAVELENGTH_MM, WIRE_RADIUS} from "../../studies/wires.js";
import {lengthInput, LEVEL, ohms, remembered} from "./shared.js";

const logAxis = (label: string, ticks: number[]) => ({type: "log", label, ticks, tickFormat: String}) as const;
const evenRatios = (from: number, to: number, count: number): number[] =>
  linspace(Math.log(from), Math.log(to), count).map(Math.exp);

/** That of stainless steel is nominal. */
const CONDUCTIVITY = {copper: METALS.copper.conductivitySPerM, steel: 1.4e6};

const resistancesOf = remembered((metal: keyof typeof CONDUCTIVITY) =>
  solver.run("dipoleResistances", [evenRatios(0.005, 0.5, 17), CONDUCTIVITY[metal]])
);

export const efficiencyFigure = liveFigure({
  id: "dipole-efficiency",
  inputs: {
    length: lengthInput({value: 0.05, min: 0.005, max: 0.5, step: 0.001, log: true}),
    metal: choice({label: "Metal", value: "copper", options: {copper: "Copper", steel: "Stainless steel"}})
  },
  compute: async ({length, metal}, {signal}) => ({
    curve: await resistancesOf(metal),
    here: (await solver.run("dipoleResistances", [[length], CONDUCTIVITY[metal]], {signal}))[0]
  }),
  render: ({curve, here}, {width}) =>
    chart({
      width,
      label: "Radiation resistance and loss resistance against length",
      x: logAxis("Length L (λ₀)", [0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5]),
      y: {...logAxis("Resistance (Ω)", [0.01, 0.1, 1, 10, 100]), domain: [0.003, 150]},
      marks: [Plot.ruleX([here], {x: "length", y1: "lossOhm", y2: "radiationOhm", stroke: "var(--ink)"})],
      curves: [
        {
          points: curve.map((p) => [p.length, p.radiationOhm]),
          source: "full-wave",
          label: "Radiation, as L²",
          labelAt: 0.25
        },
        {points: curve.map((p) => [p.length, p.lossOhm]), color: "var(--series-4)", label: "Loss, as L", labelAt: 0.3}
      ],
      pins: [{x: here.length, y: here.radiationOhm, text: `${formatQuantity(100 * here.efficiency, "%", 0)} efficient`}]
    }),
  summary: ({here}) =>
    `A dipole ${here.length} wavelengths long is ${formatNumber(100 * here.efficiency, 0)} % efficient.`,
  data: ({curve, here}) =>
    [here, ...curve].map((p) => ({
      "L (λ₀)": p.length,
      "Radiation (Ω)": p.radiationOhm,
      "Loss (Ω)": p.lossOhm,
      Efficiency: p.efficiency
    }))
});

const MATCH_SWEEP = {fromGHz: 0.25, toGHz: 0.35, points: 101};

export const matchFigure = liveFigure({
  id: "dipole-match",
  inputs: {
    lengthMm: slider({label: "Length L", unit: "mm", value: 520, min: 430, max: 560, step: 1}),
    cable: choice({label: "Cable", value: "50", options: {"50": "50 Ω", "75": "75 Ω"}})
  },
  async compute({lengthMm, cable}, {signal}) {
    const swept = await solver.run("sweepDipole", [lengthMm / WAVELENGTH_MM, WIRE_RADIUS, MATCH_SWEEP], {signal});
    const points = swept.map(({frequencyGHz, impedanceOhm}) => {
      const reflection = reflectionOf(impedanceOhm, Number(cable));
      return {
        frequencyMHz: 1000 * frequencyGHz,
        s11Db: toDecibels(absSquared(reflection)),
        accepted: acceptedShare(reflection),
        impedanceOhm
      };
    });
    return {points, centre: points[(points.length - 1) / 2]};
  },
  solvesAhead: true,
  render: ({points, centre}, {width}) =>
    chart({
      width,
      label: "S11 against frequency",
      x: {label: "Frequency (MHz)"},
      y: {label: "S11 (dB)", domain: [-36, 0]},
      marks: [Plot.ruleY([-10], LEVEL), Plot.ruleX([centre.frequencyMHz], LEVEL)],
      curves: [{points: points.map(({frequencyMHz, s11Db}) => [frequencyMHz, s11Db]), source: "full-wave"}],
      pins: [
        {
          x: centre.frequencyMHz,
          y: centre.s11Db,
          text: `${formatQuantity(100 * centre.accepted, "%")} gets in\nZ = ${ohms(centre.impedanceOhm)}`
        },
        {x: 255, y: -11, text: "90 % gets in", dot: false}
      ]
    }),
  summary: ({centre}) =>
    `At 300 MHz, S11 is ${formatQuantity(centre.s11Db, "dB")}, and ${formatNumber(100 * centre.accepted, 0)} % of the power gets in.`,
  data: ({points}) =>
    points.map((p) => ({
      "Frequency (MHz)": p.frequencyMHz,
      "S11 (dB)": p.s11Db,
      "R (Ω)": p.impedanceOhm.re,
      "X (Ω)": p.impedanceOhm.im
    }))
});

const BAND_LENGTHS = evenRatios(0.05, 0.5, 13);
const BAND_WIRES = [
  {radius: WIRE_RADIUS, label: "Thin wire, a = 0.0001 λ₀", source: "full-wave"},
  {radius: 0.003, label: "Thick wire, a = 0.003 λ₀", color: "var(--series-4)"}
] as const;
const bandsOf = remembered((radius: number) => solver.run("dipoleBands", [BAND_LENGTHS, radius]));
const chuPercent = (length: number): number => 100 * matchedBandwidth(chuQ(length / 2));

export const bandwidthFigure = liveFigure({
  id: "bandwidth-and-size",
  inputs: {length: lengthInput({value: 0.2, min: 0.05, max: 0.5, step: 0.005, log: true})},
  compute: ({length}, {signal}) =>
    Promise.all(
      BAND_WIRES.map(async (wire) => ({
        ...wire,
        curve: await bandsOf(wire.radius),
        here: (await solver.run("dipoleBands", [[length], wire.radius], {signal}))[0]
      }))
    ),
  render: (wires, {width}) =>
    chart({
      width,
      label: "Matched bandwidth against length",
      x: logAxis("Length L (λ₀)", [0.05, 0.1, 0.2, 0.3, 0.5]),
      y: {...logAxis("Bandwidth at −10 dB (%)", [0.01, 0.1, 1, 10, 100]), domain: [0.006, 100]},
      curves: [
        ...wires.map(({curve, ...wire}) => ({
          ...wire,
          points: curve.map(({length, percent}) => [length, percent] as const),
          labelAt: 0.08
        })),
        {
          points: BAND_LENGTHS.map((length) => [length, chuPercent(length)]),
          source: "analytical",
          label: "Chu's limit",
          labelAt: 0.08
        }
      ],
      pins: wires.map(({here, ...wire}) => ({
        ...wire,
        x: here.length,
        y: here.percent,
        text: `${inFigures(here.percent, 2)} %\nQ = ${formatNumber(here.q, 0)}`
      }))
    }),
  summary: ([thin, thick], {length}) =>
    `At ${length} wavelengths the thin wire has a band of ${inFigures(thin.here.percent, 2)} %, and the thick one ${inFigures(thick.here.percent, 2)} %.`,
  data: (wires) =>
    wires.flatMap(({radius, here, curve}) =>
      [here, ...curve].map(({length, q, percent}) => ({
        "a (λ₀)": radius,
        "L (λ₀)": length,
        Q: q,
        "Band (%)": percent,
        "Chu's limit (%)": chuPercent(length)
      }))
    )
});
