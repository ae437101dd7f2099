import {choice, slider, toggle} from "../../components/inputs/inputs.js";
import {THESIS} from "../../lib/thesis/antennas.js";
import {millimetres, permittivity} from "./fields.js";

export const SIZE_FORMS = {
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
  }
};
