import type {AnyDesign} from "../../lib/antenna/design.js";
import {encodeLink} from "../../lib/formats/link.js";

/** The address, from any page, that opens a design in the notebook, with cells that solve it. */
export const notebookLink = (design: AnyDesign): string => `./notebook.html#design=${encodeLink(design)}`;
