import {readPresets, shippedNotebooks} from "./shelf.js";

// Every digit is kept, so that a preset is exactly its file.
const shelf = {starters: shippedNotebooks(), presets: readPresets()};
process.stdout.write(JSON.stringify(shelf));
export default shelf;
