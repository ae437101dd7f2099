import {convergenceStudy} from "../../lib/fullwave/convergence.js";
import {emit, readPreset} from "../../tools/site/loader-io.js";

emit(convergenceStudy(readPreset("thesis-best")));
