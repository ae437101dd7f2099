import {rerunTables} from "../studies/rerun.js";
import {emit, readPrinted} from "./loader-io.js";

export default emit(rerunTables(readPrinted()));
