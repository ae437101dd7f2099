import {readPresets, shippedNotebooks} from "../../tools/site/notebook/shelf.js";

process.stdout.write(JSON.stringify({starters: shippedNotebooks(), presets: readPresets()}));
