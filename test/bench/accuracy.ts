import {solveFullWave} from "../../lib/fullwave/solve.js";
import {randomDesign, resultErrors, TOLERANCES} from "../random-designs.js";
import references from "../reference/designs.json";
import {report} from "./report.js";

const RANDOM_DESIGNS = 200;
const MEASURES = {
  directivityDb: ["directivity", 1, "dB"],
  field: ["field pattern", 100, "%"],
  impedance: ["impedance", 100, "%"],
  efficiency: ["efficiency", 1, ""]
};

function reportWorst(against, cases) {
  const errors = cases.map(({design, fullWave}) => resultErrors(solveFullWave(design), fullWave));
  for (const [key, [name, scale, unit]] of Object.entries(MEASURES)) {
    report(
      `Worst ${name}, ${against}`,
      scale * Math.max(...errors.map((error) => error[key])),
      unit,
      `≤ ${scale * TOLERANCES[key]}`
    );
  }
}

export function benchAccuracy() {
  reportWorst(`${references.length} reference designs`, references);
  const designs = Array.from({length: RANDOM_DESIGNS}, (_, seed) => randomDesign(5001 + seed).design);
  reportWorst(
    `${RANDOM_DESIGNS} random designs against fine`,
    designs.map((design) => ({design, fullWave: solveFullWave(design, {accuracy: "fine"})}))
  );
}
