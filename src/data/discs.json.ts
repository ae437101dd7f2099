import {linspace} from "../../lib/numerics/sequences.js";
import {solveDisc, summaryOf} from "../studies/reflections.js";
import {emit} from "./loader-io.js";

export default emit(
  linspace(20, 160, 141).map((radiusMm) => summaryOf(solveDisc(radiusMm))),
  4
);
