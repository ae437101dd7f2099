import {capacitorError, solverError, THICK, THIN} from "../measured-coax.js";
import {report} from "./report.js";

export function benchMeasured() {
  for (const [name, measurements] of Object.entries({thin: THIN, thick: THICK})) {
    const worst = (error) => 100 * Math.max(...measurements.map((measurement) => error(measurement)));
    report(`Measured ${name} coax, worst of ${measurements.length}: the solver`, worst(solverError), "%");
    report(`Measured ${name} coax, worst of ${measurements.length}: a plain capacitor`, worst(capacitorError), "%");
    const moved = (measurement) => Math.abs(solverError(measurement, 6) - solverError(measurement));
    report(`Measured ${name} coax: change with half as much liquid again`, worst(moved), "%");
  }
}
