// The studio's forms. Their names and keys appear in readers' links and storage, so do not rename them.
import type {Form, Input} from "../components/state/form.js";
import {choice, slider, toggle} from "../components/inputs/inputs.js";
import {THESIS} from "../lib/thesis/antennas.js";
import {formulaInput, LAWS_AND_FORMULA, parameterInputs} from "../components/antenna/taper-inputs.js";
import {innerPermittivityInput} from "../components/thesis/thesis-inputs.js";
import type {Studio} from "./studio.js";

const millimetres = (label: string, value: number, min: number, max: number, step = 0.1): Input<number> =>
  slider({label, value, min, max, step, unit: "mm", log: true});

const percent = (label: string, value: number, min: number, max: number): Input<number> =>
  slider({label, value, min, max, step: 0.1, unit: "%"});

const count = (label: string, value: number, min: number, max: number): Input<number> =>
  slider({label, value, min, max, step: 1, integer: true, log: true});

const permittivity = (label: string, value: number, min = 1): Input<number> =>
  slider({label, value, min, max: 100, step: 0.01, log: true});

const INPUTS = {
  editing: {scale: toggle({label: "Scale the antenna with the frequency", value: false})},
  comparing: {
    analytical: toggle({label: "Show the analytical model", value: false}),
    matchPeaks: toggle({label: "Lift a file's pattern to our peak", value: false})
  },
  taper: {
    law: choice({label: "Law", value: "linear", options: LAWS_AND_FORMULA}),
    formula: formulaInput(),
    ...parameterInputs({}),
    innerPermittivity: innerPermittivityInput(2, 100),
    ringCount: count("Rings", THESIS.ringCount, 2, 1000)
  },
  requirement: {
    target: choice({
      label: "Start from a",
      value: "directivityDbi",
      options: {radiusMm: "Radius", directivityDbi: "Directivity", beamwidthDeg: "Beam"}
    }),
    frequencyGHz: slider({
      label: "Frequency",
      value: THESIS.frequencyGHz,
      min: 0.1,
      max: 100,
      step: 0.01,
      unit: "GHz",
      log: true
    }),
    radiusMm: millimetres("Radius", 500, 1, 20_000, 1),
    directivityDbi: slider({label: "Directivity", value: 11, min: 3, max: 30, step: 0.1, unit: "dBi"}),
    beamwidthDeg: slider({label: "Beamwidth", value: 8, min: 0.5, max: 45, step: 0.1, unit: "°", log: true}),
    capHeight: toggle({label: "Cap the height", value: false}),
    maxHeightMm: millimetres("Greatest height", 100, 0.1, 2000),
    capPermittivity: toggle({label: "Cap the permittivity", value: false}),
    maxPermittivity: permittivity("Greatest ε", 2.1)
  },
  optimizer: {
    objective: choice({
      label: "Maximise at the horizon",
      value: "directivity",
      options: {directivity: "Directivity", "realized-gain": "Realised gain"}
    }),
    bandPercent: percent("Over a band of", 5, 0, 50),
    maxPermittivity: permittivity("Greatest ε", 2.5),
    height: toggle({label: "Vary the slab's height too", value: false}),
    probe: toggle({label: "Vary the probe too", value: false}),
    capLobes: toggle({label: "Cap the side lobes", value: false}),
    maxSideLobeDb: slider({label: "Highest side lobe", value: -13, min: -30, max: 0, step: 0.5, unit: "dB"})
  },
  sweep: {spanPercent: percent("Span", 20, 1, 100), points: count("Frequencies", 41, 5, 401)},
  tolerance: {
    permittivityPercent: percent("Permittivity, σ", 2, 0, 10),
    sizePercent: percent("Sizes, σ", 0.5, 0, 5),
    trials: count("Copies", 60, 10, 1000),
    seed: count("Seed", 1, 1, 9999)
  },
  drilling: {
    hostPermittivity: permittivity("Host's ε", 2.1, 1.01),
    diameterMm: millimetres("Drill", 8, 0.1, 50),
    wallMm: millimetres("Thinnest wall", 0.5, 0.1, 10),
    rule: choice({
      label: "Mixing rule",
      value: "parallel",
      options: {parallel: "Parallel (Wiener)", "maxwell-garnett": "Maxwell Garnett"}
    })
  },
  milling: {
    hostPermittivity: permittivity("Host's ε", 2.1, 1.01),
    hostLossTangent: slider({label: "Host's tan δ", value: 0, min: 0, max: 0.1, step: 0.0001}),
    pitchMm: millimetres("Longest pitch", 12, 0.2, 100),
    cutterMm: millimetres("Narrowest cut", 1, 0.1, 20)
  }
};

type ValuesOf<Inputs> = {[Key in keyof Inputs]: Inputs[Key] extends Input<infer Value> ? Value : never};

export type Settings = {[Name in keyof typeof INPUTS]: Form<ValuesOf<(typeof INPUTS)[Name]>>};

export const settingsOf = (studio: Studio): Settings =>
  Object.fromEntries(
    Object.entries(INPUTS).map(([name, inputs]) => [name, studio.form<object>(name, inputs)])
  ) as unknown as Settings;
