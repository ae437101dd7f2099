import {choice, slider, toggle} from "../../components/inputs/inputs.js";
import {percent, permittivity} from "./fields.js";

export const OPTIMIZE_FORMS = {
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
  }
};
