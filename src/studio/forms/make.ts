import {choice, slider} from "../../components/inputs/inputs.js";
import {millimetres, permittivity} from "./fields.js";

export const MAKE_FORMS = {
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
