import {emit, readPrinted} from "../../tools/site/loader-io.js";

emit(readPrinted());
