import {test} from "vitest";
import {THICK, THIN, solverError} from "../measured-coax.js";
import {page} from "./page.js";

test("the solver's page on the measured coax", () => {
  const [thin, thick] = [THIN, THICK].map((rows) => 100 * Math.max(...rows.map((row) => solverError(row))));
  page("solver").says`within ${thin} % of their thin cable's admittance, but up to ${thick} %`;
});
