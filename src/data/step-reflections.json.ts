import {linspace} from "../../lib/numerics/sequences.js";
import {TEN_RINGS, THESIS} from "../studies/antennas.js";
import {stepReflection} from "../studies/reflections.js";
import {emit} from "./loader-io.js";

const reflection = (permittivity: number, outer: number): number =>
  stepReflection({permittivity, heightMm: TEN_RINGS.heightMm, frequencyGHz: THESIS.frequencyGHz}, outer);

export default emit(
  {steps: linspace(10, 2, 9).map((inner) => reflection(inner, inner - 1)), abruptRim: reflection(10, 1)},
  3
);
