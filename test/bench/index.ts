// `npm run bench` runs every part; `npm run bench -- models`, `accuracy` or `pages` runs one.
import os from "node:os";
import {benchAccuracy} from "./accuracy.js";
import {benchFiles} from "./files.js";
import {benchMeasured} from "./measured.js";
import {benchModels} from "./models.js";

const wants = (part) => process.argv.length <= 2 || process.argv.includes(part);

console.log(`${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, Node ${process.version}`);
if (wants("models")) benchModels();
if (wants("accuracy")) benchAccuracy();
if (wants("measured")) benchMeasured();
if (wants("files")) benchFiles();
if (wants("design")) await (await import("./design.js")).benchDesign();
if (wants("pages")) await (await import("./pages.js")).benchPages();
