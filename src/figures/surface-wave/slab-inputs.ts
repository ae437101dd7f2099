import type {Inputs} from "../../components/state/form.js";
import {slider} from "../../components/inputs/inputs.js";
import type {Readout} from "../../components/frame/readouts.js";
import type {Slab, SlabMode} from "../../lib/analytical/slab.js";
import {THESIS} from "../../studies/antennas.js";
import {heightInput} from "../../components/thesis/thesis-inputs.js";

export const THIN_SLAB: Slab = {permittivity: 4.6, heightMm: 14.8, frequencyGHz: THESIS.frequencyGHz};

export const SLAB_PRESETS = {
  "Thin, high ε": THIN_SLAB,
  "Thick, low ε": {...THIN_SLAB, permittivity: 1.402, heightMm: 121}
};

export const slabInputs = (slab: Slab = THIN_SLAB): Inputs<Slab> => ({
  permittivity: slider({label: "Permittivity ε", value: slab.permittivity, min: 1, max: 10, step: 0.01, log: true}),
  heightMm: heightInput(slab.heightMm, 150),
  frequencyGHz: slider({label: "Frequency", value: slab.frequencyGHz, min: 0.5, max: 4, step: 0.01, unit: "GHz"})
});

export const modeName = (order: number): string => `TM_{${order}}`;

export const modeReadouts = ({beta, decayHeightMm}: SlabMode): Readout[] => [
  {label: "β/k_{0}", value: beta, digits: 4, source: "analytical"},
  {label: "Decay height", value: decayHeightMm, unit: "mm", digits: 1, source: "analytical"}
];
