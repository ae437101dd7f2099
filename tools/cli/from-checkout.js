// `npm run dswa`. The command runs from a bundle, which is made again whenever one of its sources has changed.
import path from "node:path";
import {pathToFileURL} from "node:url";
import "../install.js";
import {COMMAND_BUNDLE} from "../package/command-bundle.js";
import {keepBundled} from "./kept-bundle.js";

/** Two folders below the root, as the installed command is. */
const outdir = path.resolve("node_modules/.dswa");
await keepBundled({...COMMAND_BUNDLE, outdir});

// npm starts a script in the project's root, but the user's paths start where they typed it.
process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(`${outdir}/main.js`).href);
