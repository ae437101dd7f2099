import {formulaInput, LAWS_AND_FORMULA, parameterInputs} from "../../components/antenna/taper-inputs.js";
import {choice, text, toggle} from "../../components/inputs/inputs.js";
import {innerPermittivityInput} from "../../components/thesis/thesis-inputs.js";
import {THESIS} from "../../lib/thesis/antennas.js";
import {count} from "./fields.js";

export const MOST_NAME_CHARACTERS = 80;

export const EDIT_FORMS = {
  naming: {name: text({label: "Name", value: "", maxLength: MOST_NAME_CHARACTERS})},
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
  }
};
