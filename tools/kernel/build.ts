import fs from "node:fs";
import {BINARY_MODULE, compileKernel} from "./compile.js";

fs.writeFileSync(BINARY_MODULE, await compileKernel());
